package org.whittle.javasmt;

import com.google.common.base.Preconditions;
import java.math.BigInteger;
import org.sosy_lab.java_smt.api.FloatingPointRoundingMode;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.FormulaType.FloatingPointType;
import org.sosy_lab.java_smt.basicimpl.AbstractFloatingPointFormulaManager;
import org.whittle.terms.Floats;
import org.whittle.terms.Operator;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.RoundingModeValue;

/** Floats. JavaSMT's mantissa leaves out the hidden bit. */
final class WhittleFloats extends AbstractFloatingPointFormulaManager<Term, Sort, Declarations, Operator> {
    private final FloatingPointRoundingMode rounding;

    WhittleFloats(WhittleFormulaCreator creator, FloatingPointRoundingMode rounding) {
        super(creator);
        this.rounding = rounding;
    }

    @Override
    protected Term getDefaultRoundingMode() {
        return getRoundingModeImpl(rounding);
    }

    @Override
    protected Term getRoundingModeImpl(FloatingPointRoundingMode mode) {
        return JavaValues.modeOf(mode).term();
    }

    @Override
    protected Term makeVariableImpl(String name, FloatingPointType type) {
        return formulaCreator.makeVariable(toSolverType(type), name);
    }

    @Override
    protected Term makePlusInfinityImpl(FloatingPointType type) {
        return FloatValue.infinity(toSolverType(type), false).term();
    }

    @Override
    protected Term makeMinusInfinityImpl(FloatingPointType type) {
        return FloatValue.infinity(toSolverType(type), true).term();
    }

    @Override
    protected Term makeNaNImpl(FloatingPointType type) {
        return FloatValue.nan(toSolverType(type)).term();
    }

    @Override
    protected Term makeNumberImpl(double number, FloatingPointType type, Term mode) {
        return Model.empty()
                .floatingPoint(Floats.convert(toSolverType(type), mode, Floats.float64(number)))
                .term();
    }

    @Override
    protected Term makeNumberAndRound(String number, FloatingPointType type, Term mode) {
        Rational exact = JavaValues.number(number);
        FloatValue rounded = FloatValue.of(toSolverType(type), (RoundingModeValue) mode.operator(), exact);
        return (exact.isZero() ? rounded.withSign(number.startsWith("-")) : rounded).term();
    }

    @Override
    protected Term makeNumberImpl(BigInteger exponent, BigInteger mantissa, boolean negative, FloatingPointType type) {
        BigInteger bits = BitVecValue.of(exponent, type.getExponentSize())
                .unsigned()
                .shiftLeft(type.getMantissaSize())
                .or(BitVecValue.of(mantissa, type.getMantissaSize()).unsigned());
        return FloatValue.ofBits(toSolverType(type), bits).withSign(negative).term();
    }

    @Override
    protected Term castToImpl(Term number, boolean signed, FormulaType<?> target, Term mode) {
        if (target instanceof FloatingPointType format) {
            return Floats.convert(toSolverType(format), mode, number);
        } else if (target instanceof FormulaType.BitvectorType vector) {
            return signed
                    ? Floats.toSigned(vector.getSize(), mode, number)
                    : Floats.toUnsigned(vector.getSize(), mode, number);
        }
        Preconditions.checkArgument(target.isNumeralType(), "a float cannot be cast to %s", target);
        return target.isIntegerType()
                ? Terms.toInt(Floats.fpToReal(Floats.roundToIntegral(mode, number)))
                : Floats.fpToReal(number);
    }

    @Override
    protected Term castFromImpl(Term source, boolean signed, FloatingPointType target, Term mode) {
        Sort format = toSolverType(target);
        if (source.sort().isFloat()) {
            return Floats.convert(format, mode, source);
        } else if (source.sort().isBitVec()) {
            return signed ? Floats.fromSigned(format, mode, source) : Floats.fromUnsigned(format, mode, source);
        }
        return Floats.fromReal(format, mode, source);
    }

    @Override
    protected Term fromIeeeBitvectorImpl(Term bits, FloatingPointType type) {
        return Floats.fromBits(toSolverType(type), bits);
    }

    @Override
    protected Term round(Term number, FloatingPointRoundingMode mode) {
        return Floats.roundToIntegral(getRoundingModeImpl(mode), number);
    }

    @Override
    protected Term sqrt(Term number, Term mode) {
        return Floats.fpSqrt(mode, number);
    }

    @Override
    protected Term assignment(Term left, Term right) {
        return Terms.eq(left, right);
    }

    @Override
    protected Term toIeeeBitvectorImpl(Term number) {
        return Floats.toBits(number);
    }

    @Override
    protected Term negate(Term number) {
        return Floats.fpNeg(number);
    }

    @Override
    protected Term abs(Term number) {
        return Floats.fpAbs(number);
    }

    @Override
    protected Term isNaN(Term number) {
        return Floats.isNaN(number);
    }

    @Override
    protected Term isInfinity(Term number) {
        return Floats.isInfinite(number);
    }

    @Override
    protected Term isZero(Term number) {
        return Floats.isZero(number);
    }

    @Override
    protected Term isSubnormal(Term number) {
        return Floats.isSubnormal(number);
    }

    @Override
    protected Term isNormal(Term number) {
        return Floats.isNormal(number);
    }

    @Override
    protected Term isNegative(Term number) {
        return Floats.isNegative(number);
    }

    @Override
    protected Term add(Term left, Term right, Term mode) {
        return Floats.fpAdd(mode, left, right);
    }

    @Override
    protected Term subtract(Term left, Term right, Term mode) {
        return Floats.fpSub(mode, left, right);
    }

    @Override
    protected Term multiply(Term left, Term right, Term mode) {
        return Floats.fpMul(mode, left, right);
    }

    @Override
    protected Term divide(Term left, Term right, Term mode) {
        return Floats.fpDiv(mode, left, right);
    }

    @Override
    protected Term max(Term left, Term right) {
        return Floats.fpMax(left, right);
    }

    @Override
    protected Term min(Term left, Term right) {
        return Floats.fpMin(left, right);
    }

    @Override
    protected Term remainder(Term left, Term right) {
        return Floats.fpRem(left, right);
    }

    @Override
    protected Term equalWithFPSemantics(Term left, Term right) {
        return Floats.fpEq(left, right);
    }

    @Override
    protected Term greaterThan(Term left, Term right) {
        return Floats.fpGt(left, right);
    }

    @Override
    protected Term greaterOrEquals(Term left, Term right) {
        return Floats.fpGe(left, right);
    }

    @Override
    protected Term lessThan(Term left, Term right) {
        return Floats.fpLt(left, right);
    }

    @Override
    protected Term lessOrEquals(Term left, Term right) {
        return Floats.fpLe(left, right);
    }
}
