package org.whittle.solver;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.TreeMap;
import java.time.Duration;
import java.util.ArrayList;
import org.whittle.tactics.Goal;
import org.whittle.tactics.TacticListener;
import org.whittle.tactics.TacticResult;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;

/** Turns what a listener hears into stages, and passes it all on to the user's own listener. */
final class StageRecorder implements TacticListener {
    private final TacticListener next;
    private final ArrayList<Stage> stages = new ArrayList<>();
    private Map<String, Long> firings = TreeMap.empty();
    private long overhead;

    StageRecorder(TacticListener next) {
        this.next = next;
    }

    Seq<Stage> stages() {
        return List.ofAll(stages);
    }

    /** The time that recording took. */
    Duration overhead() {
        return Duration.ofNanos(overhead);
    }

    @Override
    public void ran(String tactic, Goal input, TacticResult result, long nanos) {
        long start = System.nanoTime();
        int before = size(List.of(input));
        int after = result == input || result.failure().isDefined() ? before : size(result.subgoals());
        Stage.Run run = new Stage.Run(input, result, nanos, newFirings(input), before, after);
        stages.add(new Stage(tactic, takeReasons(tactic), run));
        overhead += System.nanoTime() - start;
        next.ran(tactic, input, result, nanos);
    }

    @Override
    public void skipped(String tactic, String reason) {
        stages.add(new Stage(tactic, takeReasons(tactic).append(reason).distinct(), null));
        next.skipped(tactic, reason);
    }

    @Override
    public void count(String name, long amount) {
        next.count(name, amount);
    }

    /** A tactic gives its reasons before it ends, so they wait in a stage that its end replaces. */
    private Seq<String> takeReasons(String tactic) {
        int last = stages.size() - 1;
        boolean waiting = last >= 0
                && stages.get(last).tactic().equals(tactic)
                && stages.get(last).result().isEmpty();
        return waiting ? stages.remove(last).skipped() : List.empty();
    }

    private Map<String, Long> newFirings(Goal goal) {
        Map<String, Long> earlier = firings;
        Map<String, Long> now = goal.context().ruleFirings();
        firings = earlier.merge(now, Math::max);
        return TreeMap.ofEntries(now.iterator()
                .map(rule -> Tuple.of(rule._1(), rule._2() - earlier.getOrElse(rule._1(), 0L)))
                .filter(rule -> rule._2() > 0));
    }

    /** Spends nothing from the check's budget, so that a traced check stops where an untraced one does. */
    private static int size(Seq<Goal> goals) {
        TermSet seen = new TermSet();
        Traversal counting = new Traversal(Budget.unlimited()) {
            @Override
            protected boolean enter(Term term) {
                return seen.add(term);
            }

            @Override
            protected void leave(Term term) {}
        };
        for (Goal goal : goals) {
            for (int i = 0; i < goal.size(); i++) {
                counting.walk(goal.formula(i));
            }
        }
        return seen.size();
    }
}
