package org.whittle.solver.engine.bags;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.BagValue;
import org.whittle.terms.model.Value;

/** Builds the values of one family's bags: the named elements, and for each block some other values. */
final class BagValues {
    /** The work of making a value and sorting it into a bag. */
    private static final int COST_OF_ELEMENT = 16;

    private final BagFamily family;
    private final List<AnonymousBlock> blocks;
    /** The elements of all blocks, one block after another. */
    private final List<Value> anonymous = new ArrayList<>();

    private final int anonymousCount;

    BagValues(BagFamily family, List<AnonymousBlock> blocks) {
        this.family = family;
        this.blocks = blocks;
        this.anonymousCount = blocks.stream()
                .mapToInt(block -> block.elements().intValueExact())
                .sum();
    }

    long buildingCost() {
        return (long) anonymousCount * family.bags().size() * COST_OF_ELEMENT;
    }

    /** The named elements may get other values. */
    void reset() {
        anonymous.clear();
    }

    void parts(int root, IntList into) {
        (blocks.isEmpty() ? family.contentsOf(root).keySet() : family.distinctElements()).forEach(into::add);
    }

    Value build(int root, IntFunction<Value> valueOf, Budget budget) {
        if (anonymous.size() < anonymousCount) {
            chooseAnonymous(valueOf, budget);
        }
        Map<Value, BigInteger> counts = new HashMap<>();
        family.contentsOf(root).forEach((element, count) -> counts.put(valueOf.apply(element), count));
        int next = 0;
        for (AnonymousBlock block : blocks) {
            int first = next;
            next += block.elements().intValueExact();
            BigInteger count = block.counts().getOrDefault(root, BigInteger.ZERO);
            if (count.signum() > 0) {
                anonymous.subList(first, next).forEach(element -> counts.put(element, count));
            }
        }
        budget.spend((long) counts.size() * COST_OF_ELEMENT);
        return BagValue.of(family.sort(), counts);
    }

    private void chooseAnonymous(IntFunction<Value> valueOf, Budget budget) {
        Set<Value> named = new HashSet<>();
        family.distinctElements().forEach(element -> named.add(valueOf.apply(element)));
        Domains domains = Domains.largest();
        anonymous.clear();
        for (long ordinal = 0; anonymous.size() < anonymousCount; ordinal++) {
            budget.spend(COST_OF_ELEMENT);
            Value value = domains.valueAt(family.sort().element(), ordinal);
            if (!named.contains(value)) {
                anonymous.add(value);
            }
        }
    }
}
