package org.whittle.terms.internal.bags;

import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.ite;
import static org.whittle.terms.Terms.le;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Bags;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** What the operators of bags mean, as terms over integers. */
public final class BagFormulas {
    private BagFormulas() {}

    public static Term emptyLike(Term bag) {
        return Bags.emptyBag(bag.sort().element());
    }

    public static Term isEmpty(Term bag) {
        return Terms.eq(bag, emptyLike(bag));
    }

    /** The number of copies that {@code (bag element count)} makes. */
    public static Term copies(Term count) {
        return ite(le(count, integer(0)), integer(0), count);
    }

    /** Whether {@link #countIn} can take the bag apart. */
    public static boolean isOperation(Term bag) {
        return bag.is(BagOp.BAG_EMPTY) || bag.is(BagOp.BAG_MAKE) || BagOp.isPointwise(bag);
    }

    /** The element's count in an operation, over its counts in the bags that are the operands. */
    public static Term countIn(Term element, Term operation, UnaryOperator<Term> countInOperand) {
        if (operation.is(BagOp.BAG_EMPTY)) {
            return integer(0);
        }
        if (operation.is(BagOp.BAG_MAKE)) {
            return ite(Terms.eq(element, operation.argument(0)), copies(operation.argument(1)), integer(0));
        }
        Term[] counts = operation.argumentArray();
        for (int i = 0; i < counts.length; i++) {
            counts[i] = countInOperand.apply(counts[i]);
        }
        return combine((BagOp) operation.family(), counts);
    }

    /** As {@link BagOp#countFrom}, on terms. */
    public static Term combine(BagOp op, Term... counts) {
        Term first = counts[0];
        return switch (op) {
            case BAG_UNION_DISJOINT -> Terms.add(counts);
            case BAG_UNION_MAX, BAG_INTER_MIN -> extreme(op == BagOp.BAG_UNION_MAX, counts);
            case BAG_SUBTRACT -> ite(le(first, counts[1]), integer(0), Terms.sub(first, counts[1]));
            case BAG_REMOVE -> ite(le(counts[1], integer(0)), first, integer(0));
            case BAG_SETOF -> ite(le(first, integer(0)), integer(0), integer(1));
            default -> throw new IllegalArgumentException(op + " does not combine counts");
        };
    }

    private static Term extreme(boolean largest, Term[] counts) {
        Term best = counts[0];
        for (int i = 1; i < counts.length; i++) {
            best = largest ? ite(le(best, counts[i]), counts[i], best) : ite(le(best, counts[i]), best, counts[i]);
        }
        return best;
    }

    /** The size of an operation between a bag and the copies of one element, over that bag's; null for any other term. */
    public static @Nullable Term sizeBesideCopies(Term operation) {
        if (!BagOp.isPointwise(operation) || operation.arity() != 2 || operation.is(BagOp.BAG_UNION_DISJOINT)) {
            return null;
        }
        int position = operation.argument(1).is(BagOp.BAG_MAKE) ? 1 : 0;
        Term single = operation.argument(position);
        if (!single.is(BagOp.BAG_MAKE)) {
            return null;
        }
        Term other = operation.argument(1 - position);
        Term inOther = Bags.bagCount(single.argument(0), other);
        Term inResult = countIn(
                single.argument(0), operation, operand -> operand == other ? inOther : copies(single.argument(1)));
        boolean keepsOtherElements =
                operation.is(BagOp.BAG_UNION_MAX) || (position == 1 && !operation.is(BagOp.BAG_INTER_MIN));
        return keepsOtherElements ? Terms.add(Terms.sub(Bags.bagCardinality(other), inOther), inResult) : inResult;
    }
}
