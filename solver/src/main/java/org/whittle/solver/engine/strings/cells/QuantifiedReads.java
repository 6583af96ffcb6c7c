package org.whittle.solver.engine.strings.cells;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.strings.words.Premises;
import org.whittle.solver.engine.strings.words.StringInferences;
import org.whittle.solver.engine.strings.words.WordClass;
import org.whittle.solver.engine.strings.words.WordClasses;
import org.whittle.solver.engine.strings.words.WordFormulas;
import org.whittle.solver.engine.strings.words.WordLemmas;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.strings.StringOp;

/**
 * Gives quantifiers the reads that they wait for. If {@code ∀i. P(a[i])} holds and {@code a = b·[5]·c}, nothing reads
 * {@code a} where the 5 is. So each pinned cell of a word that a quantifier reads gets a read of its own, at a position
 * that is named as its pin's is.
 */
public final class QuantifiedReads {
    private static final int MOST_NEW_READS = 30;

    private final WordClasses classes;
    private final CellPaths paths;
    private final WordLemmas lemmas;

    public QuantifiedReads(CellGraph cells, WordLemmas lemmas) {
        this.classes = cells.classes;
        this.paths = new CellPaths(cells);
        this.lemmas = lemmas;
    }

    public void add() {
        TermSet parts = new TermSet();
        for (Term quantifier : classes.candidate.relevantQuantifiers()) {
            parts.add(quantifier);
        }
        Set<List<Object>> done = new HashSet<>();
        long limit = lemmas.count() + MOST_NEW_READS;
        for (int next = 0; next < parts.size(); next++) {
            Term part = parts.termAt(next);
            for (int i = 0; i < part.arity(); i++) {
                if (part.argument(i).looseVariables() > 0) {
                    parts.add(part.argument(i));
                }
            }
            WordClass word = wordReadBy(part);
            if (word != null && done.add(List.of(word, part.operator()))) {
                addReads(word, part, limit);
            }
        }
        classes.charge(parts.size());
    }

    /** The class of a ground word of which the term takes one element. */
    private @Nullable WordClass wordReadBy(Term term) {
        boolean reads = term.is(StringOp.NTH)
                || term.is(StringOp.AT)
                || (term.is(StringOp.SUBSTRING) && term.argument(2) == WordFormulas.ONE);
        int node = reads && term.argument(0).looseVariables() == 0 ? classes.nodes.of(term.argument(0)) : Nodes.NONE;
        return node == Nodes.NONE ? null : classes.find(node);
    }

    private void addReads(WordClass word, Term pattern, long limit) {
        BitSet read = readPositions(word, pattern);
        for (int i = read.nextClearBit(0); i < word.length && lemmas.count() < limit; i = read.nextClearBit(i + 1)) {
            Premises premises = new Premises();
            CellPaths.Origin origin = paths.origin(classes.nodes.of(pattern.argument(0)), i, premises);
            if (origin != null) {
                Term[] arguments = pattern.argumentArray();
                arguments[1] = origin.position().term();
                Term element = origin.pin().element(classes);
                Term content = pattern.is(StringOp.NTH)
                        ? element
                        : (word.isString() ? StringOp.FROM_CODE : StringOp.UNIT).apply(element);
                lemmas.implies(StringInferences.READ, premises, Terms.eq(pattern.withArguments(arguments), content));
            }
        }
    }

    private BitSet readPositions(WordClass word, Term pattern) {
        BitSet read = new BitSet();
        for (int i = 0; i < classes.applications.size(); i++) {
            int node = classes.applications.get(i);
            Term term = classes.term(node);
            if (term.family() == pattern.family() && classes.of(classes.argument(node, 0)) == word) {
                long position = classes.number(term.argument(1));
                if (position >= 0 && position < word.length) {
                    read.set((int) position);
                }
            }
        }
        classes.charge(classes.applications.size());
        return read;
    }
}
