package org.whittle.solver;

import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.TreeMap;
import io.vavr.control.Option;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Definition;
import org.whittle.conversion.Step;
import org.whittle.solver.internal.trace.TraceReport;
import org.whittle.tactics.Goal;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Symbol;

/** One tactic's part in a {@link Trace}. A tactic that a combinator passed over has only a name and a reason. */
public final class Stage {
    /** What there is to know of a tactic that was called. */
    record Run(
            Goal input,
            TacticResult result,
            long nanos,
            Map<String, Long> rules,
            Map<String, Long> inverters,
            int sizeBefore,
            int sizeAfter) {}

    private final String tactic;
    private final Seq<String> skipped;
    private final @Nullable Run run;

    Stage(String tactic, Seq<String> skipped, @Nullable Run run) {
        this.tactic = tactic;
        this.skipped = skipped;
        this.run = run;
    }

    /** The tactic's name. A lambda has the name {@code unnamed}, until {@link Tactics#named} gives it another. */
    public String tactic() {
        return tactic;
    }

    /** Why the tactic left the goal, or parts of it, alone. */
    public Seq<String> skipped() {
        return skipped;
    }

    /** What the tactic made of its goal; none if it was not called, and a failure if a limit stopped it. */
    public Option<TacticResult> result() {
        return run == null ? Option.none() : Option.some(run.result);
    }

    public Duration time() {
        return Duration.ofNanos(run == null ? 0 : run.nanos);
    }

    /** The number of distinct terms in the goal; 0 if the tactic was not called. */
    public int sizeBefore() {
        return run == null ? 0 : run.sizeBefore;
    }

    /** The number of distinct terms in all subgoals; that of the goal if the tactic failed. */
    public int sizeAfter() {
        return run == null ? 0 : run.sizeAfter;
    }

    /** How often each rewrite rule fired, by name. */
    public Map<String, Long> rules() {
        return run == null ? TreeMap.empty() : run.rules;
    }

    /** How often each inverter fired, by name. */
    public Map<String, Long> inverters() {
        return run == null ? TreeMap.empty() : run.inverters;
    }

    /** The symbols that the tactic's steps define. */
    public Seq<Symbol> eliminated() {
        if (run == null) {
            return List.empty();
        }
        int earlier = run.input.trail().steps().size();
        return run.result
                .subgoals()
                .flatMap(goal -> goal.trail().steps().drop(earlier))
                .flatMap(Step::definitions)
                .map(Definition::symbol)
                .distinct();
    }

    @Override
    public String toString() {
        Seq<String> notes = TraceReport.notes(this);
        return notes.isEmpty() ? tactic : notes.mkString(tactic + ": ", "; ", "");
    }
}
