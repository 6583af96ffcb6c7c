package org.whittle.testkit.internal.arrays;

import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arrays.ArrayOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.ArrayValue;
import org.whittle.terms.model.Value;
import org.whittle.testkit.internal.generation.Production;
import org.whittle.testkit.internal.generation.RandomTerms;
import org.whittle.testkit.internal.generation.RandomValues;
import org.whittle.testkit.internal.generation.TheoryGenerator;
import org.whittle.testkit.internal.shrinking.ValueShrinker;

/** Arrays with a few entries. A lambda stands only where it is read, since elsewhere it may have no value. */
public enum ArrayGenerator implements TheoryGenerator {
    INSTANCE;

    @Override
    public List<Feature> features() {
        return List.of(Feature.ARRAYS);
    }

    @Override
    public List<Sort> compoundSorts(Seq<Feature> wanted, List<Sort> scalars) {
        Sort element = scalars.get(0);
        return wanted.contains(Feature.ARRAYS)
                ? List.of(Sort.array(element, element), Sort.array(scalars.get(1), element))
                : List.of();
    }

    @Override
    public List<Sort> sampledSorts() {
        return List.of(Sort.array(Sort.BOOL, Sort.INT));
    }

    @Override
    public int weight(Op family) {
        return family == ArrayOp.STORE ? 14 : USUAL_WEIGHT;
    }

    @Override
    public Term application(Production production, RandomTerms terms, int depth) {
        if (production.family() != ArrayOp.SELECT || !terms.signature().has(Feature.BINDERS) || terms.below(3) > 0) {
            return terms.anyArguments(production, depth);
        }
        Sort index = production.arguments().get(1);
        Term lambda = Terms.lambda(terms.constant(index), terms.operand(production.result(), depth));
        return Terms.select(lambda, terms.operand(index, depth));
    }

    @Override
    public Value value(Sort sort, RandomValues values, int depth) {
        ArrayValue array = ArrayValue.constant(sort, values.value(sort.element(), depth));
        for (int i = values.random().nextInt(4); i > 0; i--) {
            array = array.with(values.value(sort.index(), depth), values.value(sort.element(), depth));
        }
        return array;
    }

    @Override
    public List<Value> simpler(Value value) {
        ArrayValue array = (ArrayValue) value;
        List<Value> simpler = new ArrayList<>();
        array.entries().keySet().forEach(index -> simpler.add(array.with(index, array.otherwise())));
        if (array.entries().isEmpty()) {
            ValueShrinker.VALUES
                    .simpler(array.otherwise())
                    .forEach(element -> simpler.add(ArrayValue.constant(value.sort(), element)));
        }
        return simpler;
    }
}
