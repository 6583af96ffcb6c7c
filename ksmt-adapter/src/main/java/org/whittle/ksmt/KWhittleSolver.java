package org.whittle.ksmt;

import io.ksmt.KContext;
import io.ksmt.expr.KExpr;
import io.ksmt.solver.KModel;
import io.ksmt.solver.KSolver;
import io.ksmt.solver.KSolverStatus;
import io.ksmt.solver.KSolverUnsupportedFeatureException;
import io.ksmt.solver.KTheory;
import io.ksmt.sort.KBoolSort;
import io.vavr.collection.Vector;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import kotlin.Unit;
import kotlin.jvm.functions.Function1;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.CancellationToken;
import org.whittle.solver.Core;
import org.whittle.solver.Result;
import org.whittle.solver.Sat;
import org.whittle.solver.Settings;
import org.whittle.solver.Solver;
import org.whittle.solver.Unknown;
import org.whittle.solver.Unsat;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;

/**
 * Whittle as a KSMT solver. It belongs to one thread at a time, but any may {@link #interrupt} it.
 *
 * <p>An expression that Whittle has no meaning for gives a {@link KSolverUnsupportedFeatureException}, and changes
 * nothing. Popping too much, or asking for a model, core or reason that the last check did not give, is an
 * {@link IllegalArgumentException}, as with KSMT's own solvers. After {@link #close}, only the models stay usable.
 */
public final class KWhittleSolver implements KSolver<KWhittleSolverConfiguration> {
    private final KContext context;
    private final ExpressionReader reader = new ExpressionReader(KsmtVocabulary.EMPTY);
    private final Deque<Level> levels = new ArrayDeque<>();
    private Solver solver;
    private Settings settings;

    /** Each is asserted with its position as its name. */
    private Vector<KExpr<KBoolSort>> tracked = Vector.empty();

    private @Nullable Answer last;
    private @Nullable KModel model;
    private volatile CancellationToken running = CancellationToken.create();
    private boolean closed;

    private record Level(ExpressionReader.Mark mark, Vector<KExpr<KBoolSort>> tracked) {}

    private record Answer(
            Result result,
            KsmtVocabulary vocabulary,
            Vector<KExpr<KBoolSort>> tracked,
            Map<Term, KExpr<KBoolSort>> assumed) {}

    /** With the standard pipeline. */
    public KWhittleSolver(KContext context) {
        this(context, Tactics.standard());
    }

    public KWhittleSolver(KContext context, Tactic pipeline) {
        this(context, pipeline, Settings.defaults());
    }

    /** A check's own timeout takes the place of the settings' time limit, and {@link #interrupt} that of their token. */
    public KWhittleSolver(KContext context, Tactic pipeline, Settings settings) {
        this.context = Objects.requireNonNull(context);
        this.solver = Solver.with(pipeline);
        this.settings = Objects.requireNonNull(settings);
    }

    @Override
    public void configure(Function1<? super KWhittleSolverConfiguration, Unit> configurator) {
        requireOpen();
        configurator.invoke(new Configurator());
    }

    @Override
    public void assertExpr(KExpr<KBoolSort> formula) {
        solver.add(read(formula));
        reader.takeFacts().forEach(solver::add);
    }

    @Override
    public void assertAndTrack(KExpr<KBoolSort> formula) {
        solver.add(Integer.toString(tracked.size()), read(formula));
        reader.takeFacts().forEach(solver::add);
        tracked = tracked.append(formula);
    }

    private Term read(KExpr<KBoolSort> formula) {
        requireOpen();
        context.ensureContextMatch(formula);
        return reader.read(formula);
    }

    @Override
    public void push() {
        requireOpen();
        solver.push();
        levels.push(new Level(reader.mark(), tracked));
    }

    @Override
    public void pop(int count) {
        requireOpen();
        if (Integer.compareUnsigned(count, levels.size()) > 0) {
            throw new IllegalArgumentException(
                    "cannot pop " + Integer.toUnsignedString(count) + " of " + levels.size() + " scopes");
        }
        for (int i = 0; i < count; i++) {
            solver.pop();
            Level level = levels.pop();
            reader.forgetSince(level.mark());
            tracked = level.tracked();
        }
    }

    @Override
    public KSolverStatus check(long timeout) {
        return checkWithAssumptions(List.of(), timeout);
    }

