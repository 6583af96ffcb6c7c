package org.whittle.terms.internal.fp;

import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.Value;

/** The binary floats of one format. The indices are the bits of the exponent and of the significand. */
public final class FloatSort extends SortKind {
    public static final SortKind KIND = new FloatSort();

    private FloatSort() {
        super(Theory.FP, "FloatingPoint", 2, 0, Feature.FLOATS);
    }

    public static void checkWidths(int exponentWidth, int significandWidth) {
        checkWidth("exponent", exponentWidth, Sort.MAX_EXPONENT_WIDTH);
        checkWidth("significand", significandWidth, Sort.MAX_SIGNIFICAND_WIDTH);
    }

    private static void checkWidth(String field, int width, int most) {
        if (width < 2 || width > most) {
            throw new SortException("the " + field + " of a float has 2 to " + most + " bits, not " + width);
        }
    }

    /** The exponent of the largest finite value, which is also the bias. */
    public static int maxExponent(Sort sort) {
        return (1 << (sort.exponentWidth() - 1)) - 1;
    }

    /** The exponent of the least normal value. */
    public static int minExponent(Sort sort) {
        return 1 - maxExponent(sort);
    }

    /** The exponent of the least subnormal value. */
    public static int lowestExponent(Sort sort) {
        return minExponent(sort) - sort.significandWidth() + 1;
    }

    /** The length of a bit pattern. */
    public static int width(Sort sort) {
        return sort.exponentWidth() + sort.significandWidth();
    }

    /** Whether every value of the second format is one of the first. */
    public static boolean includes(Sort wide, Sort narrow) {
        return wide.exponentWidth() >= narrow.exponentWidth() && wide.significandWidth() >= narrow.significandWidth();
    }

    @Override
    public String inWords() {
        return "a float";
    }

    @Override
    public Sort instance(int[] indices, Sort[] arguments) {
        return Sort.floatingPoint(indices[0], indices[1]);
    }

    @Override
    public long size(Sort sort, Domains domains) {
        return width(sort) < Long.SIZE - 1 ? (1L << width(sort)) - (1L << sort.significandWidth()) + 3 : Domains.MANY;
    }

    /** By magnitude, each with both signs, and then NaN, which is the first pattern past infinity. */
    @Override
    public Value valueAt(Sort sort, long ordinal, Domains domains) {
        FloatValue magnitude = FloatValue.ofBits(sort, ordinal / 2);
        return ordinal % 2 == 0 ? magnitude : magnitude.negate();
    }

    @Override
    public boolean isScalar() {
        return true;
    }

    @Override
    public int compare(Value left, Value right) {
        return ((FloatValue) left).compareTo((FloatValue) right);
    }
}
