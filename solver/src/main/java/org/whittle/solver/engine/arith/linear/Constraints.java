package org.whittle.solver.engine.arith.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.backtrack.Backtrackable;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;

/**
 * Owns the unknowns and atoms, and turns a comparison of a sum with zero into a literal. Multiples of one sum share a
 * slack, and bounds on integers are rounded: {@code 4x - 6y < 9} and {@code 3y - 2x >= -4} are the same atom.
 */
public final class Constraints {
    public final ArrayList<SimplexVariable> unknowns = new ArrayList<>();
    public final ArrayList<SimplexVariable> originals = new ArrayList<>();
    public final ArrayList<BoundAtom> atoms = new ArrayList<>();

    /** The bits of the longest coefficient in a slack that was not made by a cut. */
    public int inputBits;

    /** Whether new slacks come from cuts. */
    public boolean cutting;

    /** Whether the atoms that are asked for serve only lemmas and branches, and say nothing about the input. */
    public boolean auxiliary;

    private final TheoryContext context;
    private final HashMap<Sum, SimplexVariable> slacks = new HashMap<>();
    private BoundAtom[] byVariable = new BoundAtom[64];

    public Constraints(TheoryContext context) {
        this.context = context;
        trackOn(context.scopes());
    }

    /** Atoms and slacks are also listed, in sorted or packed arrays, in the variables that they are over. */
    private void trackOn(UndoStack scopes) {
        scopes.track(new Backtrackable() {
            @Override
            public int mark() {
                return atoms.size();
            }

            @Override
            public void undoTo(int mark) {
                while (atoms.size() > mark) {
                    forget(atoms.remove(atoms.size() - 1));
                }
            }
        });
        scopes.track(new Backtrackable() {
            @Override
            public int mark() {
                return unknowns.size();
            }

            @Override
            public void undoTo(int mark) {
                while (unknowns.size() > mark) {
                    forget(unknowns.remove(unknowns.size() - 1));
                }
            }
        });
    }

    public SimplexVariable newOriginal(boolean integer) {
        SimplexVariable unknown = new SimplexVariable(unknowns.size(), integer);
        unknowns.add(unknown);
        originals.add(unknown);
        return unknown;
    }

    /** A new original that stands for a term. */
    public SimplexVariable newOriginal(Term term) {
        SimplexVariable unknown = newOriginal(term.sort() == Sort.INT);
        if (isProving()) {
            unknown.meaning = () -> term;
        }
        return unknown;
    }

    /** Whether each original needs a {@link SimplexVariable#meaning}. */
    public boolean isProving() {
        return context.isProving();
    }

    /** The atom of a literal that is known to have one. */
    public BoundAtom atomOf(int literal) {
        return byVariable[SatLiterals.variable(literal)];
    }

    public @Nullable BoundAtom findAtom(int literal) {
        return SatLiterals.variable(literal) < byVariable.length ? atomOf(literal) : null;
    }

    /** The literal of {@code sum <= 0}. */
    public int atMostZero(Sum sum) {
        return compare(sum, false);
    }

    /** The literal of {@code sum < 0}. */
    public int belowZero(Sum sum) {
        return compare(sum, true);
    }

    /** The literal of {@code sum >= 0}. */
    public int atLeastZero(Sum sum) {
        return SatLiterals.negate(belowZero(sum));
    }

    /** The literal of {@code sum = 0}. */
    public int isZero(Sum sum) {
        if (sum.isConstant()) {
            return sum.constant.isZero() ? SatLiterals.TRUE : SatLiterals.FALSE;
        }
        Rational scale = normalizingScale(sum);
        Rational value = sum.constant.multiply(scale).negate();
        if (!value.isInteger() && sum.hasOnlyIntegers()) {
            return SatLiterals.FALSE;
        }
        return literal(unknownFor(sum, scale), new DeltaRational(value, 0), true);
    }

    private int compare(Sum sum, boolean strict) {
        if (sum.isConstant()) {
            return sum.constant.signum() < (strict ? 0 : 1) ? SatLiterals.TRUE : SatLiterals.FALSE;
        }
        Rational scale = normalizingScale(sum);
        boolean flipped = scale.signum() < 0;
        Rational limit = sum.constant.multiply(scale).negate();
        return SatLiterals.negateIf(flipped, upperBound(unknownFor(sum, scale), limit, strict != flipped));
    }

    /** The literal of {@code unknown <= limit}, or of {@code unknown < limit}. */
    public int upperBound(SimplexVariable unknown, Rational limit, boolean strict) {
        DeltaRational threshold = new DeltaRational(limit, strict ? -1 : 0);
        if (unknown.integer) {
            threshold.roundAsBound(true, true);
        }
        return literal(unknown, threshold, false);
    }

    private static Rational normalizingScale(Sum sum) {
        Rational content = sum.content();
        Rational scale = content.isOne() ? content : content.reciprocal();
        return sum.coefficient(0).signum() < 0 ? scale.negate() : scale;
    }

    /** The unknown of which a sum that is not constant is a multiple, less its constant; null if no atom has made one. */
    public @Nullable SimplexVariable findUnknown(Sum sum) {
        return sum.size() == 1
                ? sum.unknown(0)
                : slacks.get(sum.withConstant(Rational.ZERO).times(normalizingScale(sum)));
    }

    private SimplexVariable unknownFor(Sum sum, Rational scale) {
        if (sum.size() == 1) {
            return sum.unknown(0);
        }
        Sum normal = sum.withConstant(Rational.ZERO).times(scale);
        SimplexVariable slack = slacks.get(normal);
        if (slack == null) {
            slack = new SimplexVariable(unknowns.size(), normal);
            unknowns.add(slack);
            slacks.put(normal, slack);
            inputBits = cutting ? inputBits : Math.max(inputBits, normal.coefficientBits());
            for (int i = 0; i < normal.size(); i++) {
                normal.unknown(i).uses.add(slack);
            }
        }
        return slack;
    }

    private int literal(SimplexVariable unknown, DeltaRational threshold, boolean equality) {
        BoundAtom atom = unknown.atoms.find(threshold, equality);
        if (atom == null) {
            atom = new BoundAtom(unknown, threshold, equality, context.newAtom());
            int variable = SatLiterals.variable(atom.literal);
            if (variable >= byVariable.length) {
                byVariable = Arrays.copyOf(byVariable, 2 * variable);
            }
            byVariable[variable] = atom;
            if (isProving()) {
                BoundAtom made = atom;
                context.explainAs(atom.literal, () -> SumTerms.of(made));
            }
            atoms.add(atom);
            unknown.atoms.add(atom);
            unknown.unassignedAtoms++;
        }
        atom.ofInput |= !auxiliary;
        return atom.literal;
    }

    /** The variables of the popped scope have gone already. */
    private void forget(BoundAtom atom) {
        byVariable[SatLiterals.variable(atom.literal)] = null;
        if (atom.unknown.id < unknowns.size()) {
            atom.unknown.atoms.remove(atom);
            atom.unknown.unassignedAtoms--;
        }
    }

    private void forget(SimplexVariable unknown) {
        Sum sum = unknown.sum;
        if (sum != null) {
            slacks.remove(sum);
            for (int i = 0; i < sum.size(); i++) {
                ArrayList<SimplexVariable> uses = sum.unknown(i).uses;
                uses.remove(uses.size() - 1);
            }
        } else {
            originals.remove(originals.size() - 1);
        }
    }
}
