package org.whittle.solver.engine.combination;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.equality.EGraph;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.theory.SolverDirectory;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.ElementValue;
import org.whittle.terms.model.Value;

/** Gives classes their values on demand, parts before wholes. */
final class ClassValues implements IntFunction<Value> {
    private final EGraph graph;
    private final CandidateModel candidate;
    private final SolverDirectory solvers;
    private final @Nullable Value[] values;
    private final boolean[] opened;
    private final Map<Sort, Long> nextElements = new HashMap<>();
    private final IntList pending = new IntList();
    private boolean circular;

    ClassValues(CandidateModel candidate, SolverDirectory solvers) {
        this.graph = candidate.equality().graph();
        this.candidate = candidate;
        this.solvers = solvers;
        this.values = new Value[graph.nodes().size()];
        this.opened = new boolean[values.length];
        for (int node = 0; node < values.length; node++) {
            if (graph.nodes().term(node).operator() instanceof ElementValue element) {
                values[node] = element;
                nextElements.merge(element.sort(), element.number() + 1, Math::max);
            }
        }
        values[Nodes.TRUE] = BoolValue.TRUE;
        values[Nodes.FALSE] = BoolValue.FALSE;
    }

    /** Whether some value would have had to contain itself, and a default stands in its place. */
    boolean isCircular() {
        return circular;
    }

    @Override
    public Value apply(int node) {
        return of(node);
    }

    Value of(int node) {
        Value known = known(node);
        if (known != null) {
            return known;
        }
        pending.add(graph.root(node));
        while (!pending.isEmpty()) {
            advance(pending.last());
        }
        return Objects.requireNonNull(known(node));
    }

    private @Nullable Value known(int node) {
        Sort sort = graph.nodes().term(node).sort();
        if (solvers.valueTheoryOf(sort) != null) {
            return candidate.theoryValue(node);
        }
        int root = graph.root(node);
        if (values[root] == null && sort.isUninterpreted()) {
            long number = nextElements.getOrDefault(sort, 0L);
            nextElements.put(sort, number + 1);
            values[root] = ElementValue.of(sort, number);
        }
        return values[root];
    }

    private void advance(int root) {
        if (values[root] != null) {
            pending.pop();
        } else if (opened[root]) {
            values[root] = theoryOf(root).build(root, this::valueOfPart);
        } else {
            opened[root] = true;
            IntList parts = new IntList();
            theoryOf(root).parts(root, parts);
            for (int i = 0; i < parts.size(); i++) {
                if (known(parts.get(i)) == null && !opened[graph.root(parts.get(i))]) {
                    pending.add(graph.root(parts.get(i)));
                }
            }
        }
    }

    private Value valueOfPart(int node) {
        Value value = known(node);
        circular |= value == null;
        return value != null
                ? value
                : Domains.largest().valueAt(graph.nodes().term(node).sort(), 0);
    }

    StructureTheory theoryOf(int node) {
        Sort sort = graph.nodes().term(node).sort();
        if (solvers.ofSort(sort) instanceof StructureTheory theory) {
            return theory;
        }
        throw new IllegalStateException("no theory has values of sort " + sort);
    }
}
