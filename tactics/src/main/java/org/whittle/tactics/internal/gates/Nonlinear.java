package org.whittle.tactics.internal.gates;

/** Makes the two circuits of quadratic size, or something that stands for them. */
public interface Nonlinear {
    int[] product(int[] left, int[] right);

    /** The bit just above the product, were the factors extended with zeros. */
    int productCarry(int[] left, int[] right);

    Division division(int[] dividend, int[] divisor);

    /** Builds both in full. */
    static Nonlinear exact(Circuits circuits) {
        return new Nonlinear() {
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
