package org.whittle.solver.engine.fp;

import java.util.*;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.model.BoolValue;

/**
 * Finds comparisons that lead from a float back to itself, one of them strict. Circuits take thousands of conflicts to see
 * that. A false comparison counts as the converse one where intervals exclude NaN.
 */
final class OrderCycles {
    /** Each strict comparison starts a walk, and together they pass at most this many edges for each node. */
    private static final int EDGES_PER_NODE = 32;

    /** That one float is at most another, on the strength of the atom or the choice at a place. */
    private record Edge(int from, int to, int source, boolean isConverse) {}

    private final Subproblem part;
    private final Map<Integer, List<Edge>> upwards = new HashMap<>();
    private final List<Edge> strict = new ArrayList<>();
    private long edgesLeft;

    private OrderCycles(Subproblem part, Box box) {
        this.part = part;
        this.edgesLeft = (long) EDGES_PER_NODE * part.size();
        for (int place = 0; place < part.size(); place++) {
            int[] operands = part.operands[place];
            if (part.premises[place] != SatLiterals.NONE
                    && part.sort(operands[0]).isFloat()) {
                addEdges(place, operands[0], part.wanted[place] == null ? place : operands[operands.length - 1], box);
            }
        }
    }

    /** A valid clause against the premises of a cycle; null if none was found. */
    static @Nullable IntList clause(Subproblem part, Box box) {
        OrderCycles order = new OrderCycles(part, box);
        for (Edge start : order.strict) {
            List<Edge> cycle = order.cycleThrough(start);
            if (!cycle.isEmpty()) {
                return order.clauseAgainst(cycle, box);
            }
        }
        return null;
    }

    /** Equal terms may be NaN, but not in a cycle with a comparison that holds. */
    private void addEdges(int place, int left, int right, Box box) {
        Term term = part.nodes[place].term;
        boolean holds = part.wanted[place] != BoolValue.FALSE;
        boolean isStrict = term.is(FloatOp.FP_LT) || term.is(FloatOp.FP_GT);
        boolean rises = term.is(FloatOp.FP_LT) || term.is(FloatOp.FP_LEQ);
        if (isStrict || rises || term.is(FloatOp.FP_GEQ)) {
            if (holds || (!box.range(left).nan && !box.range(right).nan)) {
                add(
                        new Edge(rises == holds ? left : right, rises == holds ? right : left, place, !holds),
                        isStrict == holds);
            }
        } else if (holds && term.arity() > 1) {
            add(new Edge(left, right, place, false), false);
            add(new Edge(right, left, place, false), false);
        }
    }

    private void add(Edge edge, boolean isStrict) {
        List<Edge> known = upwards.get(edge.from);
        if (known == null) {
            known = new ArrayList<>();
            upwards.put(edge.from, known);
        }
        known.add(edge);
        if (isStrict) {
            strict.add(edge);
        }
    }

    /** A shortest one, or none. */
    private List<Edge> cycleThrough(Edge start) {
        Map<Integer, Edge> arrivals = new HashMap<>();
        arrivals.put(start.to, start);
        IntList reached = IntList.of(start.to);
        for (int i = 0; i < reached.size() && edgesLeft > 0 && !arrivals.containsKey(start.from); i++) {
            for (Edge edge : upwards.getOrDefault(reached.get(i), List.of())) {
                edgesLeft--;
                if (arrivals.putIfAbsent(edge.to, edge) == null) {
                    reached.add(edge.to);
                }
            }
        }
        List<Edge> cycle = new ArrayList<>();
        for (Edge edge = arrivals.get(start.from);
                edge != null;
                edge = edge.to == start.to ? null : arrivals.get(edge.from)) {
            cycle.add(edge);
        }
        return cycle;
    }

    private IntList clauseAgainst(List<Edge> cycle, Box box) {
        BitSet grounds = new BitSet();
        IntList clause = new IntList();
        for (Edge edge : cycle) {
            clause.add(SatLiterals.negate(part.premises[edge.source]));
            if (edge.isConverse) {
                grounds.or(box.grounds(edge.from));
                grounds.or(box.grounds(edge.to));
            }
        }
        clause.addAll(box.clause(grounds));
        return clause;
    }
}
