package org.whittle.tactics.internal.bv.blasting;

import org.whittle.tactics.internal.gates.Circuits;
import org.whittle.tactics.internal.gates.Division;
import org.whittle.tactics.internal.gates.Multiplier;

/** Makes the two circuits of quadratic size, or something that stands for them. */
public interface QuadraticCircuits {
    int[] product(int[] left, int[] right);

    /** The bit just above the product, were the factors extended with zeros. */
    int productCarry(int[] left, int[] right);

    Division division(int[] dividend, int[] divisor);

    /** Builds both in full. */
    static QuadraticCircuits exact(Circuits circuits) {
        return new QuadraticCircuits() {
            @Override
            public int[] product(int[] left, int[] right) {
                return Multiplier.product(circuits, left, right);
            }

            @Override
            public int productCarry(int[] left, int[] right) {
                return Multiplier.withCarry(circuits, left, right)[left.length];
            }

            @Override
            public Division division(int[] dividend, int[] divisor) {
                return Division.of(circuits, dividend, divisor);
            }
        };
    }
}
