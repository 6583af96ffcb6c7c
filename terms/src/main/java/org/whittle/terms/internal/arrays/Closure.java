package org.whittle.terms.internal.arrays;

import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Binder;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.PartialEvaluation;
import org.whittle.terms.model.ArrayValue;
import org.whittle.terms.model.Value;

/** What the evaluator has for a lambda over a large sort, with the stores made on it. It can be read, not compared. */
final class Closure {
    private final Binder lambda;
    private final Map<Value, Value> stores;

    private Closure(Binder lambda, Map<Value, Value> stores) {
        this.lambda = lambda;
        this.stores = stores;
    }

    /** The array, if all the lambda's instances were walked and have values, or it is {@link Pointwise}. */
    static Object orTable(Binder lambda, PartialEvaluation evaluation) {
        ArrayValue array = null;
        int ordinal = 0;
        for (Term instance = evaluation.instance(lambda, 0);
                instance != null;
                instance = evaluation.instance(lambda, ++ordinal)) {
            Value element = evaluation.valueOf(instance);
            if (element == null) {
                return new Closure(lambda, HashMap.empty());
            }
            array = array == null
                    ? ArrayValue.constant(lambda.sort(), element)
                    : array.with(evaluation.domains().valueAt(lambda.variableSort(), ordinal), element);
        }
        if (array != null) {
            return evaluation.domains().canonical(array);
        }
        Pointwise pointwise = Pointwise.of(lambda);
        Value table = pointwise == null ? null : pointwise.table(evaluation);
        return table != null ? table : new Closure(lambda, HashMap.empty());
    }

    /** The term that gives the element at the index; null if a store does, or the index has no value. */
    @Nullable
    Term bodyAt(Term index, PartialEvaluation evaluation) {
        Value place = evaluation.valueOf(index);
        return place == null || stores.containsKey(place) ? null : lambda.instantiate(evaluation.literal(place));
    }

    @Nullable
    Object read(Term index, PartialEvaluation evaluation) {
        Value place = evaluation.valueOf(index);
        return place != null && stores.containsKey(place)
                ? stores.get(place).get()
                : evaluation.resultOf(bodyAt(index, evaluation));
    }

    @Nullable
    Closure with(@Nullable Value index, @Nullable Value element) {
        return index == null || element == null ? null : new Closure(lambda, stores.put(index, element));
    }
}
