package org.whittle.solver.engine.arrays;

import java.util.Arrays;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.equality.EGraph;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.terms.internal.IntList;

/**
 * The parts into which the stores at one index cut a {@link StoreGraph}. The arrays of a part agree at that index.
 *
 * <p>Flooding the graph for each index would be quadratic in a chain of stores. Instead the graph gets one spanning
 * forest, numbered depth-first, so that the classes below a store are an interval. A class lies in the part of the
 * innermost interval around it whose store is at the index, and the few stores outside the forest then join parts.
 */
final class IndexRegions {
    private final StoreGraph graph;
    private final CandidateModel candidate;
    private final EGraph classes;

    // For each class, its number. All else is by number.
    private final int[] numbers;
    private final IntList tops = new IntList();
    private final IntList lastBelow = new IntList();
    private final IntList treeStores = new IntList();
    private final IntList otherStores = new IntList();

    // The intervals that the present index cuts off, in order, and for each the position of the one around it.
    private int[] cuts = new int[0];
    private int[] enclosing = new int[0];

    // A part is known by its first number. An entry counts only if its stamp is the present one.
    private final int[] stamps;
    private final int[] joinedTo;
    private final int[] firstAccesses;
    private int stamp;

    IndexRegions(StoreGraph graph, CandidateModel candidate) {
        this.graph = graph;
        this.candidate = candidate;
        this.classes = candidate.equality().graph();
        numbers = new int[candidate.size()];
        Arrays.fill(numbers, -1);
        for (int i = 0; i < graph.arrays().size(); i++) {
            if (numberOf(graph.arrays().get(i)) < 0) {
                span(classes.root(graph.arrays().get(i)));
            }
        }
        stamps = new int[tops.size()];
        joinedTo = new int[tops.size()];
        firstAccesses = new int[tops.size()];
    }

    private int numberOf(int node) {
        return numbers[classes.root(node)];
    }

    private void span(int top) {
        // For each open class, its number and its next edge.
        IntList open = new IntList();
        enter(top, top, Nodes.NONE, open);
        while (!open.isEmpty()) {
            int edge = open.pop();
            int number = open.get(open.size() - 1);
            if (edge == Nodes.NONE) {
                lastBelow.set(open.pop(), tops.size() - 1);
                continue;
            }
            open.add(graph.nextEdge(edge));
            int reached = numberOf(graph.head(edge));
            if (reached < 0) {
                enter(classes.root(graph.head(edge)), top, StoreGraph.store(edge), open);
            } else if (reached < number && treeStores.get(number) != StoreGraph.store(edge)) {
                otherStores.add(StoreGraph.store(edge));
            }
        }
    }

    private void enter(int root, int top, int store, IntList open) {
        numbers[root] = tops.size();
        tops.add(numbers[top]);
        lastBelow.add(0);
        treeStores.add(store);
        open.add(numbers[root]);
        open.add(graph.firstEdge(root));
    }

    /**
     * Turns to the index of these accesses, which are all that it has.
     *
     * @return the work done
     */
    int cutAt(IntList accesses) {
        stamp++;
        findCuts(accesses);
        int key = candidate.key(graph.index(accesses.get(0)));
        for (int i = 0; i < otherStores.size(); i++) {
            int store = otherStores.get(i);
            if (candidate.key(graph.index(store)) != key) {
                joinedTo[partOf(store)] = partOf(graph.head(2 * store));
            }
        }
        for (int i = accesses.size() - 1; i >= 0; i--) {
            firstAccesses[partOf(graph.array(accesses.get(i)))] = accesses.get(i);
        }
        return accesses.size() + otherStores.size();
    }

    private void findCuts(IntList accesses) {
        IntList found = new IntList();
        for (int i = 0; i < accesses.size(); i++) {
            int store = accesses.get(i);
            int below = graph.array(store) == store ? Math.max(numberOf(store), numberOf(graph.head(2 * store))) : -1;
            if (below >= 0 && treeStores.get(below) == store) {
                found.add(below);
            }
        }
        cuts = found.toArray();
        Arrays.sort(cuts);
        enclosing = new int[cuts.length];
        for (int i = 0; i < cuts.length; i++) {
            enclosing[i] = around(cuts[i], i - 1);
        }
    }

    /** The position of the innermost cut that holds the number, given the last one that starts no later; or -1. */
    private int around(int number, int last) {
        int position = last;
        while (position >= 0 && lastBelow.get(cuts[position]) < number) {
            position = enclosing[position];
        }
        return position;
    }

    private int partOf(int node) {
        int number = numberOf(node);
        int found = Arrays.binarySearch(cuts, number);
        int position = around(number, found >= 0 ? found : -found - 2);
        int part = position >= 0 ? cuts[position] : tops.get(number);
        if (stamps[part] != stamp) {
            stamps[part] = stamp;
            joinedTo[part] = part;
            firstAccesses[part] = Nodes.NONE;
        }
        while (joinedTo[part] != part) {
            joinedTo[part] = joinedTo[joinedTo[part]];
            part = joinedTo[part];
        }
        return part;
    }

    /** The first access at the present index in the part of an array, or {@link Nodes#NONE}. */
    int accessFor(int array) {
        return firstAccesses[partOf(array)];
    }
}
