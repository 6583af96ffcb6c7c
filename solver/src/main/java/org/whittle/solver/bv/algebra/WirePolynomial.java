package org.whittle.solver.bv.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.terms.Budget;

/**
 * A polynomial modulo a power of two, whose variables are gates and so are 0 or 1. Since {@code g * g} is {@code g}, a
 * monomial is a set of gates, and polynomials over independent gates are the same function only if they are the same.
 */
final class WirePolynomial {
    /** Monomials list their gates newest first, and those with the newest gate come first. */
    private final TreeMap<int[], BigInteger> coefficients = new TreeMap<>((left, right) -> Arrays.compare(right, left));

    private static final int[] CONSTANT = {};
    private static final int WORK_PER_MONOMIAL = 3;

    final int precision;
    private final BigInteger mask;

    /** Zero, modulo two to the precision. */
    WirePolynomial(int precision) {
        this.precision = precision;
        this.mask = BigInteger.ONE.shiftLeft(precision).subtract(BigInteger.ONE);
    }

    /** The unsigned number that these wires spell, lowest first. */
    static WirePolynomial ofWires(int precision, int... wires) {
        WirePolynomial number = new WirePolynomial(precision);
        for (int i = 0; i < wires.length; i++) {
            number.addWire(wires[i], BigInteger.ONE.shiftLeft(i));
        }
        return number;
    }

    int size() {
        return coefficients.size();
    }

    boolean isZero() {
        return coefficients.isEmpty();
    }

    BigInteger reduced(BigInteger number) {
        return number.and(mask);
    }

    /** The newest gate in any monomial; 0 for a constant. */
    int newestGate() {
        return isZero() || coefficients.firstKey().length == 0
                ? 0
                : coefficients.firstKey()[0];
    }

    /** The gates that are monomials by themselves, newest first. */
    List<Integer> linearGates() {
        List<Integer> linear = new ArrayList<>();
        for (int[] monomial : coefficients.keySet()) {
            if (monomial.length == 1) {
                linear.add(monomial[0]);
            }
        }
        return linear;
    }

    BigInteger coefficientOf(int gate) {
        return coefficients.getOrDefault(new int[] {gate}, BigInteger.ZERO);
    }

    void addWire(int wire, BigInteger factor) {
        if (Gates.isNegated(wire)) {
            add(CONSTANT, factor);
        }
        add(
                Gates.isConstant(wire) ? CONSTANT : new int[] {Gates.gate(wire)},
                Gates.isNegated(wire) ? factor.negate() : factor);
    }

    /** Adds the product of some wires of different gates. */
    void addConjunction(int... wires) {
        for (int chosen = 0; chosen < 1 << wires.length; chosen++) {
            int[] monomial = CONSTANT;
            int coefficient = 1;
            for (int i = 0; i < wires.length; i++) {
                boolean isChosen = (chosen >> i & 1) != 0;
                monomial = isChosen ? union(monomial, new int[] {Gates.gate(wires[i])}) : monomial;
                // A plain wire is g, and a negated one 1 - g.
                coefficient *= Gates.isNegated(wires[i]) ? (isChosen ? -1 : 1) : (isChosen ? 1 : 0);
            }
            add(monomial, BigInteger.valueOf(coefficient));
        }
    }

    void add(WirePolynomial other, BigInteger factor, Budget budget) {
        addMultiple(other, CONSTANT, factor, budget);
    }

    private void addMultiple(WirePolynomial other, int[] monomial, BigInteger factor, Budget budget) {
        budget.spend((long) WORK_PER_MONOMIAL * other.size());
        other.coefficients.forEach((own, coefficient) -> add(union(own, monomial), coefficient.multiply(factor)));
    }

    private void add(int[] monomial, BigInteger amount) {
        if (amount.signum() != 0 && amount.getLowestSetBit() < precision) {
            coefficients.compute(monomial, (key, old) -> {
                BigInteger sum = reduced(old == null ? amount : old.add(amount));
                return sum.signum() == 0 ? null : sum;
            });
        }
    }

    /** Null if the product has more monomials than the limit. Most pairs vanish, and those are not visited. */
    @Nullable
    WirePolynomial times(WirePolynomial other, int wanted, int limit, Budget budget) {
        List<Map.Entry<int[], BigInteger>> byLowestBit = new ArrayList<>(other.coefficients.entrySet());
        byLowestBit.sort(Comparator.comparingInt(entry -> entry.getValue().getLowestSetBit()));
        WirePolynomial product = new WirePolynomial(wanted);
        for (Map.Entry<int[], BigInteger> own : coefficients.entrySet()) {
            int room = wanted - own.getValue().getLowestSetBit();
            for (int i = 0;
                    i < byLowestBit.size() && byLowestBit.get(i).getValue().getLowestSetBit() < room;
                    i++) {
                budget.spend(WORK_PER_MONOMIAL);
                product.add(
                        union(own.getKey(), byLowestBit.get(i).getKey()),
                        own.getValue().multiply(byLowestBit.get(i).getValue()));
            }
            if (product.size() > limit) {
                return null;
            }
        }
        return product;
    }

    /** Puts a polynomial over older gates in the place of the newest one. */
    void substituteNewest(WirePolynomial replacement, Budget budget) {
        int gate = newestGate();
        while (newestGate() == gate) {
            Map.Entry<int[], BigInteger> first = coefficients.pollFirstEntry();
            addMultiple(
                    replacement,
                    Arrays.copyOfRange(first.getKey(), 1, first.getKey().length),
                    first.getValue(),
                    budget);
        }
    }

    private static int[] union(int[] left, int[] right) {
        if (left.length == 0 || right.length == 0) {
            return left.length == 0 ? right : left;
        }
        int[] both = new int[left.length + right.length];
        int size = 0;
        for (int i = 0, k = 0; i < left.length || k < right.length; size++) {
            both[size] = Math.max(i < left.length ? left[i] : 0, k < right.length ? right[k] : 0);
            i += i < left.length && left[i] == both[size] ? 1 : 0;
            k += k < right.length && right[k] == both[size] ? 1 : 0;
        }
        return size == both.length ? both : Arrays.copyOf(both, size);
    }
}
