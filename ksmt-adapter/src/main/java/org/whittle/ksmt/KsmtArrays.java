package org.whittle.ksmt;

import io.ksmt.KContext;
import io.ksmt.decl.KDecl;
import io.ksmt.expr.KExpr;
import io.ksmt.sort.KArrayNSort;
import io.ksmt.sort.KArraySortBase;
import io.ksmt.sort.KSort;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Builds KSMT's arrays whatever their number of indices, for each of which it has other classes. */
@SuppressWarnings({"rawtypes", "unchecked"}) // KSMT's sorts are type arguments, and here known only at run time.
final class KsmtArrays {
    private KsmtArrays() {}

    static KExpr<?> constant(KArraySortBase<?> sort, KExpr<?> element) {
        return sort.getCtx().mkArrayConst((KArraySortBase) sort, (KExpr) element);
    }

    static KExpr<?> store(KExpr array, List<KExpr<?>> indices, KExpr element) {
        KContext context = array.getCtx();
        KExpr[] at = indices.toArray(KExpr[]::new);
        return switch (classOf(array.getSort())) {
            case 1 -> context.mkArrayStoreNoSimplify(array, at[0], element);
            case 2 -> context.mkArrayStoreNoSimplify(array, at[0], at[1], element);
            case 3 -> context.mkArrayStoreNoSimplify(array, at[0], at[1], at[2], element);
            default -> context.mkArrayNStoreNoSimplify(array, indices, element);
        };
    }

    private static KExpr<?> select(KExpr array, KExpr[] at) {
        KContext context = array.getCtx();
        return switch (classOf(array.getSort())) {
            case 1 -> context.mkArraySelect(array, at[0]);
            case 2 -> context.mkArraySelect(array, at[0], at[1]);
            case 3 -> context.mkArraySelect(array, at[0], at[1], at[2]);
            default -> context.mkArrayNSelect(array, (List) List.of(at));
        };
    }

    private static KExpr<?> lambda(KSort sort, List<KDecl<?>> indices, KExpr body) {
        KContext context = sort.getCtx();
        return switch (classOf(sort)) {
            case 1 -> context.mkArrayLambda(indices.get(0), body);
            case 2 -> context.mkArrayLambda(indices.get(0), indices.get(1), body);
            case 3 -> context.mkArrayLambda(indices.get(0), indices.get(1), indices.get(2), body);
            default -> context.mkArrayNLambda(indices, body);
        };
    }

    /** The number of indices, or 0 for the class that takes any number. */
    private static int classOf(KSort sort) {
        return sort instanceof KArrayNSort
                ? 0
                : ((KArraySortBase) sort).getDomainSorts().size();
    }

    /** The same array in a sort that groups its indices otherwise. */
    static KExpr<?> regroup(KExpr<?> expression, KSort wanted) {
        return expression.getSort().equals(wanted) ? expression : bind(expression, wanted, new ArrayDeque<>());
    }

    private static KExpr<?> bind(KExpr<?> array, KSort wanted, Deque<KExpr<?>> indices) {
        if (wanted instanceof KArraySortBase<?> level) {
            List<KDecl<?>> variables = new ArrayList<>();
            for (KSort index : level.getDomainSorts()) {
                variables.add(wanted.getCtx().mkFreshConstDecl("index", index));
                indices.add(variables.get(variables.size() - 1).apply(List.of()));
            }
            return lambda(level, variables, bind(array, level.getRange(), indices));
        }
        KExpr<?> read = array;
        while (read.getSort() instanceof KArraySortBase<?> level) {
            read = select(
                    read,
                    level.getDomainSorts().stream()
                            .map(index -> regroup(indices.remove(), index))
                            .toArray(KExpr[]::new));
        }
        return read;
    }
}
