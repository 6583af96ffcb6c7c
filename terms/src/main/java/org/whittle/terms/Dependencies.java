package org.whittle.terms;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.internal.theory.Deduction;

/**
 * The tracked inputs that something follows from, each known by a label. A join takes constant time because it only
 * points at its parts; {@link #labels} does the work.
 */
public final class Dependencies {
    private static final Dependencies[] NO_PARTS = {};

    public static final Dependencies NONE = new Dependencies(null, NO_PARTS);

    private final @Nullable Object label;
    private final Dependencies[] parts;

    /** Whether a {@link Deduction} is among these. It stands as the label of what it was deduced from. */
    final boolean isRecorded;

    private Dependencies(@Nullable Object label, Dependencies[] parts) {
        this.label = label;
        this.parts = parts;
        boolean recorded = label instanceof Deduction;
        for (Dependencies part : parts) {
            recorded |= part.isRecorded;
        }
        this.isRecorded = recorded;
    }

    Dependencies recording(Deduction deduction) {
        return new Dependencies(deduction, new Dependencies[] {this});
    }

    /** The latest deductions among these, up to so many. */
    java.util.List<Deduction> deductions(int most) {
        java.util.List<Deduction> found = new ArrayList<>();
        for (Dependencies each : reached(part -> part.label instanceof Deduction, most)) {
            found.add((Deduction) Objects.requireNonNull(each.label));
        }
        return found;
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
        for (Dependencies input : reached(Dependencies::isInput, Integer.MAX_VALUE)) {
            labels.add(input.label);
        }
        return List.ofAll(labels);
    }

    /** These dependencies without one label, as when a hypothesis is discharged. */
    public Dependencies without(Object discharged) {
        // Of a record, what was deduced from nothing is kept. The rest may have used the hypothesis.
        java.util.List<Dependencies> inputs =
                reached(part -> part.isInput() || (part.label != null && !part.parts[0].isRecorded), Integer.MAX_VALUE);
        return inputs.removeIf(input -> input.labels().contains(discharged)) ? joinAll(inputs.toArray(NO_PARTS)) : this;
    }

    private boolean isInput() {
        return label != null && parts.length == 0;
    }

    /** Up to so many of the wanted parts that no other wanted part leads to. */
    private java.util.List<Dependencies> reached(Predicate<Dependencies> wanted, int most) {
        ArrayList<Dependencies> inputs = new ArrayList<>();
        Set<Dependencies> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        ArrayDeque<Dependencies> pending = new ArrayDeque<>();
        pending.push(this);
        while (!pending.isEmpty() && inputs.size() < most) {
            Dependencies next = pending.pop();
            if (wanted.test(next)) {
                inputs.add(next);
                continue;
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
