package org.whittle.solver;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.TreeMap;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Site;
import org.whittle.rewriter.Rule;
import org.whittle.tactics.Goal;
import org.whittle.tactics.TacticContext;
import org.whittle.tactics.TacticListener;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.ForwardingInspector;
import org.whittle.terms.Budget;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;

/** Turns what a listener hears into stages, and passes it all on to the user's own listener. */
final class StageRecorder extends ForwardingInspector {
    private final TacticListener next;
    private final ArrayList<Stage> stages = new ArrayList<>();

    // For each thread, the tactics that have begun and not ended, innermost first.
    private final HashMap<Thread, ArrayDeque<Running>> running = new HashMap<>();

    // For each context, the firings that some stage has had.
    private final IdentityHashMap<TacticContext, Map<String, Long>> counted = new IdentityHashMap<>();
    private long overhead;

    private static final class Running {
        final String tactic;
        Seq<String> skipped = List.empty();
        Map<String, Long> rules = TreeMap.empty();
        Map<String, Long> inverters = TreeMap.empty();

        Running(String tactic) {
            this.tactic = tactic;
        }

        void addRules(Map<String, Long> firings) {
            rules = rules.merge(firings, Long::sum);
        }
    }

    StageRecorder(TacticListener next) {
        this.next = next;
    }

    @Override
    protected TacticListener next() {
        return next;
    }

    Seq<Stage> stages() {
        return List.ofAll(stages);
    }

    /** The time that recording took. */
    Duration overhead() {
        return Duration.ofNanos(overhead);
    }

    @Override
    public void began(String tactic, Goal input) {
        long start = System.nanoTime();
        Running begun = new Running(tactic);
        // Outside all tactics, a combinator has simplified the goal, and the first of its parts gets the count.
        (open().isEmpty() ? begun : open().element()).addRules(newFirings(input));
        open().push(begun);
        overhead += System.nanoTime() - start;
        super.began(tactic, input);
    }

    @Override
    public void ran(String tactic, Goal input, TacticResult result, long nanos) {
        end(tactic, input, result, nanos);
        super.ran(tactic, input, result, nanos);
    }

    @Override
    public void stopped(String tactic, Goal input, Reason reason, long nanos) {
        end(tactic, input, TacticResult.failed(reason), nanos);
        super.stopped(tactic, input, reason, nanos);
    }

    private void end(String tactic, Goal input, TacticResult result, long nanos) {
        long start = System.nanoTime();
        Running ended = open().poll();
        // A tactic may have caught the exception of one that it called, which therefore never ended.
        while (ended != null && !ended.tactic.equals(tactic)) {
            ended = open().poll();
        }
        ended = ended == null ? new Running(tactic) : ended;
        ended.addRules(newFirings(input));
        int before = size(List.of(input));
        int after = result == input || result.failure().isDefined() ? before : size(result.subgoals());
        stages.add(new Stage(
                tactic,
                ended.skipped,
                new Stage.Run(input, result, nanos, ended.rules, ended.inverters, before, after)));
        overhead += System.nanoTime() - start;
    }

    @Override
    public void skipped(String tactic, String reason) {
        Running innermost = open().peek();
        if (innermost == null || !innermost.tactic.equals(tactic)) {
            stages.add(new Stage(tactic, List.of(reason), null));
        } else if (!innermost.skipped.contains(reason)) {
            innermost.skipped = innermost.skipped.append(reason);
        }
        super.skipped(tactic, reason);
    }

    @Override
    public void inverted(Inverter inverter, Site site, Inversion inversion) {
        Running innermost = open().peek();
        if (innermost != null) {
            innermost.inverters = innermost.inverters.put(inverter.name(), 1L, Long::sum);
        }
        super.inverted(inverter, site, inversion);
    }

    @Override
    public void rewrote(Seq<Rule> handedIn, Map<String, Long> firings) {
        Running innermost = open().peek();
        if (innermost != null) {
            innermost.addRules(firings);
        }
        super.rewrote(handedIn, firings);
    }

    private ArrayDeque<Running> open() {
        return running.computeIfAbsent(Thread.currentThread(), thread -> new ArrayDeque<>());
    }

    private Map<String, Long> newFirings(Goal goal) {
        Map<String, Long> earlier = counted.getOrDefault(goal.context(), TreeMap.empty());
        Map<String, Long> now = goal.context().ruleFirings();
        counted.put(goal.context(), earlier.merge(now, Math::max));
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
