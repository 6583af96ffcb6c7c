package org.whittle.solver.engine.arith.differences;

import java.util.Arrays;

/** For each node, a stack of weighted edges that each carry a literal. */
final class EdgeLists {
    private static final Edges NONE = new Edges();

    private Edges[] lists = {};

    /** The edges at one node. */
    static final class Edges {
        int[] ends = {};
        long[] weights = {};
        int[] literals = {};
        int size;
    }

    void reserve(int nodes) {
        int old = lists.length;
        lists = Arrays.copyOf(lists, nodes);
        Arrays.fill(lists, old, nodes, NONE);
    }

    Edges at(int node) {
        return lists[node];
    }

    void push(int node, int end, long weight, int literal) {
        if (lists[node] == NONE) {
            lists[node] = new Edges();
        }
        Edges edges = lists[node];
        if (edges.size == edges.ends.length) {
            int capacity = 2 * edges.size + 4;
            edges.ends = Arrays.copyOf(edges.ends, capacity);
            edges.weights = Arrays.copyOf(edges.weights, capacity);
            edges.literals = Arrays.copyOf(edges.literals, capacity);
        }
        edges.ends[edges.size] = end;
        edges.weights[edges.size] = weight;
        edges.literals[edges.size++] = literal;
    }

    /** Removes the node's newest edge, and returns its other end. */
    int pop(int node) {
        Edges edges = lists[node];
        return edges.ends[--edges.size];
    }
}
