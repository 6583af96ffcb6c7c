package org.whittle.solver.engine.bv;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.backtrack.UndoableInt;
import org.whittle.solver.engine.backtrack.UndoableMap;
import org.whittle.tactics.internal.bv.blasting.Blaster;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.model.BitVecValue;

/**
 * Recognises the words that count: each equals a {@link WireCount}, modulo its range. A word that depends on one wire
 * is one however it is written, and so are sums and multiples of counts, counts of bits, extensions of counts that
 * cannot wrap, and choices between counts that differ by a constant, such as a guarded increment.
 */
final class WordCounts {
    private static final int WIDEST = 256;

    private final Blaster blaster;
    private final TermMap<WireCount> counts;

    /** By the ages and factors of their parts, or by their wire. */
    private final UndoableMap<List<Long>, WireCount.Tally> tallies;

    private final UndoableInt ages;

    WordCounts(Blaster blaster, UndoStack scopes) {
        this.blaster = blaster;
        this.counts = scopes.terms(new TermMap<>());
        this.tallies = scopes.track(new UndoableMap<>());
        this.ages = scopes.newInt();
    }

    /** Whether some argument of a term or an atom is a count that can vary by this much. */
    boolean hasArgumentSpanning(Term term, int span) {
        for (int i = 0; i < term.arity() && !counts.isEmpty(); i++) {
            WireCount count = counts.get(term.argument(i));
            if (count != null && count.greatest() - count.least() >= span) {
                return true;
            }
        }
        return false;
    }

    /** Whether the term is a count that adds something up. */
    boolean isSum(Term term) {
        return counts.containsKey(term);
    }

    @Nullable
    WireCount of(Term term) {
        WireCount count = counts.get(term);
        return count != null || term.sort().width() > WIDEST ? count : ofOneWire(blaster.word(term));
    }

    private @Nullable WireCount ofOneWire(int[] word) {
        int wire = Gates.FALSE;
        for (int bit : word) {
            if (!Gates.isConstant(bit) && wire != Gates.FALSE && (bit & ~1) != wire) {
                return null;
            }
            wire = Gates.isConstant(bit) ? wire : bit & ~1;
        }
        BigInteger off = BigInteger.ZERO;
        BigInteger on = BigInteger.ZERO;
        for (int i = 0; i < word.length; i++) {
            boolean varies = !Gates.isConstant(word[i]);
            off = word[i] == Gates.TRUE || (varies && word[i] != wire) ? off.setBit(i) : off;
            on = word[i] == Gates.TRUE || (varies && word[i] == wire) ? on.setBit(i) : on;
        }
        BigInteger step = nearestZero(on.subtract(off), word.length);
        BigInteger offset = nearestZero(off, word.length);
        if (step.abs().add(offset.abs()).compareTo(BigInteger.valueOf(WireCount.GREATEST)) > 0) {
            return null;
        }
        WireCount constant = new WireCount(null, offset.longValue());
        return wire == Gates.FALSE ? constant : combined(constant, 1, ofWire(wire), step.longValue());
    }

    private static BigInteger nearestZero(BigInteger number, int width) {
        return BitVecValue.of(number.mod(BigInteger.ONE.shiftLeft(width)), width)
                .signed();
    }

    private WireCount ofWire(int wire) {
        if (Gates.isConstant(wire)) {
            return new WireCount(null, wire == Gates.TRUE ? 1 : 0);
        }
        WireCount positive =
                new WireCount(interned(List.of((long) (wire & ~1)), new WireCount.Tally(ages.get(), wire & ~1)), 0);
        return (wire & 1) == 0 ? positive : Objects.requireNonNull(combined(new WireCount(null, 1), 1, positive, -1));
    }

    private WireCount.Tally interned(List<Long> key, WireCount.Tally made) {
        WireCount.Tally known = tallies.get(key);
        if (known == null) {
            tallies.add(key, made);
            ages.advance();
        }
        return known == null ? made : known;
    }

    @Nullable
    WireCount combined(WireCount one, long factor, WireCount other, long otherFactor) {
        return combined(List.of(one, other), new long[] {factor, otherFactor});
    }

