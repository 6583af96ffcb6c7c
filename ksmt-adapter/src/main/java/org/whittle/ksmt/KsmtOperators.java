package org.whittle.ksmt;

import io.ksmt.KContext;
import io.ksmt.expr.KExpr;
import io.vavr.Function3;
import io.vavr.Function4;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.whittle.terms.Operator;
import org.whittle.terms.Term;

/**
 * How each kind of expression is read as a term, and each operator written as an expression. Where the two sides have the
 * same operator, one line says both.
 */
@SuppressWarnings({"rawtypes", "unchecked"}) // KSMT's sorts are type arguments, and here known only at run time.
final class KsmtOperators {
    private static final Map<Class<?>, BiFunction<KExpr<?>, Term[], Term>> READINGS = new HashMap<>();
    private static final Map<Operator, Writing> WRITINGS = new HashMap<>();

    interface Writing {
        KExpr write(KContext context, Term term, KExpr[] parts);
    }

    static {
        KsmtBasicOperators.declare();
        KsmtVectorOperators.declare();
        KsmtFloatOperators.declare();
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

    static <E extends KExpr> void reads(Class<E> kind, BiFunction<E, Term[], Term> reading) {
        READINGS.put(kind, (expression, parts) -> reading.apply(kind.cast(expression), parts));
    }

    static void writes(Operator family, Writing writing) {
        WRITINGS.put(family, writing);
    }

    static void denies(Operator family, Writing opposite) {
        writes(family, (k, term, parts) -> k.mkNot(opposite.write(k, term, parts)));
    }

    static void both(Class<? extends KExpr> kind, Operator operator, Writing writing) {
        reads(kind, (e, parts) -> operator.apply(parts));
        writes(operator, writing);
    }

    static void unary(Class<? extends KExpr> kind, Operator operator, BiFunction<KContext, KExpr, KExpr> make) {
        both(kind, operator, (k, term, parts) -> make.apply(k, parts[0]));
    }

    /** An associative operator may have more arguments in a term. */
    static void binary(Class<? extends KExpr> kind, Operator operator, Function3<KContext, KExpr, KExpr, KExpr> make) {
        both(kind, operator, (k, term, parts) -> Arrays.stream(parts)
                .reduce((left, right) -> make.apply(k, left, right))
                .orElseThrow());
    }

    static void ternary(
            Class<? extends KExpr> kind, Operator operator, Function4<KContext, KExpr, KExpr, KExpr, KExpr> make) {
        both(kind, operator, (k, term, parts) -> make.apply(k, parts[0], parts[1], parts[2]));
    }

    static void variadic(Class<? extends KExpr> kind, Operator operator, BiFunction<KContext, List, KExpr> make) {
        both(kind, operator, (k, term, parts) -> make.apply(k, List.of(parts)));
    }
}
