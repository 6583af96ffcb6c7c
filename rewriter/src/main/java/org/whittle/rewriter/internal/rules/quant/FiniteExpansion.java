package org.whittle.rewriter.internal.rules.quant;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.quant.Block;
import org.whittle.terms.internal.theory.Domains;

/** Writes a quantifier over few values as all its instances. */
final class FiniteExpansion {
    private static final int MOST_INSTANCES = 64;

    /** Where other variables remain, each instance is one more quantifier to match. */
    private static final int MOST_QUANTIFIED_INSTANCES = 4;

    /** This also ends the doubling in nested blocks: an outer one holds all that the inner ones became. */
    private static final int MOST_COPIED = 1 << 10;

    private FiniteExpansion() {}

    static @Nullable Term expand(Term quantifier, Budget budget) {
        Block block = Block.of(quantifier);
        Domains domains = Domains.largest();
        Term[] images = new Term[block.size()];
        List<Sort> others = new ArrayList<>();
        IntList small = new IntList();
        long instances = 1;
        for (int index = 0; index < images.length; index++) {
            long size = domains.size(block.sort(index));
            if (size <= MOST_INSTANCES) {
                small.add(index);
                instances = Domains.times(instances, size);
            } else {
                images[index] = Variable.of(others.size(), block.sort(index));
                others.add(block.sort(index));
            }
        }
        int most = others.isEmpty() ? MOST_INSTANCES : block.hasPatterns() ? 0 : MOST_QUANTIFIED_INSTANCES;
        if (small.isEmpty()
                || instances > most
                || instances * BlockFacts.openSize(block.body(), MOST_COPIED) > MOST_COPIED) {
            return null;
        }
        List<Term> parts = new ArrayList<>();
        for (long instance = 0; instance < instances; instance++) {
            long digits = instance;
            for (int i = 0; i < small.size(); i++) {
                Sort sort = block.sort(small.get(i));
                images[small.get(i)] =
                        domains.valueAt(sort, digits % domains.size(sort)).term();
                digits /= domains.size(sort);
            }
            parts.add(block.rebind(others.toArray(new Sort[0]), images, budget).toTerm());
        }
        return block.isUniversal() ? Terms.and(parts) : Terms.or(parts);
    }
}
