package org.whittle.ksmt;

import static org.whittle.ksmt.KsmtOperators.binary;
import static org.whittle.ksmt.KsmtOperators.reads;
import static org.whittle.ksmt.KsmtOperators.ternary;
import static org.whittle.ksmt.KsmtOperators.unary;
import static org.whittle.ksmt.KsmtOperators.variadic;
import static org.whittle.ksmt.KsmtOperators.writes;
import static org.whittle.terms.Terms.TRUE;
import static org.whittle.terms.Terms.and;
import static org.whittle.terms.Terms.constArray;
import static org.whittle.terms.Terms.distinct;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.ite;
import static org.whittle.terms.Terms.lt;
import static org.whittle.terms.Terms.neg;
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
import io.ksmt.expr.KDistinctExpr;
import io.ksmt.expr.KDivArithExpr;
import io.ksmt.expr.KEqExpr;
import io.ksmt.expr.KExpr;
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
import io.ksmt.expr.KRemIntExpr;
import io.ksmt.expr.KSubArithExpr;
import io.ksmt.expr.KToIntRealExpr;
import io.ksmt.expr.KToRealIntExpr;
import io.ksmt.expr.KUnaryMinusArithExpr;
import io.ksmt.expr.KXorExpr;
import io.ksmt.sort.KArraySortBase;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.whittle.terms.Operators;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.smtlib.SmtLib;

/** The lines of {@link KsmtOperators} for Booleans, numbers and arrays. */
@SuppressWarnings({"rawtypes", "unchecked"}) // KSMT's sorts are type arguments, and here known only at run time.
final class KsmtBasicOperators {
    private KsmtBasicOperators() {}

    static void declare() {
        core();
        arithmetic();
        arrays();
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
        for (Class<? extends KExpr> kind :
                List.of(KArraySelect.class, KArray2Select.class, KArray3Select.class, KArrayNSelect.class)) {
            reads(kind, (e, parts) -> Arrays.stream(parts).reduce(Terms::select).orElseThrow());
        }
        for (Class<? extends KExpr> kind :
                List.of(KArrayStore.class, KArray2Store.class, KArray3Store.class, KArrayNStore.class)) {
            reads(kind, (e, parts) -> storeAt(parts[0], parts, 1));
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
}
