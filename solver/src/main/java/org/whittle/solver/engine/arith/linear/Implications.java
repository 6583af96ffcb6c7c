package org.whittle.solver.engine.arith.linear;

import org.whittle.solver.engine.backtrack.Backtrackable;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.internal.IntList;

/**
 * Propagates literals and keeps their reasons. An even handle is twice the only reason; an odd one tells where a list of reasons begins.
 */
public final class Implications implements Backtrackable {
    private final TheoryContext context;
    private final IntList lists = new IntList();
    private long epoch;
    public long propagations;
    public long byPaths;

    /** How often the core has asked for a list of reasons: a measure of how useful the costly propagations are. */
    public long listsExplained;

    public Implications(TheoryContext context) {
        this.context = context;
        context.levels().track(this);
    }

    /** Keeps the true literals until the current level is undone, and returns their handle. */
    public int record(IntList reasons) {
        int handle = 2 * lists.size() + 1;
        lists.add(reasons.size());
        lists.addAll(reasons);
        return handle;
    }

    /** The handle of a single reason. */
    static int because(int literal) {
        return 2 * literal;
    }

    public void explain(int handle, IntList antecedents) {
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

    public boolean isOpen(BoundAtom atom) {
        return atom.assigned == SatLiterals.NONE && !context.isTrue(atom.literal) && !context.isFalse(atom.literal);
    }

    void propagate(int literal, int handle) {
        propagations++;
        context.propagate(literal, handle);
    }

    /** Propagates a literal of the atom, because of the literals on a path in the difference graph. */
    public void propagateByPath(BoundAtom atom, int literal, IntList path) {
        atom.impliedByPathAt = epoch;
        byPaths++;
        propagate(literal, record(path));
    }

    /** Whether a path has decided the atom, with no backtracking since. */
    public boolean isImpliedByPath(BoundAtom atom) {
        return atom.impliedByPathAt == epoch;
    }

    /** Whether a bound with this value decides an open atom that the unknown's present bound does not. */
    public boolean decidesAtom(SimplexVariable unknown, boolean upper, DeltaRational value) {
        return nextDecided(unknown, upper, firstDecided(unknown, upper, value)) >= 0;
    }

    /** Propagates the atoms that lie between the value and the unknown's present bound on that side. */
    public void decideAtoms(SimplexVariable unknown, boolean upper, DeltaRational value, int handle) {
        int position = nextDecided(unknown, upper, firstDecided(unknown, upper, value));
        while (position >= 0) {
            BoundAtom atom = unknown.atoms.get(position);
            propagate(SatLiterals.negateIf(!upper || atom.equality, atom.literal), handle);
            position = nextDecided(unknown, upper, upper ? position + 1 : position - 1);
        }
    }

    private static int firstDecided(SimplexVariable unknown, boolean upper, DeltaRational value) {
        return upper ? unknown.atoms.position(value, false) : unknown.atoms.position(value, true) - 1;
    }

    private int nextDecided(SimplexVariable unknown, boolean upper, int from) {
        VariableBound present = unknown.bound(upper);
        for (int i = from; i >= 0 && i < unknown.atoms.size(); i += upper ? 1 : -1) {
            BoundAtom atom = unknown.atoms.get(i);
            if (isOpen(atom)) {
                return i;
            }
            if (present != null && !present.isWeakerThan(atom.threshold) && !present.value.equals(atom.threshold)) {
                break;
            }
        }
        return -1;
    }

    @Override
    public int mark() {
        return lists.size();
    }

    @Override
    public void undoTo(int mark) {
        lists.truncate(mark);
        epoch++;
    }
}
