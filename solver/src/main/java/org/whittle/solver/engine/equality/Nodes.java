package org.whittle.solver.engine.equality;

import java.util.Arrays;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.backtrack.UseLists;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermIndex;

/** The terms that congruence closure knows, numbered from 0, with their arguments and parents. */
public final class Nodes {
    public static final int NONE = TermIndex.ABSENT;
    public static final int TRUE = 0;
    public static final int FALSE = 1;

    private final TermIndex terms = new TermIndex();
    private final UseLists parents = new UseLists();
    private int[][] arguments = new int[16][];

    int add(Term term, int[] argumentNodes) {
        int node = terms.intern(term);
        if (node == arguments.length) {
            arguments = Arrays.copyOf(arguments, 2 * node);
        }
        arguments[node] = argumentNodes;
        for (int argument : argumentNodes) {
            parents.add(argument, node);
        }
        return node;
    }

    /** The nodes so far stay for good, and later ones go with their scope. */
    void trackOn(UndoStack scopes) {
        scopes.terms(terms);
        scopes.track(parents);
    }

    public int size() {
        return terms.size();
    }

    /** The term's node, or {@link #NONE}. */
    public int of(Term term) {
        return terms.numberOf(term);
    }

    public Term term(int node) {
        return terms.termAt(node);
    }

    /** The nodes of the arguments; none for a term that congruence does not look into. Not to be changed. */
    public int[] arguments(int node) {
        return arguments[node];
    }

    public int parentCount(int node) {
        return parents.size(node);
    }

    public int parent(int node, int position) {
        return parents.of(node)[position];
    }
}
