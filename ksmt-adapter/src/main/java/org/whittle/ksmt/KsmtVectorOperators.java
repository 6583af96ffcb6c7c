package org.whittle.ksmt;

import static org.whittle.ksmt.KsmtOperators.binary;
import static org.whittle.ksmt.KsmtOperators.denies;
import static org.whittle.ksmt.KsmtOperators.reads;
import static org.whittle.ksmt.KsmtOperators.unary;
import static org.whittle.ksmt.KsmtOperators.writes;
import static org.whittle.terms.BitVectors.bitVec;
import static org.whittle.terms.BitVectors.bvNego;
import static org.whittle.terms.BitVectors.bvSaddo;
import static org.whittle.terms.BitVectors.bvSdivo;
import static org.whittle.terms.BitVectors.bvSlt;
import static org.whittle.terms.BitVectors.bvSmulo;
import static org.whittle.terms.BitVectors.bvSsubo;
import static org.whittle.terms.BitVectors.bvUaddo;
import static org.whittle.terms.BitVectors.bvUmulo;
import static org.whittle.terms.BitVectors.bvUsubo;
import static org.whittle.terms.BitVectors.extract;
import static org.whittle.terms.BitVectors.repeat;
import static org.whittle.terms.BitVectors.rotateLeft;
import static org.whittle.terms.BitVectors.rotateRight;
import static org.whittle.terms.BitVectors.signExtend;
import static org.whittle.terms.BitVectors.signedToInt;
import static org.whittle.terms.BitVectors.unsignedToInt;
import static org.whittle.terms.BitVectors.zeroExtend;
import static org.whittle.terms.Terms.and;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.not;

import io.ksmt.KContext;
import io.ksmt.expr.KBv2IntExpr;
import io.ksmt.expr.KBvAddExpr;
import io.ksmt.expr.KBvAddNoOverflowExpr;
import io.ksmt.expr.KBvAddNoUnderflowExpr;
import io.ksmt.expr.KBvAndExpr;
import io.ksmt.expr.KBvArithShiftRightExpr;
import io.ksmt.expr.KBvConcatExpr;
import io.ksmt.expr.KBvDivNoOverflowExpr;
import io.ksmt.expr.KBvExtractExpr;
import io.ksmt.expr.KBvLogicalShiftRightExpr;
import io.ksmt.expr.KBvMulExpr;
import io.ksmt.expr.KBvMulNoOverflowExpr;
import io.ksmt.expr.KBvMulNoUnderflowExpr;
import io.ksmt.expr.KBvNAndExpr;
import io.ksmt.expr.KBvNegNoOverflowExpr;
import io.ksmt.expr.KBvNegationExpr;
import io.ksmt.expr.KBvNorExpr;
import io.ksmt.expr.KBvNotExpr;
import io.ksmt.expr.KBvOrExpr;
import io.ksmt.expr.KBvReductionAndExpr;
import io.ksmt.expr.KBvReductionOrExpr;
import io.ksmt.expr.KBvRepeatExpr;
import io.ksmt.expr.KBvRotateLeftExpr;
import io.ksmt.expr.KBvRotateLeftIndexedExpr;
import io.ksmt.expr.KBvRotateRightExpr;
import io.ksmt.expr.KBvRotateRightIndexedExpr;
import io.ksmt.expr.KBvShiftLeftExpr;
import io.ksmt.expr.KBvSignExtensionExpr;
import io.ksmt.expr.KBvSignedDivExpr;
import io.ksmt.expr.KBvSignedGreaterExpr;
import io.ksmt.expr.KBvSignedGreaterOrEqualExpr;
import io.ksmt.expr.KBvSignedLessExpr;
import io.ksmt.expr.KBvSignedLessOrEqualExpr;
import io.ksmt.expr.KBvSignedModExpr;
import io.ksmt.expr.KBvSignedRemExpr;
import io.ksmt.expr.KBvSubExpr;
import io.ksmt.expr.KBvSubNoOverflowExpr;
import io.ksmt.expr.KBvSubNoUnderflowExpr;
import io.ksmt.expr.KBvUnsignedDivExpr;
import io.ksmt.expr.KBvUnsignedGreaterExpr;
import io.ksmt.expr.KBvUnsignedGreaterOrEqualExpr;
import io.ksmt.expr.KBvUnsignedLessExpr;
import io.ksmt.expr.KBvUnsignedLessOrEqualExpr;
import io.ksmt.expr.KBvUnsignedRemExpr;
import io.ksmt.expr.KBvXNorExpr;
import io.ksmt.expr.KBvXorExpr;
import io.ksmt.expr.KBvZeroExtensionExpr;
import org.whittle.terms.Operators;
import org.whittle.terms.Term;

/** The lines of {@link KsmtOperators} for bit-vectors. */
@SuppressWarnings({"rawtypes", "unchecked"}) // KSMT's sorts are type arguments, and here known only at run time.
final class KsmtVectorOperators {
    private KsmtVectorOperators() {}

