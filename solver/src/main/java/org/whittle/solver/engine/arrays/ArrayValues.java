package org.whittle.solver.engine.arrays;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.equality.EGraph;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.ArrayValue;
import org.whittle.terms.model.Value;

/**
 * Builds the values of the arrays in a {@link StoreGraph} that has passed its check. Each connected part gets a spanning
 * tree. Its top class lists all its entries, and every other class is its parent with one entry changed, so a chain of
 * stores costs its length and not the square of it.
 */
final class ArrayValues {
    private final StoreGraph graph;
    private final EGraph classes;
    private final Domains domains = Domains.largest();
    private final int[] tops;
    private final int[] treeEdges;
    /** For a class below the top, the node that it holds at the index of its tree edge, if any says. */
    private final int[] changedElements;
    /** For a top class, index and element nodes in turn. */
    private final Map<Integer, IntList> entries = new HashMap<>();

    private final Map<Integer, Integer> defaults = new HashMap<>();

    ArrayValues(StoreGraph graph, CandidateModel candidate) {
        this.graph = graph;
        this.classes = candidate.equality().graph();
        tops = new int[candidate.size()];
        treeEdges = new int[candidate.size()];
        changedElements = new int[candidate.size()];
        spanTrees();
        for (IntList accesses : graph.accessGroups()) {
            recordIndex(accesses);
        }
    }

    private void spanTrees() {
        graph.startFloods();
        for (int i = 0; i < graph.arrays().size(); i++) {
            int top = classes.root(graph.arrays().get(i));
            if (graph.source(top) != Nodes.NONE) {
                continue;
            }
            IntList reached = graph.flood(top, top, Nodes.NONE);
            for (int j = 0; j < reached.size(); j++) {
                int root = reached.get(j);
                tops[root] = top;
                treeEdges[root] = graph.arrival(root);
                changedElements[root] = Nodes.NONE;
                if (graph.constantIn(root) != Nodes.NONE) {
                    defaults.put(top, graph.element(graph.constantIn(root)));
                }
            }
        }
    }

    private void recordIndex(IntList accesses) {
        IndexRegions regions = graph.regionsAt(accesses);
        for (int i = 0; i < accesses.size(); i++) {
            int access = accesses.get(i);
            int top = tops[classes.root(graph.array(access))];
            if (regions.accessFor(top) == access) {
                IntList listed = entries.computeIfAbsent(top, unused -> new IntList());
                listed.add(graph.index(access));
                listed.add(graph.element(access));
            }
            if (graph.array(access) == access) {
                recordChange(2 * access, regions);
                recordChange(2 * access + 1, regions);
            }
        }
    }

    private void recordChange(int edge, IndexRegions regions) {
        int root = classes.root(graph.head(edge));
        if (treeEdges[root] == edge && regions.accessFor(root) != Nodes.NONE) {
            changedElements[root] = graph.element(regions.accessFor(root));
        }
    }

    void parts(int root, IntList into) {
        if (root == tops[root]) {
            into.addAll(entries.getOrDefault(root, new IntList(0)));
            if (defaults.containsKey(root)) {
                into.add(defaults.get(root));
            }
            return;
        }
        into.add(graph.tail(treeEdges[root]));
        into.add(graph.index(StoreGraph.store(treeEdges[root])));
        if (changedElements[root] != Nodes.NONE) {
            into.add(changedElements[root]);
        }
    }

    Value build(int root, IntFunction<Value> valueOf) {
        if (root == tops[root]) {
            ArrayValue array = ArrayValue.constant(sortOf(root), defaultOf(root, valueOf));
            IntList listed = entries.getOrDefault(root, new IntList(0));
            for (int i = 0; i < listed.size(); i += 2) {
                array = array.with(valueOf.apply(listed.get(i)), valueOf.apply(listed.get(i + 1)));
            }
            return (ArrayValue) domains.canonical(array);
        }
        ArrayValue parent = (ArrayValue) valueOf.apply(graph.tail(treeEdges[root]));
        Value index = valueOf.apply(graph.index(StoreGraph.store(treeEdges[root])));
        int element = changedElements[root];
        return (ArrayValue) domains.canonical(
                parent.with(index, element == Nodes.NONE ? defaultOf(tops[root], valueOf) : valueOf.apply(element)));
    }

    private Value defaultOf(int top, IntFunction<Value> valueOf) {
        Integer element = defaults.get(top);
        return element != null
                ? valueOf.apply(element)
                : domains.valueAt(sortOf(top).element(), 0);
    }

    private Sort sortOf(int node) {
        return classes.nodes().term(node).sort();
    }
}
