package org.whittle.solver.engine.theory;

import java.util.concurrent.atomic.AtomicInteger;

/** A named way to come by valid clauses. Each theory declares its own as constants. */
public final class InferenceKind implements Justification {
    private static final AtomicInteger MADE = new AtomicInteger();

    private final int id = MADE.getAndIncrement();
    private final String name;
    private final String counter;

    private InferenceKind(String name, String counter) {
        this.name = name;
        this.counter = counter;
    }

    /** One whose lemmas and conflicts are counted as {@code lemmas.NAME}. */
    public static InferenceKind named(String name) {
        return new InferenceKind(name, name);
    }

    /** One that is counted together with others, as {@code lemmas.GROUP}. */
    public static InferenceKind named(String name, String group) {
        return new InferenceKind(name, group);
    }

    /** One that ties a literal or a term to its parts, counted as {@code lemmas.definition}. */
    public static InferenceKind definition(String name) {
        return new InferenceKind(name, "definition");
    }

    /** A small number for tables. It depends on the order in which theories were loaded. */
    public int id() {
        return id;
    }

    public String statisticsKey() {
        return "lemmas." + counter;
    }

    @Override
    public InferenceKind inference() {
        return this;
    }

    @Override
    public String toString() {
        return name;
    }
}
