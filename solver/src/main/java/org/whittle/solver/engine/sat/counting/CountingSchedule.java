package org.whittle.solver.engine.sat.counting;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.sat.clauses.AssignmentTrail;
import org.whittle.solver.engine.sat.clauses.CnfFormula;
import org.whittle.solver.engine.sat.contract.LinearRow;
import org.whittle.solver.engine.sat.contract.Relaxation;
import org.whittle.solver.engine.sat.contract.RowSource;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.sat.decisions.Decisions;
import org.whittle.solver.engine.sat.learning.ConflictAnalysis;
import org.whittle.solver.engine.sat.learning.Learning;
import org.whittle.solver.engine.sat.sums.SumPropagation;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;

/**
 * Decides when to try a {@link CountingArgument}, and brings what it finds into the search. Attempts take turns between
 * the assumptions alone and the level at which the search happens to be, which reaches counting below a disjunction.
 * They are paid from a share of the work of search, and one that fails makes the next wait for twice its cost.
 */
public final class CountingSchedule {
    /** Plain clauses get their first attempt before variable elimination, which would take an encoding apart. */
    private static final int FIRST_CONFLICTS = 1000;

    private static final int FIRST_CONFLICTS_WITH_SUMS = 30;
    /** The wait is longer after attempts that failed, and longest where most clauses are circuits or about atoms. */
    private static final int MOST_DOUBLINGS = 6;

    private static final long HEAD_START = 60_000;
    private static final long HEAD_START_WITH_SUMS = 2_000_000;
    private static final long MOST_FREE_WORK = 3_000_000;
    private static final int READINGS_NEEDED = 4;
    private static final int LEAST_USES_OF_GUARD = 3;
    private static final int FREE_ATTEMPTS = 2;
    private static final int PERCENT = 1;
    private static final int PERCENT_WITH_SUMS = 15;

    /** Where there are sums, a refutation pays only this part of its cost. */
    private static final int DISCOUNT = 16;

    private final CnfFormula formula;
    private final AssignmentTrail trail;
    private final Learning learning;
    private final ConflictAnalysis analysis;
    private final Decisions decisions;
    private final int pace;
    public final List<RowSource> sources = new ArrayList<>();
    public @Nullable Relaxation relaxation;
    /** The variables that were ever made, and those of them that theories made. */
    public long allVariables;

    public long theoryVariables;

    private boolean hasSums;
    private long conflictsBefore;
    private long nextLook;
    private long lastSearchWork;
    private long credit;
    private long creditNeeded;

    /** How many attempts may still fail on the head start, and what those that did not fail have used. */
    private int freeAttempts;

    private long freeWork;
    private Relaxation.Finding lastFinding = Relaxation.Finding.NOTHING;
    private boolean staysDeep;
    private int leastLevel;
    private int vainHeadStarts;
    private long attempts;
    private long refutations;
    private long work;

    /** The pace is 1000 but in tests, which scale the waits down with it. */
    public CountingSchedule(
            CnfFormula formula, Learning learning, ConflictAnalysis analysis, Decisions decisions, int pace) {
        this.formula = formula;
        this.trail = formula.trail;
        this.learning = learning;
        this.analysis = analysis;
        this.decisions = decisions;
        this.pace = pace;
    }

    /** A search under new assumptions, or on new clauses, begins. */
    public void begin(boolean withSums) {
        hasSums = withSums;
        for (RowSource source : sources) {
            hasSums |= source.hasRows();
        }
        conflictsBefore = learning.conflicts;
        int doublings =
                2 * theoryVariables > allVariables ? MOST_DOUBLINGS : Math.min(2 * vainHeadStarts, MOST_DOUBLINGS);
        long wait = hasSums ? FIRST_CONFLICTS_WITH_SUMS : (long) FIRST_CONFLICTS << doublings;
        nextLook = conflictsBefore + wait * pace / 1000;
        freeAttempts = FREE_ATTEMPTS;
        staysDeep = false;
        leastLevel = 0;
        creditNeeded = 0;
    }

    /** Whether the search has met too few conflicts for its own phases to mean much. */
    public boolean isEarly() {
        return learning.conflicts - conflictsBefore < FIRST_CONFLICTS_WITH_SUMS;
    }

    public boolean isDue(long allWork) {
        if (learning.conflicts < nextLook || relaxation == null || trail.level < leastLevel) {
            return false;
        }
        nextLook = learning.conflicts + 1;
        long searchWork = Math.max(lastSearchWork, allWork - work);
        credit += (searchWork - lastSearchWork) * (hasSums ? PERCENT_WITH_SUMS : PERCENT);
        lastSearchWork = searchWork;
        return freeAttempts > 0 || credit / 100 >= creditNeeded;
    }

