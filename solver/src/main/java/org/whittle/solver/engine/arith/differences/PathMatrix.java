package org.whittle.solver.engine.arith.differences;

import java.util.Arrays;
import org.whittle.solver.engine.arith.linear.BoundAtom;
import org.whittle.solver.engine.arith.linear.Constraints;
import org.whittle.solver.engine.arith.linear.Implications;
import org.whittle.terms.internal.IntList;

/**
 * The lightest path between every two nodes of a small graph, kept up to date edge by edge, which finds every literal
 * that a path implies for far less than two searches cost. A new edge from u to v shortens the path from x to y only if
 * it shortens both that from x to v and that from u to y. Each cell remembers the edge that last shortened it, and its
 * path is that edge between the paths of two other cells.
 */
public final class PathMatrix implements PathPropagator {
    /** An edge costs up to the square of the nodes. Beyond this many, two searches from it are cheaper. */
    public static final int MOST_NODES = 320;

    /** A larger matrix pays only if there are many atoms for each node, as in scheduling. */
    private static final int MOST_NODES_IF_DENSE = 1000;

    private static final int DENSE_ATOMS_PER_NODE = 12;

    private static final long NO_PATH = Long.MAX_VALUE / 4;

    private final Constraints constraints;
    private final Implications implications;
    private final int capacity;
    private final long[] distances;
    private final int[] lastEdges;

    /** For each cell, no candidate is heavier. */
    private final long[] heaviest;

    /** For each cell, the weights and literals of the edges that a path there may imply. */
    private final EdgeLists candidates = new EdgeLists();

    /** For each node of the graph, its index here plus one. */
    private final IntList indices = new IntList();

    private int size;

    /** Start, end and literal of each edge, and the length of the log before it. */
    private final IntList edges = new IntList();

    /** What was overwritten: a cell above its last edge, then its distance. */
    private long[] log = new long[256];

    private int logSize;

    /** The nodes to which the new edge shortens the way, and their distances from its end. */
    private final int[] ends;

    private final long[] tails;
    private int endCount;

    /** Where the log has the cells that may imply a candidate now. */
    private final IntList shortened = new IntList();

    private final IntList open = new IntList();
    private final IntList reasons = new IntList();

    PathMatrix(Constraints constraints, Implications implications, int capacity) {
        this.constraints = constraints;
        this.implications = implications;
        this.capacity = capacity;
        this.distances = new long[capacity * capacity];
        this.lastEdges = new int[distances.length];
        this.heaviest = new long[distances.length];
        Arrays.fill(heaviest, -NO_PATH);
        Arrays.fill(distances, NO_PATH);
        this.ends = new int[capacity];
        this.tails = new long[capacity];
        for (int node = 0; node < capacity; node++) {
            distances[node * capacity + node] = 0;
        }
        candidates.reserve(distances.length);
    }

    static boolean suits(int nodes, int atoms) {
        return nodes <= MOST_NODES || (nodes <= MOST_NODES_IF_DENSE && atoms >= DENSE_ATOMS_PER_NODE * nodes);
    }

    @Override
    public boolean addCandidate(int from, int to, long weight, int literal) {
        if (!admit(from) || !admit(to)) {
            return false;
        }
        int cell = index(from) * capacity + index(to);
        candidates.push(cell, to, weight, literal);
        heaviest[cell] = Math.max(heaviest[cell], weight);
        return true;
    }

    @Override
    public void removeCandidate(int from, int to) {
        candidates.pop(index(from) * capacity + index(to));
    }

    private boolean admit(int node) {
        indices.padTo(node + 1, 0);
        if (indices.get(node) == 0 && size < capacity) {
            indices.set(node, ++size);
        }
        return indices.get(node) != 0;
    }

    private int index(int node) {
        return indices.get(node) - 1;
    }

    @Override
    public int edgeCount() {
        return edges.size() / 4;
    }

    @Override
    public long add(int fromNode, int toNode, long weight, int literal) {
        int from = index(fromNode);
        int to = index(toNode);
        if (distances[from * capacity + to] <= weight) {
            return 1;
        }
        long work = size / 16;
        int edge = edges.size();
        edges.add(from);
        edges.add(to);
        edges.add(literal);
        edges.add(logSize);
        collectEnds(from, to, weight);
        shortened.clear();
        for (int row = 0; row < size * capacity; row += capacity) {
            long before = distances[row + from];
            if (before != NO_PATH && before + weight < distances[row + to]) {
                shortenRow(row, before + weight, edge);
                work += 1 + endCount / 16;
            }
        }

        for (int i = 0; i < shortened.size(); i++) {
            int entry = shortened.get(i);
            checkCandidates((int) (log[entry] >>> Integer.SIZE), log[entry + 1]);
        }
        return work + shortened.size() / 4;
    }

    private void collectEnds(int from, int to, long weight) {
        endCount = 0;
        for (int end = 0; end < size; end++) {
            long after = distances[to * capacity + end];
            if (after != NO_PATH && weight + after < distances[from * capacity + end]) {
                ends[endCount] = end;
                tails[endCount++] = after;
            }
        }
    }

    private void shortenRow(int row, long throughEdge, int edge) {
        if (logSize + 2 * size > log.length) {
            log = Arrays.copyOf(log, 2 * (logSize + 2 * size));
        }
        int entry = logSize;
        for (int i = 0; i < endCount; i++) {
            int cell = row + ends[i];
            long distance = throughEdge + tails[i];
            if (distance < distances[cell]) {
                if (distance <= heaviest[cell]) {
                    shortened.add(entry);
                }
                log[entry++] = (long) cell << Integer.SIZE | lastEdges[cell];
                log[entry++] = distances[cell];
                distances[cell] = distance;
                lastEdges[cell] = edge;
            }
        }
        logSize = entry;
    }

    private void checkCandidates(int cell, long oldDistance) {
        EdgeLists.Edges waiting = candidates.at(cell);
        for (int i = 0; i < waiting.size; i++) {
            if (distances[cell] <= waiting.weights[i] && waiting.weights[i] < oldDistance) {
                BoundAtom atom = constraints.atomOf(waiting.literals[i]);
                if (implications.isOpen(atom)) {
                    implications.propagateByPath(atom, waiting.literals[i], path(cell));
                }
            }
        }
    }

    private IntList path(int cell) {
        reasons.clear();
        open.add(cell / capacity);
        open.add(cell % capacity);
        while (!open.isEmpty()) {
            int end = open.pop();
            int start = open.pop();
            if (start != end) {
                int edge = lastEdges[start * capacity + end];
                reasons.add(edges.get(edge + 2));
                open.add(start);
                open.add(edges.get(edge));
                open.add(edges.get(edge + 1));
                open.add(end);
            }
        }
        return reasons;
    }

    @Override
    public void truncate(int kept) {
        if (kept < edgeCount()) {
            int keptLog = edges.get(4 * kept + 3);
            while (logSize > keptLog) {
                long distance = log[--logSize];
                long entry = log[--logSize];
                distances[(int) (entry >>> Integer.SIZE)] = distance;
                lastEdges[(int) (entry >>> Integer.SIZE)] = (int) entry;
            }
            edges.truncate(4 * kept);
        }
    }
}
