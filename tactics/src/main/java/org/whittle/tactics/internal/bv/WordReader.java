package org.whittle.tactics.internal.bv;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.choices.Affine;
import org.whittle.tactics.internal.choices.ChoiceAnalysis;
import org.whittle.tactics.internal.choices.IntegerInterval;
import org.whittle.tactics.internal.choices.NumberReader;
import org.whittle.tactics.internal.choices.UpperBound;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.model.BitVecValue;

/**
 * Reads words as integers. Each word has a <em>residue</em>: a sum that equals it modulo 2 to its width, which the ring
 * operators preserve with no condition. The word's signed or unsigned <em>value</em> is that sum too, less a multiple of
 * the modulus, if the bounds of the sum show that it does not wrap around. Otherwise the value is a quantity of its own.
 *
 * <p>So with {@code 0 <= x <= 9} at 8 bits, {@code x + 255} has the signed value {@code x - 1}, and has it as its
 * unsigned value only in a branch where {@code x} is not zero.
 */
final class WordReader implements NumberReader {
    /** Wider words are data more often than numbers, and their bounds are dear. */
    static final int WIDEST = 256;

    private final ChoiceAnalysis analysis;
    private final Signedness unsigned = new Signedness(false);
    private final Signedness signed = new Signedness(true);

    WordReader(ChoiceAnalysis analysis) {
        this.analysis = analysis;
    }

    @Override
    public boolean computes(Term term) {
        return term.is(BitVectorOp.BV_ADD)
                || term.is(BitVectorOp.BV_ULT)
                || term.is(BitVectorOp.BV_SLT)
                || signTested(term) != null;
    }

    @Override
    public void visit(Term word) {
        if (fits(word)) {
            unsigned.visit(word);
            signed.visit(word);
        }
    }

    private static boolean fits(Term word) {
        return word.sort().width() <= WIDEST;
    }

    @Override
    public @Nullable Reading read(Term atom) {
        Term left = atom.argument(0);
        Term right = atom.argument(1);
        if (!fits(left)) {
            return null;
        }
        if (atom.is(BitVectorOp.BV_ULT) || atom.is(BitVectorOp.BV_SLT)) {
            Signedness order = atom.is(BitVectorOp.BV_SLT) ? signed : unsigned;
            return new Reading(order.value(left).minus(order.value(right)).plus(Rational.ONE), false);
        }
        Term tested = signTested(atom);
        if (tested != null && fits(tested)) {
            return new Reading(signed.value(tested).plus(Rational.ONE), false);
        }
        return atom.is(CoreOp.EQ) ? new Reading(difference(left, right), true) : null;
    }

    /** The word of which the atom says that it is negative, if it does. */
    private static @Nullable Term signTested(Term atom) {
        if (!atom.is(CoreOp.EQ)
                || !atom.argument(0).is(BitVectorOp.EXTRACT)
                || !(atom.argument(1).operator() instanceof BitVecValue bit && bit.isOne())) {
            return null;
        }
        Term word = atom.argument(0).argument(0);
        return atom.argument(0).index(1) == word.sort().width() - 1 ? word : null;
    }

    /** A sum that is zero just if the words are equal. That of the residues will do if it can meet only one multiple of the modulus. */
    private Affine difference(Term left, Term right) {
        Rational modulus = power(left.sort().width());
        for (Signedness reading : List.of(unsigned, signed)) {
            Affine difference = reading.residue(left).minus(reading.residue(right));
            IntegerInterval range = difference.interval();
            if (range != null) {
                Rational multiple = range.greatest().divide(modulus).floor().multiply(modulus);
                if (multiple.subtract(modulus).compareTo(range.least()) < 0) {
                    return difference.plus(multiple.negate()).because(range.reasons());
                }
            }
        }
        return unsigned.value(left).minus(unsigned.value(right));
    }

    @Override
    public @Nullable Affine valueOf(Term term) {
        if (term.sort() != Sort.INT || !fits(term.argument(0))) {
            return null;
        }
        return (term.is(BitVectorOp.SBV_TO_INT) ? signed : unsigned).value(term.argument(0));
    }

    static Rational power(int exponent) {
        return exponent < Long.SIZE - 2 ? Rational.of(1L << exponent) : Rational.of(BigInteger.ONE.shiftLeft(exponent));
    }

    /** The words, read in one of the two ways. */
    private final class Signedness implements ChoiceAnalysis.BranchReader {
        private final boolean isSigned;

        /** The residues of the words that are sums of others. */
        private final TermMap<Affine> sums = new TermMap<>();

        /** The values of the choices, the inputs, and the sums that may wrap around. */
        private final TermMap<Affine> own = new TermMap<>();

        Signedness(boolean isSigned) {
            this.isSigned = isSigned;
        }

        void visit(Term word) {
            Affine sum = isSigned && !isRingOperation(word) ? unsigned.sums.get(word) : sum(word);
            if (sum != null) {
                sums.put(word, analysis.shortened(sum, word));
            } else if (word.is(CoreOp.ITE)) {
                own.put(word, analysis.choose(word, true, this));
            } else if (!isSigned && word.family() instanceof BitVectorOp) {
                limit(own(word), word);
            } else {
                own(word);
            }
        }

