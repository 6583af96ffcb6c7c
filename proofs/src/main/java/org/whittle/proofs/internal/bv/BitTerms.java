package org.whittle.proofs.internal.bv;

import java.util.Arrays;
import java.util.Comparator;
import org.whittle.proofs.internal.core.TruthValues;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Gates as formulas, in a normal form: no constant or repeated operand, operands in order, and negations outside where
 * they can be. No gate looks into its operands.
 */
public final class BitTerms {
    private static final Term ONE = BitVectors.bitVec(1, 1);
    private static final Term ZERO = BitVectors.bitVec(0, 1);

    private BitTerms() {}

    /** The formula that a bit of a vector is set. */
    public static Term bit(Term vector, int position) {
        return Terms.eq(BitVectors.extract(position, position, vector), ONE);
    }

    /** The vector with these bits, the lowest first. */
    public static Term word(Term[] bits) {
        Term[] parts = new Term[bits.length];
        Arrays.setAll(parts, i -> Terms.ite(bits[bits.length - 1 - i], ONE, ZERO));
        return BitVectors.concat(parts);
    }

    /** The formula with one negation at most. */
    public static Term of(Term formula) {
        return signed(TruthValues.atomOf(formula), TruthValues.isPositive(formula));
    }

    private static Term signed(Term gate, boolean positive) {
        return positive ? gate : not(gate);
    }

    public static Term not(Term gate) {
        return gate.isValue()
                ? Terms.bool(gate == Terms.FALSE)
                : gate.is(CoreOp.NOT) ? gate.argument(0) : Terms.not(gate);
    }

    private static boolean isPositive(Term gate) {
        return gate != Terms.FALSE && !gate.is(CoreOp.NOT);
    }

    private static Term unsigned(Term gate) {
        return signed(gate, isPositive(gate));
    }

    public static Term and(Term left, Term right) {
        if (left == Terms.TRUE || right == Terms.TRUE || left == right) {
            return left == Terms.TRUE ? right : left;
        }
        if (left == Terms.FALSE || right == Terms.FALSE || unsigned(left) == unsigned(right)) {
            return Terms.FALSE;
        }
        return left.compareTo(right) < 0 ? Terms.and(left, right) : Terms.and(right, left);
    }

    static Term or(Term left, Term right) {
        return not(and(not(left), not(right)));
    }

    public static Term xor(Term left, Term right) {
        Term one = unsigned(left);
        Term other = unsigned(right);
        Term gate = one == other
                ? Terms.FALSE
                : one == Terms.TRUE
                        ? not(other)
                        : other == Terms.TRUE
                                ? not(one)
                                : one.compareTo(other) < 0 ? Terms.xor(one, other) : Terms.xor(other, one);
        return signed(gate, isPositive(left) == isPositive(right));
    }

    public static Term ite(Term condition, Term then, Term otherwise) {
        Term test = unsigned(condition);
        Term first = isPositive(condition) ? then : otherwise;
        Term second = isPositive(condition) ? otherwise : then;
        if (test == Terms.TRUE) {
            return first;
        }
        first = unsigned(first) == test ? Terms.bool(first == test) : first;
        second = unsigned(second) == test ? Terms.bool(second != test) : second;
        if (first.isValue()) {
            return first == Terms.TRUE ? or(test, second) : and(not(test), second);
        }
        if (second.isValue()) {
            return second == Terms.TRUE ? or(not(test), first) : and(test, first);
        }
        if (unsigned(first) == unsigned(second)) {
            return first == second ? first : xor(test, second);
        }
        return signed(Terms.ite(test, unsigned(first), signed(second, isPositive(first))), isPositive(first));
    }

    public static Term majority(Term first, Term second, Term third) {
        Term[] all = {first, second, third};
        for (int i = 0; i < all.length; i++) {
            if (unsigned(all[i]) == unsigned(all[(i + 1) % 3])) {
                return all[i] == all[(i + 1) % 3] ? all[i] : all[(i + 2) % 3];
            }
        }
        for (int i = 0; i < all.length; i++) {
            if (all[i].isValue()) {
                return all[i] == Terms.TRUE
                        ? or(all[(i + 1) % 3], all[(i + 2) % 3])
                        : and(all[(i + 1) % 3], all[(i + 2) % 3]);
            }
        }
        Arrays.sort(all, Comparator.comparing(BitTerms::unsigned));
        boolean sign = isPositive(all[0]);
        Term lowest = signed(all[0], sign);
        return signed(Terms.ite(Terms.xor(lowest, signed(all[1], sign)), signed(all[2], sign), lowest), sign);
    }
}
