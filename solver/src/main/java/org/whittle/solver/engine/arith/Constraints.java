package org.whittle.solver.engine.arith;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.TheoryContext;
import org.whittle.solver.engine.sat.Literals;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.IntList;

/**
 * Owns the unknowns and atoms, and turns a comparison of a sum with zero into a literal. Multiples of one sum share a
 * slack, and bounds on integers are rounded: {@code 4x - 6y < 9} and {@code 3y - 2x >= -4} are the same atom.
 */
final class Constraints {
    final ArrayList<Unknown> unknowns = new ArrayList<>();
    final ArrayList<Unknown> originals = new ArrayList<>();
    final ArrayList<Atom> atoms = new ArrayList<>();

    /** The bits of the longest coefficient in a slack that was not made by a cut. */
    int inputBits;

    /** Whether new slacks come from cuts. */
    boolean cutting;

    private final TheoryContext context;
    private final HashMap<Sum, Unknown> slacks = new HashMap<>();
    private final IntList scopes = new IntList();
    private Atom[] byVariable = new Atom[64];

    Constraints(TheoryContext context) {
        this.context = context;
    }

    Unknown newOriginal(boolean integer) {
        Unknown unknown = new Unknown(unknowns.size(), integer);
        unknowns.add(unknown);
        originals.add(unknown);
        return unknown;
    }

    /** The atom of a literal that is known to have one. */
    Atom atomOf(int literal) {
        return byVariable[Literals.variable(literal)];
    }

    @Nullable
    Atom findAtom(int literal) {
        return Literals.variable(literal) < byVariable.length ? atomOf(literal) : null;
    }

    /** The literal of {@code sum <= 0}. */
    int atMostZero(Sum sum) {
        return compare(sum, false);
    }

    /** The literal of {@code sum < 0}. */
    int belowZero(Sum sum) {
        return compare(sum, true);
    }

    /** The literal of {@code sum >= 0}. */
    int atLeastZero(Sum sum) {
        return Literals.negate(belowZero(sum));
    }

    /** The literal of {@code sum = 0}. */
    int isZero(Sum sum) {
        if (sum.isConstant()) {
            return sum.constant.isZero() ? Literals.TRUE : Literals.FALSE;
        }
        Rational scale = normalizingScale(sum);
        Rational value = sum.constant.multiply(scale).negate();
        if (!value.isInteger() && sum.hasOnlyIntegers()) {
            return Literals.FALSE;
        }
        return literal(unknownFor(sum, scale), new Amount(value, 0), true);
    }

    private int compare(Sum sum, boolean strict) {
        if (sum.isConstant()) {
            return sum.constant.signum() < (strict ? 0 : 1) ? Literals.TRUE : Literals.FALSE;
        }
        Rational scale = normalizingScale(sum);
        boolean flipped = scale.signum() < 0;
        Rational limit = sum.constant.multiply(scale).negate();
        return Literals.negateIf(flipped, upperBound(unknownFor(sum, scale), limit, strict != flipped));
    }

    /** The literal of {@code unknown <= limit}, or of {@code unknown < limit}. */
    int upperBound(Unknown unknown, Rational limit, boolean strict) {
        Amount threshold = new Amount(limit, strict ? -1 : 0);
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

    private Unknown unknownFor(Sum sum, Rational scale) {
        if (sum.size() == 1) {
            return sum.unknown(0);
        }
        Sum normal = sum.withConstant(Rational.ZERO).times(scale);
        Unknown slack = slacks.get(normal);
        if (slack == null) {
            slack = new Unknown(unknowns.size(), normal);
            unknowns.add(slack);
            slacks.put(normal, slack);
            inputBits = cutting ? inputBits : Math.max(inputBits, normal.coefficientBits());
            for (int i = 0; i < normal.size(); i++) {
                normal.unknown(i).uses.add(slack);
            }
        }
        return slack;
    }

    private int literal(Unknown unknown, Amount threshold, boolean equality) {
        Atom atom = unknown.atoms.find(threshold, equality);
        if (atom == null) {
            atom = new Atom(unknown, threshold, equality, context.newAtom());
            int variable = Literals.variable(atom.literal);
            if (variable >= byVariable.length) {
                byVariable = Arrays.copyOf(byVariable, 2 * variable);
            }
            byVariable[variable] = atom;
            atoms.add(atom);
            unknown.atoms.add(atom);
            unknown.unassignedAtoms++;
        }
        return atom.literal;
    }

    void pushScope() {
        scopes.add(atoms.size());
        scopes.add(unknowns.size());
    }

    /** How many unknowns there will be once the innermost scope is popped. */
    int outerUnknowns() {
        return scopes.last();
    }

    void popScope() {
        int keptUnknowns = scopes.pop();
        int keptAtoms = scopes.pop();
        while (atoms.size() > keptAtoms) {
            Atom atom = atoms.remove(atoms.size() - 1);
            byVariable[Literals.variable(atom.literal)] = null;
            if (atom.unknown.id < keptUnknowns) {
                atom.unknown.atoms.remove(atom);
                atom.unknown.unassignedAtoms--;
            }
        }
        while (unknowns.size() > keptUnknowns) {
            forget(unknowns.remove(unknowns.size() - 1));
        }
    }

    private void forget(Unknown unknown) {
        Sum sum = unknown.sum;
        if (sum != null) {
            slacks.remove(sum);
            for (int i = 0; i < sum.size(); i++) {
                ArrayList<Unknown> uses = sum.unknown(i).uses;
                uses.remove(uses.size() - 1);
            }
        } else {
            originals.remove(originals.size() - 1);
        }
    }
}
