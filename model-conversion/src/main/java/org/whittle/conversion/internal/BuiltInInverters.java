package org.whittle.conversion.internal;

import io.vavr.collection.List;
import org.whittle.conversion.Inverter;
import org.whittle.terms.internal.Op;

/** Finds the inverters of a theory without loading those of the others. */
public final class BuiltInInverters {
    private BuiltInInverters() {}

    public static List<Inverter> all() {
        return CoreInverters.ALL
                .appendAll(ArithmeticInverters.ALL)
                .appendAll(BitVectorInverters.ALL)
                .appendAll(StructureInverters.ALL)
                .appendAll(SetInverters.ALL);
    }

    /** A list that holds, among others, every built-in inverter for this family. */
    public static List<Inverter> ofTheory(Op family) {
        if (family.isArithmetic()) {
            return ArithmeticInverters.ALL;
        }
        if (family.isBitVector()) {
            return BitVectorInverters.ALL;
        }
        return switch (family) {
            case SELECT, STORE, CONSTRUCTOR, SELECTOR, TESTER -> StructureInverters.ALL;
            case SET_UNION, SET_INTER, SET_MINUS, SET_MEMBER, SET_SUBSET, SET_CARD -> SetInverters.ALL;
            default -> CoreInverters.ALL;
        };
    }
}
