package org.whittle.ksmt;

import io.ksmt.KContext;
import io.ksmt.decl.KDecl;
import io.ksmt.expr.KBitVecValue;
import io.ksmt.expr.KExpr;
import io.ksmt.expr.KFpRoundingMode;
import io.ksmt.expr.KUninterpretedSortValue;
import io.ksmt.expr.printer.PrinterParams;
import io.ksmt.solver.KModel;
import io.ksmt.solver.model.KFuncInterp;
import io.ksmt.solver.model.KModelImpl;
import io.ksmt.sort.KArithSort;
import io.ksmt.sort.KBoolSort;
import io.ksmt.sort.KBvSort;
import io.ksmt.sort.KFpRoundingModeSort;
import io.ksmt.sort.KFpSort;
import io.ksmt.sort.KIntSort;
import io.ksmt.sort.KSort;
import io.ksmt.sort.KUninterpretedSort;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Builds expressions with each of KSMT's constructors, which it finds by reflection so that none is forgotten. */
@SuppressWarnings({"rawtypes", "unchecked"})
final class RandomExpressions {
    static final List<Method> CONSTRUCTORS = Arrays.stream(KContext.class.getMethods())
            .filter(method -> method.getName().matches("mk(?!Array).*NoSimplify")
                    && !java.lang.reflect.Modifier.isStatic(method.getModifiers()))
            .sorted(Comparator.comparing(Method::toString))
            .toList();

    final KContext context = literalContext();
    final KBvSort vectors;
    final KFpSort floats;
    private final Random random;

    RandomExpressions(Random random, int width, int exponentWidth, int significandWidth) {
        this.random = random;
        this.vectors = KotlinCalls.vectorSort(context, width);
        this.floats = KotlinCalls.floatSort(context, exponentWidth, significandWidth);
    }

    /** One that builds each expression as it is asked to. */
    static KContext literalContext() {
        return new KContext(
                KContext.OperationMode.SINGLE_THREAD,
                KContext.AstManagementMode.GC,
                KContext.SimplificationMode.NO_SIMPLIFY,
                new PrinterParams());
    }

    /** Evaluates with KSMT's evaluator alone, from what the model gives each declaration. */
    static <T extends KSort> KExpr<T> byKsmt(KModel model, KExpr<T> expression) {
        Map<KDecl<?>, KFuncInterp<?>> interpretations = new HashMap<>();
        model.getDeclarations().forEach(each -> interpretations.put(each, model.interpretation(each)));
        Map<KUninterpretedSort, Set<KUninterpretedSortValue>> universes = new HashMap<>();
        model.getUninterpretedSorts().forEach(each -> universes.put(each, model.uninterpretedSortUniverse(each)));
        return new KModelImpl(expression.getCtx(), interpretations, universes).eval(expression, true);
    }

    KExpr<?> apply(Method constructor, Function<KSort, KExpr<?>> operands) {
        KSort number = random.nextBoolean() ? context.getIntSort() : context.getRealSort();
        Type[] types = constructor.getGenericParameterTypes();
        Object[] arguments = new Object[types.length];
        Arrays.setAll(arguments, i -> argument(types[i], number, operands));
        switch (constructor.getName()) {
            case "mkBvExtractExprNoSimplify" -> {
                arguments[0] = random.nextInt(KotlinCalls.width(vectors));
                arguments[1] = random.nextInt((int) arguments[0] + 1);
            }
            case "mkArithPowerNoSimplify" -> {
                int exponent = random.nextInt(7) - 3;
                arguments[1] = number instanceof KIntSort ? context.mkIntNum(exponent) : context.mkRealNum(exponent);
            }
            case "mkFpFromBvExprNoSimplify" -> {
                arguments[1] = operands.apply(KotlinCalls.vectorSort(context, KotlinCalls.exponentWidth(floats)));
                arguments[2] =
                        operands.apply(KotlinCalls.vectorSort(context, KotlinCalls.significandWidth(floats) - 1));
            }
            default -> {}
        }
        try {
            return (KExpr<?>) constructor.invoke(context, arguments);
        } catch (ReflectiveOperationException failed) {
            throw new LinkageError(constructor.toString(), failed);
        }
    }

