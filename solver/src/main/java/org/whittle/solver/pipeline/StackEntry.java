package org.whittle.solver.pipeline;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Assertion;

/**
 * The top of an immutable stack of assertions and starts of scopes. The stacks of a solver and its forks form a tree,
 * in which two share exactly the entries that are the same object.
 */
final class StackEntry {
    static final StackEntry BOTTOM = new StackEntry(null, null, 0, 0, 0);

    private final @Nullable StackEntry below;

    /** Null for the start of a scope. */
    final @Nullable Assertion assertion;

    // The numbers of each kind of entry, up to and with this one.
    final int assertions;
    final int scopes;

    /** How many of the assertions only give a Boolean constant its value. */
    final int flags;

    private StackEntry(
            @Nullable StackEntry below, @Nullable Assertion assertion, int assertions, int scopes, int flags) {
        this.flags = flags;
        this.below = below;
        this.assertion = assertion;
        this.assertions = assertions;
        this.scopes = scopes;
    }

    StackEntry with(Assertion added) {
        return new StackEntry(
                this, added, assertions + 1, scopes, RetiredFlags.flagOf(added.formula()) == null ? flags : flags + 1);
    }

    StackEntry withScope() {
        return new StackEntry(this, null, assertions, scopes + 1, flags);
    }

    StackEntry below() {
        return Objects.requireNonNull(below);
    }

    int height() {
        return assertions + scopes;
    }

    /** The entries from this height upwards, lowest first. */
    StackEntry[] above(int height) {
        StackEntry[] entries = new StackEntry[height() - height];
        StackEntry entry = this;
        for (int i = entries.length - 1; i >= 0; i--) {
            entries[i] = entry;
            entry = entry.below();
        }
        return entries;
    }

    /** The highest entry of both stacks. */
    StackEntry sharedWith(StackEntry other) {
        StackEntry mine = this;
        StackEntry theirs = other;
        while (mine != theirs) {
            if (mine.height() >= theirs.height()) {
                mine = mine.below();
            } else {
                theirs = theirs.below();
            }
        }
        return mine;
    }
}
