package org.whittle.tactics.internal.unconstrained;

import static org.whittle.tactics.internal.unconstrained.Monotonicity.DOWN;
import static org.whittle.tactics.internal.unconstrained.Monotonicity.EITHER;
import static org.whittle.tactics.internal.unconstrained.Monotonicity.UP;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.Traversal;

/**
 * A goal's terms as a graph that can be edited, with the number of uses and the polarity of each node kept exact.
 *
 * <p>Replacing a node moves the edges that point at it, and releases what only it used. The terms above it are then
 * stale, and are rebuilt only when someone asks for one: so in {@code ((x + a) + b) + c} three replacements cost three
 * steps, not three walks. A function symbol has a node too, which each of its applications uses, and so has each
 * assertion, which uses its formula.
 */
public final class OccurrenceGraph {
    public static final int NONE = -1;

    // A node's fields. Its edges are adjacent; those that point at it form a list, in which dead ones linger.
    private static final int FIRST_EDGE = 0;
    private static final int END_EDGE = 1;
    private static final int FIRST_USE = 2;
    private static final int USES = 3;
    private static final int USES_UP = 4;
    private static final int USES_DOWN = 5;
    private static final int WANTED = 6;
    private static final int FLAGS = 7;
    private static final int NODE = 8;

    private static final int ROOT = 1;
    private static final int FUNCTION = 2;
    private static final int STALE = 4;
    private static final int DEAD = 8;

    // An edge's fields.
    private static final int PARENT = 0;
    private static final int CHILD = 1;
    private static final int NEXT_USE = 2;
    private static final int DIRECTION = 3;
    private static final int EDGE = 4;

    private final Budget budget;
    private final TermIntMap nodeOfTerm = new TermIntMap();
    private final Map<Symbol, Integer> nodeOfFunction = new HashMap<>();
    private final Builder builder;
    private final IntList unsettled = new IntList();
    private final IntList stack = new IntList();
    private final IntList touched = new IntList();
    private Term[] terms = new Term[16];
    private int[] nodes = new int[16 * NODE];
    private int[] edges = new int[16 * EDGE];
    private int nodeCount;
    private int edgeCount;

    OccurrenceGraph(Budget budget) {
        this.budget = budget;
        this.builder = new Builder();
    }

    /** Adds an assertion, and returns its node. */
    int addRoot(Term formula) {
        int child = add(formula);
        int root = newNode(formula, ROOT);
        nodes[root * NODE + WANTED] = UP;
        newEdge(root, child, UP);
        settle();
        touched.clear();
        return root;
    }

    int size() {
        return nodeCount;
    }

    /** The node of a term that {@link #current} has given, or of a subterm of it; else {@link #NONE}. */
    int nodeOf(Term term) {
        int node = nodeOfTerm.get(term);
        return node == TermIntMap.ABSENT || has(node, DEAD) ? NONE : node;
    }

    boolean mentions(Symbol symbol) {
        int node = symbol.arity() == 0 ? nodeOf(symbol.apply()) : nodeOfFunction.getOrDefault(symbol, NONE);
        return node != NONE && !has(node, DEAD);
    }

    /** Whether the node is still in use, and stands for a term. */
    public boolean isTerm(int node) {
        return !has(node, DEAD | ROOT | FUNCTION);
    }

    /** Whether the node is a constant or a function symbol that is still in use. */
    boolean isSymbol(int node) {
        return !has(node, DEAD | ROOT) && (has(node, FUNCTION) || terms[node].isConstant());
    }

    /** A term with the node's operator and literal arguments. Its other arguments may be out of date. */
    public Term shape(int node) {
        return terms[node];
    }

    public int uses(int node) {
        return nodes[node * NODE + USES];
    }

    /** The ways in which the goal wants the node's value to go, as a set of {@link Monotonicity} directions. */
    public int wanted(int node) {
        return nodes[node * NODE + WANTED];
    }

