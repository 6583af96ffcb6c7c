package org.whittle.tactics;

import org.whittle.tactics.internal.Simplify;
import org.whittle.tactics.internal.Skip;

/** The built-in tactics, and the combinators that make pipelines of them. */
public final class Tactics {
    private Tactics() {}

    /** The pipeline that a solver uses unless it is given another. */
    public static Tactic standard() {
        return simplify();
    }

    /** Runs the tactics in turn, each on every subgoal that the one before it left. */
    public static Tactic then(Tactic... tactics) {
        return new Then(tactics);
    }

    /** Gives the result of the first tactic that does not fail. */
    public static Tactic orElse(Tactic... tactics) {
        return new OrElse(tactics);
    }

    /** Applies a tactic, and again to each subgoal, until it changes nothing. It fails if the tactic does. */
    public static Tactic repeat(Tactic tactic) {
        return new Repeat(tactic, Repeat.UNBOUNDED);
    }

    /** As {@link #repeat(Tactic)}, at most this many times along each branch. */
    public static Tactic repeat(Tactic tactic, int times) {
        return new Repeat(tactic, times);
    }

    /** Leaves the goal as it is. */
    public static NamedTactic skip() {
        return new Skip();
    }

    /** Rewrites each assertion, splits conjunctions and drops duplicates. */
    public static NamedTactic simplify() {
        return new Simplify();
    }
}