    static void declare() {
        vectors();
        overflows();
    }

    private static void vectors() {
        unary(KBvNotExpr.class, Operators.BV_NOT, KContext::mkBvNotExpr);
        unary(KBvNegationExpr.class, Operators.BV_NEG, KContext::mkBvNegationExpr);
        unary(KBvReductionAndExpr.class, Operators.BV_REDAND, KContext::mkBvReductionAndExpr);
        unary(KBvReductionOrExpr.class, Operators.BV_REDOR, KContext::mkBvReductionOrExpr);
        binary(KBvAndExpr.class, Operators.BV_AND, KContext::mkBvAndExpr);
        binary(KBvOrExpr.class, Operators.BV_OR, KContext::mkBvOrExpr);
        binary(KBvXorExpr.class, Operators.BV_XOR, KContext::mkBvXorExpr);
        binary(KBvNAndExpr.class, Operators.BV_NAND, KContext::mkBvNAndExpr);
        binary(KBvNorExpr.class, Operators.BV_NOR, KContext::mkBvNorExpr);
        binary(KBvXNorExpr.class, Operators.BV_XNOR, KContext::mkBvXNorExpr);
        binary(KBvAddExpr.class, Operators.BV_ADD, KContext::mkBvAddExpr);
        binary(KBvSubExpr.class, Operators.BV_SUB, KContext::mkBvSubExpr);
        binary(KBvMulExpr.class, Operators.BV_MUL, KContext::mkBvMulExpr);
        binary(KBvUnsignedDivExpr.class, Operators.BV_UDIV, KContext::mkBvUnsignedDivExpr);
        binary(KBvSignedDivExpr.class, Operators.BV_SDIV, KContext::mkBvSignedDivExpr);
        binary(KBvUnsignedRemExpr.class, Operators.BV_UREM, KContext::mkBvUnsignedRemExpr);
        binary(KBvSignedRemExpr.class, Operators.BV_SREM, KContext::mkBvSignedRemExpr);
        binary(KBvSignedModExpr.class, Operators.BV_SMOD, KContext::mkBvSignedModExpr);
        binary(KBvUnsignedLessExpr.class, Operators.BV_ULT, KContext::mkBvUnsignedLessExpr);
        binary(KBvSignedLessExpr.class, Operators.BV_SLT, KContext::mkBvSignedLessExpr);
        binary(KBvUnsignedLessOrEqualExpr.class, Operators.BV_ULE, KContext::mkBvUnsignedLessOrEqualExpr);
        binary(KBvSignedLessOrEqualExpr.class, Operators.BV_SLE, KContext::mkBvSignedLessOrEqualExpr);
        binary(KBvUnsignedGreaterExpr.class, Operators.BV_UGT, KContext::mkBvUnsignedGreaterExpr);
        binary(KBvSignedGreaterExpr.class, Operators.BV_SGT, KContext::mkBvSignedGreaterExpr);
        binary(KBvUnsignedGreaterOrEqualExpr.class, Operators.BV_UGE, KContext::mkBvUnsignedGreaterOrEqualExpr);
        binary(KBvSignedGreaterOrEqualExpr.class, Operators.BV_SGE, KContext::mkBvSignedGreaterOrEqualExpr);
        binary(KBvConcatExpr.class, Operators.CONCAT, KContext::mkBvConcatExpr);
        binary(KBvShiftLeftExpr.class, Operators.BV_SHL, KContext::mkBvShiftLeftExpr);
        binary(KBvLogicalShiftRightExpr.class, Operators.BV_LSHR, KContext::mkBvLogicalShiftRightExpr);
        binary(KBvArithShiftRightExpr.class, Operators.BV_ASHR, KContext::mkBvArithShiftRightExpr);
        reads(KBvExtractExpr.class, (e, parts) -> extract(e.getHigh(), e.getLow(), parts[0]));
        reads(KBvSignExtensionExpr.class, (e, parts) -> signExtend(e.getExtensionSize(), parts[0]));
        reads(KBvZeroExtensionExpr.class, (e, parts) -> zeroExtend(e.getExtensionSize(), parts[0]));
        reads(KBvRepeatExpr.class, (e, parts) -> repeat(e.getRepeatNumber(), parts[0]));
        reads(KBvRotateLeftExpr.class, (e, parts) -> rotateLeft(parts[1], parts[0]));
        reads(KBvRotateRightExpr.class, (e, parts) -> rotateRight(parts[1], parts[0]));
        reads(
                KBvRotateLeftIndexedExpr.class,
                (e, parts) -> rotateLeft(
                        Math.floorMod(e.getRotationNumber(), parts[0].sort().width()), parts[0]));
        reads(
                KBvRotateRightIndexedExpr.class,
                (e, parts) -> rotateRight(
                        Math.floorMod(e.getRotationNumber(), parts[0].sort().width()), parts[0]));
        reads(KBv2IntExpr.class, (e, parts) -> e.isSigned() ? signedToInt(parts[0]) : unsignedToInt(parts[0]));
        writes(Operators.EXTRACT, (k, term, parts) -> k.mkBvExtractExpr(term.index(0), term.index(1), parts[0]));
        writes(Operators.SIGN_EXTEND, (k, term, parts) -> k.mkBvSignExtensionExpr(term.index(0), parts[0]));
        writes(Operators.ZERO_EXTEND, (k, term, parts) -> k.mkBvZeroExtensionExpr(term.index(0), parts[0]));
        writes(Operators.REPEAT, (k, term, parts) -> k.mkBvRepeatExpr(term.index(0), parts[0]));
        writes(Operators.ROTATE_LEFT, (k, term, parts) -> k.mkBvRotateLeftIndexedExpr(term.index(0), parts[0]));
        writes(Operators.ROTATE_RIGHT, (k, term, parts) -> k.mkBvRotateRightIndexedExpr(term.index(0), parts[0]));
        writes(Operators.UBV_TO_INT, (k, term, parts) -> k.mkBv2IntExpr(parts[0], false));
        writes(Operators.SBV_TO_INT, (k, term, parts) -> k.mkBv2IntExpr(parts[0], true));
        writes(Operators.BV_COMP, (k, term, parts) -> k.mkIte(k.mkEq(parts[0], parts[1]), k.mkBv(true), k.mkBv(false)));
    }

