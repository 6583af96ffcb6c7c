package org.whittle.javasmt;

import java.math.BigInteger;
import java.util.List;
import org.sosy_lab.java_smt.api.BitvectorFormula;
import org.sosy_lab.java_smt.basicimpl.AbstractBitvectorFormulaManager;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Operator;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** Bit-vectors. */
final class WhittleBitvectors extends AbstractBitvectorFormulaManager<Term, Sort, Declarations, Operator> {
    private static final int WIDEST_COUNTED = Long.SIZE - 2;

    WhittleBitvectors(WhittleFormulaCreator creator, WhittleBooleans booleans) {
        super(creator, booleans);
    }

    @Override
    protected Term makeVariableImpl(int width, String name) {
        return formulaCreator.makeVariable(Sort.bitVec(width), name);
    }

    @Override
    protected Term makeBitvectorImpl(int width, BigInteger number) {
        return BitVectors.bitVec(transformValueToRange(Sort.bitVec(width).width(), number), width);
    }

    @Override
    protected Term makeBitvectorImpl(int width, Term integer) {
        return BitVectors.intToBitVec(width, integer);
    }

    @Override
    protected Term toIntegerFormulaImpl(Term vector, boolean signed) {
        return signed ? BitVectors.signedToInt(vector) : BitVectors.unsignedToInt(vector);
    }

    @Override
    protected Term negate(Term vector) {
        return BitVectors.bvNeg(vector);
    }

    @Override
    protected Term not(Term vector) {
        return BitVectors.bvNot(vector);
    }

    @Override
    protected Term add(Term left, Term right) {
        return BitVectors.bvAdd(left, right);
    }

    @Override
    protected Term subtract(Term left, Term right) {
        return BitVectors.bvSub(left, right);
    }

    @Override
    protected Term multiply(Term left, Term right) {
        return BitVectors.bvMul(left, right);
    }

    @Override
    protected Term smodulo(Term left, Term right) {
        return BitVectors.bvSmod(left, right);
    }

    @Override
    protected Term and(Term left, Term right) {
        return BitVectors.bvAnd(left, right);
    }

    @Override
    protected Term or(Term left, Term right) {
        return BitVectors.bvOr(left, right);
    }

    @Override
    protected Term xor(Term left, Term right) {
        return BitVectors.bvXor(left, right);
    }

    @Override
    protected Term concat(Term left, Term right) {
        return BitVectors.concat(left, right);
    }

    @Override
    protected Term divide(Term left, Term right, boolean signed) {
        return signed ? BitVectors.bvSdiv(left, right) : BitVectors.bvUdiv(left, right);
    }

    @Override
    protected Term remainder(Term left, Term right, boolean signed) {
        return signed ? BitVectors.bvSrem(left, right) : BitVectors.bvUrem(left, right);
    }

    @Override
    protected Term greaterThan(Term left, Term right, boolean signed) {
        return signed ? BitVectors.bvSgt(left, right) : BitVectors.bvUgt(left, right);
    }

    @Override
    protected Term greaterOrEquals(Term left, Term right, boolean signed) {
        return signed ? BitVectors.bvSge(left, right) : BitVectors.bvUge(left, right);
    }

    @Override
    protected Term lessThan(Term left, Term right, boolean signed) {
        return signed ? BitVectors.bvSlt(left, right) : BitVectors.bvUlt(left, right);
    }

    @Override
    protected Term lessOrEquals(Term left, Term right, boolean signed) {
        return signed ? BitVectors.bvSle(left, right) : BitVectors.bvUle(left, right);
    }

    @Override
    protected Term equal(Term left, Term right) {
        return Terms.eq(left, right);
    }

    @Override
    protected Term distinctImpl(List<Term> vectors) {
        return Terms.distinct(vectors);
    }

    @Override
    protected Term shiftLeft(Term vector, Term distance) {
        return BitVectors.bvShl(vector, distance);
    }

    @Override
    protected Term shiftRight(Term vector, Term distance, boolean signed) {
        return signed ? BitVectors.bvAshr(vector, distance) : BitVectors.bvLshr(vector, distance);
    }

    @Override
    protected Term extract(Term vector, int high, int low) {
        return BitVectors.extract(high, low, vector);
    }

    @Override
    protected Term extend(Term vector, int bits, boolean signed) {
        return signed ? BitVectors.signExtend(bits, vector) : BitVectors.zeroExtend(bits, vector);
    }

    @Override
    protected Term rotateLeft(Term vector, Term distance) {
        return BitVectors.rotateLeft(distance, vector);
    }

    @Override
    protected Term rotateRight(Term vector, Term distance) {
        return BitVectors.rotateRight(distance, vector);
    }

    @Override
    protected Term rotateLeftByConstant(Term vector, int distance) {
        return rotateRightByConstant(vector, -distance);
    }

    /** In slices, since visitors have no kind for a rotation. */
    @Override
    protected Term rotateRightByConstant(Term vector, int distance) {
        int width = vector.sort().width();
        int moved = Math.floorMod(distance, width);
        return moved == 0 ? vector : concat(extract(vector, moved - 1, 0), extract(vector, width - 1, moved));
    }

    /**
     * JavaSMT's final {@code distinct} answers false for more than {@code 1L << length} vectors. That overflows, so that no
     * two 64-bit vectors could differ. It alone is told a width at which its count is right.
     */
    @Override
    public int getLength(BitvectorFormula vector) {
        int width = super.getLength(vector);
        return width > WIDEST_COUNTED && isAskedByDistinct() ? WIDEST_COUNTED : width;
    }

    private static boolean isAskedByDistinct() {
        return StackWalker.getInstance().walk(frames -> frames.skip(2)
                .limit(1)
                .anyMatch(caller -> caller.getMethodName().equals("distinct")
                        && caller.getClassName().equals(AbstractBitvectorFormulaManager.class.getName())));
    }
}
