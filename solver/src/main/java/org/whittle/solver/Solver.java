package org.whittle.solver;

import io.vavr.collection.Seq;
import io.vavr.collection.Stream;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.optimization.SoftConstraint;
import org.whittle.solver.pipeline.PipelineSolver;
import org.whittle.solver.pipeline.TrackedInput;
import org.whittle.solver.proof.ProofBuilder;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.printing.ScriptWriter;
import org.whittle.terms.model.Model;

/**
 * A stack of assertions, and checks of it. Every check runs through the same pipeline of tactics, whether or not there
 * are scopes, names or assumptions, and costs about what has changed since the last one.
 *
 * <p>A solver belongs to one thread at a time, but any may {@link #interrupt} it. Closing it is optional.
 */
public final class Solver implements AutoCloseable {
    private final PipelineSolver inner;
    private final List<Scope> scopes = new ArrayList<>();
    private Settings settings = Settings.defaults();
    private long trackedInputs;
    private @Nullable Agenda agenda;
    private @Nullable CallLog log;
    private @Nullable ProofBuilder proofs;
    private volatile @Nullable Budget running;

    private Solver(PipelineSolver inner) {
        this.inner = inner;
    }

    /** A solver with the {@link Tactics#standard standard} pipeline. */
    public static Solver create() {
        return with(Tactics.standard());
    }

    public static Solver with(Tactic pipeline) {
        // Inside a combinator, even a tactic without a name shows in a trace.
        return new Solver(new PipelineSolver(Tactics.then(Objects.requireNonNull(pipeline))));
    }

    /**
     * An independent solver with the same pipeline, settings, scopes, assertions, objectives and frozen symbols, and
     * {@link Propagator#fresh fresh} copies of the propagators. It may go to another thread. Its statistics start at
     * zero, and it has no log.
     *
     * <p>Assertions that no check has simplified are simplified now, under the limits of one check, so that the
     * pipeline runs once for both solvers.
     */
    public Solver fork() {
        Solver fork = new Solver(inner.fork(begin()));
        fork.settings = settings;
        fork.trackedInputs = trackedInputs;
        fork.agenda = agenda;
        for (int depth = 0; depth < scopes.size(); depth++) {
            fork.scopes.add(new Scope(fork, depth));
        }
        return fork;
    }

    /**
     * Ends the child process of a {@link Settings#withBackend backend} now, rather than when the solver is collected.
     * Results stay valid, and a later check, of this solver or a fork, starts another child.
     */
    @Override
    public void close() {
        inner.closeBackend();
    }

    public Settings settings() {
        return settings;
    }

    /** Changes the settings of the checks that follow, and returns this solver. */
    public Solver configure(Settings changed) {
        inner.configure(
                changed.backendCommand(),
                changed.seed(),
                changed.threads(),
                changed.context().getOrNull(),
                changed.checksModels());
        inner.instantiateWith(changed.instantiation());
        inner.recordProofs(changed.producesProofs());
        settings = changed;
        return this;
    }

    /**
     * Asserts a formula in the innermost scope. No core mentions it.
     *
     * @throws org.whittle.terms.SortException if it is not a closed formula
     */
    public void add(Term formula) {
        inner.add(Assertion.input(formula));
        if (log != null) {
            log.add(null, formula);
        }
    }

    /** Asserts a formula that cores know by a name. Several formulas may share one. */
    public void add(String name, Term formula) {
        inner.add(new TrackedInput(trackedInputs++, Objects.requireNonNull(name), formula).assertion());
        if (log != null) {
            log.add(name, formula);
        }
    }

    /**
     * Gives {@link #optimize} an objective, after those that it has, until the innermost scope is popped.
     *
     * @return the objective
     */
    public Objective addObjective(Objective objective) {
        agenda = Agenda.with(agenda, objective, null, scopes.size());
        if (log != null && objective.term().isDefined()) {
            log.add(objective);
        }
        return objective;
    }

    /** As {@link #addSoft(Term, Rational, String)}, in the group whose name is empty. */
    public Objective addSoft(Term formula, long weight) {
        return addSoft(formula, Rational.of(weight), "");
    }

