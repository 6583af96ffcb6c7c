package org.whittle.solver.engine.equality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.whittle.solver.engine.backtrack.Backtrackable;
import org.whittle.solver.engine.backtrack.ChainedTable;
import org.whittle.solver.engine.backtrack.ReplayList;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.backtrack.UndoableIntArray;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;

/**
 * Classes of equal nodes, closed under congruence, with backtracking.
 *
 * <p>Invariant, once {@link #close} has run: every application is either redundant, which means congruent to one that
 * is not, or in the signature table under the current roots of its arguments. Merging {@code a} into {@code b} enters
 * {@code f(a)} again as {@code f(b)}, and merges it with an {@code f(b)} found there. The old entry stays, since no
 * lookup can ask for it until the merge is undone.
 *
 * <p>A node made deep in the search outlives its level, but its table entry does not: it is attached again after each
 * backtrack.
 */
public final class EGraph {
    private static final int[] LEAF = {};

    /** Hears of changes to the classes. It may queue merges, but not add nodes. */
    public interface Listener {
        /** The node has entered the classes, for the first time or again after a backtrack. */
        default void attached(int node) {}

        /**
         * One class has joined another. Roots are up to date, but {@link EGraph#next} still goes round each of the two
         * old classes by itself.
         */
        void merged(int absorbed, int kept);
    }

    private final Nodes nodes = new Nodes();
    private final ProofForest proofs;
    private final ChainedTable signatures;
    private final IntList signatureNodes;
    private final List<Listener> listeners = new ArrayList<>();

    private int[] roots = new int[0];
    private int[] next = new int[0];
    private int[] weights = new int[0];
    private int[] operatorHashes = new int[0];
    private boolean[] interpreted = new boolean[0];
    /** For each redundant node, one more than the node that it is congruent to. */
    private final UndoableIntArray redundant;

    private final ReplayList toAttach;
    private final IntList attaching = new IntList();
    private final IntList toMerge = new IntList();
    private int merging;
    private boolean halted;

    private final IntList mergeTrail = new IntList();

    /** The nodes that were given weight, in order. */
    private final IntList weighted = new IntList();

    private long work;

    EGraph(UndoStack levels, UndoStack scopes) {
        proofs = new ProofForest(levels);
        signatures = levels.track(new ChainedTable());
        signatureNodes = levels.newIntList();
        redundant = levels.newIntArray(0);
        toAttach = levels.track(new ReplayList());
        addLeaf(Terms.TRUE, true);
        addLeaf(Terms.FALSE, true);
        nodes.trackOn(scopes);
        // Merging is the hottest loop. It is undone by its inverse, since a log would take an entry for each member.
        levels.track(new Backtrackable() {
            @Override
            public int mark() {
                return mergeTrail.size();
            }

            @Override
            public void undoTo(int mark) {
                while (mergeTrail.size() > mark) {
                    undoMerge();
                }
                toMerge.clear();
                halted = false;
            }
        });
        // A weight belongs to a scope, but lies on a root, which changes with the level.
        scopes.track(new Backtrackable() {
            @Override
            public int mark() {
                return weighted.size();
            }

            @Override
            public void undoTo(int mark) {
                while (weighted.size() > mark) {
                    int root = roots[weighted.pop()];
                    weights[root] = Math.max(1, weights[root] - 1);
                }
            }
        });
    }

    public Nodes nodes() {
        return nodes;
    }

    ProofForest proofs() {
        return proofs;
    }

    public void listen(Listener listener) {
        listeners.add(listener);
    }

    public int root(int node) {
        return roots[node];
    }

    /** The next member, in a cycle through the node's class. */
    public int next(int node) {
        return next[node];
    }

    /** A neighbour in a spanning tree of the node's class, or {@link Nodes#NONE} for one node of each class. */
    public int neighbour(int node) {
        return proofs.parent(node);
    }

    /** An application that stands for this one in the table, or {@link Nodes#NONE}. */
    public int congruentTo(int node) {
        return redundant.get(node) - 1;
    }

    /** Whether the node differs from every other such node. One of these is always the root of its class. */
    public boolean isInterpreted(int node) {
        return interpreted[node];
    }

    /** About the cost of going through a root's class and everything that mentions it. */
    int weight(int root) {
        return weights[root];
    }

    void addWeight(int node) {
        weights[roots[node]]++;
        weighted.add(node);
    }

