package org.whittle.terms;

import org.whittle.terms.internal.sets.SetOp;
import org.whittle.terms.internal.theory.Sorted;

/**
 * Constructors for finite sets, meant for static import. They never simplify, and throw {@link SortException} if the
 * arguments do not fit.
 */
public final class Sets {
    private Sets() {}

    public static Term emptySet(Sort element) {
        return new Sorted(SetOp.SET_EMPTY, Sort.set(element)).apply();
    }

    /** The constant {@link Symbol#universe}. */
    public static Term universe(Sort element) {
        return Symbol.universe(element).apply();
    }

    public static Term singleton(Term element) {
        return Application.of(SetOp.SET_SINGLETON, element);
    }

    /** The integers from low to high, both included; empty if high is below low. */
    public static Term range(Term low, Term high) {
        return Application.of(SetOp.SET_RANGE, low, high);
    }

    /** An abbreviation for the union with a singleton. */
    public static Term insert(Term element, Term set) {
        return union(singleton(Terms.convert(element, elementSort(set))), set);
    }

    public static Term union(Term... sets) {
        return Application.of(SetOp.SET_UNION, sets);
    }

    public static Term intersection(Term... sets) {
        return Application.of(SetOp.SET_INTER, sets);
    }

    public static Term difference(Term set, Term removed) {
        return Application.of(SetOp.SET_MINUS, set, removed);
    }

    /** An abbreviation for the {@link #universe} without the set. */
    public static Term complement(Term set) {
        return difference(universe(elementSort(set)), set);
    }

    public static Term member(Term element, Term set) {
        return Application.of(SetOp.SET_MEMBER, element, set);
    }

    public static Term subset(Term part, Term whole) {
        return Application.of(SetOp.SET_SUBSET, part, whole);
    }

    /** An abbreviation for equality with the empty set. */
    public static Term isEmpty(Term set) {
        return Terms.eq(set, emptySet(elementSort(set)));
    }

    /** A member, the same for equal sets. A model chooses which, and the value for the empty set. */
    public static Term choose(Term set) {
        return Application.of(SetOp.SET_CHOOSE, set);
    }

    /** An abbreviation for a size of one. */
    public static Term isSingleton(Term set) {
        elementSort(set);
        return Terms.eq(cardinality(set), Terms.integer(1));
    }

    /** The number of elements. */
    public static Term cardinality(Term set) {
        return Application.of(SetOp.SET_CARD, set);
    }

    private static Sort elementSort(Term set) {
        if (!set.sort().isSet()) {
            throw new SortException("expected a set, not " + set.sort());
        }
        return set.sort().element();
    }
}
