package org.whittle.solver;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import java.time.Duration;
import java.util.function.Supplier;
import org.whittle.conversion.Step;
import org.whittle.solver.internal.trace.TraceReport;
import org.whittle.solver.internal.trace.TraceTable;
import org.whittle.tactics.TacticContext;

/**
 * What one check did: each tactic that ran or was skipped, the lane that answered, and the model's way back.
 *
 * <pre>{@code
 * Trace trace = Trace.of(solver, solver::check);
 * }</pre>
 */
public final class Trace {
    private static final String FRESH_ANSWERS = "lane.fresh.answers";

    private final Result result;
    private final Seq<Stage> stages;
    private final boolean fresh;
    private final Duration time;
    private final Statistics statistics;
    private final Seq<Step> wayBack;

    private Trace(Result result, Seq<Stage> stages, boolean fresh, Duration time, Statistics statistics) {
        this.statistics = statistics;
        this.result = result;
        this.stages = stages;
        this.fresh = fresh;
        this.time = time;
        this.wayBack = result instanceof Sat sat ? sat.trail().steps().reverse() : List.empty();
    }

    /** Runs one check of the solver, and records it. Tracing takes time, and empties the solver's rewrite cache. */
    public static Trace of(Solver solver, Supplier<Result> check) {
        Settings settings = solver.settings();
        TacticContext context = settings.context().getOrElse(TacticContext::standard);
        StageRecorder recorder = new StageRecorder(context.listener());
        Statistics before = solver.statistics();
        solver.configure(settings.withContext(TacticContext.of(context.rewriter(), recorder)));
        try {
            long start = System.nanoTime();
            Result result = check.get();
            Duration time = Duration.ofNanos(System.nanoTime() - start).minus(recorder.overhead());
            Statistics added = solver.statistics().since(before);
            return new Trace(result, recorder.stages(), added.count(FRESH_ANSWERS) > 0, time, added);
        } finally {
            solver.configure(settings);
        }
    }

    public Result result() {
        return result;
    }

    /** The tactics of both lanes, in the order in which they ended. None run if nothing was added since a check. */
    public Seq<Stage> stages() {
        return stages;
    }

    /** Whether the answer came from simplifying the whole stack afresh, and not from the incremental lane. */
    public boolean answeredByFreshLane() {
        return fresh;
    }

    /** The time of the whole check, search included. */
    public Duration time() {
        return time;
    }

    /** The counts of this check alone. Generations and turns of loops are the greatest so far. */
    public Statistics statistics() {
        return statistics;
    }

    /** The steps that lifted the model, in the order in which they ran, from earlier checks too; none without a model. */
    public Seq<Step> wayBack() {
        return wayBack;
    }

    /** The answer, a row for each stage, and the model's way back, as {@code whittle explain} prints them. */
    @Override
    public String toString() {
        return TraceTable.of(new TraceReport(this));
    }
}
