package org.whittle.solver.engine.bags;

import static org.whittle.terms.Terms.add;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.ge;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.le;
import static org.whittle.terms.Terms.or;
import static org.whittle.terms.Terms.sub;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.whittle.solver.engine.backtrack.UndoableMap;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Bags;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.bags.BagFormulas;
import org.whittle.terms.internal.bags.BagOp;

/**
 * The integer terms for the sizes of bags in regions, and what holds between those of one region.
 *
 * <p>Minimum, maximum and difference are linear in one quantity, the <em>overlap</em> of their operands, which is the size
 * of their minimum. In general it is only bounded. In a region whose elements all take one side, as they do where none is
 * more often in {@code A} than in {@code B}, the sizes obey the operator just as the counts of one element would.
 */
final class RegionLaws {
    private static final InferenceKind LAW = InferenceKind.named("bag-size", "bag");
    private static final Term ZERO = integer(0);
    private static final Term ONE = integer(1);

    private final TheoryContext context;
    /** By the region and one bag, or two for an overlap. */
    private final UndoableMap<List<Object>, Term> quantities;

    RegionLaws(TheoryContext context) {
        this.context = context;
        this.quantities = context.scopes().track(new UndoableMap<>());
    }

    Term newQuantity(String name) {
        Term quantity = context.witness(name, Sort.INT);
        context.internalize(quantity);
        state(ge(quantity, ZERO));
        return quantity;
    }

    void state(Term law) {
        context.budget().spend(8);
        context.state(LAW, law);
    }

    boolean knows(BagRegion region, Term bag) {
        return quantities.get(List.of(region, bag)) != null;
    }

    Term size(BagRegion region, Term bag) {
        return Objects.requireNonNull(quantities.get(List.of(region, bag)));
    }

    /** Gives a bag, whose operands have theirs, its size in the region of all elements. */
    void introduceWhole(BagRegion all, Term bag) {
        Term size = Bags.bagCardinality(bag);
        context.internalize(size);
        state(ge(size, ZERO));
        introduce(all, bag, size);
        if (bag.is(BagOp.BAG_MAKE)) {
            state(eq(size, BagFormulas.copies(bag.argument(1))));
        }
        Term known = BagFormulas.sizeBesideCopies(bag);
        if (known != null) {
            state(eq(size, known));
        }
    }

    /** Gives a bag, whose operands have theirs, its size in any other region. */
    void introduce(BagRegion region, Term bag) {
        boolean isEmpty = bag.is(BagOp.BAG_EMPTY)
                || (bag.is(BagOp.BAG_MAKE) && region.named().contains(bag.argument(0)));
        introduce(region, bag, isEmpty ? ZERO : newQuantity("size"));
    }

    private void introduce(BagRegion region, Term bag, Term size) {
        quantities.add(List.of(region, bag), size);
        if (bag.is(BagOp.BAG_EMPTY)) {
            state(eq(size, ZERO));
        } else if (BagOp.isPointwise(bag)) {
            state(lawOf(region, bag, size));
            region.sides().get(bag).forEach(first -> state(sideOf(region, bag, first)));
        } else if (size != ZERO) {
            state(or(ge(region.elements(), ONE), le(size, ZERO)));
        }
    }

    private Term lawOf(BagRegion region, Term operation, Term size) {
        List<Term> operands =
                operation.arguments().map(operand -> size(region, operand)).toJavaList();
        Term first = operands.get(0);
        if (isWideExtreme(operation)) {
            boolean isMinimum = operation.is(BagOp.BAG_INTER_MIN);
            List<Term> bounds = new ArrayList<>(List.of(le(size, add(operands))));
            operands.forEach(operand -> bounds.add(isMinimum ? le(size, operand) : le(operand, size)));
            return Terms.and(bounds);
        }
        return switch ((BagOp) operation.family()) {
            case BAG_UNION_DISJOINT -> eq(size, add(operands));
            case BAG_INTER_MIN -> eq(size, overlap(region, operation));
            case BAG_UNION_MAX -> eq(size, sub(add(operands), overlap(region, operation)));
            case BAG_SUBTRACT -> eq(size, sub(first, overlap(region, operation)));
            case BAG_REMOVE ->
                Terms.and(
                        le(size, sub(first, overlap(region, operation))),
                        or(ge(operands.get(1), ONE), ge(size, first)));
            case BAG_SETOF ->
                Terms.and(le(size, first), le(size, region.elements()), or(le(first, ZERO), ge(size, ONE)));
            default -> throw new IllegalArgumentException(operation.operator() + " does not combine counts");
        };
    }

    /** The sizes in a region of one element are its counts. Returns whether that was new for this bag. */
    boolean stateForOneElement(BagRegion region, Term bag) {
        if (!BagOp.isPointwise(bag) || bag.is(BagOp.BAG_UNION_DISJOINT)) {
            return false;
        }
        Term[] operands = bag.arguments().map(operand -> size(region, operand)).toJavaArray(Term[]::new);
        context.budget().spend(operands.length);
        return context.state(
                LAW,
                or(
                        Terms.gt(region.elements(), ONE),
                        eq(size(region, bag), BagFormulas.combine((BagOp) bag.family(), operands))));
    }

    /** A minimum or maximum of more than two bags, which has more than two sides. */
    static boolean isWideExtreme(Term operation) {
        return operation.arity() > 2 && !operation.is(BagOp.BAG_UNION_DISJOINT);
    }

    private Term overlap(BagRegion region, Term operation) {
        Term[] pair = operation.argumentArray();
        Arrays.sort(pair);
        List<Object> key = List.of(region, pair[0], pair[1]);
        Term overlap = quantities.get(key);
        if (overlap == null) {
            overlap = newQuantity("overlap");
            quantities.add(key, overlap);
            state(Terms.and(le(overlap, size(region, pair[0])), le(overlap, size(region, pair[1]))));
        }
        return overlap;
    }

    /**
     * An element takes an operation's first side if it is in the bag whose duplicates are dropped or whose elements are
     * removed, or else if it is more often in the first operand than in the second.
     */
    Term sideOf(BagRegion region, Term operation, boolean isFirst) {
        Term size = size(region, operation);
        Term first = size(region, operation.argument(0));
        Term last = size(region, operation.argument(operation.arity() - 1));
        if (operation.is(BagOp.BAG_SETOF)) {
            return isFirst ? eq(size, region.elements()) : le(first, ZERO);
        }
        if (operation.is(BagOp.BAG_REMOVE)) {
            return isFirst ? Terms.and(ge(last, region.elements()), le(size, ZERO)) : le(last, ZERO);
        }
        return ge(overlap(region, operation), isFirst ? last : first);
    }
}
