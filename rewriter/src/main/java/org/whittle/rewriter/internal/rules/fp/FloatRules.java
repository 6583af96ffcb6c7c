package org.whittle.rewriter.internal.rules.fp;

import java.util.List;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.rules.TheoryRules;
import org.whittle.rewriter.internal.rules.Vocabulary;
import org.whittle.rewriter.internal.rules.core.CoreRules;
import org.whittle.rewriter.internal.rules.core.LiteralBranches;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Theory;

/**
 * The rules for floats. Few laws of arithmetic survive rounding, NaN and the two zeros: these move signs outwards, drop
 * neutral operands and conversions that lose nothing, and leave comparisons in one form.
 */
public final class FloatRules extends TheoryRules {
    public static final TheoryRules INSTANCE = new FloatRules();

    private static final Vocabulary V = new Vocabulary(
            Theory.FP,
            "(c Bool) (m RoundingMode) (n RoundingMode) (x (_ FloatingPoint ?e ?s)) (y (_ FloatingPoint ?e ?s))"
                    + " (z (_ FloatingPoint ?e ?s)) (k (_ FloatingPoint ?e ?s) :value) (l (_ FloatingPoint ?e ?s) :value)"
                    + " (u (_ FloatingPoint 3 4)) (v (_ FloatingPoint 3 4)) (w (_ FloatingPoint 4 6) :value)"
                    + " (b (_ BitVec ?n)) (r Real :value) (sign (_ BitVec 1)) (field (_ BitVec 3))");

    private FloatRules() {}

    @Override
    protected List<Declaration> forOperator(Op head) {
        return switch ((FloatOp) head) {
            case FP_NEG -> List.of(V.simple("fp-neg-neg", "(fp.neg (fp.neg x))", "x"));
            case FP_ABS ->
                List.of(
                        V.simple("fp-abs-neg", "(fp.abs (fp.neg x))", "(fp.abs x)"),
                        V.simple("fp-abs-abs", "(fp.abs (fp.abs x))", "(fp.abs x)"));
            case FP_SUB -> List.of(V.code("fp-sub-as-add", FloatArithmeticRules::subtraction, "(fp.sub m x y)"));
            case FP_ADD -> sums();
            case FP_MUL -> List.of(nanOperand(), operandOrder(), signs(), byOne());
            case FP_DIV ->
                List.of(
                        nanOperand(),
                        signs(),
                        byOne(),
                        V.code("fp-div-by-power-of-two", FloatArithmeticRules::byPowerOfTwo, "(fp.div m x k)"));
            case FP_FMA ->
                List.of(
                        nanOperand(),
                        operandOrder(),
                        V.code("fp-fma-by-one", FloatArithmeticRules::fusedByOne, "(fp.fma m x k z)"));
            case FP_REM -> remainders();
            case FP_ROUND_TO_INTEGRAL ->
                List.of(V.simple(
                        "fp-integral-twice",
                        "(fp.roundToIntegral m (fp.roundToIntegral n x))",
                        "(fp.roundToIntegral n x)"));
            case FP_MIN, FP_MAX ->
                List.of(V.code(
                        "fp-extreme-decided",
                        FloatArithmeticRules::extreme,
                        "(fp.min x x)",
                        "(fp.max x k)",
                        "(fp.min k x)"));
            case FP_GEQ, FP_GT ->
                List.of(V.code("fp-greater-as-less", FloatAtomRules::turned, "(fp.geq x y)", "(fp.gt x y)"));
            case FP_LEQ, FP_LT, FP_EQ -> comparisons();
            case FP_IS_NORMAL, FP_IS_SUBNORMAL, FP_IS_ZERO, FP_IS_INFINITE, FP_IS_NAN, FP_IS_NEGATIVE, FP_IS_POSITIVE ->
                classes();
            case FP_FROM_FIELDS ->
                List.of(V.code("fp-fields-as-pattern", FloatConversionRules::fields, "(fp sign field b)"));
            case FP_FROM_BITS ->
                List.of(V.code(
                        "fp-pattern-of-float",
                        FloatConversionRules::ofOwnPattern,
                        "((_ to_fp 3 4) (fp.to_ieee_bv u))",
                        "((_ to_fp 4 3) (fp.to_ieee_bv u))"));
            case FP_FROM_FLOAT ->
                List.of(V.code(
                        "fp-exact-conversion",
                        FloatConversionRules::betweenFormats,
                        "((_ to_fp 3 4) m x)",
                        "((_ to_fp ?e ?s) m ((_ to_fp 4 6) n u))",
                        "((_ to_fp 3 4) m ((_ to_fp ?e ?s) n u))"));
            case FP_FROM_REAL ->
                List.of(V.code("fp-real-in-each-mode", FloatConversionRules::inEachMode, "((_ to_fp ?e ?s) m r)"));
            case FP_FROM_SBV, FP_FROM_UBV ->
                List.of(V.code(
                        "fp-exact-integer",
                        FloatConversionRules::ofNarrowVector,
                        "((_ to_fp ?e ?s) m b)",
                        "((_ to_fp_unsigned ?e ?s) m b)"));
            // Where their results are open, they depend on the very arguments that are written.
            case FP_TO_UBV, FP_TO_SBV, FP_TO_REAL, FP_TO_BITS, FP_SQRT -> List.of();
        };
    }

