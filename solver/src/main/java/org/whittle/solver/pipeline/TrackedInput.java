package org.whittle.solver.pipeline;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Assertion;
import org.whittle.terms.Term;

/** The label of a named assertion or an assumption. It equals only itself, and is ordered as the inputs were. */
public final class TrackedInput implements Comparable<TrackedInput> {
    private final long order;
    private final @Nullable String name;
    private final Assertion assertion;

    public TrackedInput(long order, @Nullable String name, Term formula) {
        this.order = order;
        this.name = name;
        this.assertion = Assertion.tracked(formula, this);
    }

    /** Null for an assumption. */
    public @Nullable String name() {
        return name;
    }

    public Term formula() {
        return assertion.formula();
    }

    public Assertion assertion() {
        return assertion;
    }

    @Override
    public int compareTo(TrackedInput other) {
        return Long.compare(order, other.order);
    }

    @Override
    public String toString() {
        return name != null ? name : formula().toString();
    }
}