    @Override
    public KSolverStatus checkWithAssumptions(List<? extends KExpr<KBoolSort>> assumptions, long timeout) {
        requireOpen();
        running = CancellationToken.create();
        forgetAnswer();
        ExpressionReader.Mark before = reader.mark();
        try {
            Map<Term, KExpr<KBoolSort>> assumed = new LinkedHashMap<>();
            assumptions.forEach(assumption -> assumed.putIfAbsent(read(assumption), assumption));
            List<Term> formulas = new ArrayList<>(assumed.keySet());
            formulas.addAll(reader.takeFacts());
            Result result = solver.configure(limitedTo(timeout).withCancellation(running))
                    .check(formulas);
            last = new Answer(result, reader.vocabulary(), tracked, assumed);
            return result instanceof Sat
                    ? KSolverStatus.SAT
                    : result instanceof Unsat ? KSolverStatus.UNSAT : KSolverStatus.UNKNOWN;
        } finally {
            reader.forgetSince(before);
        }
    }

    private Settings limitedTo(long timeout) {
        long nanoseconds = KotlinCalls.nanoseconds(timeout);
        return nanoseconds == Long.MAX_VALUE
                ? settings
                : settings.withTimeLimit(Duration.ofNanos(Math.max(1, nanoseconds)));
    }

    private void forgetAnswer() {
        if (last != null && last.result() instanceof Sat sat) {
            sat.release();
        }
        last = null;
        model = null;
    }

    @Override
    public KModel model() {
        Answer answer = answer(Sat.class, "a model");
        if (model == null) {
            model = KWhittleModel.of(context, ((Sat) answer.result()).model(), answer.vocabulary());
        }
        return model;
    }

    @Override
    public List<KExpr<KBoolSort>> unsatCore() {
        Answer answer = answer(Unsat.class, "a core");
        Core core = ((Unsat) answer.result()).core();
        return core.names()
                .map(name -> answer.tracked().get(Integer.parseInt(name)))
                .appendAll(
                        core.assumptions().filter(answer.assumed()::containsKey).map(answer.assumed()::get))
                .distinct()
                .toJavaList();
    }

    /** {@code timeout}, {@code interrupted}, {@code resourceout}, {@code memout}, or a sentence. */
    @Override
    public String reasonOfUnknown() {
        Reason reason = ((Unknown) answer(Unknown.class, "a reason").result()).reason();
        return Set.of("incomplete", "failure").contains(reason.kind())
                ? reason.kind() + ": " + reason.message()
                : reason.kind();
    }

    private Answer answer(Class<? extends Result> kind, String wanted) {
        requireOpen();
        if (last == null || !kind.isInstance(last.result())) {
            throw new IllegalArgumentException(wanted + " is available only after a check that gave "
                    + kind.getSimpleName().toUpperCase(Locale.ROOT));
        }
        return last;
    }

    @Override
    public void interrupt() {
        running.cancel();
    }

    @Override
    public void close() {
        closed = true;
        interrupt();
        solver.close();
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the solver is closed");
        }
    }

    private final class Configurator implements KWhittleSolverConfiguration {
        @Override
        public void setBoolParameter(String name, boolean value) {
            settings = switch (name) {
                case "model_validate" -> settings.withModelChecking(value);
                case "mbqi" -> settings.withPatternsOnly(!value);
                default -> throw unknown(name, value);
            };
        }

        @Override
        public void setIntParameter(String name, int value) {
            settings = switch (name) {
                case "random_seed" -> settings.withSeed(value);
                case "threads" -> settings.withThreads(value);
                case "rlimit" -> value == 0 ? settings.withoutWorkLimit() : settings.withWorkLimit(value);
                default -> throw unknown(name, value);
            };
        }

        @Override
        public void setStringParameter(String name, String value) {
            if (!name.equals("tactic")) {
                throw unknown(name, value);
            }
            if (solver.depth() > 0 || !solver.assertions().isEmpty()) {
                throw KotlinCalls.unsupportedParameter("set 'tactic' before the first assertion or scope");
            }
            Solver replaced = solver;
            solver = Solver.with(Tactics.parse(value));
            replaced.close();
        }

        @Override
        public void setDoubleParameter(String name, double value) {
            throw unknown(name, value);
        }

        @Override
        public void optimizeForTheories(@Nullable Set<? extends KTheory> theories, boolean quantifiersAllowed) {}

        private static RuntimeException unknown(String name, Object value) {
            return KotlinCalls.unsupportedParameter("Whittle has no parameter '" + name + "' that takes " + value);
        }
    }
}
