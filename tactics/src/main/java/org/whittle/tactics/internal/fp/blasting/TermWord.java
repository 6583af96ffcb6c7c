package org.whittle.tactics.internal.fp.blasting;

import java.math.BigInteger;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;

/** A word that is a bit-vector term, or a formula if it has one bit. It is not simplified. */
public final class TermWord extends Word {
    private final Term term;

    /** The term is a formula or a vector. */
    public TermWord(Term term) {
        this.term = term.sort().isBitVec() && term.sort().width() == 1 ? Terms.eq(term, BitVectors.bitVec(1, 1)) : term;
    }

    /** The formula of a word of one bit, and else the vector. */
    public static Term term(Word word) {
        return ((TermWord) word).term;
    }

    public static Term vector(Word word) {
        return word.width() == 1 ? Terms.ite(term(word), BitVectors.bitVec(1, 1), BitVectors.bitVec(0, 1)) : term(word);
    }

    private Word bitwise(Op onFormulas, Op onVectors, Word other) {
        return new TermWord((width() == 1 ? onFormulas : onVectors).apply(term, term(other)));
    }

    private Word with(Op operator, Word other) {
        return new TermWord(operator.apply(vector(this), vector(other)));
    }

    @Override
    public int width() {
        return term.sort().isBool() ? 1 : term.sort().width();
    }

    @Override
    public Word constant(BigInteger number, int width) {
        return new TermWord(width == 1 ? Terms.bool(number.testBit(0)) : BitVectors.bitVec(number, width));
    }

    @Override
    public Word slice(int low, int count) {
        return count == width() ? this : new TermWord(BitVectors.extract(low + count - 1, low, term));
    }

    @Override
    public Word append(Word low) {
        return with(BitVectorOp.CONCAT, low);
    }

    @Override
    public Word repeated(int times) {
        return times == 1 ? this : choose(constant(-1, times), constant(0, times));
    }

    @Override
    public Word not() {
        return new TermWord(width() == 1 ? Terms.not(term) : BitVectors.bvNot(term));
    }

    @Override
    public Word and(Word other) {
        return bitwise(CoreOp.AND, BitVectorOp.BV_AND, other);
    }

    @Override
    public Word or(Word other) {
        return bitwise(CoreOp.OR, BitVectorOp.BV_OR, other);
    }

    @Override
    public Word xor(Word other) {
        return bitwise(CoreOp.XOR, BitVectorOp.BV_XOR, other);
    }

    @Override
    public Word choose(Word then, Word otherwise) {
        return new TermWord(Terms.ite(term, term(then), term(otherwise)));
    }

    @Override
    public Word plus(Word other, Word carry) {
        return new TermWord(BitVectors.bvAdd(vector(this), vector(other), vector(carry.resized(width()))));
    }

    @Override
    public Word times(Word other) {
        return with(BitVectorOp.BV_MUL, other);
    }

    @Override
    public Divided dividedBy(Word divisor) {
        return new Divided(with(BitVectorOp.BV_UDIV, divisor), with(BitVectorOp.BV_UREM, divisor));
    }

    @Override
    public Word shiftedRight(Word distance) {
        int common = Math.max(width(), distance.width());
        return new TermWord(BitVectors.bvLshr(vector(resized(common)), vector(distance.resized(common)))).low(width());
    }

    @Override
    public Word same(Word other) {
        return new TermWord(Terms.eq(term, term(other)));
    }

    @Override
    public Word less(Word other) {
        return with(BitVectorOp.BV_ULT, other);
    }
}
