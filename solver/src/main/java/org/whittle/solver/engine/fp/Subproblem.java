package org.whittle.solver.engine.fp;

import java.util.*;
import java.util.HashMap;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.Value;

/**
 * Demands that share free nodes, with all that they depend on under one assignment: a choice has only its taken branch as
 * an operand. It is a copy, so it can be worked on after the search has moved on. Places are numbered operands first.
 */
final class Subproblem {
    final FloatNode[] nodes;
    final int[][] operands;
    final int[][] users;
    final Value[] values;
    /** Null where nothing is demanded. */
    final @Nullable Value[] wanted;
    /** The true literal that an atom's demand or a choice's branch rests on. */
    final int[] premises;

    final IntList free = new IntList();
    final IntList demands = new IntList();

    private Subproblem(List<FloatNode> members, Map<FloatNode, Value> demanded) {
        nodes = members.toArray(new FloatNode[0]);
        Map<FloatNode, Integer> places = new HashMap<>();
        operands = new int[nodes.length][];
        values = new Value[nodes.length];
        wanted = new Value[nodes.length];
        premises = new int[nodes.length];
        for (int place = 0; place < nodes.length; place++) {
            FloatNode node = nodes[place];
            places.put(node, place);
            FloatNode[] needed = needs(node);
            operands[place] = new int[needed.length];
            for (int i = 0; i < needed.length; i++) {
                operands[place][i] = Objects.requireNonNull(places.get(needed[i]));
            }
            values[place] = node.value;
            wanted[place] = demanded.get(node);
            premises[place] = premiseOf(node, wanted[place]);
            if (node.kind == FloatNode.Kind.FREE) {
                free.add(place);
            } else if (wanted[place] != null) {
                demands.add(place);
            }
        }
        users = inverted(operands);
    }

    private static FloatNode[] needs(FloatNode node) {
        return node.kind == FloatNode.Kind.CHOICE ? new FloatNode[] {node.taken()} : node.operands;
    }

    private static int premiseOf(FloatNode node, @Nullable Value demanded) {
        if (node.kind == FloatNode.Kind.CHOICE) {
            return SatLiterals.negateIf(node.operands[0].value != BoolValue.TRUE, node.operands[0].literal);
        }
        return demanded instanceof BoolValue truth
                ? SatLiterals.negateIf(!truth.isTrue(), node.literal)
                : SatLiterals.NONE;
    }

    private static int[][] inverted(int[][] edges) {
        int[] counts = new int[edges.length];
        for (int[] targets : edges) {
            for (int target : targets) {
                counts[target]++;
            }
        }
        int[][] sources = new int[edges.length][];
        for (int source = 0; source < edges.length; source++) {
            sources[source] = new int[counts[source]];
            for (int target : edges[source]) {
                sources[target][--counts[target]] = source;
            }
        }
        return sources;
    }

    /** The subproblems that have a demand which is not met. */
    static List<Subproblem> unsolved(FloatGraph graph, List<FloatGraph.Demand> demands) {
        Map<FloatNode, Value> demanded = new HashMap<>();
        Map<FloatNode, List<FloatNode>> neighbours = new HashMap<>();
        for (FloatGraph.Demand demand : demands) {
            demanded.put(demand.node(), demand.wanted());
            neighbours.put(demand.node(), new ArrayList<>());
        }
        for (int number = graph.size() - 1; number >= 0; number--) {
            connect(graph.at(number), neighbours);
        }
        List<Subproblem> parts = new ArrayList<>();
        for (FloatGraph.Demand demand : demands) {
            if (!demand.isMet() && neighbours.containsKey(demand.node())) {
                parts.add(new Subproblem(component(graph, demand.node(), neighbours), demanded));
            }
        }
        return parts;
    }

    /** Literals and foreign nodes are fixed, so they connect nothing. */
    private static void connect(FloatNode node, Map<FloatNode, List<FloatNode>> neighbours) {
        List<FloatNode> own = neighbours.get(node);
        if (own == null) {
            return;
        }
        for (FloatNode operand : needs(node)) {
            own.add(operand);
            if (operand.isComputed() || operand.kind == FloatNode.Kind.FREE) {
                List<FloatNode> theirs = neighbours.get(operand);
                theirs = theirs != null ? theirs : new ArrayList<>();
                neighbours.put(operand, theirs);
                theirs.add(node);
            }
        }
    }

    /** Takes the nodes that can be reached out of the table. */
    private static List<FloatNode> component(
            FloatGraph graph, FloatNode start, Map<FloatNode, List<FloatNode>> neighbours) {
        List<FloatNode> found = new ArrayList<>(List.of(start));
        IntList numbers = new IntList();
        for (int i = 0; i < found.size(); i++) {
            numbers.add(found.get(i).number);
            List<FloatNode> next = neighbours.remove(found.get(i));
            found.addAll(next != null ? next : List.of());
        }
        numbers.sort();
        List<FloatNode> members = new ArrayList<>();
        for (int i = 0; i < numbers.size(); i++) {
            if (i == 0 || numbers.get(i) != numbers.get(i - 1)) {
                members.add(graph.at(numbers.get(i)));
            }
        }
        return members;
    }

    int size() {
        return nodes.length;
    }

    Sort sort(int place) {
        return nodes[place].term.sort();
    }

    FloatValue number(int place) {
        return (FloatValue) values[place];
    }

    /** Computes the value at a place that has operands. */
    void evaluate(int place) {
        Value[] arguments = new Value[operands[place].length];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = values[operands[place][i]];
        }
        values[place] = nodes[place].kind == FloatNode.Kind.CHOICE ? arguments[0] : nodes[place].apply(arguments);
    }

    boolean isMet(int place) {
        return wanted[place] == null || values[place].equals(wanted[place]);
    }

    /** Computes all values from the free ones, and says whether they meet the demands. */
    boolean evaluate() {
        boolean met = true;
        for (int place = 0; place < nodes.length; place++) {
            if (nodes[place].isComputed()) {
                evaluate(place);
                met &= isMet(place);
            }
        }
        return met;
    }

    /** Gives the nodes these values. */
    void publish() {
        for (int place = 0; place < nodes.length; place++) {
            nodes[place].value = values[place];
        }
    }
}
