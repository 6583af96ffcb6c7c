package org.whittle.ksmt;

import static org.whittle.ksmt.KsmtOperators.binary;
import static org.whittle.ksmt.KsmtOperators.both;
import static org.whittle.ksmt.KsmtOperators.reads;
import static org.whittle.ksmt.KsmtOperators.ternary;
import static org.whittle.ksmt.KsmtOperators.unary;
import static org.whittle.ksmt.KsmtOperators.writes;

import io.ksmt.KContext;
import io.ksmt.expr.KBvToFpExpr;
import io.ksmt.expr.KFpAbsExpr;
import io.ksmt.expr.KFpAddExpr;
import io.ksmt.expr.KFpDivExpr;
import io.ksmt.expr.KFpEqualExpr;
import io.ksmt.expr.KFpFromBvExpr;
import io.ksmt.expr.KFpFusedMulAddExpr;
import io.ksmt.expr.KFpGreaterExpr;
import io.ksmt.expr.KFpGreaterOrEqualExpr;
import io.ksmt.expr.KFpIsInfiniteExpr;
import io.ksmt.expr.KFpIsNaNExpr;
import io.ksmt.expr.KFpIsNegativeExpr;
import io.ksmt.expr.KFpIsNormalExpr;
import io.ksmt.expr.KFpIsPositiveExpr;
import io.ksmt.expr.KFpIsSubnormalExpr;
import io.ksmt.expr.KFpIsZeroExpr;
import io.ksmt.expr.KFpLessExpr;
import io.ksmt.expr.KFpLessOrEqualExpr;
import io.ksmt.expr.KFpMaxExpr;
import io.ksmt.expr.KFpMinExpr;
import io.ksmt.expr.KFpMulExpr;
import io.ksmt.expr.KFpNegationExpr;
import io.ksmt.expr.KFpRemExpr;
import io.ksmt.expr.KFpRoundToIntegralExpr;
import io.ksmt.expr.KFpSqrtExpr;
import io.ksmt.expr.KFpSubExpr;
import io.ksmt.expr.KFpToBvExpr;
import io.ksmt.expr.KFpToFpExpr;
import io.ksmt.expr.KFpToIEEEBvExpr;
import io.ksmt.expr.KFpToRealExpr;
import io.ksmt.expr.KRealToFpExpr;
import io.ksmt.sort.KFpSort;
import org.whittle.terms.Floats;
import org.whittle.terms.Operators;
import org.whittle.terms.Term;

/** The lines of {@link KsmtOperators} for floats. */
@SuppressWarnings({"rawtypes", "unchecked"}) // KSMT's sorts are type arguments, and here known only at run time.
final class KsmtFloatOperators {
    private KsmtFloatOperators() {}

