package org.whittle.ksmt;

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
import static org.whittle.terms.Terms.TRUE;
import static org.whittle.terms.Terms.and;
import static org.whittle.terms.Terms.constArray;
import static org.whittle.terms.Terms.distinct;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.ite;
import static org.whittle.terms.Terms.lt;
import static org.whittle.terms.Terms.neg;
import static org.whittle.terms.Terms.not;
import static org.whittle.terms.Terms.or;
import static org.whittle.terms.Terms.real;
import static org.whittle.terms.Terms.rem;
import static org.whittle.terms.Terms.select;
import static org.whittle.terms.Terms.store;
import static org.whittle.terms.Terms.toInt;

import io.ksmt.KContext;
import io.ksmt.expr.KAddArithExpr;
import io.ksmt.expr.KAndBinaryExpr;
import io.ksmt.expr.KAndNaryExpr;
import io.ksmt.expr.KArray2Select;
import io.ksmt.expr.KArray2Store;
import io.ksmt.expr.KArray3Select;
import io.ksmt.expr.KArray3Store;
import io.ksmt.expr.KArrayConst;
import io.ksmt.expr.KArrayNSelect;
import io.ksmt.expr.KArrayNStore;
import io.ksmt.expr.KArraySelect;
import io.ksmt.expr.KArrayStore;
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
import io.ksmt.expr.KBvToFpExpr;
import io.ksmt.expr.KBvUnsignedDivExpr;
import io.ksmt.expr.KBvUnsignedGreaterExpr;
import io.ksmt.expr.KBvUnsignedGreaterOrEqualExpr;
import io.ksmt.expr.KBvUnsignedLessExpr;
import io.ksmt.expr.KBvUnsignedLessOrEqualExpr;
import io.ksmt.expr.KBvUnsignedRemExpr;
import io.ksmt.expr.KBvXNorExpr;
import io.ksmt.expr.KBvXorExpr;
import io.ksmt.expr.KBvZeroExtensionExpr;
import io.ksmt.expr.KDistinctExpr;
import io.ksmt.expr.KDivArithExpr;
import io.ksmt.expr.KEqExpr;
import io.ksmt.expr.KExpr;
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
import io.ksmt.expr.KGeArithExpr;
import io.ksmt.expr.KGtArithExpr;
import io.ksmt.expr.KImpliesExpr;
import io.ksmt.expr.KIsIntRealExpr;
import io.ksmt.expr.KIteExpr;
import io.ksmt.expr.KLeArithExpr;
import io.ksmt.expr.KLtArithExpr;
import io.ksmt.expr.KModIntExpr;
import io.ksmt.expr.KMulArithExpr;
import io.ksmt.expr.KNotExpr;
import io.ksmt.expr.KOrBinaryExpr;
import io.ksmt.expr.KOrNaryExpr;
import io.ksmt.expr.KPowerArithExpr;
import io.ksmt.expr.KRealToFpExpr;
import io.ksmt.expr.KRemIntExpr;
import io.ksmt.expr.KSubArithExpr;
import io.ksmt.expr.KToIntRealExpr;
import io.ksmt.expr.KToRealIntExpr;
import io.ksmt.expr.KUnaryMinusArithExpr;
import io.ksmt.expr.KXorExpr;
import io.ksmt.sort.KArraySortBase;
import io.ksmt.sort.KFpSort;
import io.vavr.Function3;
import io.vavr.Function4;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.whittle.terms.Floats;
import org.whittle.terms.Operator;
import org.whittle.terms.Operators;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.smtlib.SmtLib;

/**
 * How each kind of expression is read as a term, and each operator written as an expression. Where the two sides have the
 * same operator, one line says both.
 */
@SuppressWarnings({"rawtypes", "unchecked"}) // KSMT's sorts are type arguments, and here known only at run time.
final class KsmtOperators {
    private static final Map<Class<?>, BiFunction<KExpr<?>, Term[], Term>> READINGS = new HashMap<>();
    private static final Map<Operator, Writing> WRITINGS = new HashMap<>();

    private interface Writing {
        KExpr write(KContext context, Term term, KExpr[] parts);
    }

