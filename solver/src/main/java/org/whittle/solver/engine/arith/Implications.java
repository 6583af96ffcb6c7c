package org.whittle.solver.engine.arith;

import org.whittle.solver.engine.TheoryContext;
import org.whittle.solver.engine.sat.Literals;
import org.whittle.terms.internal.IntList;

/**
 * Propagates literals and keeps their reasons. An even handle is twice the only reason; an odd one tells where a list of reasons begins.
 */
final class Implications {
    private final TheoryContext context;
    private final IntList lists = new IntList();
    private long epoch;
    long propagations;
    long byPaths;

    /** How often the core has asked for a list of reasons: a measure of how useful the costly propagations are. */
    long listsExplained;

    Implications(TheoryContext context) {
        this.context = context;
    }

    /** Keeps the true literals until the current level is undone, and returns their handle. */
    int record(IntList reasons) {
        int handle = 2 * lists.size() + 1;
        lists.add(reasons.size());
        lists.addAll(reasons);
        return handle;
    }

    /** The handle of a single reason. */
    static int because(int literal) {
        return 2 * literal;
    }

    void explain(int handle, IntList antecedents) {
        if ((handle & 1) == 0) {
            antecedents.add(handle >> 1);
            return;
        }
        listsExplained++;
        int start = handle >> 1;
        for (int i = 1; i <= lists.get(start); i++) {
            antecedents.add(lists.get(start + i));
        }
    }

    boolean isOpen(Atom atom) {
        return atom.assigned == Literals.NONE && !context.isTrue(atom.literal) && !context.isFalse(atom.literal);
    }

    void propagate(int literal, int handle) {
        propagations++;
        context.propagate(literal, handle);
    }

    /** Propagates a literal of the atom, because of the literals on a path in the difference graph. */
    void propagateByPath(Atom atom, int literal, IntList path) {
        atom.impliedByPathAt = epoch;
        byPaths++;
        propagate(literal, record(path));
    }

    /** Whether a path has decided the atom, with no backtracking since. */
    boolean isImpliedByPath(Atom atom) {
        return atom.impliedByPathAt == epoch;
    }

    /** Whether a bound with this value decides an open atom that the unknown's present bound does not. */
    boolean decidesAtom(Unknown unknown, boolean upper, Amount value) {
        return nextDecided(unknown, upper, firstDecided(unknown, upper, value)) >= 0;
    }

    /** Propagates the atoms that lie between the value and the unknown's present bound on that side. */
    void decideAtoms(Unknown unknown, boolean upper, Amount value, int handle) {
        int position = nextDecided(unknown, upper, firstDecided(unknown, upper, value));
        while (position >= 0) {
            Atom atom = unknown.atoms.get(position);
            propagate(Literals.negateIf(!upper || atom.equality, atom.literal), handle);
            position = nextDecided(unknown, upper, upper ? position + 1 : position - 1);
        }
    }

    private static int firstDecided(Unknown unknown, boolean upper, Amount value) {
        return upper ? unknown.atoms.position(value, false) : unknown.atoms.position(value, true) - 1;
    }

    private int nextDecided(Unknown unknown, boolean upper, int from) {
        Bound present = unknown.bound(upper);
        for (int i = from; i >= 0 && i < unknown.atoms.size(); i += upper ? 1 : -1) {
            Atom atom = unknown.atoms.get(i);
            if (isOpen(atom)) {
                return i;
            }
            if (present != null && !present.isWeakerThan(atom.threshold) && !present.value.equals(atom.threshold)) {
                break;
            }
        }
        return -1;
    }

    int size() {
        return lists.size();
    }

    void truncate(int kept) {
        lists.truncate(kept);
        epoch++;
    }
}
