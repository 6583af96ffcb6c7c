package org.whittle.solver.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.internal.LiveSteps;
import org.whittle.conversion.internal.Replay;
import org.whittle.solver.backend.Outcome;
import org.whittle.tactics.Goal;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.TacticResult;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Feature;
import org.whittle.terms.Symbol;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.theory.Deduction;

/**
 * Simplifies each assertion once, in its own scope, and keeps one backend from check to check.
 *
 * <p>The simplified assertions mention no symbol with a live step, and each of their models lifts to a model of the
 * inputs that have been taken. A batch of new inputs is replayed and simplified as one transaction, so this holds
 * whenever the work stops. Given {@code x = y + 1} and then {@code y = 5}, the trail is {@code x = y + 1, y = 5} and
 * the backend gets nothing; the assumption {@code x < 0} reaches it as {@code 5 + 1 < 0}, depending on all three.
 */
final class IncrementalLane implements Lane {
    private final Inputs inputs;
    private final Tactic pipeline;
    private final LaneResources resources;
    private final LiveSteps steps;
    private final SimplifiedStack simplified;
    private final RetiredFlags retiredFlags;
    // The state at the start of each inner scope that a check has reached.
    private final List<Mark> opened = new ArrayList<>();
    private Progress progress = new Progress(0, 0, null);
    private Hinted hinted = new Hinted(0, 0, false);
    private List<Assertion> assumptions = List.of();
    private HeldTerms assumed = new HeldTerms();
    private boolean searched;
    private boolean triedLastModel;
    private long invested;
    private boolean metVerdict;

    /**
     * How far simplification has got.
     *
     * @param taken the number of inputs that are done
     * @param work what they cost
     * @param refutation set once one of them has become false
     */
    private record Progress(int taken, long work, @Nullable Dependencies refutation) {}

    /**
     * How many inputs and changes of steps have been searched for {@link RemovedTerms}.
     *
     * @param wanted whether a quantifier has come out of the pipeline; until then none are
     */
    private record Hinted(int inputs, int changes, boolean wanted) {}

    private record Mark(Progress progress, Hinted hinted, LiveSteps.Mark steps) {}

    IncrementalLane(Inputs inputs, Tactic pipeline, LaneResources resources) {
        this.inputs = inputs;
        this.pipeline = pipeline;
        this.resources = resources;
        this.steps = new LiveSteps();
        this.simplified = new SimplifiedStack(resources);
        this.retiredFlags = new RetiredFlags(steps, simplified, resources);
    }

    /** A lane in the state of another, for copies of its inputs and resources. */
    IncrementalLane(IncrementalLane original, Inputs inputs, LaneResources resources) {
        this.inputs = inputs;
        this.pipeline = original.pipeline;
        this.resources = resources;
        this.steps = original.steps.copy();
        this.simplified = original.simplified.fork(resources);
        this.retiredFlags = new RetiredFlags(steps, simplified, resources);
        opened.addAll(original.opened);
        progress = original.progress;
        hinted = original.hinted;
        searched = original.searched;
        invested = original.invested;
        metVerdict = original.metVerdict;
    }

    /** Whether there is an input or a scope that {@link #prepare} would deal with. */
    boolean isBehind() {
        return !needsWholeGoals()
                && progress.refutation == null
                && (progress.taken < inputs.size() || opened.size() < inputs.depth());
    }

    void freeze(Symbol symbol) {
        steps.freezeForGood(symbol);
    }

    /** Follows a pop of the inputs. */
    void pop() {
        if (opened.size() > inputs.depth()) {
            Mark mark = opened.remove(opened.size() - 1);
            progress = mark.progress;
            hinted = mark.hinted;
            steps.undoTo(mark.steps);
            simplified.pop();
        }
    }

    /**
     * Simplifies what is new, scope by scope from the outermost.
     *
     * @return whether the pipeline has had the whole problem as one goal, so that another lane has nothing to add
     */
    boolean prepare(List<Assertion> given, Budget budget) {
        assumptions = List.of();
        assumed.truncate(0);
        triedLastModel = false;
        boolean whole = false;
        while (progress.refutation == null) {
            int scope = opened.size();
            retiredFlags.sweepIfDue(budget);
            List<Assertion> assumedHere = scope == inputs.depth() ? given : List.of();
            if (progress.taken < inputs.end(scope) || steps.hasRetirementsDue() || !assumedHere.isEmpty()) {
                whole = take(inputs.end(scope), assumedHere, given.isEmpty(), budget);
            }
            if (hinted.inputs < progress.taken
                    && progress.refutation == null
                    && (hinted.wanted || hasBinder(assumedHere))) {
                addHints(budget);
            }
            if (scope == inputs.depth()) {
                break;
            }
            opened.add(new Mark(progress, hinted, steps.mark()));
            simplified.push();
        }
        return whole;
    }

    private static boolean hasBinder(List<Assertion> assertions) {
        for (Assertion assertion : assertions) {
            if (assertion.formula().uses(Feature.BINDERS)) {
                return true;
            }
        }
        return false;
    }

    private void addHints(Budget budget) {
        List<Assertion> taken = new ArrayList<>();
        for (int i = hinted.inputs; i < progress.taken; i++) {
            taken.add(inputs.get(i));
        }
        HeldTerms held = simplified.held(budget);
        Goal tools = resources.goal(List.of(), budget, new Frozen(held), false);
        RemovedTerms.hints(taken, steps.recordedSince(hinted.changes), steps, held, tools)
                .forEach(simplified::add);
        hinted = new Hinted(progress.taken, steps.mark().changes(), hinted.wanted);
    }

