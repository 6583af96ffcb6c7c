package org.whittle.solver.engine.combination;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.equality.EGraph;
import org.whittle.solver.engine.equality.EqualityTheory;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.theory.SolverDirectory;
import org.whittle.solver.engine.theory.ValueTheory;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.model.Value;

/**
 * The would-be model at a final check: which nodes matter, and which have the same value. Nodes made during the check
 * are not part of it.
 */
public final class CandidateModel {
    private final Combination combination;
    private final EqualityTheory equality;
    private final EGraph graph;
    private final SolverDirectory solvers;
    private final Relevancy relevancy;
    private final RelevancyRoots roots;
    private int[] keys = new int[0];
    private @Nullable Value[] values = new Value[0];
    private int size;

    CandidateModel(
            Combination combination,
            EqualityTheory equality,
            SolverDirectory solvers,
            Relevancy relevancy,
            RelevancyRoots roots) {
        this.combination = combination;
        this.equality = equality;
        this.graph = equality.graph();
        this.solvers = solvers;
        this.relevancy = relevancy;
        this.roots = roots;
    }

    /** Reads all values at once, because the first lemma may change them. */
    void refresh() {
        size = graph.nodes().size();
        if (keys.length < size) {
            keys = Arrays.copyOf(keys, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        Map<Value, Integer> firstWithValue = new HashMap<>();
        for (int node = 0; node < size; node++) {
            Term term = graph.nodes().term(node);
            ValueTheory theory = solvers.valueTheoryOf(term.sort());
            Value value = theory == null ? null : term.isValue() ? (Value) term.operator() : theory.value(term);
            Integer earlier =
                    value == null ? Integer.valueOf(graph.root(node)) : firstWithValue.putIfAbsent(value, node);
            values[node] = value;
            keys[node] = earlier == null ? node : earlier;
        }
    }

    /** The number of nodes that the candidate covers. */
    public int size() {
        return size;
    }

    public EqualityTheory equality() {
        return equality;
    }

    public Nodes nodes() {
        return graph.nodes();
    }

    /**
     * A node that stands for this one's value. The terms of a theory with values have the same key if it gives them
     * the same value, and other nodes if they are in one class.
     */
    public int key(int node) {
        return keys[node];
    }

    public boolean hasTheoryValue(int node) {
        return node < size && values[node] != null;
    }

    public Value theoryValue(int node) {
        return Objects.requireNonNull(values[node]);
    }

    /** At the last level of a final check, before any new lemma: the value that the model gives a relevant node. */
    public Value classValue(int node) {
        return combination.acceptedValues().of(node);
    }

    /** The relevant terms that have a node inside, in a new list. */
    public List<Term> relevantTerms() {
        return relevancy.relevantTerms();
    }

    /** The relevant nodes, arguments before their applications. The list grows with {@link #markRelevant}. */
    public IntList relevantNodes() {
        return relevancy.nodes();
    }

    public boolean isRelevant(int node) {
        return relevancy.isRelevant(node);
    }

    /** Makes an internalised term relevant for the rest of this check. */
    public void markRelevant(Term term) {
        relevancy.walk(term);
    }

    /** Makes an internalised term relevant in every later check of this scope. */
    public void keepRelevant(Term term) {
        roots.keep(term);
    }

    /** The relevant equalities of extensional sorts that are false. */
    public List<Term> falseEqualities() {
        return relevancy.falseEqualities();
    }

    /** The quantified formulas whose truth values the assignment relies on. */
    public List<Term> relevantQuantifiers() {
        return relevancy.quantifiers();
    }

    public InternalizedTerms terms() {
        return relevancy.terms();
    }

    public RelevancyRoots roots() {
        return roots;
    }
}