    private Object argument(Type type, KSort number, Function<KSort, KExpr<?>> operands) {
        if (type == int.class) {
            return 1 + random.nextInt(9);
        } else if (type == boolean.class) {
            return random.nextBoolean();
        } else if (type instanceof WildcardType wildcard) {
            return argument(wildcard.getUpperBounds()[0], number, operands);
        } else if (type instanceof ParameterizedType generic) {
            Type inner = generic.getActualTypeArguments()[0];
            return generic.getRawType() == List.class
                    ? Stream.generate(() -> argument(inner, number, operands))
                            .limit(1 + random.nextInt(3))
                            .toList()
                    : operands.apply((KSort) argument(inner, number, operands));
        }
        Class<?> kind = (Class<?>) (type instanceof TypeVariable<?> variable ? variable.getBounds()[0] : type);
        return Stream.of(
                        vectors,
                        floats,
                        number,
                        context.getIntSort(),
                        context.getRealSort(),
                        context.getBoolSort(),
                        context.getBv1Sort(),
                        context.mkFpRoundingModeSort())
                .filter(kind::isInstance)
                .findFirst()
                .orElseThrow();
    }

    KExpr<?> value(KSort sort) {
        if (sort instanceof KBvSort vector) {
            return vector(KotlinCalls.width(vector));
        } else if (sort instanceof KFpSort format) {
            return context.mkFpBiased(
                    vector(KotlinCalls.significandWidth(format) - 1),
                    vector(KotlinCalls.exponentWidth(format)),
                    random.nextBoolean(),
                    format);
        } else if (sort instanceof KFpRoundingModeSort) {
            return context.mkFpRoundingModeExpr(KFpRoundingMode.values()[random.nextInt(5)]);
        } else if (sort instanceof KArithSort) {
            int small = random.nextInt(15) - 7;
            return sort instanceof KIntSort ? context.mkIntNum(small) : context.mkRealNum(small, 1 + random.nextInt(3));
        }
        return context.mkBool(random.nextBoolean());
    }

    private KBitVecValue<KBvSort> vector(int width) {
        BigInteger bits =
                switch (random.nextInt(6)) {
                    case 0 -> BigInteger.valueOf(random.nextInt(3) - 1);
                    case 1 -> BigInteger.ONE.shiftLeft(width - 1).subtract(BigInteger.valueOf(random.nextInt(2)));
                    default -> new BigInteger(width, random);
                };
        return context.mkBv(bits.mod(BigInteger.ONE.shiftLeft(width)), KotlinCalls.vectorSort(context, width));
    }

    /** A formula over these constants, in which no operator has a result that is left open. */
    KExpr<KBoolSort> formula(List<KExpr<?>> constants) {
        List<KExpr<?>> pool = new ArrayList<>(constants);
        for (int size = 0; ; size++) {
            Method constructor = CONSTRUCTORS.get(random.nextInt(CONSTRUCTORS.size()));
            if (constructor
                    .getName()
                    .matches(".*(ArithDiv|edDiv|Mod|edRem|IntRem|Power|FpMin|FpMax|FpToBv|FpToReal|IEEE|RealToFp).*")) {
                continue;
            }
            KExpr<?> made = apply(constructor, sort -> {
                List<KExpr<?>> fitting = pool.stream()
                        .filter(each -> each.getSort().equals(sort))
                        .toList();
                return fitting.isEmpty() || random.nextInt(5) == 0
                        ? value(sort)
                        : fitting.get(random.nextInt(fitting.size()));
            });
            if (size > 20 && made.getSort() instanceof KBoolSort) {
                return (KExpr) made;
            }
            pool.add(made);
        }
    }
}
