package org.whittle.solver.engine.strings.words;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.equality.EGraph;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.internal.strings.WordTerms;
import org.whittle.terms.model.NumberValue;

/** The relevant words and applications of one candidate model. */
public final class WordClasses {
    /** Numbers beyond this, on either side, are read as this. No word of a model is so long. */
    public static final long VAST = 1L << 40;

    public final CandidateModel candidate;
    public final Nodes nodes;

    /** Shortest first. */
    public final List<WordClass> all = new ArrayList<>();

    /** The nodes with an operator on words, arguments first, without concatenations and lengths. */
    public final IntList applications = new IntList();

    /** The nodes that are regular expressions. */
    public final IntList expressions = new IntList();

    private final TheoryContext context;
    private final EGraph graph;
    private final @Nullable WordClass[] byRoot;

    public WordClasses(TheoryContext context, CandidateModel candidate) {
        this.context = context;
        this.candidate = candidate;
        this.graph = candidate.equality().graph();
        this.nodes = graph.nodes();
        this.byRoot = new WordClass[candidate.size()];
        IntList relevant = new IntList();
        relevant.addAll(candidate.relevantNodes());
        relevant.sort();
        for (int i = 0; i < relevant.size() && relevant.get(i) < byRoot.length; i++) {
            add(relevant.get(i));
        }
        all.sort(new Comparator<WordClass>() {
            @Override
            public int compare(WordClass left, WordClass right) {
                return Long.compare(left.length, right.length);
            }
        });
        for (int i = 0; i < all.size(); i++) {
            all.get(i).number = i;
        }
        context.budget().charge(relevant.size());
    }

    private void add(int node) {
        Term term = nodes.term(node);
        if (term.family() instanceof StringOp op
                && op != StringOp.CONCAT
                && op != StringOp.LENGTH
                && term.arity() > 0) {
            applications.add(node);
        }
        if (term.sort().isRegex()) {
            expressions.add(node);
        } else if (WordTerms.isWord(term.sort())) {
            int root = graph.root(node);
            WordClass word = byRoot[root];
            if (word == null) {
                int first = graph.isInterpreted(root) ? root : node;
                word = new WordClass(first, nodes.term(first), number(WordFormulas.length(nodes.term(first))));
                byRoot[root] = word;
                all.add(word);
            }
            word.members.add(node);
            if (term.is(StringOp.CONCAT)) {
                word.concatenations.add(node);
            }
        }
    }

    public Term term(int node) {
        return nodes.term(node);
    }

    public int root(int node) {
        return graph.root(node);
    }

    /** The class of a relevant word. */
    public WordClass of(int node) {
        return Objects.requireNonNull(find(node));
    }

    public @Nullable WordClass find(int node) {
        return graph.root(node) < byRoot.length ? byRoot[graph.root(node)] : null;
    }

    public int argument(int node, int position) {
        return nodes.arguments(node)[position];
    }

    /** The value of a numeral, or of an integer term that has a node. */
    public static BigInteger integer(CandidateModel candidate, Term term) {
        Object value = term.isValue()
                ? term.operator()
                : candidate.theoryValue(candidate.nodes().of(term));
        return ((NumberValue) value).integer();
    }

    public BigInteger integer(Term term) {
        return integer(candidate, term);
    }

    /** The same, but no further from 0 than {@link #VAST}. */
    public long number(Term term) {
        BigInteger value = integer(term);
        return value.abs().compareTo(BigInteger.valueOf(VAST)) < 0 ? value.longValue() : value.signum() * VAST;
    }

    public boolean holds(int atom) {
        return graph.root(atom) == Nodes.TRUE;
    }

    /** That the atom has the truth value that it has. */
    public Premises asAssigned(int atom) {
        return new Premises().equal(atom, graph.root(atom));
    }

    public void charge(long work) {
        context.budget().charge(work);
    }
}