    /** KSMT tells a result that is too great from one that is too small, and says that there is none. */
    private static void overflows() {
        reads(
                KBvAddNoOverflowExpr.class,
                (e, parts) -> not(
                        e.isSigned()
                                ? and(bvSaddo(parts[0], parts[1]), not(isNegative(parts[0])))
                                : bvUaddo(parts[0], parts[1])));
        reads(KBvAddNoUnderflowExpr.class, (e, parts) -> not(and(bvSaddo(parts[0], parts[1]), isNegative(parts[0]))));
        reads(
                KBvSubNoOverflowExpr.class,
                (e, parts) -> not(and(bvSsubo(parts[0], parts[1]), not(isNegative(parts[0])))));
        reads(
                KBvSubNoUnderflowExpr.class,
                (e, parts) -> not(
                        e.isSigned()
                                ? and(bvSsubo(parts[0], parts[1]), isNegative(parts[0]))
                                : bvUsubo(parts[0], parts[1])));
        reads(
                KBvMulNoOverflowExpr.class,
                (e, parts) -> not(
                        e.isSigned()
                                ? and(bvSmulo(parts[0], parts[1]), haveOneSign(parts))
                                : bvUmulo(parts[0], parts[1])));
        reads(
                KBvMulNoUnderflowExpr.class,
                (e, parts) -> not(and(bvSmulo(parts[0], parts[1]), not(haveOneSign(parts)))));
        reads(KBvDivNoOverflowExpr.class, (e, parts) -> not(bvSdivo(parts[0], parts[1])));
        reads(KBvNegNoOverflowExpr.class, (e, parts) -> not(bvNego(parts[0])));
        denies(Operators.BV_UADDO, (k, term, parts) -> k.mkBvAddNoOverflowExpr(parts[0], parts[1], false));
        denies(Operators.BV_USUBO, (k, term, parts) -> k.mkBvSubNoUnderflowExpr(parts[0], parts[1], false));
        denies(Operators.BV_UMULO, (k, term, parts) -> k.mkBvMulNoOverflowExpr(parts[0], parts[1], false));
        denies(
                Operators.BV_SADDO,
                (k, term, parts) -> k.mkAnd(
                        k.mkBvAddNoOverflowExpr(parts[0], parts[1], true),
                        k.mkBvAddNoUnderflowExpr(parts[0], parts[1])));
        denies(
                Operators.BV_SSUBO,
                (k, term, parts) -> k.mkAnd(
                        k.mkBvSubNoOverflowExpr(parts[0], parts[1]),
                        k.mkBvSubNoUnderflowExpr(parts[0], parts[1], true)));
        denies(
                Operators.BV_SMULO,
                (k, term, parts) -> k.mkAnd(
                        k.mkBvMulNoOverflowExpr(parts[0], parts[1], true),
                        k.mkBvMulNoUnderflowExpr(parts[0], parts[1])));
        denies(Operators.BV_SDIVO, (k, term, parts) -> k.mkBvDivNoOverflowExpr(parts[0], parts[1]));
        denies(Operators.BV_NEGO, (k, term, parts) -> k.mkBvNegationNoOverflowExpr(parts[0]));
    }

    private static Term isNegative(Term vector) {
        return bvSlt(vector, bitVec(0, vector.sort().width()));
    }

    private static Term haveOneSign(Term[] vectors) {
        return eq(isNegative(vectors[0]), isNegative(vectors[1]));
    }
}
