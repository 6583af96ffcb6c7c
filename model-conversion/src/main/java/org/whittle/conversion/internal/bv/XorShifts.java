package org.whittle.conversion.internal.bv;

import static org.whittle.terms.BitVectors.bitVec;
import static org.whittle.terms.BitVectors.bvAnd;
import static org.whittle.terms.BitVectors.bvXor;
import static org.whittle.terms.BitVectors.rotateLeft;
import static org.whittle.terms.BitVectors.zeroExtend;

import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Site;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermSet;

/**
 * Inverts a term each of whose bits is an exclusive or of bits of one constant {@code x} and of terms without it, such as
 * {@code x ^ (x >>> 16)}, {@code x ^ ((x << 7) & m) ^ t} or a swap of bytes. Such a term is {@code M x + b} over the field
 * of two elements, where {@code b} is the term at zero. If the rows of {@code M} are independent, it takes every value.
 * They are not in {@code x ^ rotl(x, 1)}, whose bits always sum to zero.
 */
final class XorShifts {
    /** The elimination is cubic in the width. */
    private static final int WIDEST = 512;

    /** The operators around the constant, and all the subterms, are read only up to these numbers. */
    private static final int MOST_OPERATORS = 64;

    private static final int MOST_SUBTERMS = 2000;

    private XorShifts() {}

    static Option<Inversion> invert(Site site) {
        Term term = site.term();
        for (Term constant : candidates(site)) {
            BitSet[] rows = BitMatrix.of(term, constant, MOST_SUBTERMS);
            BitSet[] inverse =
                    rows == null ? null : rightInverse(rows, constant.sort().width());
            if (inverse != null) {
                Term result = site.fresh();
                Term atZero = term.substitute(constant, bitVec(0, inverse.length));
                return Option.some(Inversion.to(result).defining(constant, product(inverse, bvXor(result, atZero))));
            }
        }
        return Option.none();
    }

    /** The constants that occur several times, only here, and have enough bits. Other inverters take a single use. */
    private static List<Term> candidates(Site site) {
        List<Term> candidates = new ArrayList<>();
        TermSet reached = new TermSet();
        reached.add(site.term());
        for (int i = 0; i < reached.size() && reached.size() <= MOST_OPERATORS; i++) {
            Term term = reached.termAt(i);
            int width = term.sort().width();
            if (width > WIDEST) {
                continue;
            }
            if (BitMatrix.isLinear(term)) {
                term.arguments().forEach(reached::add);
            } else if (term.isConstant()
                    && width >= site.term().sort().width()
                    && !site.isUnshared(term)
                    && site.occursOnlyWithin(term)) {
                candidates.add(term);
            }
        }
        return candidates;
    }

    /** For each bit of the constant, the bits of the result whose sum to give it; null if the rows are dependent. */
    private static BitSet @Nullable [] rightInverse(BitSet[] matrix, int columns) {
        BitSet[] rows = new BitSet[matrix.length];
        BitSet[] sums = new BitSet[matrix.length];
        BitSet[] inverse = new BitSet[columns];
        Arrays.fill(inverse, new BitSet());
        for (int i = 0; i < rows.length; i++) {
            rows[i] = (BitSet) matrix[i].clone();
            sums[i] = new BitSet();
            sums[i].set(i);
        }
        for (int i = 0; i < rows.length; i++) {
            int pivot = rows[i].nextSetBit(0);
            if (pivot < 0) {
                return null;
            }
            inverse[pivot] = sums[i];
            for (int other = 0; other < rows.length; other++) {
                if (other != i && rows[other].get(pivot)) {
                    rows[other].xor(rows[i]);
                    sums[other].xor(sums[i]);
                }
            }
        }
        return inverse;
    }

    /** The matrix times a vector, as one masked rotation for each diagonal that is not zero. */
    private static Term product(BitSet[] matrix, Term vector) {
        int width = matrix.length;
        int missing = width - vector.sort().width();
        Term widened = missing == 0 ? vector : zeroExtend(missing, vector);
        List<Term> summands = new ArrayList<>();
        for (int distance = 0; distance < width; distance++) {
            BigInteger mask = BigInteger.ZERO;
            for (int bit = 0; bit < width; bit++) {
                mask = matrix[bit].get(Math.floorMod(bit - distance, width)) ? mask.setBit(bit) : mask;
            }
            if (mask.signum() != 0) {
                summands.add(bvAnd(rotateLeft(distance, widened), bitVec(mask, width)));
            }
        }
        return bvXor(summands.toArray(new Term[0]));
    }
}
