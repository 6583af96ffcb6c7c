package org.whittle.terms.internal.fp;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Operator;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Indexed;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Semantics;
import org.whittle.terms.internal.theory.Syntax;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.internal.theory.Typing;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.RoundingModeValue;
import org.whittle.terms.model.Value;

/** The operators of floating point. Where one rounds, the mode is its first argument. */
@SuppressWarnings("ImmutableEnumChecker") // A syntax does not change once it is declared.
public enum FloatOp implements Op {
    /** A sign, a biased exponent and a fraction. */
    FP_FROM_FIELDS(Syntax.of("fp", Shape.TERNARY), FloatSignature.FROM_FIELDS) {
        /** This also spells the literals. */
        @Override
        public Term read(Term[] arguments, @Nullable Sort ascribed) {
            Term term = apply(arguments);
            Value literal = Evaluator.applyToValues(term);
            return literal != null ? literal.term() : term;
        }
    },
    FP_ABS(Syntax.unary("fp.abs"), FloatSignature.EXACT),
    FP_NEG(Syntax.unary("fp.neg"), FloatSignature.EXACT),
    FP_ADD(Syntax.of("fp.add", Shape.TERNARY), FloatSignature.ROUNDED),
    FP_SUB(Syntax.of("fp.sub", Shape.TERNARY), FloatSignature.ROUNDED),
    FP_MUL(Syntax.of("fp.mul", Shape.TERNARY), FloatSignature.ROUNDED),
    FP_DIV(Syntax.of("fp.div", Shape.TERNARY), FloatSignature.ROUNDED),
    FP_FMA(Syntax.of("fp.fma", Shape.QUATERNARY), FloatSignature.ROUNDED),
    FP_SQRT(Syntax.binary("fp.sqrt"), FloatSignature.ROUNDED),
    FP_REM(Syntax.binary("fp.rem"), FloatSignature.EXACT),
    FP_ROUND_TO_INTEGRAL(Syntax.binary("fp.roundToIntegral"), FloatSignature.ROUNDED),
    FP_MIN(Syntax.binary("fp.min"), FloatSignature.EXACT),
    FP_MAX(Syntax.binary("fp.max"), FloatSignature.EXACT),
    FP_LEQ(Syntax.chain("fp.leq"), FloatSignature.PREDICATE),
    FP_LT(Syntax.chain("fp.lt"), FloatSignature.PREDICATE),
    FP_GEQ(Syntax.chain("fp.geq"), FloatSignature.PREDICATE),
    FP_GT(Syntax.chain("fp.gt"), FloatSignature.PREDICATE),
    FP_EQ(Syntax.chain("fp.eq").commutative(), FloatSignature.PREDICATE),
    FP_IS_NORMAL(Syntax.unary("fp.isNormal"), FloatSignature.PREDICATE),
    FP_IS_SUBNORMAL(Syntax.unary("fp.isSubnormal"), FloatSignature.PREDICATE),
    FP_IS_ZERO(Syntax.unary("fp.isZero"), FloatSignature.PREDICATE),
    FP_IS_INFINITE(Syntax.unary("fp.isInfinite"), FloatSignature.PREDICATE),
    FP_IS_NAN(Syntax.unary("fp.isNaN"), FloatSignature.PREDICATE),
    FP_IS_NEGATIVE(Syntax.unary("fp.isNegative"), FloatSignature.PREDICATE),
    FP_IS_POSITIVE(Syntax.unary("fp.isPositive"), FloatSignature.PREDICATE),
    FP_FROM_BITS(Syntax.unary("to_fp").indexed(2), FloatSignature.FROM_BITS),
    FP_FROM_FLOAT(Syntax.binary("to_fp").indexed(2), FloatSignature.FROM_FLOAT),
    FP_FROM_REAL(Syntax.binary("to_fp").indexed(2), FloatSignature.FROM_REAL),
    FP_FROM_SBV(Syntax.binary("to_fp").indexed(2), FloatSignature.FROM_VECTOR),
    FP_FROM_UBV(Syntax.binary("to_fp_unsigned").indexed(2), FloatSignature.FROM_VECTOR),
    FP_TO_UBV(Syntax.binary("fp.to_ubv").indexed(1), FloatSignature.TO_VECTOR),
    FP_TO_SBV(Syntax.binary("fp.to_sbv").indexed(1), FloatSignature.TO_VECTOR),
    FP_TO_REAL(Syntax.unary("fp.to_real"), FloatSignature.TO_REAL),
    /** Z3's. NaN gets one of its patterns. */
    FP_TO_BITS(Syntax.unary("fp.to_ieee_bv").also("to_ieee_bv"), FloatSignature.TO_BITS);

    private final Syntax syntax;
    private final FloatSignature signature;

    FloatOp(Syntax syntax, FloatSignature signature) {
        this.syntax = syntax.declaring(this);
        this.signature = signature;
    }

    @Override
    public Theory theory() {
        return Theory.FP;
    }

    @Override
    public Syntax syntax() {
        return syntax;
    }

    /** Whether the first argument is a rounding mode. */
    public boolean rounds() {
        return signature.takesMode();
    }

    /** The member of a family of conversions that gives floats of this sort. */
    public Operator to(Sort format) {
        return new Indexed(this, format.exponentWidth(), format.significandWidth());
    }

    @Override
    public Operator withIndices(int... indices) {
        return indices.length == 1
                ? Typing.indexAtLeast(this, indices[0], 1)
                : to(Sort.floatingPoint(indices[0], indices[1]));
    }

    @Override
    public Sort resultSort(Operator operator, Term[] arguments) {
        return signature.resultSort(operator, arguments);
    }

    @Override
    public boolean takesReal(Operator operator, int position, Term[] arguments) {
        return this == FP_FROM_REAL && position == 1;
    }

