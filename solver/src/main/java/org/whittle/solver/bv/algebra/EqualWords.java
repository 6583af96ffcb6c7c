package org.whittle.solver.bv.algebra;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.bv.circuits.Netlist;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermIndex;
import org.whittle.terms.internal.bv.BitVectorOp;

/**
 * Finds words that are always equal, where one of them holds a product. Each word is compared with the first that has had
 * the same values in simulation: the difference of their polynomials must rewrite to zero.
 */
public final class EqualWords {
    /** Below this the search has no trouble with a product. */
    private static final int NARROWEST = 6;

    private static final int WIDEST = 1024;

    private final Netlist netlist;
    private final Signatures signatures;
    private final Adders adders;
    private final TermIndex withProducts = new TermIndex();
    private final TermIndex twinned = new TermIndex();
    private final Map<List<Long>, Term> firstWithValues = new HashMap<>();
    private final Map<Integer, WordPolynomials> polynomialsByWidth = new HashMap<>();
    private final Map<Integer, Integer> replacements = new HashMap<>();

    /** A word, and the wires that seem to equal it, with their term if they have one. */
    @SuppressWarnings("ArrayRecordComponent") // Pairs are never compared.
    private record Pair(Term word, int[] wires, @Nullable Term twin) {}

    /** By gate: a wire that it is compared with, and has never differed from. */
    private final Map<Integer, Integer> comparedWith = new HashMap<>();

    private final ArrayDeque<Pair> pairs = new ArrayDeque<>();
    private long proved;

    public EqualWords(Netlist netlist, Budget budget) {
        this.netlist = netlist;
        this.signatures = new Signatures(netlist.gates(), budget);
        this.adders = new Adders(netlist.gates(), signatures);
        findComparisons(netlist.gates());
        for (Term word : netlist.words()) {
            budget.charge(1 + word.arity() + word.sort().width() / 8);
            note(word);
        }
        for (Term word : netlist.words()) {
            if (holdsProduct(word)
                    && twinned.numberOf(word) == TermIndex.ABSENT
                    && (word.is(BitVectorOp.BV_MUL) || word.is(BitVectorOp.BV_ADD))) {
                pairBitByBit(word);
            }
        }
    }

    /** Where two circuits are compared bit by bit, no term stands for the other side. */
    private void pairBitByBit(Term word) {
        int[] wires = netlist.word(word).clone();
        int compared = 0;
        for (int i = 0; i < wires.length; i++) {
            Integer other = comparedWith.get(Gates.gate(wires[i]));
            if (other != null) {
                wires[i] = other ^ (wires[i] & 1);
                compared++;
            }
        }
        if (compared >= NARROWEST && 2 * compared > wires.length && wires.length <= WIDEST) {
            pairs.add(new Pair(word, wires, null));
        }
    }

    private void findComparisons(Gates gates) {
        for (int gate = 1; gate < gates.size(); gate++) {
            if (gates.kind(gate) == Gates.XOR && signatures.unsigned(signatures.digest(gate << 1)) == 0) {
                int sign = signatures.digest(gate << 1) == 0 ? 0 : 1;
                comparedWith.put(Gates.gate(gates.operand(gate, 0)), gates.operand(gate, 1) ^ sign);
                comparedWith.put(Gates.gate(gates.operand(gate, 1)), gates.operand(gate, 0) ^ sign);
            }
        }
    }

    private void note(Term word) {
        if (word.is(BitVectorOp.BV_MUL) || word.arguments().exists(this::holdsProduct)) {
            withProducts.intern(word);
        }
        int[] wires = netlist.word(word);
        if (wires.length >= NARROWEST && wires.length <= WIDEST) {
            Term first = firstWithValues.putIfAbsent(
                    Arrays.stream(wires).mapToObj(signatures::digest).toList(), word);
            if (first != null
                    && (holdsProduct(word) || holdsProduct(first))
                    && !Arrays.equals(wires, netlist.word(first))) {
                pairs.add(new Pair(word, netlist.word(first), first));
                twinned.intern(first);
                twinned.intern(word);
            }
        }
    }

    private boolean holdsProduct(Term term) {
        return withProducts.numberOf(term) != TermIndex.ABSENT;
    }

    /** Works through the pairs. One for which the budget runs out goes to the back, since another may be easier. */
    public void run(Budget budget) {
        while (!pairs.isEmpty()) {
            pairs.add(pairs.remove());
            Pair pair = pairs.getLast();
            if (areEqual(pair, budget)) {
                identify(netlist.word(pair.word), pair.wires);
                proved++;
            }
            pairs.removeLast();
        }
    }

    /** For some gates that are not inputs, a wire of an older gate that has been proved equal. */
    public Map<Integer, Integer> replacements() {
        return replacements;
    }

    public long proved() {
        return proved;
    }

    private boolean areEqual(Pair pair, Budget budget) {
        int width = pair.wires.length;
        WordPolynomials polynomials =
                polynomialsByWidth.computeIfAbsent(width, key -> new WordPolynomials(netlist, width, budget));
        polynomials.chargeTo(budget);
        WirePolynomial difference = new WirePolynomial(width);
        difference.add(polynomials.of(pair.word), BigInteger.ONE, budget);
        difference.add(
                pair.twin == null ? WirePolynomial.ofWires(width, pair.wires) : polynomials.of(pair.twin),
                BigInteger.ONE.negate(),
                budget);
        return new BackwardRewriting(netlist.gates(), signatures, adders, difference, budget).reachesZero();
    }

    private void identify(int[] left, int[] right) {
        for (int i = 0; i < left.length; i++) {
            int newer = Math.max(left[i], right[i]);
            int older = Math.min(left[i], right[i]);
            if (newer != older && netlist.gates().kind(Gates.gate(newer)) != Gates.INPUT) {
                replacements.merge(Gates.gate(newer), older ^ (newer & 1), Math::min);
            }
        }
    }
}
