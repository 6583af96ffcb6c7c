package org.whittle.solver.engine.sat;

/**
 * When to restart, and when to change mode. Focused mode restarts as soon as recent clauses are worse than usual, which
 * suits refutations. Stable mode restarts seldom, on the Luby sequence, which suits finding models. The two take turns
 * of equal and growing work.
 */
final class Restarts {

    private static final int LUBY_UNIT = 512;
    private static final int FOCUSED_GAP = 2;
    private static final double MARGIN = 1.1;
    private static final int FAST_WINDOW = 33;
    private static final int SLOW_WINDOW = 10_000;

    private final int pace;
    private boolean stable;
    private long samples;
    private double fastGlue;
    private double slowGlue;
    private long conflictsSinceRestart;
    private long lubyIndex = 1;
    private long lubyValue = 1;

    private long firstTurnTicks;
    private long turnEnd;

    long restarts;
    int switches;

    Restarts(int pace) {
        this.pace = pace;
    }

    boolean isStable() {
        return stable;
    }

    void noteConflict(int glue) {
        conflictsSinceRestart++;
        if (!stable) {
            samples++;
            fastGlue += (glue - fastGlue) / Math.min(samples, FAST_WINDOW);
            slowGlue += (glue - slowGlue) / Math.min(samples, SLOW_WINDOW);
        }
    }

    boolean isDue() {
        if (stable) {
            return conflictsSinceRestart >= LUBY_UNIT * lubyValue;
        }
        return conflictsSinceRestart >= FOCUSED_GAP && fastGlue > MARGIN * slowGlue;
    }

    void noteRestart() {
        if (stable && isDue()) {
            boolean wraps = (lubyIndex & -lubyIndex) == lubyValue;
            lubyIndex += wraps ? 1 : 0;
            lubyValue = wraps ? 1 : 2 * lubyValue;
        }
        restarts++;
        conflictsSinceRestart = 0;
    }

    boolean isSwitchDue(long ticks) {
        return switches == 0 ? samples >= pace : ticks >= turnEnd;
    }

    void switchMode(long ticks) {
        if (switches == 0) {
            firstTurnTicks = ticks;
        }
        long round = ++switches / 2 + 1L;
        turnEnd = ticks + firstTurnTicks * round * round;
        stable = !stable;
        lubyIndex = 1;
        lubyValue = 1;
    }
}
