package org.whittle.solver.engine.arith.linear;

import java.util.ArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.backtrack.Backtrackable;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.backtrack.UndoableInt;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.Justification;
import org.whittle.solver.engine.theory.Lifetime;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.internal.IntList;

/**
 * Turns true literals into a trail of ever tighter bounds, which the solvers read at their own pace, and propagates
 * between the atoms on one unknown. A literal that no clause requires is ignored, so an atom that occurs in one
 * polarity constrains nothing in the other.
 */
public final class AssertedBounds {

    /** The false equalities that the model must respect. */
    public final ArrayList<BoundAtom> disequalities = new ArrayList<>();

    private final TheoryContext context;
    private final Constraints constraints;
    private final Implications implications;

    /** The true literals in order. One that became required while it was true comes again, complemented. */
    private final IntList literals = new IntList();

    private final IntList scratch = new IntList();
    private final UndoableInt processed;
    private int knownAtoms;
    private VariableBound[] trail = new VariableBound[64];
    private @Nullable VariableBound[] replaced = new VariableBound[64];
    private int size;

    public AssertedBounds(TheoryContext context, Constraints constraints, Implications implications) {
        this.context = context;
        this.constraints = constraints;
        this.implications = implications;
        this.processed = context.levels().newInt();
        trackOn(context.levels());
    }

    /** These three lists set fields of the variables and atoms, which simplex reads in its innermost loops. */
    private void trackOn(UndoStack levels) {
        levels.track(new Backtrackable() {
            @Override
            public int mark() {
                return literals.size();
            }

            @Override
            public void undoTo(int mark) {
                unassignFrom(mark);
            }
        });
        levels.track(new Backtrackable() {
            @Override
            public int mark() {
                return size;
            }

            @Override
            public void undoTo(int mark) {
                while (size > mark) {
                    VariableBound bound = trail[--size];
                    bound.unknown.setBound(bound.upper, replaced[size]);
                }
            }
        });
        levels.track(new Backtrackable() {
            @Override
            public int mark() {
                return disequalities.size();
            }

            @Override
            public void undoTo(int mark) {
                while (disequalities.size() > mark) {
                    disequalities.remove(disequalities.size() - 1).unknown.disequalities--;
                }
            }
        });
    }

    public int size() {
        return size;
    }

    public VariableBound get(int position) {
        return trail[position];
    }

    public void assign(int literal) {
        BoundAtom atom = constraints.atomOf(literal);
        if (atom.assigned == SatLiterals.NONE) {
            atom.assigned = literal;
            atom.unknown.unassignedAtoms--;
            literals.add(literal);
        }
    }

    /** Makes the literal, if it is arithmetic, count whenever it is true. */
    public void require(int literal) {
        BoundAtom atom = constraints.findAtom(literal);
        if (atom != null && !atom.isRequired(literal)) {
            atom.require(literal);
            if (atom.assigned == literal) {
                literals.add(~literal);
            }
        }
    }

    /** Adds a clause whose literals the model must respect. */
    public void lemma(Justification justification, int... clause) {
        for (int literal : clause) {
            require(literal);
        }
        context.lemma(justification, clause);
    }

    /** Adds the lemma, which may be forgotten, that these true literals imply another. */
    public void conclude(Justification justification, IntList premises, int conclusion) {
        int[] clause = new int[premises.size() + 1];
        for (int i = 0; i < premises.size(); i++) {
            clause[i] = SatLiterals.negate(premises.get(i));
        }
        clause[premises.size()] = conclusion;
        require(conclusion);
        context.lemma(justification, Lifetime.FORGETTABLE, clause);
    }

    /** Makes the core decide a literal, this way first. */
    public void branch(int literal) {
        require(literal);
        require(SatLiterals.negate(literal));
        context.prefer(literal);
    }