    private boolean take(int end, List<Assertion> given, boolean nothingAssumed, Budget budget) {
        HeldTerms held = simplified.held(budget);
        long workBefore = budget.spent();
        StackEntry before = simplified.top();
        boolean whole = nothingAssumed && simplified.size() == 0 && end == inputs.size();
        LiveSteps.Mark mark = steps.mark();
        boolean committed = false;
        try {
            List<Assertion> pending = replay(end, given, budget);
            if (!pending.isEmpty()) {
                Goal goal = simplify(resources.goal(pending, budget, new Frozen(held), whole));
                commit(goal, end, budget.spent() - workBefore + pending.size());
            }
            committed = true;
            return whole;
        } finally {
            if (!committed) {
                steps.undoTo(mark);
                simplified.backTo(before);
            }
        }
    }

    private List<Assertion> replay(int end, List<Assertion> given, Budget budget) {
        Replay replay = new Replay(steps, budget);
        List<Assertion> pending = new ArrayList<>();
        for (int i = progress.taken; i < end; i++) {
            pending.add(replay.apply(recorded(inputs.get(i))));
        }
        assumptions = new ArrayList<>();
        for (Assertion assumption : given) {
            Assertion replayed = replay.apply(recorded(assumption));
            assumptions.add(replayed);
            assumed.hold(replayed.formula(), budget);
        }
        replay.drainRestored(pending);
        return pending;
    }

    private Assertion recorded(Assertion input) {
        return resources.isProving ? Deduction.recorded(input) : input;
    }

    private Goal simplify(Goal goal) {
        TacticResult result = pipeline.apply(goal);
        if (result instanceof Goal single) {
            return single;
        }
        if (result.failure().isDefined()) {
            resources.add("pipeline.failures", 1);
        } else {
            metVerdict = true;
        }
        return goal;
    }

    private void commit(Goal goal, int end, long work) {
        if (steps.isEmpty()) {
            // Replay has had nothing to do, and so has not counted the new terms. The work is some passes over them.
            steps.addCredit(work / 2);
        }
        resources.useUpFreshNumbers(goal);
        steps.record(goal.trail());
        for (int i = 0; i < goal.size(); i++) {
            simplified.add(goal.assertion(i));
        }
        if (!hinted.wanted && goal.uses(Feature.BINDERS)) {
            hinted = new Hinted(hinted.inputs, hinted.changes, true);
        }
        Dependencies refutation = goal.isRefuted() ? goal.assertion(0).dependencies() : null;
        progress = new Progress(end, progress.work + work, refutation);
    }

    /** Whether the pipeline splits or solves, by its own word or as seen. Its place is then in the fresh lane. */
    boolean needsWholeGoals() {
        return metVerdict || pipeline.splitsOrSolves();
    }

    /** Whether simplification has left anything to search for. */
    boolean needsSearch() {
        return progress.refutation == null
                && (simplified.size() > 0
                        || !assumptions.isEmpty()
                        || !resources.theories().isEmpty());
    }

    /** Whether an earlier check has used the backend, which may therefore know something. */
    boolean hasSearched() {
        return searched;
    }

    /** What it took to simplify the assertions that are on the stack. */
    long simplificationWork() {
        return progress.work;
    }

    /** The number of distinct terms that the search has to deal with. */
    int size(Budget budget) {
        return simplified.held(budget).size() + assumed.size();
    }

    /** How many of these terms the search does not have. */
    int countNew(HeldTerms terms, Budget budget) {
        HeldTerms held = simplified.held(budget);
        int count = 0;
        for (int i = 0; i < terms.size(); i++) {
            count += held.contains(terms.termAt(i)) || assumed.contains(terms.termAt(i)) ? 0 : 1;
        }
        return count;
    }

    /** Whether the search has to find a value for the symbol. */
    boolean holds(Symbol symbol, Budget budget) {
        return simplified.held(budget).contains(symbol) || assumed.contains(symbol);
    }

    @Override
    public Outcome search(Budget budget) {
        if (progress.refutation != null) {
            return new Outcome.Refuted(progress.refutation);
        }
        if (!needsSearch()) {
            return new Outcome.Satisfied();
        }
        if (!triedLastModel) {
            triedLastModel = true;
            if (simplified.extendLastModel(assumptions, budget)) {
                retiredFlags.noteSearch(0);
                return new Outcome.Satisfied();
            }
        }
        searched = true;
        long before = budget.spent();
        Outcome outcome = simplified.check(assumptions, budget);
        invested += budget.spent() - before;
        retiredFlags.noteSearch(budget.spent() - before);
        if (outcome instanceof Outcome.Satisfied) {
            simplified.noteModel(assumptions, budget.spent() - before);
        }
        return outcome;
    }

    @Override
    public long invested() {
        return invested;
    }

    @Override
    public LazyModel lazyModel() {
        return needsSearch() ? simplified.model(steps) : LazyModel.of(null, steps);
    }

    void pause() {
        simplified.pause();
    }

    void dropBackend() {
        simplified.dropBackend();
    }

    void leavePool() {
        simplified.leavePool();
    }

    void close() {
        simplified.close();
    }

    void report(Counters counters) {
        steps.report(counters);
        simplified.report(counters);
    }

    private final class Frozen implements Predicate<Symbol> {
        private final HeldTerms held;

        Frozen(HeldTerms held) {
            this.held = held;
        }

        @Override
        public boolean test(Symbol symbol) {
            return held.contains(symbol) || steps.isFrozenForGood(symbol) || assumed.contains(symbol);
        }
    }
}