    @Override
    public @Nullable Value meaning(Term term, Value[] arguments, Semantics model) {
        Value fixed = specified(term.sort(), arguments);
        if (fixed != null || (this == FP_TO_REAL && ((FloatValue) arguments[0]).isFinite())) {
            return fixed;
        }
        Value chosen = model.apply(OpenResults.function(term), arguments);
        return chosen == null ? null : OpenResults.admitted(term, chosen);
    }

    /** The result, of this sort; null where SMT-LIB leaves it open, and for a real with too many digits. */
    public @Nullable Value specified(Sort sort, Value[] arguments) {
        Value fast = MachineArithmetic.of(this, sort, arguments);
        return fast != null ? fast : inAnyFormat(sort, arguments);
    }

    @Nullable
    Value inAnyFormat(Sort sort, Value[] in) {
        return switch (this) {
            case FP_FROM_FIELDS -> FloatValue.ofBits(sort, joined(in));
            case FP_ABS -> number(in[0]).abs();
            case FP_NEG -> number(in[0]).negate();
            case FP_ADD -> ExactArithmetic.add(mode(in), number(in[1]), number(in[2]));
            case FP_SUB ->
                ExactArithmetic.add(mode(in), number(in[1]), number(in[2]).negate());
            case FP_MUL -> ExactArithmetic.multiply(mode(in), number(in[1]), number(in[2]));
            case FP_DIV -> ExactArithmetic.divide(mode(in), number(in[1]), number(in[2]));
            case FP_FMA -> ExactArithmetic.fusedMultiplyAdd(mode(in), number(in[1]), number(in[2]), number(in[3]));
            case FP_SQRT -> ExactArithmetic.squareRoot(mode(in), number(in[1]));
            case FP_REM -> ExactArithmetic.remainder(number(in[0]), number(in[1]));
            case FP_ROUND_TO_INTEGRAL -> ExactArithmetic.roundToIntegral(mode(in), number(in[1]));
            case FP_MIN, FP_MAX -> extreme(number(in[0]), number(in[1]));
            case FP_LEQ -> BoolValue.of(FloatOrder.atMost(number(in[0]), number(in[1])));
            case FP_LT -> BoolValue.of(FloatOrder.less(number(in[0]), number(in[1])));
            case FP_GEQ -> BoolValue.of(FloatOrder.atMost(number(in[1]), number(in[0])));
            case FP_GT -> BoolValue.of(FloatOrder.less(number(in[1]), number(in[0])));
            case FP_EQ -> BoolValue.of(FloatOrder.equal(number(in[0]), number(in[1])));
            case FP_IS_NORMAL -> BoolValue.of(number(in[0]).isNormal());
            case FP_IS_SUBNORMAL -> BoolValue.of(number(in[0]).isSubnormal());
            case FP_IS_ZERO -> BoolValue.of(number(in[0]).isZero());
            case FP_IS_INFINITE -> BoolValue.of(number(in[0]).isInfinite());
            case FP_IS_NAN -> BoolValue.of(number(in[0]).isNaN());
            case FP_IS_NEGATIVE -> BoolValue.of(number(in[0]).isNegative());
            case FP_IS_POSITIVE -> BoolValue.of(number(in[0]).negate().isNegative());
            case FP_FROM_BITS -> FloatValue.ofBits(sort, vector(in[0]).unsigned());
            case FP_FROM_FLOAT -> ExactArithmetic.convert(sort, mode(in), number(in[1]));
            case FP_FROM_REAL -> ExactArithmetic.ofRational(sort, mode(in), ExactArithmetic.roundingAlike(in[1], sort));
            case FP_FROM_SBV ->
                ExactArithmetic.scaled(sort, mode(in), vector(in[1]).signed(), 0);
            case FP_FROM_UBV ->
                ExactArithmetic.scaled(sort, mode(in), vector(in[1]).unsigned(), 0);
            case FP_TO_UBV, FP_TO_SBV ->
                ExactArithmetic.toVector(mode(in), number(in[1]), sort.width(), this == FP_TO_SBV);
            case FP_TO_REAL ->
                number(in[0]).hasRational() ? NumberValue.of(number(in[0]).rational(), Sort.REAL) : null;
            case FP_TO_BITS -> number(in[0]).isNaN() ? null : number(in[0]).bits();
        };
    }

    private @Nullable FloatValue extreme(FloatValue left, FloatValue right) {
        if (left.isNaN() || right.isNaN()) {
            return left.isNaN() ? right : left;
        }
        if (left.isZero() && right.isZero() && !left.equals(right)) {
            return null;
        }
        return this == FP_MIN ? FloatOrder.lower(left, right) : FloatOrder.higher(left, right);
    }

    private static BigInteger joined(Value[] fields) {
        BigInteger pattern = BigInteger.ZERO;
        for (Value field : fields) {
            pattern = pattern.shiftLeft(vector(field).width()).or(vector(field).unsigned());
        }
        return pattern;
    }

    private static RoundingModeValue mode(Value[] arguments) {
        return (RoundingModeValue) arguments[0];
    }

    private static FloatValue number(Value value) {
        return (FloatValue) value;
    }

    private static BitVecValue vector(Value value) {
        return (BitVecValue) value;
    }

    @Override
    public @Nullable Symbol implicitFunction(Term term) {
        return OpenResults.mayBeOpen(term) ? OpenResults.function(term) : null;
    }

    @Override
    public Term openCondition(Term term) {
        return OpenResults.condition(term);
    }

    @Override
    public Term openResult(Term term, Term chosen) {
        return OpenResults.admitted(term, chosen);
    }

    @Override
    public String toString() {
        return symbolName();
    }
}
