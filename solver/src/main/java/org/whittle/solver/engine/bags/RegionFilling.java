package org.whittle.solver.engine.bags;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.bags.BagOp;

/**
 * Looks for elements that give the bags their sizes in one region. Each bag that no operator gives is spread as evenly as
 * can be, with the larger counts on the same elements, which keeps every order between two bags; the others are computed.
 */
final class RegionFilling {
    private final BagFamily family;
    private final Map<Term, BigInteger> sizes;
    private final Budget budget;
    private final Set<Term> broken = new LinkedHashSet<>();

    /** Bags of one class have one size. */
    RegionFilling(BagFamily family, Map<Term, BigInteger> sizes, Budget budget) {
        this.family = family;
        this.sizes = sizes;
        this.budget = budget;
    }

    /** Blocks of so many elements in all; null if this way of spreading does not do. */
    @Nullable
    List<AnonymousBlock> spreadOver(BigInteger elements) {
        NavigableSet<BigInteger> ends = new TreeSet<>(List.of(elements));
        sizes.values().forEach(size -> ends.add(size.mod(elements)));
        List<AnonymousBlock> blocks = new ArrayList<>();
        BigInteger start = BigInteger.ZERO;
        boolean holds = true;
        for (BigInteger end : ends.tailSet(BigInteger.ZERO, false)) {
            Map<Integer, BigInteger> counts = countsOf(start, elements);
            holds &= obeysOperators(bag -> countIn(counts, bag));
            blocks.add(new AnonymousBlock(end.subtract(start), counts));
            start = end;
        }
        return holds && addsUp(blocks) ? blocks : null;
    }

    private Map<Integer, BigInteger> countsOf(BigInteger position, BigInteger elements) {
        budget.spend(family.bags().size());
        Map<Integer, BigInteger> counts = new HashMap<>();
        Function<Term, BigInteger> share = bag -> counts.computeIfAbsent(family.classOf(bag), root -> {
            BigInteger[] each = sizeOf(bag).divideAndRemainder(elements);
            return position.compareTo(each[1]) < 0 ? each[0].add(BigInteger.ONE) : each[0];
        });
        for (Term bag : family.sizedBags()) {
            if (BagOp.isPointwise(bag) && sizeOf(bag).signum() > 0) {
                counts.putIfAbsent(family.classOf(bag), meaningOf(bag, share));
            }
        }
        family.sizedBags().forEach(bag -> counts.put(family.classOf(bag), share.apply(bag)));
        for (Term bag : family.bags()) {
            if (!sizes.containsKey(bag)) {
                counts.put(
                        family.classOf(bag),
                        BagOp.isPointwise(bag) ? meaningOf(bag, operand -> countIn(counts, operand)) : BigInteger.ZERO);
            }
        }
        return counts;
    }

    private static BigInteger meaningOf(Term operation, Function<Term, BigInteger> countIn) {
        return ((BagOp) operation.family())
                .countFrom(operation.arguments().map(countIn).toJavaArray(BigInteger[]::new));
    }

    private boolean obeysOperators(Function<Term, BigInteger> countIn) {
        boolean obeys = true;
        for (Term bag : family.sizedBags()) {
            if (BagOp.isPointwise(bag) && !meaningOf(bag, countIn).equals(countIn.apply(bag))) {
                broken.add(bag);
                obeys = false;
            }
        }
        return obeys;
    }

    private boolean addsUp(List<AnonymousBlock> blocks) {
        boolean addsUp = true;
        for (Term bag : family.sizedBags()) {
            BigInteger sum = BigInteger.ZERO;
            for (AnonymousBlock block : blocks) {
                sum = sum.add(block.elements().multiply(countIn(block.counts(), bag)));
            }
            if (!sum.equals(sizeOf(bag))) {
                broken.add(bag);
                addsUp = false;
            }
        }
        return addsUp;
    }

    private BigInteger sizeOf(Term bag) {
        return Objects.requireNonNull(sizes.get(bag));
    }

    private BigInteger countIn(Map<Integer, BigInteger> counts, Term bag) {
        return Objects.requireNonNull(counts.get(family.classOf(bag)));
    }

    /** The operations that stood in the way, the likeliest first, and then all others. */
    Set<Term> suspects() {
        Set<Term> inSpreading = new LinkedHashSet<>(broken);
        broken.clear();
        obeysOperators(this::sizeOf);
        broken.addAll(inSpreading);
        broken.addAll(family.sizedBags());
        broken.removeIf(bag -> !BagOp.isPointwise(bag) || bag.is(BagOp.BAG_UNION_DISJOINT));
        return broken;
    }
}
