package org.whittle.testkit.internal.generation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.testkit.internal.arith.ArithGenerator;
import org.whittle.testkit.internal.arrays.ArrayGenerator;
import org.whittle.testkit.internal.bags.BagGenerator;
import org.whittle.testkit.internal.bv.BitVectorGenerator;
import org.whittle.testkit.internal.core.CoreGenerator;
import org.whittle.testkit.internal.datatypes.DatatypeGenerator;
import org.whittle.testkit.internal.fp.FloatGenerator;
import org.whittle.testkit.internal.relations.RelationGenerator;
import org.whittle.testkit.internal.sets.SetGenerator;
import org.whittle.testkit.internal.strings.StringGenerator;

/** The registry of the theories' generators. */
public final class TheoryGenerators {
    private TheoryGenerators() {}

    public static TheoryGenerator of(Theory theory) {
        return switch (theory) {
            case CORE -> CoreGenerator.INSTANCE;
            case ARITH -> ArithGenerator.INSTANCE;
            case ARRAYS -> ArrayGenerator.INSTANCE;
            case BV -> BitVectorGenerator.INSTANCE;
            case DATATYPES -> DatatypeGenerator.INSTANCE;
            case SETS -> SetGenerator.INSTANCE;
            case FP -> FloatGenerator.INSTANCE;
            case STRINGS -> StringGenerator.INSTANCE;
            case RELATIONS -> RelationGenerator.INSTANCE;
            case BAGS -> BagGenerator.INSTANCE;
        };
    }

    public static TheoryGenerator of(Sort sort) {
        return of(Theory.of(sort));
    }

    /** What each theory gives, one theory after another. */
    public static <T> List<T> collect(Function<TheoryGenerator, List<T>> question) {
        return Arrays.stream(Theory.values())
                .flatMap(theory -> question.apply(of(theory)).stream())
                .toList();
    }
}
