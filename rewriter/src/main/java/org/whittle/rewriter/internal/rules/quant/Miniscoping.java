package org.whittle.rewriter.internal.rules.quant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.rules.core.BooleanRules;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.quant.Block;
import org.whittle.terms.internal.quant.LooseVariables;

/**
 * Moves a quantifier inwards: {@code ∀} into each part of a conjunction, and around those parts of a disjunction that
 * share variables. No block is split into nested ones, which would need more rounds of matching.
 */
final class Miniscoping {
    /** Each part may number the variables differently, and then has its own copy of the terms that it shares. */
    private static final int MOST_COPIED = 1 << 13;

    private Miniscoping() {}

    static @Nullable Term narrow(Term quantifier, Budget budget) {
        Block block = Block.of(quantifier);
        if (block.hasPatterns()) {
            return null;
        }
        List<Term> facts = BlockFacts.of(block, budget);
        return facts.size() == 1 ? intoCases(block, facts.get(0), budget) : aroundGroups(block, facts, budget);
    }

    private static @Nullable Term intoCases(Block block, Term fact, Budget budget) {
        List<Term> denials = BlockFacts.conjuncts(BooleanRules.negate(fact), budget);
        int limit = MOST_COPIED / denials.size();
        if (denials.size() == 1 || BlockFacts.openSize(fact, limit) > limit) {
            return null;
        }
        List<Term> parts = new ArrayList<>();
        for (Term denial : denials) {
            parts.add(block.withBody(block.isUniversal() ? denial : BooleanRules.negate(denial))
                    .toTerm());
        }
        return block.isUniversal() ? Terms.and(parts) : Terms.or(parts);
    }

    private static @Nullable Term aroundGroups(Block block, List<Term> facts, Budget budget) {
        LooseVariables variables = new LooseVariables(budget);
        int[] links = new int[block.size()];
        Arrays.setAll(links, index -> index);
        for (Term fact : facts) {
            BitSet held = variables.fold(fact).get(0, links.length);
            held.stream().forEach(index -> links[root(links, index)] = root(links, held.nextSetBit(0)));
        }
        // The facts without a variable of the block come under -1.
        Map<Integer, List<Term>> groups = new LinkedHashMap<>();
        for (Term fact : facts) {
            int first = variables.fold(fact).get(0, links.length).nextSetBit(0);
            groups.computeIfAbsent(first < 0 ? first : root(links, first), root -> new ArrayList<>())
                    .add(fact);
        }
        if (groups.size() == 1) {
            return null;
        }
        List<Term> parts = new ArrayList<>();
        for (List<Term> group : groups.values()) {
            Term body = BlockFacts.body(block, group);
            parts.add(QuantifierRules.restricted(block.withBody(body), variables.fold(body), budget));
        }
        return block.isUniversal() ? Terms.or(parts) : Terms.and(parts);
    }

    private static int root(int[] links, int start) {
        int index = start;
        while (links[index] != index) {
            links[index] = links[links[index]];
            index = links[index];
        }
        return index;
    }
}
