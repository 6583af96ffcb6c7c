package org.whittle.conversion.internal;

import io.vavr.collection.List;
import org.whittle.conversion.Inverter;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.arrays.ArrayOp;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.datatypes.DatatypeOp;
import org.whittle.terms.internal.sets.SetOp;
import org.whittle.terms.internal.theory.Op;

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
        if ((family instanceof ArithOp)) {
            return ArithmeticInverters.ALL;
        }
        if ((family instanceof BitVectorOp)) {
            return BitVectorInverters.ALL;
        }
        if (family == ArrayOp.SELECT
                || family == ArrayOp.STORE
                || family == DatatypeOp.CONSTRUCTOR
                || family == DatatypeOp.SELECTOR
                || family == DatatypeOp.TESTER) {
            return StructureInverters.ALL;
        }
        if (family == SetOp.SET_UNION
                || family == SetOp.SET_INTER
                || family == SetOp.SET_MINUS
                || family == SetOp.SET_MEMBER
                || family == SetOp.SET_SUBSET
                || family == SetOp.SET_CARD) {
            return SetInverters.ALL;
        }
        return CoreInverters.ALL;
    }
}
