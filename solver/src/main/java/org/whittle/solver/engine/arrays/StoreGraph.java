package org.whittle.solver.engine.arrays;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.equality.EGraph;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.arrays.ArrayOp;

/**
 * The relevant arrays of one candidate model. Classes are the vertices, and each store is an edge between its own class
 * and that of the array it changes. Two classes agree at an index if a path joins them on which no store has it.
 *
 * <p>An <em>access</em> is a select or a store: either says what its array holds at its index.
 */
final class StoreGraph {
    private final TheoryContext context;
    private final CandidateModel candidate;
    private final EGraph classes;
    private final Nodes nodes;
    private final Map<Integer, IntList> accessesByIndex = new LinkedHashMap<>();
    private final IntList arrays = new IntList();
    private final IntList constants = new IntList();
    private final IntList lambdas = new IntList();
    // Edge 2s leads from the class of store s to its base, and edge 2s + 1 back.
    private final int[] firstEdges;
    private final int[] nextEdges;
    private final int[] constantIn;

    private final int[] visits;
    private final int[] sources;
    private final int[] arrivals;
    private final IntList reached = new IntList();
    private @Nullable IndexRegions regions;
    private int visit;
    private long work;

    StoreGraph(TheoryContext context, CandidateModel candidate) {
        this.context = context;
        this.candidate = candidate;
        this.classes = candidate.equality().graph();
        this.nodes = classes.nodes();
        firstEdges = filled(candidate.size());
        nextEdges = new int[2 * candidate.size()];
        constantIn = filled(candidate.size());
        visits = new int[candidate.size()];
        sources = new int[candidate.size()];
        arrivals = new int[candidate.size()];
        IntList relevant = candidate.relevantNodes();
        for (int i = 0; i < relevant.size(); i++) {
            add(relevant.get(i));
        }
    }

    private static int[] filled(int size) {
        int[] array = new int[size];
        Arrays.fill(array, Nodes.NONE);
        return array;
    }

    private void add(int node) {
        Term term = nodes.term(node);
        if (term.sort().isArray()) {
            arrays.add(node);
        }
        if (term.is(ArrayOp.SELECT) || term.is(ArrayOp.STORE)) {
            accessesByIndex
                    .computeIfAbsent(candidate.key(index(node)), unused -> new IntList())
                    .add(node);
        }
        if (term.is(ArrayOp.STORE)) {
            addEdge(2 * node);
            addEdge(2 * node + 1);
        } else if (term.is(ArrayOp.CONST_ARRAY)) {
            constants.add(node);
            constantIn[classes.root(node)] = node;
        } else if (term.is(ArrayOp.LAMBDA)) {
            lambdas.add(node);
        }
    }

    private void addEdge(int edge) {
        int from = classes.root(tail(edge));
        nextEdges[edge] = firstEdges[from];
        firstEdges[from] = edge;
    }

    int firstEdge(int root) {
        return firstEdges[root];
    }

    int nextEdge(int edge) {
        return nextEdges[edge];
    }

    /** The parts in which the arrays agree at the index of these accesses, until the next call. */
    IndexRegions regionsAt(IntList accesses) {
        if (regions == null) {
            regions = new IndexRegions(this, candidate);
        }
        int done = regions.cutAt(accesses) + constants.size() + lambdas.size();
        work += done;
        context.budget().spend(done);
        return regions;
    }

    static int store(int edge) {
        return edge >> 1;
    }

    /** The node at which an edge starts. */
    int tail(int edge) {
        return (edge & 1) == 0 ? store(edge) : nodes.arguments(store(edge))[0];
    }

    int head(int edge) {
        return tail(edge ^ 1);
    }

    /** The array that an access, or a constant array, speaks of. */
    int array(int access) {
        return nodes.term(access).is(ArrayOp.SELECT) ? nodes.arguments(access)[0] : access;
    }

    int index(int access) {
        return nodes.arguments(access)[1];
    }

    /** What an access, or a constant array, says that the array holds. */
    int element(int access) {
        int[] arguments = nodes.arguments(access);
        return nodes.term(access).is(ArrayOp.SELECT) ? access : arguments[arguments.length - 1];
    }

    /** The accesses, grouped by the value of their index. */
    Collection<IntList> accessGroups() {
        return accessesByIndex.values();
    }

    IntList arrays() {
        return arrays;
    }

    IntList constants() {
        return constants;
    }

    IntList lambdas() {
        return lambdas;
    }

    /** A constant array in the class, or {@link Nodes#NONE}. */
    int constantIn(int root) {
        return constantIn[root];
    }

    /** Forgets what earlier floods reached. */
    void startFloods() {
        visit++;
    }

    /** What started the flood that reached the node's class, or {@link Nodes#NONE}. */
    int source(int node) {
        return visits[classes.root(node)] == visit ? sources[classes.root(node)] : Nodes.NONE;
    }

    /** The edge by which a flood reached the class; {@link Nodes#NONE} where it began. */
    int arrival(int root) {
        return arrivals[root];
    }

    /**
     * Goes breadth-first from an array that no flood has reached, over all stores but those at one index.
     *
     * @param blockedKey the key of that index, or {@link Nodes#NONE}
     * @return the roots reached, valid until the next flood
     */
    IntList flood(int source, int array, int blockedKey) {
        reached.clear();
        reach(classes.root(array), source, Nodes.NONE);
        for (int i = 0; i < reached.size(); i++) {
            for (int edge = firstEdges[reached.get(i)]; edge != Nodes.NONE; edge = nextEdges[edge]) {
                int to = classes.root(head(edge));
                if (visits[to] != visit && candidate.key(index(store(edge))) != blockedKey) {
                    reach(to, source, edge);
                }
            }
        }

        work += reached.size();
        context.budget().spend(reached.size());
        return reached;
    }

    private void reach(int root, int source, int edge) {
        visits[root] = visit;
        sources[root] = source;
        arrivals[root] = edge;
        reached.add(root);
    }

    /** The edges by which a flood came to the node's class, last first. */
    IntList pathTo(int node) {
        IntList path = new IntList();
        for (int edge = arrivals[classes.root(node)]; edge != Nodes.NONE; edge = arrivals[classes.root(tail(edge))]) {
            path.add(edge);
        }
        context.budget().spend(path.size() / 8);
        return path;
    }

    /** What has been spent on this graph so far. */
    long work() {
        return work;
    }
}