    /** Works through the new literals and atoms; false on a conflict. */
    public boolean update() {
        while (processed.get() < literals.size()) {
            int entry = literals.get(processed.get());
            if (!enforce(entry < 0 ? ~entry : entry)) {
                return false;
            }
            processed.advance();
        }
        while (knownAtoms < constraints.atoms.size()) {
            decideByBounds(constraints.atoms.get(knownAtoms++));
        }
        return !context.inConflict();
    }

    private boolean enforce(int literal) {
        BoundAtom atom = constraints.atomOf(literal);
        if (!atom.isRequired(literal)) {
            return true;
        }
        if (literal == atom.literal) {
            return tighten(atom.upper) && (!atom.equality || tighten(atom.lower));
        }
        if (!atom.equality) {
            return tighten(atom.lower);
        }
        disequalities.add(atom);
        atom.unknown.disequalities++;
        return checkFixed(atom.unknown);
    }

    private boolean tighten(VariableBound bound) {
        SimplexVariable unknown = bound.unknown;
        VariableBound old = unknown.bound(bound.upper);
        if (old != null && !old.isWeakerThan(bound.value)) {
            return true;
        }
        VariableBound opposite = unknown.violatedBy(bound.value);
        if (opposite != null) {
            context.conflict(ArithInferences.FARKAS, reasons(bound, opposite));
            return false;
        }
        if (size == trail.length) {
            trail = Arrays.copyOf(trail, 2 * size);
            replaced = Arrays.copyOf(replaced, 2 * size);
        }
        trail[size] = bound;
        replaced[size++] = old;
        if (unknown.unassignedAtoms > 0) {
            implications.decideAtoms(unknown, bound.upper, bound.value, Implications.because(bound.literal));
        }
        unknown.setBound(bound.upper, bound);
        return (unknown.unassignedAtoms == 0 && unknown.disequalities == 0) || checkFixed(unknown);
    }

    /** Bounds that meet make the equality with their value true. */
    private boolean checkFixed(SimplexVariable unknown) {
        VariableBound lower = unknown.lower;
        VariableBound upper = unknown.upper;
        if (lower == null || upper == null || lower.literal == upper.literal || !unknown.isFixed()) {
            return true;
        }
        BoundAtom equality = unknown.atoms.find(lower.value, true);
        if (equality != null && equality.isDisequality()) {
            reasons(lower, upper).add(equality.assigned);
            context.conflict(ArithInferences.BOUNDS_MEET, scratch);
            return false;
        }
        if (equality != null && implications.isOpen(equality)) {
            implications.propagate(equality.literal, implications.record(reasons(lower, upper)));
        }
        return true;
    }

    private void decideByBounds(BoundAtom atom) {
        SimplexVariable unknown = atom.unknown;
        if (unknown.isFree() || !implications.isOpen(atom)) {
            return;
        }
        VariableBound excluding = unknown.violatedBy(atom.threshold);
        if (excluding != null) {
            boolean holds = excluding.upper && !atom.equality;
            implications.propagate(SatLiterals.negateIf(!holds, atom.literal), Implications.because(excluding.literal));
        }
    }

    private IntList reasons(VariableBound one, VariableBound another) {
        scratch.clear();
        scratch.add(one.literal);
        scratch.add(another.literal);
        return scratch;
    }

    private void unassignFrom(int first) {
        int kept = first;
        for (int i = first; i < literals.size(); i++) {
            int entry = literals.get(i);
            BoundAtom atom = constraints.atomOf(entry < 0 ? ~entry : entry);
            if (entry >= 0) {
                atom.assigned = SatLiterals.NONE;
                atom.unknown.unassignedAtoms++;
            } else if (atom.assigned == ~entry) {
                // It was required later than it was assigned, and is still true.
                literals.set(kept++, entry);
            }
        }
        literals.truncate(kept);
    }

    /** Follows a pop of a scope that took atoms away. */
    public void forgetAtoms() {
        knownAtoms = Math.min(knownAtoms, constraints.atoms.size());
    }
}
