package org.whittle.terms.internal.bv;

import static org.whittle.terms.BitVectors.bitVec;
import static org.whittle.terms.BitVectors.bvAdd;
import static org.whittle.terms.BitVectors.extract;
import static org.whittle.terms.BitVectors.zeroExtend;

import org.whittle.terms.BitVectors;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** The bit-counting operators and the byte swap, in standard ones. */
final class BitCounts extends HalvingCounts<Term> {
    private final Term vector;
    private final boolean fromTop;

    private BitCounts(Term vector, boolean fromTop) {
        super(vector.sort().width());
        this.vector = vector;
        this.fromTop = fromTop;
    }

    static Term ones(Term vector) {
        return new BitCounts(vector, false).ones();
    }

    static Term zeros(Term vector, boolean leading) {
        return new BitCounts(vector, leading).zerosAtStart();
    }

    static Term bytesReversed(Term vector) {
        Term[] bytes = new Term[vector.sort().width() / Byte.SIZE];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = extract(Byte.SIZE * (i + 1) - 1, Byte.SIZE * i, vector);
        }
        return BitVectors.concat(bytes);
    }

    @Override
    protected Term bit(int position) {
        int index = fromTop ? vector.sort().width() - 1 - position : position;
        return extract(index, index, vector);
    }

    @Override
    protected Term negatedBit(int position) {
        return BitVectors.bvNot(bit(position));
    }

    @Override
    protected Term constant(int number, int width) {
        return bitVec(number, width);
    }

    @Override
    protected Term widened(Term count, int width) {
        int missing = width - count.sort().width();
        return missing == 0 ? count : zeroExtend(missing, count);
    }

    @Override
    protected Term add(Term left, Term right) {
        return bvAdd(left, right);
    }

    @Override
    protected Term unlessAtLimit(Term count, int limit, Term otherwise) {
        int width = otherwise.sort().width();
        Term wide = widened(count, width);
        return Terms.ite(Terms.eq(wide, bitVec(limit, width)), otherwise, wide);
    }
}