    /**
     * Adds a formula that {@link #optimize} may break at a price, until the innermost scope is popped. The first of a
     * group makes the group's {@link Objective#penalty penalty} an objective.
     *
     * @return that objective
     * @throws org.whittle.terms.SortException if it is not a closed formula
     */
    public Objective addSoft(Term formula, Rational weight, String group) {
        Objective penalty = Objective.penalty(group);
        SoftConstraint soft = new SoftConstraint(Assertion.input(formula).formula(), Objects.requireNonNull(weight));
        agenda = Agenda.with(agenda, penalty, soft, scopes.size());
        if (log != null) {
            log.addSoft(formula, weight, group);
        }
        return penalty;
    }

    /** The objectives of all scopes, the most important first. */
    public Seq<Objective> objectives() {
        return agenda == null ? io.vavr.collection.List.empty() : agenda.objectives();
    }

    /** Opens a scope, which {@link #pop} or closing the result ends. */
    public Scope push() {
        Scope scope = new Scope(this, scopes.size());
        scopes.add(scope);
        inner.push();
        note("(push 1)");
        return scope;
    }

    /**
     * Drops the innermost scope with its assertions.
     *
     * @throws IllegalStateException if no scope is open
     */
    public void pop() {
        if (scopes.isEmpty()) {
            throw new IllegalStateException("there is no scope to pop");
        }
        inner.pop();
        scopes.remove(scopes.size() - 1);
        agenda = agenda == null ? null : agenda.within(scopes.size());
        note("(pop 1)");
    }

    /**
     * From now on, writes the assertions, scopes, limits and checks as an SMT-LIB script that repeats them.
     *
     * @throws IllegalStateException if there is an assertion, an objective or a scope already
     */
    public void logTo(Appendable script) {
        if (!scopes.isEmpty() || !inner.stack().isEmpty() || agenda != null) {
            throw new IllegalStateException("a log would lack what the solver holds; start it before the first add");
        }
        log = new CallLog(script);
    }

    private void note(String line) {
        if (log != null) {
            log.write(line);
        }
    }

    /** The number of open scopes. */
    public int depth() {
        return scopes.size();
    }

    boolean isOpen(Scope scope, int depth) {
        return depth < scopes.size() && scopes.get(depth) == scope;
    }

    /** The formulas of all scopes as they were added, oldest first. */
    public Seq<Term> assertions() {
        return inner.stack().reverse().map(Assertion::formula);
    }

    /**
     * Keeps the pipeline from eliminating these symbols, from now on and whatever is popped. No answer depends on this.
     * It saves work for a symbol that later assertions will keep coming back to.
     */
    public void freeze(Symbol... symbols) {
        for (Symbol symbol : symbols) {
            inner.freeze(symbol);
        }
    }

    /**
     * Makes a theory of your own a part of every later check.
     *
     * @throws IllegalStateException if a scope is open
     */
    public void attach(Propagator propagator) {
        if (!scopes.isEmpty()) {
            throw new IllegalStateException("a propagator outlives every scope; attach it before the first push");
        }
        inner.attach(Objects.requireNonNull(propagator));
    }

    /** Decides the assertions together with formulas that hold for this check only. */
    public Result check(Term... assumptions) {
        return check(Arrays.asList(assumptions));
    }

    /** As {@link #check(Term...)}. An exception from a user's tactic passes through, and leaves the solver usable. */
    public Result check(Iterable<Term> assumptions) {
        return check(inner, null, assumptions);
    }

    /** Decides the whole stack afresh with another pipeline. If that fails, the result is {@link Unknown}. */
    public Result checkUsing(Tactic pipeline, Term... assumptions) {
        return check(inner, Objects.requireNonNull(pipeline), Arrays.asList(assumptions));
    }

    /**
     * Finds the best model of the assertions and assumptions: the best for the first objective, among those the best for
     * the second, and so on. All of it has the limits of one check. {@link #check} ignores objectives.
     */
    public Optimization optimize(Term... assumptions) {
        return optimize(true, assumptions);
    }

    /** As {@link #optimize}, but finds each objective's optimum as if it were the only one, with a model of its own. */
    public Optimization optimizeEach(Term... assumptions) {
        return optimize(false, assumptions);
    }

