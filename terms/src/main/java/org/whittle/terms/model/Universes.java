package org.whittle.terms.model;

import java.util.LinkedHashMap;
import java.util.Map;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.theory.Domains;

/** The sizes of one model's uninterpreted sorts. A sort that is not listed has one element. */
final class Universes {
    private final Map<Sort, Long> sizes;

    Universes() {
        this.sizes = new LinkedHashMap<>();
    }

    Universes(Universes original) {
        this.sizes = new LinkedHashMap<>(original.sizes);
    }

    Map<Sort, Long> sizes() {
        return sizes;
    }

    long size(Sort sort) {
        return sizes.getOrDefault(sort, 1L);
    }

    Domains domains() {
        return Domains.of(sizes);
    }

    /** Returns whether the universe grew. */
    boolean growTo(Sort sort, long size) {
        long before = size(sort);
        sizes.put(sort, Math.max(before, size));
        return size > before;
    }

    /** Makes room for the elements inside a value, and returns whether that took any. */
    boolean admit(Value value) {
        if (value instanceof ScalarValue) {
            return value instanceof ElementValue element && growTo(element.sort(), element.number() + 1);
        }
        return Domains.contains(value.sort(), Sort::isUninterpreted) && admit(value.term());
    }

    /** As {@link #admit(Value)}, for the elements in a term. */
    boolean admit(Term root) {
        TermSet parts = new TermSet();
        new Traversal(Budget.unlimited()) {
            @Override
            protected boolean enter(Term term) {
                return parts.add(term);
            }

            @Override
            protected void leave(Term term) {}
        }.walk(root);
        boolean grew = false;
        for (int i = 0; i < parts.size(); i++) {
            grew |= parts.termAt(i).operator() instanceof ElementValue element && admit(element);
        }
        return grew;
    }
}