    /** The node of an argument; one past the last argument of an application is that of its function symbol. */
    int child(int node, int position) {
        return edges[(nodes[node * NODE + FIRST_EDGE] + position) * EDGE + CHILD];
    }

    public int parentAt(int edge) {
        return edges[edge * EDGE + PARENT];
    }

    public int positionAt(int edge) {
        return edge - nodes[parentAt(edge) * NODE + FIRST_EDGE];
    }

    /** The first edge that points at the node, or {@link #NONE}. */
    public int firstUse(int node) {
        return skipDead(nodes, node * NODE + FIRST_USE);
    }

    public int nextUse(int edge) {
        return skipDead(edges, edge * EDGE + NEXT_USE);
    }

    /** Follows a link to the next live edge, and cuts the dead ones out of the list. */
    private int skipDead(int[] links, int link) {
        int edge = links[link];
        while (edge != NONE && edges[edge * EDGE + CHILD] == NONE) {
            edge = edges[edge * EDGE + NEXT_USE];
        }
        links[link] = edge;
        return edge;
    }

    /** The nodes whose uses or polarity have changed, for the caller to empty. */
    IntList touched() {
        return touched;
    }

    /** The node's term, with all replacements so far. */
    public Term current(int node) {
        stack.add(node);
        while (!stack.isEmpty()) {
            int top = stack.last();
            if (!has(top, STALE)) {
                stack.pop();
            } else if (!pushStaleChildren(top)) {
                rebuild(top);
            }
        }
        return terms[node];
    }

    private boolean pushStaleChildren(int node) {
        int before = stack.size();
        for (int edge = nodes[node * NODE + FIRST_EDGE]; edge < nodes[node * NODE + END_EDGE]; edge++) {
            if (has(edges[edge * EDGE + CHILD], STALE)) {
                stack.add(edges[edge * EDGE + CHILD]);
            }
        }
        return stack.size() > before;
    }

    private void rebuild(int node) {
        nodes[node * NODE + FLAGS] &= ~STALE;
        if (has(node, ROOT)) {
            terms[node] = terms[child(node, 0)];
            return;
        }
        Term[] arguments = new Term[terms[node].arity()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = terms[child(node, i)];
        }
        budget.spend(arguments.length);
        terms[node] = terms[node].withArguments(arguments);
        nodeOfTerm.put(terms[node], node);
    }

    /** Puts a term, which does not contain the node, in all of its places. */
    void replace(int node, Term replacement) {
        int usesBefore = uses(node);
        int target = add(replacement);
        if (target == node || uses(node) != usesBefore) {
            throw new IllegalArgumentException("a term cannot be replaced by one that contains it: " + replacement);
        }
        for (int edge = firstUse(node); edge != NONE; edge = firstUse(node)) {
            nodes[node * NODE + FIRST_USE] = edges[edge * EDGE + NEXT_USE];
            count(edge, -1);
            link(edge, target);
            markStale(parentAt(edge));
        }
        touched.add(target);
        release(node);
        settle();
    }

    private void markStale(int from) {
        stack.add(from);
        while (!stack.isEmpty()) {
            int node = stack.pop();
            if (!has(node, STALE)) {
                nodes[node * NODE + FLAGS] |= STALE;
                for (int edge = firstUse(node); edge != NONE; edge = nextUse(edge)) {
                    stack.add(parentAt(edge));
                }
            }
        }
    }

    private void release(int unused) {
        stack.add(unused);
        while (!stack.isEmpty()) {
            int node = stack.pop();
            nodes[node * NODE + FLAGS] |= DEAD;
            for (int edge = nodes[node * NODE + FIRST_EDGE]; edge < nodes[node * NODE + END_EDGE]; edge++) {
                int child = edges[edge * EDGE + CHILD];
                count(edge, -1);
                edges[edge * EDGE + CHILD] = NONE;
                (uses(child) == 0 ? stack : touched).add(child);
            }
        }
    }