    private Optimization optimize(boolean inOrder, Term[] assumptions) {
        if (agenda == null) {
            return new Optimization(check(assumptions), List.of());
        }
        note("(set-option :opt.priority " + (inOrder ? "lex" : "box") + ")");
        return new Optimizer(inner, agenda, track(inner, null, Arrays.asList(assumptions)), begin()).run(inOrder);
    }

    private List<Assertion> track(PipelineSolver target, @Nullable Tactic pipeline, Iterable<Term> assumptions) {
        List<Assertion> tracked = new ArrayList<>();
        for (Term assumption : assumptions) {
            tracked.add(new TrackedInput(trackedInputs++, null, assumption).assertion());
        }
        if (log != null && target == inner) {
            log.check(pipeline, tracked.stream().map(Assertion::formula).toList(), settings);
        }
        return tracked;
    }

    private Result check(PipelineSolver target, @Nullable Tactic pipeline, Iterable<Term> assumptions) {
        List<Assertion> tracked = track(target, pipeline, assumptions);
        Outcome outcome = target.check(pipeline == null ? null : Tactics.then(pipeline), tracked, begin());
        if (outcome instanceof Outcome.Refuted refuted) {
            Core core = new Core(refuted.dependencies(), target.stack());
            if (!settings.producesProofs() || target != inner) {
                return new Unsat(core);
            }
            proofs = proofs != null ? proofs : new ProofBuilder();
            return ProvedUnsat.of(core, tracked, settings, proofs, inner::count);
        }
        return outcome instanceof Outcome.Undecided undecided
                ? new Unknown(undecided.reason(), undecided.hasCandidate() ? new Sat(target.lazyModel()) : null)
                : new Sat(target.lazyModel());
    }

    private Budget begin() {
        Budget budget = settings.newBudget();
        running = budget;
        return budget;
    }

    /**
     * Makes the check that is running give up soon, as an interrupt of its thread does. It has no effect on later checks,
     * and so none if it comes too early: see {@link CancellationToken}.
     */
    public void interrupt() {
        Budget budget = running;
        if (budget != null) {
            budget.interrupt();
        }
    }

    /**
     * Shrinks a core until no member can be left out. All of its checks together have the limits of one; if they are
     * reached, the result is still a core, but may not be minimal.
     */
    public Core minimize(Core core) {
        return CoreMinimizer.minimize(core, inner, begin());
    }

    /**
     * Models of the present assertions, one for each way to give the chosen terms values. Each is found when the stream
     * gets to it, under the limits of one check, and later changes to the solver do not affect them. Elements of an
     * uninterpreted sort have no names, so terms of such a sort differ only in which of them are equal.
     *
     * @throws UndecidedException from the stream, if a check ends without an answer
     */
    public Stream<Model> models(Term... chosen) {
        PipelineSolver copy = inner.sibling(inner.stack());
        ModelBlocker blocker = new ModelBlocker(chosen);
        blocker.freezeIn(copy);
        return Stream.ofAll(io.vavr.collection.Iterator.iterate(() -> nextModel(copy, blocker)));
    }

    private Option<Model> nextModel(PipelineSolver copy, ModelBlocker blocker) {
        Result result = check(copy, null, List.of());
        if (result instanceof Unknown unknown) {
            throw new UndecidedException(unknown.reason());
        }
        if (result instanceof Sat sat) {
            return Option.some(blocker.block(sat.model(), copy));
        }
        copy.closeBackend();
        return Option.none();
    }

    public Statistics statistics() {
        Counters counters = new Counters();
        inner.report(counters);
        return new Statistics(counters.view());
    }

    /** An SMT-LIB script that stands alone: declarations, the assertions with their names, and a check. */
    public String toScript() {
        ScriptWriter script = new ScriptWriter();
        for (Assertion assertion : inner.stack().reverse()) {
            if (assertion.dependencies().isEmpty()) {
                script.add(assertion.formula());
            } else {
                script.add(assertion.dependencies().labels().head().toString(), assertion.formula());
            }
        }
        return script.text() + "(check-sat)\n";
    }
}