    private static List<Declaration> sums() {
        return List.of(
                nanOperand(),
                operandOrder(),
                V.code(
                        "fp-add-neutral",
                        FloatArithmeticRules::sum,
                        "(fp.add RNE x (_ -zero ?e ?s))",
                        "(fp.add RTN x k)",
                        "(fp.add m x k)",
                        "(fp.add m x x)"));
    }

    private static List<Declaration> remainders() {
        return List.of(
                nanOperand(),
                V.simple("fp-rem-by-neg", "(fp.rem x (fp.neg y))", "(fp.rem x y)"),
                V.simple("fp-rem-by-abs", "(fp.rem x (fp.abs y))", "(fp.rem x y)"),
                V.simple("fp-rem-of-neg", "(fp.rem (fp.neg x) y)", "(fp.neg (fp.rem x y))"));
    }

    private static List<Declaration> comparisons() {
        return List.of(
                V.code(
                        "fp-compare-with-itself",
                        FloatAtomRules::withItself,
                        "(fp.leq x x)",
                        "(fp.lt x x)",
                        "(fp.eq x x)"),
                V.code(
                        "fp-compare-with-literal",
                        FloatAtomRules::withLiteral,
                        "(fp.leq x k)",
                        "(fp.leq k x)",
                        "(fp.lt x k)",
                        "(fp.lt k x)",
                        "(fp.eq x k)",
                        "(fp.eq k x)"),
                V.code(
                        "fp-compare-negated",
                        FloatAtomRules::negated,
                        "(fp.leq (fp.neg x) (fp.neg y))",
                        "(fp.lt (fp.neg x) (fp.neg y))",
                        "(fp.leq k (fp.neg x))",
                        "(fp.eq (fp.neg x) (fp.neg y))"),
                V.code(
                        "fp-compare-widened",
                        FloatAtomRules::widened,
                        "(fp.lt ((_ to_fp 4 6) m u) ((_ to_fp 4 6) n v))",
                        "(fp.leq ((_ to_fp 4 6) m u) w)",
                        "(fp.leq w ((_ to_fp 4 6) m u))"),
                V.code("fp-compare-literal-branches", LiteralBranches::lift, "(fp.leq (ite c k x) l)"),
                V.code("fp-eq-order", FloatAtomRules::ordered, "(fp.eq x y)", "(fp.eq y x)"));
    }

    private static List<Declaration> classes() {
        return List.of(
                V.code(
                        "fp-class-of-sign",
                        FloatClassRules::ofSign,
                        "(fp.isNormal (fp.neg x))",
                        "(fp.isZero (fp.abs x))",
                        "(fp.isNegative (fp.neg x))",
                        "(fp.isPositive (fp.neg x))",
                        "(fp.isNegative (fp.abs x))",
                        "(fp.isPositive (fp.abs x))"),
                V.code(
                        "fp-class-of-result",
                        FloatClassRules::ofResult,
                        "(fp.isNaN ((_ to_fp 3 4) m x))",
                        "(fp.isNegative ((_ to_fp 3 4) m x))",
                        "(fp.isZero ((_ to_fp 3 4) m x))",
                        "(fp.isInfinite ((_ to_fp 3 4) m x))",
                        "(fp.isPositive (fp.roundToIntegral m x))",
                        "(fp.isSubnormal (fp.roundToIntegral m x))",
                        "(fp.isZero (fp.sqrt m x))",
                        "(fp.isNaN ((_ to_fp ?e ?s) m b))",
                        "(fp.isSubnormal ((_ to_fp ?e ?s) m b))",
                        "(fp.isNegative ((_ to_fp_unsigned ?e ?s) m b))",
                        "(fp.isNaN (fp.mul m x x))",
                        "(fp.isNegative (fp.mul m x x))",
                        "(fp.isInfinite (fp.rem x y))"));
    }

    private static Declaration nanOperand() {
        return V.code(
                "fp-nan-operand",
                FloatArithmeticRules::ofNaN,
                "(fp.add m x (_ NaN ?e ?s))",
                "(fp.div m k x)",
                "(fp.fma m x y k)",
                "(fp.rem x k)");
    }

    private static Declaration operandOrder() {
        return V.code(
                "fp-operand-order",
                FloatArithmeticRules::ordered,
                "(fp.add m x y)",
                "(fp.mul m k x)",
                "(fp.fma m y x z)");
    }

    private static Declaration signs() {
        return V.code(
                "fp-signs-outwards",
                FloatArithmeticRules::signsOutwards,
                "(fp.mul m (fp.neg x) (fp.neg y))",
                "(fp.div m k (fp.neg x))",
                "(fp.mul RNE (fp.neg x) y)",
                "(fp.div RTP x (fp.neg y))");
    }

    private static Declaration byOne() {
        return V.code("fp-by-one", FloatArithmeticRules::byOne, "(fp.mul m x k)", "(fp.div m x k)");
    }

    @Override
    protected List<Declaration> forEquations() {
        return List.of(
                CoreRules.orderEquation(),
                V.code("fp-equal-negated", FloatAtomRules::negated, "(= (fp.neg x) (fp.neg y))", "(= (fp.neg x) k)"));
    }

    @Override
    public List<String> foldedPatterns() {
        return List.of("(fp.add RTZ ((_ to_fp 3 4) RNE 0.3) ((_ to_fp 3 4) #b0011001))");
    }
}