    static void declare() {
        unary(KFpAbsExpr.class, Operators.FP_ABS, KContext::mkFpAbsExpr);
        unary(KFpNegationExpr.class, Operators.FP_NEG, KContext::mkFpNegationExpr);
        unary(KFpIsNormalExpr.class, Operators.FP_IS_NORMAL, KContext::mkFpIsNormalExpr);
        unary(KFpIsSubnormalExpr.class, Operators.FP_IS_SUBNORMAL, KContext::mkFpIsSubnormalExpr);
        unary(KFpIsZeroExpr.class, Operators.FP_IS_ZERO, KContext::mkFpIsZeroExpr);
        unary(KFpIsInfiniteExpr.class, Operators.FP_IS_INFINITE, KContext::mkFpIsInfiniteExpr);
        unary(KFpIsNaNExpr.class, Operators.FP_IS_NAN, KContext::mkFpIsNaNExpr);
        unary(KFpIsNegativeExpr.class, Operators.FP_IS_NEGATIVE, KContext::mkFpIsNegativeExpr);
        unary(KFpIsPositiveExpr.class, Operators.FP_IS_POSITIVE, KContext::mkFpIsPositiveExpr);
        unary(KFpToRealExpr.class, Operators.FP_TO_REAL, KContext::mkFpToRealExpr);
        unary(KFpToIEEEBvExpr.class, Operators.FP_TO_BITS, KContext::mkFpToIEEEBvExpr);
        binary(KFpSqrtExpr.class, Operators.FP_SQRT, KContext::mkFpSqrtExpr);
        binary(KFpRemExpr.class, Operators.FP_REM, KContext::mkFpRemExpr);
        binary(KFpRoundToIntegralExpr.class, Operators.FP_ROUND_TO_INTEGRAL, KContext::mkFpRoundToIntegralExpr);
        binary(KFpMinExpr.class, Operators.FP_MIN, KContext::mkFpMinExpr);
        binary(KFpMaxExpr.class, Operators.FP_MAX, KContext::mkFpMaxExpr);
        binary(KFpLessOrEqualExpr.class, Operators.FP_LEQ, KContext::mkFpLessOrEqualExpr);
        binary(KFpLessExpr.class, Operators.FP_LT, KContext::mkFpLessExpr);
        binary(KFpGreaterOrEqualExpr.class, Operators.FP_GEQ, KContext::mkFpGreaterOrEqualExpr);
        binary(KFpGreaterExpr.class, Operators.FP_GT, KContext::mkFpGreaterExpr);
        binary(KFpEqualExpr.class, Operators.FP_EQ, KContext::mkFpEqualExpr);
        ternary(KFpAddExpr.class, Operators.FP_ADD, KContext::mkFpAddExpr);
        ternary(KFpSubExpr.class, Operators.FP_SUB, KContext::mkFpSubExpr);
        ternary(KFpMulExpr.class, Operators.FP_MUL, KContext::mkFpMulExpr);
        ternary(KFpDivExpr.class, Operators.FP_DIV, KContext::mkFpDivExpr);
        ternary(KFpFromBvExpr.class, Operators.FP_FROM_FIELDS, KContext::mkFpFromBvExpr);
        both(
                KFpFusedMulAddExpr.class,
                Operators.FP_FMA,
                (k, term, parts) -> k.mkFpFusedMulAddExpr(parts[0], parts[1], parts[2], parts[3]));
        reads(
                KFpToBvExpr.class,
                (e, parts) -> e.isSigned()
                        ? Floats.toSigned(e.getBvSize(), parts[0], parts[1])
                        : Floats.toUnsigned(e.getBvSize(), parts[0], parts[1]));
        reads(KFpToFpExpr.class, (e, parts) -> Floats.convert(KsmtVocabulary.sortOf(e.getSort()), parts[0], parts[1]));
        reads(
                KRealToFpExpr.class,
                (e, parts) -> Floats.fromReal(KsmtVocabulary.sortOf(e.getSort()), parts[0], parts[1]));
        reads(
                KBvToFpExpr.class,
                (e, parts) -> e.getSigned()
                        ? Floats.fromSigned(KsmtVocabulary.sortOf(e.getSort()), parts[0], parts[1])
                        : Floats.fromUnsigned(KsmtVocabulary.sortOf(e.getSort()), parts[0], parts[1]));
        writes(
                Operators.FP_TO_SBV,
                (k, term, parts) ->
                        k.mkFpToBvExpr(parts[0], parts[1], term.sort().width(), true));
        writes(
                Operators.FP_TO_UBV,
                (k, term, parts) ->
                        k.mkFpToBvExpr(parts[0], parts[1], term.sort().width(), false));
        writes(Operators.FP_FROM_FLOAT, (k, term, parts) -> k.mkFpToFpExpr(formatOf(term, k), parts[0], parts[1]));
        writes(Operators.FP_FROM_REAL, (k, term, parts) -> k.mkRealToFpExpr(formatOf(term, k), parts[0], parts[1]));
        writes(Operators.FP_FROM_SBV, (k, term, parts) -> k.mkBvToFpExpr(formatOf(term, k), parts[0], parts[1], true));
        writes(Operators.FP_FROM_UBV, (k, term, parts) -> k.mkBvToFpExpr(formatOf(term, k), parts[0], parts[1], false));
        writes(Operators.FP_FROM_BITS, (k, term, parts) -> {
            int exponent = term.sort().significandWidth() - 1;
            int sign = exponent + term.sort().exponentWidth();
            return k.mkFpFromBvExpr(
                    k.mkBvExtractExpr(sign, sign, parts[0]),
                    k.mkBvExtractExpr(sign - 1, exponent, parts[0]),
                    k.mkBvExtractExpr(exponent - 1, 0, parts[0]));
        });
    }

    private static KFpSort formatOf(Term number, KContext context) {
        return (KFpSort) ExpressionWriter.sortOf(number.sort(), context);
    }
}
