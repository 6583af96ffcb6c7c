package org.whittle.terms.internal.bv;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.internal.Numerals;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.Value;

/** The words of a fixed number of bits. */
public final class BitVectorSort extends SortKind {
    public static final SortKind KIND = new BitVectorSort();

    private BitVectorSort() {
        super(Theory.BV, "BitVec", 1, 0, Feature.BIT_VECTORS);
    }

    @Override
    public String inWords() {
        return "a bit-vector";
    }

    @Override
    public Sort instance(int[] indices, Sort[] arguments) {
        if (indices[0] == 0) {
            throw new SortException("a bit-vector has at least 1 bit");
        }
        if (indices[0] > Sort.MAX_WIDTH) {
            throw new SortException("a width can be at most " + Sort.MAX_WIDTH + ", not " + indices[0]);
        }
        return Sort.bitVec(indices[0]);
    }

    @Override
    public long size(Sort sort, Domains domains) {
        return sort.width() < Long.SIZE - 1 ? 1L << sort.width() : Domains.MANY;
    }

    @Override
    public Value valueAt(Sort sort, long ordinal, Domains domains) {
        return BitVecValue.of(ordinal, sort.width());
    }

    @Override
    public boolean isScalar() {
        return true;
    }

    @Override
    public @Nullable Value literal(String token) {
        if (token.charAt(0) != '#') {
            return null;
        }
        boolean binary = token.charAt(1) == 'b';
        int width = Sort.bitVec((token.length() - 2L) * (binary ? 1 : 4)).width();
        return BitVecValue.of(Numerals.natural(token.substring(2), binary ? 2 : 16), width);
    }

    @Override
    public int compare(Value left, Value right) {
        return ((BitVecValue) left).unsigned().compareTo(((BitVecValue) right).unsigned());
    }
}
