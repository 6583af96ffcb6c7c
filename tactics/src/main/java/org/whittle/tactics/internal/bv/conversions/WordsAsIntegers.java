package org.whittle.tactics.internal.bv.conversions;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.model.BitVecValue;

/**
 * Restates what is said of words that are computed from converted integers by addition, scaling and choice alone. Such a
 * word is an integer term modulo 2 to its width, so its value is a remainder, and a comparison is one of remainders.
 */
final class WordsAsIntegers extends Transformer {
    /** For each such word, an integer that equals it modulo 2 to its width. */
    private final TermMap<Term> residues = new TermMap<>();

    WordsAsIntegers(Budget budget) {
        super(budget);
    }

    @Override
    protected @Nullable Term before(Term term) {
        return term.uses(Feature.BIT_VECTORS) ? null : term;
    }

    @Override
    protected Term after(Term original, Term term) {
        if (term.sort().isBitVec()) {
            Term residue = residueOf(term);
            if (residue != null) {
                residues.put(term, residue);
            }
            return term;
        }
        if (term.arity() == 0 || !term.uses(Feature.INTEGERS) || !hasResidues(term, 0)) {
            return term;
        }
        if (term.is(BitVectorOp.UBV_TO_INT) || term.is(BitVectorOp.SBV_TO_INT)) {
            return value(term, 0, term.is(BitVectorOp.SBV_TO_INT));
        }
        if (term.is(BitVectorOp.BV_ULT) || term.is(BitVectorOp.BV_SLT)) {
            boolean signed = term.is(BitVectorOp.BV_SLT);
            return Terms.lt(value(term, 0, signed), value(term, 1, signed));
        }
        return term.is(CoreOp.EQ) ? Terms.eq(value(term, 0, false), value(term, 1, false)) : term;
    }

    private @Nullable Term residueOf(Term word) {
        if (word.operator() instanceof BitVecValue literal) {
            return Terms.integer(literal.signed());
        }
        if (word.is(BitVectorOp.INT_TO_BV)) {
            return word.argument(0);
        }
        if (word.is(CoreOp.ITE)) {
            return word.uses(Feature.INTEGERS) && hasResidues(word, 1)
                    ? Terms.ite(word.argument(0), residue(word, 1), residue(word, 2))
                    : null;
        }
        if (!(word.family() instanceof BitVectorOp head) || !hasResidues(word, 0)) {
            return null;
        }
        return switch (head) {
            case BV_ADD, CONCAT -> sum(word);
            case BV_NEG -> Terms.neg(residue(word, 0));
            case BV_NOT -> Terms.sub(Terms.integer(-1), residue(word, 0));
            case BV_MUL ->
                word.arity() == 2 && word.argument(0).isValue() ? Terms.mul(residue(word, 0), residue(word, 1)) : null;
            case SIGN_EXTEND -> value(word, 0, true);
            // Any other slice asks for bits.
            case EXTRACT -> word.index(1) == 0 ? residue(word, 0) : null;
            default -> null;
        };
    }

    private Term sum(Term word) {
        Term[] summands = new Term[word.arity()];
        int place = 0;
        for (int i = summands.length - 1; i >= 0; i--) {
            boolean joined = word.is(BitVectorOp.CONCAT);
            summands[i] = joined ? Terms.mul(power(place), value(word, i, false)) : residue(word, i);
            place += word.argument(i).sort().width();
        }
        return Terms.add(summands);
    }

    private boolean hasResidues(Term term, int first) {
        for (int i = first; i < term.arity(); i++) {
            if (!residues.containsKey(term.argument(i))) {
                return false;
            }
        }
        return true;
    }

    private Term residue(Term term, int position) {
        return Objects.requireNonNull(residues.get(term.argument(position)));
    }

    private Term value(Term term, int position, boolean signed) {
        int width = term.argument(position).sort().width();
        Term half = signed ? power(width - 1) : Terms.integer(0);
        return Terms.sub(Terms.mod(Terms.add(residue(term, position), half), power(width)), half);
    }

    private static Term power(int exponent) {
        return Terms.integer(BigInteger.ONE.shiftLeft(exponent));
    }
}