    /** Passes changes of polarity down. What a node passes on is what {@code WANTED} says, until this updates both. */
    private void settle() {
        while (!unsettled.isEmpty()) {
            int node = unsettled.pop();
            int at = node * NODE;
            int wanted = (nodes[at + USES_UP] > 0 ? UP : 0) | (nodes[at + USES_DOWN] > 0 ? DOWN : 0);
            if (wanted != nodes[at + WANTED] && !has(node, DEAD)) {
                countEdgesOf(node, -1);
                nodes[at + WANTED] = wanted;
                countEdgesOf(node, 1);
                touched.add(node);
            }
        }
    }

    private void countEdgesOf(int node, int amount) {
        for (int edge = nodes[node * NODE + FIRST_EDGE]; edge < nodes[node * NODE + END_EDGE]; edge++) {
            count(edge, amount);
        }
    }

    /** Adds an edge to its child's counts, or takes it out of them. */
    private void count(int edge, int amount) {
        int child = edges[edge * EDGE + CHILD];
        int passed = Monotonicity.passDown(wanted(parentAt(edge)), edges[edge * EDGE + DIRECTION]);
        nodes[child * NODE + USES] += amount;
        if (passed != 0) {
            nodes[child * NODE + USES_UP] += (passed & UP) == 0 ? 0 : amount;
            nodes[child * NODE + USES_DOWN] += (passed & DOWN) == 0 ? 0 : amount;
            unsettled.add(child);
        }
    }

    private boolean has(int node, int flags) {
        return (nodes[node * NODE + FLAGS] & flags) != 0;
    }

    private int add(Term term) {
        builder.walk(term);
        return nodeOf(term);
    }

    private int newNode(Term term, int flags) {
        if (nodeCount == terms.length) {
            terms = Arrays.copyOf(terms, 2 * nodeCount);
            nodes = Arrays.copyOf(nodes, 2 * nodeCount * NODE);
        }
        terms[nodeCount] = term;
        int at = nodeCount * NODE;
        nodes[at + FIRST_EDGE] = edgeCount;
        nodes[at + END_EDGE] = edgeCount;
        nodes[at + FIRST_USE] = NONE;
        nodes[at + FLAGS] = flags;
        return nodeCount++;
    }

    private void newEdge(int parent, int child, int direction) {
        if (edgeCount * EDGE == edges.length) {
            edges = Arrays.copyOf(edges, 2 * edges.length);
        }
        edges[edgeCount * EDGE + PARENT] = parent;
        edges[edgeCount * EDGE + DIRECTION] = direction;
        link(edgeCount++, child);
        nodes[parent * NODE + END_EDGE] = edgeCount;
    }

    private void link(int edge, int child) {
        edges[edge * EDGE + CHILD] = child;
        edges[edge * EDGE + NEXT_USE] = nodes[child * NODE + FIRST_USE];
        nodes[child * NODE + FIRST_USE] = edge;
        count(edge, 1);
    }

    private int functionNode(Symbol function, Term application) {
        Integer node = nodeOfFunction.get(function);
        if (node == null || has(node, DEAD)) {
            node = newNode(application, FUNCTION);
            nodeOfFunction.put(function, node);
        }
        return node;
    }

    private final class Builder extends Traversal {
        Builder() {
            super(OccurrenceGraph.this.budget);
        }

        @Override
        protected boolean enter(Term term) {
            return nodeOf(term) == NONE;
        }

        @Override
        protected void leave(Term term) {
            int head = term.arity() > 0 && term.operator() instanceof Symbol symbol ? functionNode(symbol, term) : NONE;
            int node = newNode(term, 0);
            nodeOfTerm.put(term, node);
            for (int i = 0; i < term.arity(); i++) {
                newEdge(node, nodeOf(term.argument(i)), Monotonicity.of(term, i));
            }
            if (head != NONE) {
                newEdge(node, head, EITHER);
            }
        }
    }
}