    /** Null if the numbers get too large. */
    private @Nullable WireCount combined(List<WireCount> parts, long[] factors) {
        WireCount.Tally made = new WireCount.Tally(ages.get(), Gates.FALSE);
        List<Long> key = new ArrayList<>();
        long offset = 0;
        for (int i = 0; i < factors.length; i++) {
            WireCount part = parts.get(i);
            if (Math.abs(factors[i]) > WireCount.GREATEST / Math.max(1, Math.abs(part.offset))) {
                return null;
            }
            offset += factors[i] * part.offset;
            if (Math.abs(offset) > WireCount.GREATEST) {
                return null;
            }
            if (part.tally != null && factors[i] != 0) {
                if (!made.add(part.tally, factors[i])) {
                    return null;
                }
                key.add((long) part.tally.age);
                key.add(factors[i]);
            }
        }
        boolean isPart = key.size() == 2 && key.get(1) == 1;
        return new WireCount(key.isEmpty() ? null : isPart ? made.parts.get(0) : interned(key, made), offset);
    }

    /** Meets an {@code ite} that has wires. */
    void noteChoice(Term ite, int condition) {
        WireCount then = ite.argument(1).isValue() ? null : of(ite.argument(1));
        WireCount otherwise = then == null ? null : of(ite.argument(2));
        if (then != null && otherwise != null && then.tally == otherwise.tally) {
            BigInteger step = BigInteger.valueOf(then.offset - otherwise.offset);
            keep(
                    ite,
                    combined(
                            otherwise,
                            1,
                            ofWire(condition),
                            nearestZero(step, ite.sort().width()).longValue()));
        }
    }

    /** Meets any other term that has a circuit. */
    void note(Term term) {
        if (term.is(BitVectorOp.BV_ADD) || term.is(BitVectorOp.BV_SUB) || term.is(BitVectorOp.BV_NEG)) {
            keep(term, sum(term));
        } else if (term.is(BitVectorOp.BV_POPCOUNT)) {
            keep(term, ones(blaster.word(term.argument(0))));
        } else if (term.arity() > 0 && !counts.isEmpty()) {
            WireCount last = counts.get(term.argument(term.arity() - 1));
            WireCount first = counts.get(term.argument(0));
            keep(
                    term,
                    last != null
                            ? overLast(term, last)
                            : first != null && term.is(BitVectorOp.BV_MUL) ? product(term) : null);
        }
    }

    private void keep(Term term, @Nullable WireCount count) {
        if (count != null) {
            counts.put(term, count);
        }
    }

    private @Nullable WireCount sum(Term term) {
        List<WireCount> parts = new ArrayList<>();
        long[] factors = new long[term.arity()];
        for (int i = 0; i < factors.length; i++) {
            WireCount part = of(term.argument(i));
            if (part == null) {
                return null;
            }
            parts.add(part);
            factors[i] = term.is(BitVectorOp.BV_NEG) || (term.is(BitVectorOp.BV_SUB) && i > 0) ? -1 : 1;
        }
        return combined(parts, factors);
    }

    private @Nullable WireCount ones(int[] word) {
        List<WireCount> bits = new ArrayList<>();
        for (int wire : word) {
            bits.add(ofWire(wire));
        }
        long[] factors = new long[word.length];
        Arrays.fill(factors, 1);
        return combined(bits, factors);
    }

    private @Nullable WireCount overLast(Term term, WireCount last) {
        int width = term.argument(term.arity() - 1).sort().width();
        boolean padded = term.is(BitVectorOp.CONCAT)
                && term.arity() == 2
                && term.argument(0).operator() instanceof BitVecValue high
                && high.unsigned().signum() == 0;
        if (padded || term.is(BitVectorOp.ZERO_EXTEND) || term.is(BitVectorOp.SIGN_EXTEND)) {
            return last.within(width, term.is(BitVectorOp.SIGN_EXTEND));
        }
        if (term.is(BitVectorOp.BV_NOT)) {
            return combined(last, -1, new WireCount(null, 1), -1);
        }
        return term.is(BitVectorOp.EXTRACT) && term.index(1) == 0
                ? last
                : term.is(BitVectorOp.BV_MUL) ? product(term) : null;
    }

    private @Nullable WireCount product(Term term) {
        WireCount left = term.arity() == 2 ? of(term.argument(0)) : null;
        WireCount right = left == null ? null : of(term.argument(1));
        if (left == null || right == null || (left.tally != null && right.tally != null)) {
            return null;
        }
        return left.tally == null ? combined(right, left.offset, left, 0) : combined(left, right.offset, right, 0);
    }
}