    static {
        core();
        arithmetic();
        arrays();
        vectors();
        overflows();
        floats();
    }

    private KsmtOperators() {}

    static Term read(KExpr<?> expression, Term[] parts) {
        BiFunction<KExpr<?>, Term[], Term> reading = READINGS.get(expression.getClass());
        if (reading == null) {
            throw KotlinCalls.unsupported(
                    "Whittle has no meaning for " + expression.getClass().getName());
        }
        return reading.apply(expression, parts);
    }

    static KExpr<?> write(Term term, KExpr<?>[] parts, KContext context) {
        Writing writing = WRITINGS.get(term.family());
        if (writing == null) {
            throw KotlinCalls.unsupported("KSMT has no expression for " + term.operator());
        }
        return writing.write(context, term, parts);
    }

    private static void core() {
        unary(KNotExpr.class, Operators.NOT, KContext::mkNot);
        binary(KImpliesExpr.class, Operators.IMPLIES, KContext::mkImplies);
        binary(KXorExpr.class, Operators.XOR, KContext::mkXor);
        binary(KEqExpr.class, Operators.EQ, KContext::mkEq);
        ternary(KIteExpr.class, Operators.ITE, KContext::mkIte);
        reads(KAndBinaryExpr.class, (e, parts) -> and(parts));
        reads(KOrBinaryExpr.class, (e, parts) -> or(parts));
        variadic(KAndNaryExpr.class, Operators.AND, KContext::mkAnd);
        variadic(KOrNaryExpr.class, Operators.OR, KContext::mkOr);
        reads(KDistinctExpr.class, (e, parts) -> parts.length < 2 ? TRUE : distinct(parts));
        writes(Operators.DISTINCT, (k, term, parts) -> k.mkDistinct((List) List.of(parts)));
    }

    private static void arithmetic() {
        unary(KUnaryMinusArithExpr.class, Operators.NEG, KContext::mkArithUnaryMinus);
        unary(KToRealIntExpr.class, Operators.TO_REAL, KContext::mkIntToReal);
        unary(KToIntRealExpr.class, Operators.TO_INT, KContext::mkRealToInt);
        unary(KIsIntRealExpr.class, Operators.IS_INT, KContext::mkRealIsInt);
        binary(KModIntExpr.class, Operators.MOD, KContext::mkIntMod);
        binary(KLtArithExpr.class, Operators.LT, KContext::mkArithLt);
        binary(KLeArithExpr.class, Operators.LE, KContext::mkArithLe);
        binary(KGtArithExpr.class, Operators.GT, KContext::mkArithGt);
        binary(KGeArithExpr.class, Operators.GE, KContext::mkArithGe);
        variadic(KAddArithExpr.class, Operators.ADD, KContext::mkArithAdd);
        variadic(KMulArithExpr.class, Operators.MUL, KContext::mkArithMul);
        reads(
                KSubArithExpr.class,
                (e, parts) -> Arrays.stream(parts).reduce(Terms::sub).orElseThrow());
        writes(Operators.SUB, (k, term, parts) -> k.mkArithSub((List) List.of(parts)));
        reads(KDivArithExpr.class, (e, parts) -> (parts[0].sort() == Sort.INT ? Operators.DIV : Operators.REAL_DIV)
                .apply(parts));
        writes(Operators.DIV, (k, term, parts) -> k.mkArithDiv(parts[0], parts[1]));
        writes(Operators.REAL_DIV, (k, term, parts) -> k.mkArithDiv(parts[0], parts[1]));
        reads(KRemIntExpr.class, (e, parts) -> rem(parts[0], parts[1]));
        reads(KPowerArithExpr.class, (e, parts) -> raise(parts[0], parts[1]));
        writes(Operators.ABS, (k, term, parts) -> {
            KExpr negated = k.mkArithUnaryMinus(parts[0]);
            return k.mkIte(k.mkArithLt(parts[0], negated), negated, parts[0]);
        });
    }

