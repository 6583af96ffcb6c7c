package org.whittle.solver.bv.algebra;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.terms.Budget;

/**
 * Shows that a polynomial over gates is zero, by replacing gates with what they compute until only inputs are left.
 *
 * <p>Gate by gate, that grows exponentially inside a multiplier. But an adder obeys the linear law {@code sum + 2 carry =
 * a + b + c}, so wherever a sum and its carry stand with such weights they are replaced together, and the polynomial
 * hardly grows. Only when no adder is left is the newest gate multiplied out.
 */
final class BackwardRewriting {
    private static final int MOST_GROWTH = 60_000;

    private final Gates gates;
    private final Signatures signatures;
    private final Adders adders;
    private final WirePolynomial rest;
    private final Budget budget;

    BackwardRewriting(Gates gates, Signatures signatures, Adders adders, WirePolynomial polynomial, Budget budget) {
        this.gates = gates;
        this.signatures = signatures;
        this.adders = adders;
        this.rest = polynomial;
        this.budget = budget;
    }

    /** False if it is not zero, or has grown too large to tell. */
    boolean reachesZero() {
        int limit = rest.size() + MOST_GROWTH;
        long lastLook = -limit;
        while (gates.kind(rest.newestGate()) != Gates.INPUT && rest.size() < limit) {
            // A look for adders reads every monomial, so it waits until the work since has paid for that.
            if (budget.spent() - lastLook < rest.size() / 16) {
                rest.substituteNewest(meaning(rest.newestGate()), budget);
            } else if (!replaceAdders()) {
                lastLook = budget.spent();

                rest.substituteNewest(meaning(rest.newestGate()), budget);
            }
        }
        return rest.isZero();
    }

    private boolean replaceAdders() {
        budget.spend(1 + rest.size() / 4);
        List<Integer> linear = rest.linearGates();
        Map<Long, Integer> byDigest = new HashMap<>();
        boolean changed = false;
        for (int gate : linear) {
            Integer newer = byDigest.put(signatures.unsigned(signatures.digest(gate << 1)), gate);
            changed |= newer != null && merge(newer, gate);
        }
        for (int gate : linear) {
            changed |= isTopBit(gate) ? replaceParity(gate, true) : replaceAdder(gate, byDigest);
        }
        return changed || linear.stream().anyMatch(gate -> isTopBit(gate) && replaceParity(gate, false));
    }

    private boolean merge(int gate, int older) {
        int same = signatures.wireLike(older, signatures.digest(gate << 1));
        if (!adders.areEqual(gate << 1, same, budget)) {
            return false;
        }
        BigInteger weight = rest.coefficientOf(gate);
        rest.addWire(gate << 1, weight.negate());
        rest.addWire(same, weight);
        return true;
    }

    private boolean isTopBit(int gate) {
        return rest.coefficientOf(gate).getLowestSetBit() == rest.precision - 1;
    }

    /**
     * At the top bit a carry is lost, so any xor is a sum. But one of wires that exclude each other may be a carry itself,
     * which had better wait for its sum.
     */
    private boolean replaceParity(int gate, boolean ofIndependent) {
        for (Adders.Adder adder : adders.withSum(gate, budget)) {
            if (adder.third() == Gates.FALSE
                    && (!ofIndependent
                            || signatures.areIndependent(Gates.gate(adder.first()), Gates.gate(adder.second())))
                    && adders.hasItsSum(adder, budget)) {
                replace(adder, Gates.FALSE);
                return true;
            }
        }
        return false;
    }

    private boolean replaceAdder(int gate, Map<Long, Integer> byDigest) {
        List<Adders.Adder> found = rest.coefficientOf(gate).signum() == 0 ? List.of() : adders.withSum(gate, budget);
        budget.spend(1 + found.size() / 4);
        for (Adders.Adder adder : found) {
            int carry = carryInPlace(adder, byDigest);
            if (carry >= 0 && adders.hasItsSum(adder, budget) && adders.hasCarry(adder, carry, budget)) {
                replace(adder, carry);
                return true;
            }
        }
        return false;
    }

    private void replace(Adders.Adder adder, int carry) {
        BigInteger weight = weightOf(adder.sum());
        rest.addWire(adder.sum(), weight.negate());
        rest.addWire(carry, weight.negate().shiftLeft(1));
        rest.addWire(adder.first(), weight);
        rest.addWire(adder.second(), weight);
        rest.addWire(adder.third(), weight);
    }

    /** The wire of the polynomial that seems to be the adder's carry and has twice the weight of its sum, or -1. */
    private int carryInPlace(Adders.Adder adder, Map<Long, Integer> byDigest) {
        int gate = byDigest.getOrDefault(signatures.unsigned(adder.carryDigest()), 0);
        int carry = signatures.wireLike(gate, adder.carryDigest());
        boolean isOperand = gate == Gates.gate(adder.first())
                || gate == Gates.gate(adder.second())
                || gate == Gates.gate(adder.third());
        return gate > 0
                        && !isOperand
                        && rest.reduced(weightOf(adder.sum()).shiftLeft(1).subtract(weightOf(carry)))
                                        .signum()
                                == 0
                ? carry
                : -1;
    }

    private BigInteger weightOf(int wire) {
        BigInteger weight = rest.coefficientOf(Gates.gate(wire));
        return Gates.isNegated(wire) ? weight.negate() : weight;
    }

    private WirePolynomial meaning(int gate) {
        int same = adders.oldestEqual(gate, budget);
        if (same != gate << 1) {
            return WirePolynomial.ofWires(rest.precision, same);
        }
        int a = gates.operand(gate, 0);
        int b = gates.operand(gate, 1);
        int c = gates.operand(gate, 2);
        WirePolynomial meaning = new WirePolynomial(rest.precision);
        switch (gates.kind(gate)) {
            case Gates.AND -> meaning.addConjunction(a, b);
            case Gates.XOR -> {
                meaning.addConjunction(a, Gates.not(b));
                meaning.addConjunction(Gates.not(a), b);
            }
            case Gates.ITE -> {
                meaning.addConjunction(a, b);
                meaning.addConjunction(Gates.not(a), c);
            }
            default -> {
                meaning.addConjunction(a, b);
                meaning.addConjunction(a, Gates.not(b), c);
                meaning.addConjunction(Gates.not(a), b, c);
            }
        }
        return meaning;
    }
}
