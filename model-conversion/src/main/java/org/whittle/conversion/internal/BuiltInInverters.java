package org.whittle.conversion.internal;

import io.vavr.collection.List;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.internal.arith.ArithmeticInverters;
import org.whittle.conversion.internal.arrays.ArrayInverters;
import org.whittle.conversion.internal.bags.BagInverters;
import org.whittle.conversion.internal.bv.BitVectorInverters;
import org.whittle.conversion.internal.core.CoreInverters;
import org.whittle.conversion.internal.datatypes.DatatypeInverters;
import org.whittle.conversion.internal.fp.FloatInverters;
import org.whittle.conversion.internal.relations.RelationInverters;
import org.whittle.conversion.internal.sets.SetInverters;
import org.whittle.conversion.internal.strings.StringInverters;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.theory.Theory;

/** The registry of this module. It loads a theory's inverters without those of the others. */
public final class BuiltInInverters {
    private BuiltInInverters() {}

    public static TheoryInverters of(Theory theory) {
        return switch (theory) {
            case CORE -> CoreInverters.INSTANCE;
            case ARITH -> ArithmeticInverters.INSTANCE;
            case ARRAYS -> ArrayInverters.INSTANCE;
            case BV -> BitVectorInverters.INSTANCE;
            case DATATYPES -> DatatypeInverters.INSTANCE;
            case SETS -> SetInverters.INSTANCE;
            case FP -> FloatInverters.INSTANCE;
            case STRINGS -> StringInverters.INSTANCE;
            case RELATIONS -> RelationInverters.INSTANCE;
            case BAGS -> BagInverters.INSTANCE;
        };
    }

    public static TheoryInverters of(Sort sort) {
        return of(Theory.of(sort));
    }

    public static List<Inverter> all() {
        return List.of(Theory.values()).flatMap(theory -> of(theory).inverters());
    }
}
