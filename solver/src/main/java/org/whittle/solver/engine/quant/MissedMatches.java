package org.whittle.solver.engine.quant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.combination.StructureTheory;
import org.whittle.solver.engine.equality.EGraph;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.quant.instances.Generations;
import org.whittle.solver.engine.quant.matching.SearchRelevancy;
import org.whittle.solver.engine.quant.matching.TriggerMatcher;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.core.CoreOp;

/** At a final check, shows the matcher what the theories know and congruence closure does not. */
final class MissedMatches {
    /** A value that very many classes have is mostly chance, and comparing them all is quadratic. */
    private static final int MOST_COMPARED = 16;

    private final TheoryContext context;
    private final CandidateModel candidate;
    private final EGraph graph;
    private final Nodes nodes;
    private final SearchRelevancy relevancy;
    private final TriggerMatcher matcher;
    private long equalities;

    MissedMatches(TheoryContext context, CandidateModel candidate, SearchRelevancy relevancy, TriggerMatcher matcher) {
        this.context = context;
        this.candidate = candidate;
        this.graph = candidate.equality().graph();
        this.nodes = graph.nodes();
        this.relevancy = relevancy;
        this.matcher = matcher;
    }

    /**
     * Makes an atom of the equality between two classes that have one value, if joining them could give a match. With
     * {@code a ≤ b ≤ a}, only arithmetic knows that {@code f(a)} and {@code g(b)} match {@code f(x), g(x)}.
     */
    boolean equateEqualValues() {
        Map<Integer, IntList> byValue = new HashMap<>();
        IntList pairs = new IntList();
        for (int root = 0; root < candidate.size(); root++) {
            if (graph.root(root) != root || !candidate.hasTheoryValue(root) || !matcher.isConnected(root)) {
                continue;
            }
            IntList others = byValue.computeIfAbsent(candidate.key(root), unused -> new IntList());
            for (int i = 0; i < Math.min(others.size(), MOST_COMPARED); i++) {
                if (matcher.caresAbout(root, others.get(i))
                        && !candidate.equality().hasEquality(root, others.get(i))) {
                    pairs.add(root);
                    pairs.add(others.get(i));
                    break;
                }
            }
            others.add(root);
        }
        boolean added = false;
        for (int i = 0; i < pairs.size(); i += 2) {
            context.prefer(context.equality(nodes.term(pairs.get(i)), nodes.term(pairs.get(i + 1))));
            added |= candidate.equality().hasEquality(pairs.get(i), pairs.get(i + 1));
        }
        equalities += pairs.size() / 2;
        return added;
    }

    /**
     * Asks for an index at which two arrays or sets differ, if a function tells them apart by nothing else. The candidate
     * may let them differ where no term looks, which {@code ∀i. a[i] = b[i]} would never hear of.
     */
    boolean separateArguments() {
        Map<List<Object>, IntList> alike = new LinkedHashMap<>();
        for (int node : candidate.relevantNodes().toArray()) {
            Term term = nodes.term(node);
            int[] arguments = nodes.arguments(node);
            for (int position = 0; position < arguments.length; position++) {
                if (term.is(CoreOp.SYMBOL)
                        && relevancy.contains(term)
                        && extensionalTheoryOf(arguments[position]) != null) {
                    List<Object> others = new ArrayList<>(List.of(term.operator(), position));
                    for (int i = 0; i < arguments.length; i++) {
                        others.add(i == position ? Nodes.NONE : candidate.key(arguments[i]));
                    }
                    IntList group = alike.computeIfAbsent(others, unused -> new IntList());
                    group.add(node);
                    group.add(arguments[position]);
                }
            }
        }
        boolean added = false;
        for (IntList group : alike.values()) {
            for (int i = 0; i < Math.min(group.size(), 2 * MOST_COMPARED); i += 2) {
                for (int j = 0; j < i; j += 2) {
                    if (candidate.key(group.get(i)) != candidate.key(group.get(j))) {
                        added |= Objects.requireNonNull(extensionalTheoryOf(group.get(i + 1)))
                                .separate(group.get(j + 1), group.get(i + 1));
                    }
                }
            }
        }
        return added;
    }

    private @Nullable StructureTheory extensionalTheoryOf(int node) {
        return context.solvers().ofSort(nodes.term(node).sort()) instanceof StructureTheory theory
                        && theory.isExtensional()
                ? theory
                : null;
    }

    /** Makes relevant what a theory has made equal to a relevant term, as the constructor that a datatype has chosen. */
    boolean includeTheoryTerms() {
        int before = relevancy.terms().size();
        IntList found = candidate.relevantNodes();
        for (int i = 0; i < found.size(); i++) {
            Term term = nodes.term(found.get(i));
            if (term.arity() > 0
                    && context.solvers().ofSort(term.sort()) instanceof StructureTheory theory
                    && theory == context.solvers().ofOperator(term)
                    && !theory.isExtensional()
                    && !relevancy.contains(term)
                    && matcher.isConnected(graph.root(found.get(i)))) {
                relevancy.include(term);
            }
        }
        return relevancy.terms().size() > before;
    }

    /**
     * Makes relevant the input's applications that the branch does not rely on. The search may have set out to refute
     * {@code p ∧ q} by {@code q}, which a lemma derives from {@code p}.
     */
    boolean includeInput(Generations generations) {
        int before = size();
        for (int node = 0; node < candidate.size(); node++) {
            Term term = nodes.term(node);
            if (term.arity() > 0
                    && context.solvers().isCongruent(term)
                    && candidate.terms().numberOf(term) >= 0
                    && generations.of(term) == 0) {
                relevancy.include(term);
            }
        }
        return size() > before;
    }

    /** Makes relevant all that the model has to cover, the instances of other branches too. */
    boolean includeAll() {
        int before = size();
        IntList found = candidate.relevantNodes();
        for (int i = 0; i < found.size(); i++) {
            Term term = nodes.term(found.get(i));
            if (context.solvers().isCongruent(term) && candidate.terms().numberOf(term) >= 0) {
                relevancy.include(term);
            }
        }
        for (Term quantifier : candidate.relevantQuantifiers()) {
            relevancy.include(quantifier);
        }
        return size() > before;
    }

    private int size() {
        return relevancy.terms().size()
                + relevancy.quantifiers(true).size()
                + relevancy.quantifiers(false).size();
    }

    void report(Counters counters) {
        counters.add("quant.equalities", equalities);
    }
}
