package org.whittle.terms;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The tracked inputs that something follows from, each known by a label. A join takes constant time because it only
 * points at its parts; {@link #labels} does the work.
 */
public final class Dependencies {
    private static final Dependencies[] NO_PARTS = {};

    public static final Dependencies NONE = new Dependencies(null, NO_PARTS);

    private final @Nullable Object label;
    private final Dependencies[] parts;

    private Dependencies(@Nullable Object label, Dependencies[] parts) {
        this.label = label;
        this.parts = parts;
    }

    /** One tracked input. Labels are told apart by {@code equals}. */
    public static Dependencies on(Object label) {
        return new Dependencies(label, NO_PARTS);
    }

    public static Dependencies joinAll(Dependencies... all) {
        Dependencies[] parts = new Dependencies[all.length];
        int count = 0;
        for (Dependencies each : all) {
            if (each != NONE && (count == 0 || parts[count - 1] != each)) {
                parts[count++] = each;
            }
        }
        if (count <= 1) {
            return count == 0 ? NONE : parts[0];
        }
        return new Dependencies(null, count == parts.length ? parts : Arrays.copyOf(parts, count));
    }

    public Dependencies join(Dependencies other) {
        if (other == NONE || other == this || endsWith(other)) {
            return this;
        }
        return this == NONE || other.endsWith(this) ? other : new Dependencies(null, new Dependencies[] {this, other});
    }

    private boolean endsWith(Dependencies other) {
        return parts.length == 2 && (parts[0] == other || parts[1] == other);
    }

    public boolean isEmpty() {
        return this == NONE;
    }

    /** The labels, each once, in an order that depends only on how the joins were made. */
    public Seq<Object> labels() {
        Set<Object> labels = new LinkedHashSet<>();
        for (Dependencies input : inputs()) {
            labels.add(input.label);
        }
        return List.ofAll(labels);
    }

    /** These dependencies without one label, as when a hypothesis is discharged. */
    public Dependencies without(Object discharged) {
        java.util.List<Dependencies> inputs = inputs();
        return inputs.removeIf(input -> discharged.equals(input.label)) ? joinAll(inputs.toArray(NO_PARTS)) : this;
    }

    private java.util.List<Dependencies> inputs() {
        ArrayList<Dependencies> inputs = new ArrayList<>();
        Set<Dependencies> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        ArrayDeque<Dependencies> pending = new ArrayDeque<>();
        pending.push(this);
        while (!pending.isEmpty()) {
            Dependencies next = pending.pop();
            if (next.label != null) {
                inputs.add(next);
            }
            for (int i = next.parts.length - 1; i >= 0; i--) {
                if (seen.add(next.parts[i])) {
                    pending.push(next.parts[i]);
                }
            }
        }
        return inputs;
    }

    @Override
    public String toString() {
        return labels().mkString("{", ", ", "}");
    }
}
