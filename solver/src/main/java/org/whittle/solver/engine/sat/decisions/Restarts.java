package org.whittle.solver.engine.sat.decisions;

/**
 * When to restart, and when to change mode. Focused mode restarts as soon as recent clauses are worse than usual, which
 * suits refutations. Stable mode restarts seldom, on the Luby sequence, which suits finding models. The two take turns
 * of growing work.
 *
 * <p>Where theories do much of the work, each restart costs them their state. There the search begins stable, and
 * focused mode waits longer between restarts.
 */
public final class Restarts {
    private static final int LUBY_UNIT = 512;
    private static final int THEORY_LUBY_UNIT = 64;
    private static final int GAP = 2;
    private static final int THEORY_GAP = 50;
    private static final double MARGIN = 1.1;
    private static final int FAST_WINDOW = 33;
    private static final int SLOW_WINDOW = 10_000;

    private final int pace;
    private final boolean prefersOtherMode;
    private boolean theoryHeavy;
    private boolean stable;
    private long conflicts;
    private long samples;
    private double fastGlue;
    private double slowGlue;
    private long lastRestart;
    private long lubyIndex = 1;
    private long lubyValue = 1;

    private long firstTurnTicks;
    private long turnEnd;

    public long restarts;
    public int switches;

    public Restarts(int pace, boolean prefersOtherMode) {
        this.prefersOtherMode = prefersOtherMode;
        this.pace = pace;
    }

    public boolean isStable() {
        return stable;
    }

    public boolean isTheoryHeavy() {
        return theoryHeavy;
    }

    public void setTheoryHeavy(boolean heavy) {
        theoryHeavy = heavy;
        stable = switches == 0 ? prefersStable() : stable;
    }

    private boolean prefersStable() {
        return theoryHeavy != prefersOtherMode;
    }

    public void noteConflict(int glue) {
        conflicts++;
        if (!stable) {
            samples++;
            fastGlue += (glue - fastGlue) / Math.min(samples, FAST_WINDOW);
            slowGlue += (glue - slowGlue) / Math.min(samples, SLOW_WINDOW);
        }
    }

    public boolean isDue() {
        long waited = conflicts - lastRestart;
        if (stable) {
            return waited >= (theoryHeavy ? THEORY_LUBY_UNIT : LUBY_UNIT) * lubyValue;
        }
        return waited >= (theoryHeavy ? THEORY_GAP : GAP) && fastGlue > MARGIN * slowGlue;
    }

    public void noteRestart() {
        if (stable && isDue()) {
            boolean wraps = (lubyIndex & -lubyIndex) == lubyValue;
            lubyIndex += wraps ? 1 : 0;
            lubyValue = wraps ? 1 : 2 * lubyValue;
        }
        restarts++;
        lastRestart = conflicts;
    }

    public boolean isSwitchDue(long ticks) {
        return switches == 0 ? conflicts >= (theoryHeavy ? 3L * pace : pace) : ticks >= turnEnd;
    }

    /** The mode that suits the formula less gets turns of half the length. */
    public void switchMode(long ticks) {
        if (switches == 0) {
            firstTurnTicks = ticks;
        }
        stable = !stable;
        long round = ++switches / 2 + 1L;
        turnEnd = ticks + firstTurnTicks * round * round / (stable == prefersStable() ? 1 : 2);
        lubyIndex = 1;
        lubyValue = 1;
    }
}