        private boolean isRingOperation(Term word) {
            return word.is(BitVectorOp.BV_ADD)
                    || word.is(BitVectorOp.BV_MUL)
                    || word.is(BitVectorOp.BV_NEG)
                    || word.is(BitVectorOp.BV_NOT)
                    || word.is(BitVectorOp.CONCAT);
        }

        private @Nullable Affine sum(Term word) {
            if (word.operator() instanceof BitVecValue literal) {
                return Affine.of(Rational.of(literal.signed()));
            }
            if (!(word.family() instanceof BitVectorOp head)) {
                return null;
            }
            Term first = word.argument(0);
            return switch (head) {
                case BV_ADD, CONCAT -> total(word);
                case BV_NEG -> residue(first).negate();
                case BV_NOT -> residue(first).negate().plus(Rational.MINUS_ONE);
                case BV_MUL ->
                    word.arity() == 2 && first.isValue()
                            ? residue(word.argument(1)).times(residue(first).constant())
                            : null;
                case SIGN_EXTEND -> signed.value(first);
                case EXTRACT -> fits(first) ? shifted(first, word.index(1)) : null;
                case BV_UDIV, BV_UREM -> division(word);
                case INT_TO_BV ->
                    Objects.requireNonNull(analysis.readerOf(Sort.INT)).valueOf(first);
                default -> null;
            };
        }

        private Affine total(Term word) {
            Affine[] summands = new Affine[word.arity()];
            int place = 0;
            for (int i = summands.length - 1; i >= 0; i--) {
                Term part = word.argument(i);
                // What the highest part of a concatenation is off by falls outside the word.
                summands[i] = (i == 0 || word.is(BitVectorOp.BV_ADD) ? residue(part) : unsigned.value(part))
                        .times(power(place));
                place += word.is(BitVectorOp.CONCAT) ? part.sort().width() : 0;
            }
            return Affine.sum(summands);
        }

        private Affine shifted(Term word, int places) {
            return places == 0 ? residue(word) : analysis.quotient(residue(word), power(places));
        }

        private @Nullable Affine division(Term word) {
            if (!(word.argument(1).operator() instanceof BitVecValue literal) || literal.isZero()) {
                return null;
            }
            Affine dividend = unsigned.value(word.argument(0));
            Rational divisor = Rational.of(literal.unsigned());
            return word.is(BitVectorOp.BV_UDIV)
                    ? analysis.quotient(dividend, divisor)
                    : analysis.remainder(dividend, divisor);
        }

        /** Bounds the unsigned value of an operator that is not linear by those of its operands. */
        private void limit(Affine value, Term word) {
            if (!WordLimits.covers(word)) {
                return;
            }
            BigInteger[] greatest = new BigInteger[word.arity()];
            Dependencies reasons = Dependencies.NONE;
            for (int i = 0; i < greatest.length; i++) {
                UpperBound upper = value(word.argument(i)).upper();
                if (upper == null) {
                    return;
                }
                greatest[i] = upper.limit().floor().numerator().max(BigInteger.ZERO);
                reasons = reasons.join(upper.dependencies());
            }
            analysis.require(
                    value.plus(Rational.of(WordLimits.greatest(word, greatest).negate()))
                            .because(reasons),
                    false);
        }

        /** For a word that is no sum, that of its two values of which more is known. */
        Affine residue(Term word) {
            Affine sum = sums.get(word);
            if (sum != null) {
                return sum;
            }
            Affine mine = own(word);
            Affine other = (isSigned ? unsigned : signed).own.get(word);
            if (other == null) {
                return mine;
            }
            Rational full = power(word.sort().width()).add(Rational.MINUS_ONE);
            Rational span = span(mine, full);
            int order = span.compareTo(span(other, full));
            // Both readings settle on one quantity where they can, or facts in one order would say nothing in the
            // other.
            return order < 0 || (order == 0 && (!isSigned || span.equals(full))) ? mine : other;
        }

        private Rational span(Affine value, Rational full) {
            IntegerInterval range = value.interval();
            return range == null ? full : range.greatest().subtract(range.least());
        }

        Affine value(Term word) {
            return read(word, analysis.start());
        }

        @Override
        public Affine read(Term word, ChoiceAnalysis.Place place) {
            Affine residue = residue(word);
            if (residue == own.get(word)) {
                return residue;
            }
            Affine offset = residue.plus(least(word).negate());
            Affine value = unwrapped(residue, offset.interval(), word);
            if (value == null && sums.containsKey(word)) {
                value = unwrapped(residue, IntegerInterval.of(place.upper(offset), place.upper(offset.negate())), word);
            }
            return value != null ? value : own(word);
        }

        /** Given the residue's distance from the least value of the word. */
        private @Nullable Affine unwrapped(Affine residue, @Nullable IntegerInterval offset, Term word) {
            Rational modulus = power(word.sort().width());
            Rational turns = offset == null ? null : offset.quotient(modulus);
            return offset == null || turns == null
                    ? null
                    : residue.plus(turns.multiply(modulus).negate()).because(offset.reasons());
        }

        private Rational least(Term word) {
            return isSigned ? power(word.sort().width() - 1).negate() : Rational.ZERO;
        }

        private Affine own(Term word) {
            Affine value = own.get(word);
            if (value == null) {
                Rational least = least(word);
                value = analysis.integerWithin(
                        least, least.add(power(word.sort().width())).add(Rational.MINUS_ONE));
                own.put(word, value);
            }
            return value;
        }
    }
}