    /** Needs a settled assignment that includes the assumptions, which fill the levels up to the given one. */
    public void attempt(@Nullable SumPropagation sums, int assumedLevel, Budget budget) {
        leastLevel = 0;
        if (!staysDeep) {
            learning.backtrack(assumedLevel);
        }
        long reading = READINGS_NEEDED * CountingArgument.workToRead(formula);
        long headStart = hasSums ? Math.max(HEAD_START, HEAD_START_WITH_SUMS / (1 + vainHeadStarts)) : HEAD_START;
        long allowance = freeAttempts > 0 ? headStart + reading * (hasSums ? 16 : 1) : credit / 100;
        Budget meter = budget.limitedTo(Long.MAX_VALUE / 2);
        boolean refuted = refuteLowest(sums, assumedLevel, meter, allowance);
        long spent = meter.spent();
        work += spent;
        if (!refuted && budget.isExhausted()) {
            // A pause says nothing about the attempt. The wait grows, so that short turns still get on with the search.
            nextLook = 2 * learning.conflicts - conflictsBefore;
            return;
        }
        if (freeAttempts > 0) {
            noteFreeAttempt(refuted, spent);
        } else {
            credit -= 100 * (refuted && hasSums ? spent / DISCOUNT : spent);
        }
        creditNeeded = Math.max(reading, 2 * Math.max(spent, hasSums ? 0 : creditNeeded * 3 / 4));
        staysDeep = refuted || !staysDeep;
    }

    /** The second is made only if the first has found something to count. A refutation is followed up at once. */
    private void noteFreeAttempt(boolean refuted, long spent) {
        if (refuted) {
            freeWork += spent;
            vainHeadStarts = 0;
            nextLook = learning.conflicts;
            freeAttempts = freeWork < MOST_FREE_WORK ? FREE_ATTEMPTS : 0;
        } else {
            vainHeadStarts++;
            nextLook = learning.conflicts + (leastLevel > 0 ? 0 : (long) FIRST_CONFLICTS_WITH_SUMS * pace / 1000);
            freeAttempts = lastFinding == Relaxation.Finding.SOLUTION ? freeAttempts - 1 : 0;
        }
    }

    /** A refutation of a deep level may hold far below it too, where it is worth more; so it looks ever further down. */
    private boolean refuteLowest(@Nullable SumPropagation sums, int assumedLevel, Budget budget, long allowance) {
        CountingArgument found = refute(sums, budget, allowance);
        if (found == null) {
            return false;
        }
        while (highestLevel(found.findings) > assumedLevel) {
            learning.backtrack(assumedLevel + (highestLevel(found.findings) - assumedLevel) * 2 / 3);
            CountingArgument lower = refute(sums, budget, allowance);
            if (lower == null) {
                break;
            }
            found = lower;
        }
        refutations++;
        if (freeAttempts > 0 && highestLevel(found.findings) > assumedLevel + 1) {
            tryWithoutCommonest(found.findings, assumedLevel);
        }
        learning.enqueue(found.findings, found.origin, Math.max(1, found.findings.size() - 1));
        return true;
    }

    /** A literal that many rows share is likely to be their guard, so the next attempt is made with just that false. */
    private void tryWithoutCommonest(IntList literals, int assumedLevel) {
        literals.sort();
        int commonest = SatLiterals.NONE;
        int most = LEAST_USES_OF_GUARD - 1;
        int uses = 0;
        for (int i = 0; i < literals.size(); i++) {
            int literal = literals.get(i);
            uses = i > 0 && literal == literals.get(i - 1) ? uses + 1 : 1;
            if (uses > most && (!trail.isAssigned(literal) || trail.levelOf(literal) > assumedLevel)) {
                most = uses;
                commonest = literal;
            }
        }
        if (commonest != SatLiterals.NONE) {
            learning.backtrack(assumedLevel);
            decisions.prefer(commonest ^ 1);
            leastLevel = assumedLevel + 1;
        }
    }

    private int highestLevel(IntList literals) {
        int level = 0;
        for (int i = 0; i < literals.size(); i++) {
            level = Math.max(level, trail.levelOf(literals.get(i)));
        }
        return level;
    }

    private @Nullable CountingArgument refute(@Nullable SumPropagation sums, Budget budget, long allowance) {
        attempts++;
        List<LinearRow> rows = new ArrayList<>();
        if (sums != null) {
            sums.addRows(rows);
        }
        for (RowSource source : sources) {
            if (source.hasRows()) {
                source.addRows(rows);
            }
        }
        CountingArgument argument =
                new CountingArgument(formula, rows, budget.limitedTo(Long.MAX_VALUE / 2), allowance);
        Relaxation.Finding finding = argument.run(Objects.requireNonNull(relaxation), analysis, decisions.phases);
        lastFinding = finding;
        if (finding == Relaxation.Finding.SOLUTION && hasSums) {
            for (int i = 0; i < argument.findings.size(); i++) {
                decisions.prefer(argument.findings.get(i));
            }
        }
        if (finding == Relaxation.Finding.SOLUTION && freeAttempts == FREE_ATTEMPTS && !staysDeep) {
            tryWithoutCommonest(argument.longClauseLiterals, trail.level);
        }
        return finding == Relaxation.Finding.CONTRADICTION ? argument : null;
    }

    public void report(Counters counters) {
        counters.add("sat.counting-attempts", attempts);
        counters.add("sat.counting-refutations", refutations);
        counters.add("sat.counting-work", work);
    }
}
