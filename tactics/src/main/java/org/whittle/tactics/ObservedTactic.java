package org.whittle.tactics;

import org.whittle.tactics.internal.Inspector;
import org.whittle.terms.Budget;

/** Reports the runs of a tactic to the goal's listener. Combinators put one around each part that has no name. */
final class ObservedTactic implements Tactic {
    private final Tactic tactic;
    private final String name;

    private ObservedTactic(Tactic tactic) {
        this.tactic = tactic;
        this.name = nameOf(tactic);
    }

    /** A named tactic reports by itself, and a combinator through its parts. */
    static Tactic unlessReporting(Tactic tactic) {
        return tactic instanceof NamedTactic || tactic instanceof Combinator ? tactic : new ObservedTactic(tactic);
    }

    /** The default {@code toString} has an address, which would make two runs differ. */
    private static String nameOf(Tactic tactic) {
        Class<?> type = tactic.getClass();
        String text = tactic.toString();
        if (!text.startsWith(type.getName() + "@")) {
            return text;
        }
        return type.isSynthetic() || type.isAnonymousClass() ? "unnamed" : type.getSimpleName();
    }

    /** Tells of the beginning of a run, and returns the time. */
    static long begin(String name, Goal goal) {
        if (goal.context().listener() instanceof Inspector inspector) {
            inspector.began(name, goal);
        }
        return System.nanoTime();
    }

    /** Tells that a limit has ended a run, and returns the exception. */
    static Budget.Exhausted stop(String name, Goal goal, Budget.Exhausted stop, long start) {
        if (goal.context().listener() instanceof Inspector inspector) {
            inspector.stopped(name, goal, stop.reason(), System.nanoTime() - start);
        }
        return stop;
    }

    @Override
    public TacticResult apply(Goal goal) {
        long start = begin(name, goal);
        TacticResult result;
        try {
            result = tactic.apply(goal);
        } catch (Budget.Exhausted exhausted) {
            throw stop(name, goal, exhausted, start);
        }
        goal.context().listener().ran(name, goal, result, System.nanoTime() - start);
        return result;
    }

    @Override
    public boolean splitsOrSolves() {
        return tactic.splitsOrSolves();
    }

    @Override
    public String toString() {
        return name;
    }
}
