package org.whittle.solver.bv.algebra;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    private final Map<List<Long>, Term> firstWithValues = new HashMap<>();
    private final Map<Integer, WordPolynomials> polynomialsByWidth = new HashMap<>();
    private final Map<Integer, Integer> replacements = new HashMap<>();

    private final ArrayDeque<List<Term>> pairs = new ArrayDeque<>();
    private long proved;

    public EqualWords(Netlist netlist, Budget budget) {
        this.netlist = netlist;
        this.signatures = new Signatures(netlist.gates(), budget);
        this.adders = new Adders(netlist.gates(), signatures);
        for (Term word : netlist.words()) {
            budget.charge(1 + word.arity() + word.sort().width() / 8);
            note(word);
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
                pairs.add(List.of(first, word));
            }
        }
    }

    private boolean holdsProduct(Term term) {
        return withProducts.numberOf(term) != TermIndex.ABSENT;
    }

    public boolean isDone() {
        return pairs.isEmpty();
    }

    /** Works through the pairs. One for which the budget runs out goes to the back, since another may be easier. */
    public void run(Budget budget) {
        while (!pairs.isEmpty()) {
            pairs.add(pairs.remove());
            List<Term> pair = pairs.getLast();
            if (areEqual(pair.get(0), pair.get(1), budget)) {
                identify(netlist.word(pair.get(0)), netlist.word(pair.get(1)));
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

    private boolean areEqual(Term left, Term right, Budget budget) {
        int width = left.sort().width();
        WordPolynomials polynomials =
                polynomialsByWidth.computeIfAbsent(width, key -> new WordPolynomials(netlist, width, budget));
        polynomials.chargeTo(budget);
        WirePolynomial difference = new WirePolynomial(width);
        difference.add(polynomials.of(left), BigInteger.ONE, budget);
        difference.add(polynomials.of(right), BigInteger.ONE.negate(), budget);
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
