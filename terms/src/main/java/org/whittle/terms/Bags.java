package org.whittle.terms;

import org.whittle.terms.internal.bags.BagOp;
import org.whittle.terms.internal.theory.Sorted;

/**
 * Constructors for finite multisets, meant for static import, and their operators, for {@link Term#is}. They never
 * simplify, and throw {@link SortException} if the arguments do not fit.
 */
public final class Bags {
    public static final Operator BAG_EMPTY = BagOp.BAG_EMPTY;
    public static final Operator BAG_MAKE = BagOp.BAG_MAKE;
    public static final Operator BAG_UNION_DISJOINT = BagOp.BAG_UNION_DISJOINT;
    public static final Operator BAG_UNION_MAX = BagOp.BAG_UNION_MAX;
    public static final Operator BAG_INTER_MIN = BagOp.BAG_INTER_MIN;
    public static final Operator BAG_SUBTRACT = BagOp.BAG_SUBTRACT;
    public static final Operator BAG_REMOVE = BagOp.BAG_REMOVE;
    public static final Operator BAG_SETOF = BagOp.BAG_SETOF;
    public static final Operator BAG_COUNT = BagOp.BAG_COUNT;
    public static final Operator BAG_MEMBER = BagOp.BAG_MEMBER;
    public static final Operator BAG_SUBBAG = BagOp.BAG_SUBBAG;
    public static final Operator BAG_CARD = BagOp.BAG_CARD;
    public static final Operator BAG_CHOOSE = BagOp.BAG_CHOOSE;

    private Bags() {}

    public static Term emptyBag(Sort element) {
        return new Sorted(BagOp.BAG_EMPTY, Sort.bag(element)).apply();
    }

    /** So many copies of one element; empty if the count is below one. */
    public static Term bag(Term element, Term count) {
        return Application.of(BagOp.BAG_MAKE, element, count);
    }

    /** Adds the counts. */
    public static Term bagSum(Term... bags) {
        return Application.of(BagOp.BAG_UNION_DISJOINT, bags);
    }

    /** Takes the largest count of each element. */
    public static Term bagUnion(Term... bags) {
        return Application.of(BagOp.BAG_UNION_MAX, bags);
    }

    /** Takes the least count of each element. */
    public static Term bagIntersection(Term... bags) {
        return Application.of(BagOp.BAG_INTER_MIN, bags);
    }

    /** Subtracts the counts, down to zero. */
    public static Term bagSubtract(Term bag, Term subtracted) {
        return Application.of(BagOp.BAG_SUBTRACT, bag, subtracted);
    }

    /** Drops all copies of each element that the second bag holds. */
    public static Term bagRemove(Term bag, Term removed) {
        return Application.of(BagOp.BAG_REMOVE, bag, removed);
    }

    /** The bag with one copy of each element. */
    public static Term withoutDuplicates(Term bag) {
        return Application.of(BagOp.BAG_SETOF, bag);
    }

    /** The number of copies of the element. */
    public static Term bagCount(Term element, Term bag) {
        return Application.of(BagOp.BAG_COUNT, element, bag);
    }

    public static Term bagMember(Term element, Term bag) {
        return Application.of(BagOp.BAG_MEMBER, element, bag);
    }

    /** No count in the part is above that in the whole. */
    public static Term subbag(Term part, Term whole) {
        return Application.of(BagOp.BAG_SUBBAG, part, whole);
    }

    /** The sum of all counts. */
    public static Term bagCardinality(Term bag) {
        return Application.of(BagOp.BAG_CARD, bag);
    }

    /** A member, the same for equal bags. A model chooses which, and the value for the empty bag. */
    public static Term bagChoose(Term bag) {
        return Application.of(BagOp.BAG_CHOOSE, bag);
    }
}
