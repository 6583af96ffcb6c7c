package org.whittle.solver.engine.equality;

import org.whittle.solver.engine.backtrack.PairTable;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.backtrack.UseLists;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.internal.IntList;

/** The equalities between nodes that have a literal, numbered from 0, and the order in which they became true. */
final class EqualityAtoms {
    static final int NONE = PairTable.ABSENT;

    private final IntList parts;
    private final PairTable byNodes;
    private final UseLists uses;
    private final IntList trueAtoms;
    private final IntList truePositions;

    EqualityAtoms(UndoStack levels, UndoStack scopes) {
        parts = scopes.newIntList();
        byNodes = scopes.track(new PairTable());
        uses = scopes.track(new UseLists());
        truePositions = scopes.newIntList();
        trueAtoms = levels.newIntList();
    }

    int size() {
        return byNodes.size();
    }

    int find(int one, int another) {
        return byNodes.get(Math.min(one, another), Math.max(one, another));
    }

    int add(int left, int right, int literal) {
        int atom = size();
        byNodes.put(Math.min(left, right), Math.max(left, right), atom);
        parts.add(literal);
        parts.add(left);
        parts.add(right);
        truePositions.add(0);
        uses.add(left, atom);
        uses.add(right, atom);
        return atom;
    }

    int literal(int atom) {
        return parts.get(3 * atom);
    }

    int left(int atom) {
        return parts.get(3 * atom + 1);
    }

    int right(int atom) {
        return parts.get(3 * atom + 2);
    }

    UseLists uses() {
        return uses;
    }

    void becameTrue(int atom) {
        truePositions.set(atom, trueAtoms.size());
        trueAtoms.add(atom);
    }

    /** How many atoms have become true: a point in time for {@link #literalIfTrueBefore}. */
    int time() {
        return trueAtoms.size();
    }

    /** The literal of the equality between two nodes if it was true at that time, or {@link SatLiterals#NONE}. */
    int literalIfTrueBefore(int one, int another, int time) {
        int atom = find(one, another);
        boolean held = atom != NONE && truePositions.get(atom) < time && trueAtoms.get(truePositions.get(atom)) == atom;
        return held ? literal(atom) : SatLiterals.NONE;
    }
}