    /** The scripts' {@code ^}, which KSMT cuts off towards zero if the base is an integer. */
    private static Term raise(Term base, Term exponent) {
        if (!(Model.empty().evaluate(exponent).getOrNull() instanceof NumberValue literal)) {
            throw KotlinCalls.unsupported("Whittle has no power with an unknown exponent");
        }
        Symbol hole = Symbol.constant("base", base.sort());
        Term power = SmtLib.parseTerm("(^ base " + wholeOrRefused(literal) + ")", List.of(hole))
                .substitute(hole.apply(), base);
        if (power.sort() == base.sort()) {
            return power;
        }
        return ite(lt(power, real(0)), neg(toInt(neg(power))), toInt(power));
    }

    private static Term wholeOrRefused(NumberValue exponent) {
        if (!exponent.rational().isInteger() || exponent.integer().abs().compareTo(BigInteger.valueOf(1 << 16)) > 0) {
            throw KotlinCalls.unsupported("Whittle's exponents are whole numbers up to 65,536, and not " + exponent);
        }
        return integer(exponent.integer());
    }

    private static void arrays() {
        for (Class<?> kind :
                List.of(KArraySelect.class, KArray2Select.class, KArray3Select.class, KArrayNSelect.class)) {
            READINGS.put(
                    kind,
                    (e, parts) -> Arrays.stream(parts).reduce(Terms::select).orElseThrow());
        }
        for (Class<?> kind : List.of(KArrayStore.class, KArray2Store.class, KArray3Store.class, KArrayNStore.class)) {
            READINGS.put(kind, (e, parts) -> storeAt(parts[0], parts, 1));
        }
        reads(KArrayConst.class, (e, parts) -> filled(KsmtVocabulary.sortOf(e.getSort()), parts[0]));
        writes(Operators.SELECT, (k, term, parts) -> k.mkArraySelect(parts[0], parts[1]));
        writes(Operators.STORE, (k, term, parts) -> k.mkArrayStore(parts[0], parts[1], parts[2]));
        writes(
                Operators.CONST_ARRAY,
                (k, term, parts) -> k.mkArrayConst((KArraySortBase) ExpressionWriter.sortOf(term.sort(), k), parts[0]));
    }

    /** Stores the last part at the indices before it, from this one on. */
    private static Term storeAt(Term array, Term[] parts, int index) {
        boolean isLast = index == parts.length - 2;
        return store(
                array,
                parts[index],
                isLast ? parts[index + 1] : storeAt(select(array, parts[index]), parts, index + 1));
    }

    private static Term filled(Sort sort, Term element) {
        return sort == element.sort() ? element : constArray(sort.index(), filled(sort.element(), element));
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

    private static void floats() {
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

    private static <E extends KExpr> void reads(Class<E> kind, BiFunction<E, Term[], Term> reading) {
        READINGS.put(kind, (expression, parts) -> reading.apply(kind.cast(expression), parts));
    }

    private static void writes(Operator family, Writing writing) {
        WRITINGS.put(family, writing);
    }

    private static void denies(Operator family, Writing opposite) {
        writes(family, (k, term, parts) -> k.mkNot(opposite.write(k, term, parts)));
    }

    private static void both(Class<? extends KExpr> kind, Operator operator, Writing writing) {
        reads(kind, (e, parts) -> operator.apply(parts));
        writes(operator, writing);
    }

    private static void unary(Class<? extends KExpr> kind, Operator operator, BiFunction<KContext, KExpr, KExpr> make) {
        both(kind, operator, (k, term, parts) -> make.apply(k, parts[0]));
    }

    /** An associative operator may have more arguments in a term. */
    private static void binary(
            Class<? extends KExpr> kind, Operator operator, Function3<KContext, KExpr, KExpr, KExpr> make) {
        both(kind, operator, (k, term, parts) -> Arrays.stream(parts)
                .reduce((left, right) -> make.apply(k, left, right))
                .orElseThrow());
    }

    private static void ternary(
            Class<? extends KExpr> kind, Operator operator, Function4<KContext, KExpr, KExpr, KExpr, KExpr> make) {
        both(kind, operator, (k, term, parts) -> make.apply(k, parts[0], parts[1], parts[2]));
    }

    private static void variadic(
            Class<? extends KExpr> kind, Operator operator, BiFunction<KContext, List, KExpr> make) {
        both(kind, operator, (k, term, parts) -> make.apply(k, List.of(parts)));
    }
}