    /** The work done since this was last asked. */
    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }

    int addLeaf(Term term, boolean isInterpreted) {
        int node = addApplication(term, LEAF);
        interpreted[node] = isInterpreted;
        return node;
    }

    int addApplication(Term term, int[] arguments) {
        int node = nodes.add(term, arguments);
        if (node == roots.length) {
            grow(2 * node + 16);
        }
        proofs.addNode(node);
        roots[node] = node;
        next[node] = node;
        weights[node] = 1;
        operatorHashes[node] = arguments.length == 0 ? 0 : operatorHash(term);
        interpreted[node] = false;
        for (int argument : arguments) {
            addWeight(argument);
        }
        toAttach.add(node);
        return node;
    }

    private static int operatorHash(Term term) {
        return term.operator() == term.family()
                ? term.family().symbolName().hashCode()
                : term.operator().hashCode();
    }

    private void grow(int capacity) {
        roots = Arrays.copyOf(roots, capacity);
        next = Arrays.copyOf(next, capacity);
        weights = Arrays.copyOf(weights, capacity);
        operatorHashes = Arrays.copyOf(operatorHashes, capacity);
        interpreted = Arrays.copyOf(interpreted, capacity);
    }

    /** Queues a merge that a true literal, or congruence, justifies. */
    void merge(int left, int right, int reason) {
        if (roots[left] != roots[right]) {
            toMerge.add(left);
            toMerge.add(right);
            toMerge.add(reason);
        }
    }

    /** Queues a merge that follows from two other nodes being in one class. */
    public void mergeBecause(int left, int right, int premiseLeft, int premiseRight) {
        if (roots[left] != roots[right]) {
            merge(left, right, proofs.pairReason(premiseLeft, premiseRight));
        }
    }

    /** Ends {@link #close} early, at a conflict. Backtracking must follow. */
    void halt() {
        halted = true;
    }

    /** Attaches new nodes and makes the queued merges, with all that follow from them. */
    void close() {
        if (toAttach.hasPending()) {
            toAttach.takeAll(attaching);
            for (int i = 0; i < attaching.size(); i++) {
                attach(attaching.get(i));
            }
        }
        while (merging < toMerge.size() && !halted) {
            merging += 3;
            union(toMerge.get(merging - 3), toMerge.get(merging - 2), toMerge.get(merging - 1));
        }
        toMerge.clear();
        merging = 0;
    }

    private void attach(int node) {

        if (nodes.arguments(node).length > 0 && redundant.get(node) == 0) {
            enterSignature(node);
        }
        for (int i = 0; i < listeners.size(); i++) {
            listeners.get(i).attached(node);
        }
    }

    private void union(int left, int right, int reason) {
        int leftRoot = roots[left];
        int rightRoot = roots[right];
        if (leftRoot == rightRoot) {
            return;
        }
        if (interpreted[leftRoot] || (!interpreted[rightRoot] && weights[leftRoot] > weights[rightRoot])) {
            absorb(right, left, reason);
        } else {
            absorb(left, right, reason);
        }
    }

    private void absorb(int from, int into, int reason) {
        int absorbed = roots[from];
        int kept = roots[into];
        proofs.link(from, into, reason);
        mergeTrail.add(from);
        mergeTrail.add(into);
        mergeTrail.add(absorbed);
        relabel(absorbed, kept);
        int member = absorbed;
        do {
            enterParents(member);
            member = next[member];
        } while (member != absorbed);
        for (int i = 0; i < listeners.size() && !halted; i++) {
            listeners.get(i).merged(absorbed, kept);
        }
        splice(absorbed, kept);
        weights[kept] += weights[absorbed];
    }

    private void enterParents(int member) {
        int count = nodes.parentCount(member);
        work += 1 + count / 2;
        for (int i = 0; i < count; i++) {
            int parent = nodes.parent(member, i);
            if (redundant.get(parent) == 0) {
                enterSignature(parent);
            }
        }
    }

    /** The node of the absorbed class at which the latest merge joined; its {@link #neighbour} is the other end. */
    int latestMergePoint() {
        return mergeTrail.get(mergeTrail.size() - 3);
    }

    private void relabel(int start, int root) {
        int member = start;
        do {
            roots[member] = root;
            member = next[member];
        } while (member != start);
    }

    /** Joins two cycles into one, or parts them again. */
    private void splice(int one, int another) {
        int swapped = next[one];
        next[one] = next[another];
        next[another] = swapped;
    }

    private void enterSignature(int node) {
        int hash = operatorHashes[node];
        for (int argument : nodes.arguments(node)) {
            hash = ChainedTable.mix(hash, roots[argument]);
        }
        for (int entry = signatures.first(hash); entry != ChainedTable.END; entry = signatures.next(entry)) {
            int other = signatureNodes.get(entry);
            if (other != node && redundant.get(other) == 0 && congruent(node, other)) {
                redundant.set(node, other + 1);
                merge(node, other, ProofForest.CONGRUENCE);
                return;
            }
        }
        signatures.add(hash);
        signatureNodes.add(node);
    }

    private boolean congruent(int left, int right) {
        int[] leftArguments = nodes.arguments(left);
        int[] rightArguments = nodes.arguments(right);
        if (leftArguments.length != rightArguments.length) {
            return false;
        }
        for (int i = 0; i < leftArguments.length; i++) {
            if (roots[leftArguments[i]] != roots[rightArguments[i]]) {
                return false;
            }
        }
        return nodes.term(left).operator().equals(nodes.term(right).operator());
    }

    private void undoMerge() {
        int absorbed = mergeTrail.pop();
        int kept = roots[absorbed];
        proofs.unlink(mergeTrail.pop(), mergeTrail.pop());
        weights[kept] -= weights[absorbed];
        splice(absorbed, kept);
        relabel(absorbed, absorbed);
    }

    void scopePopped() {
        toAttach.dropFrom(nodes.size());
    }
}
