package org.whittle.javasmt;

import com.google.common.base.Preconditions;
import com.google.common.collect.ImmutableMap;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.api.SolverException;
import org.sosy_lab.java_smt.basicimpl.AbstractProver;
import org.whittle.solver.Core;
import org.whittle.solver.Result;
import org.whittle.solver.Sat;
import org.whittle.solver.Scope;
import org.whittle.solver.Solver;
import org.whittle.solver.Unknown;
import org.whittle.solver.Unsat;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Model;

/** A stack of constraints on one {@link Solver}. */
class WhittleProver extends AbstractProver<Void> implements ProverEnvironment {
    final Solver solver;
    final WhittleFormulaCreator creator;
    final Shutdown shutdown;
    private final Consumer<WhittleProver> onClose;
    private final Deque<Vector<Term>> outer = new ArrayDeque<>();

    /** If cores are wanted, each is asserted with its position as its name. */
    private Vector<Term> constraints = Vector.empty();

    /** Null once the constraints have changed. */
    private @Nullable Result last;

    private List<Term> assumed = List.of();

    WhittleProver(
            Solver solver,
            WhittleFormulaCreator creator,
            Shutdown shutdown,
            Set<ProverOptions> options,
            Consumer<WhittleProver> onClose) {
        super(options);
        this.solver = solver;
        this.creator = creator;
        this.shutdown = shutdown;
        this.onClose = onClose;
    }

    @Override
    protected void pushImpl() {
        solver.push();
        outer.push(constraints);
    }

    @Override
    protected void popImpl() {
        forget();
        solver.pop();
        constraints = outer.pop();
    }

    @Override
    protected @Nullable Void addConstraintImpl(BooleanFormula constraint) {
        Term formula = creator.termOf(constraint);
        forget();
        if (generateUnsatCores) {
            solver.add(Integer.toString(constraints.size()), formula);
        } else {
            solver.add(formula);
        }
        constraints = constraints.append(formula);
        return null;
    }

    /** Drops the last answer, which spares the solver from keeping a model that nobody has read. */
    void forget() {
        if (last instanceof Sat sat) {
            sat.release();
        } else if (last instanceof Unknown unknown) {
            unknown.release();
        }
        last = null;
    }

    final void requireOpen() {
        Preconditions.checkState(!closed, "the prover is closed");
    }

    Result decide(List<Term> assumptions) {
        return solver.check(assumptions);
    }

    /** The result is unknown only for another reason than a shutdown. */
    final Result run(Collection<BooleanFormula> assumptions) throws InterruptedException {
        requireOpen();
        forget();
        assumed = assumptions.stream().map(creator::termOf).toList();
        shutdown.check();
        Result result = decide(assumed);
        last = result;
        shutdown.check();
        return result;
    }

    private boolean isRefutation(Result result) throws SolverException, InterruptedException {
        if (result instanceof Unknown unknown) {
            shutdown.check();
            throw new SolverException("Whittle gave up: " + unknown.reason().message());
        }
        return result instanceof Unsat;
    }

    @Override
    public boolean isUnsat() throws SolverException, InterruptedException {
        return isUnsatWithAssumptions(List.of());
    }

    @Override
    public boolean isUnsatWithAssumptions(Collection<BooleanFormula> assumptions)
            throws SolverException, InterruptedException {
        return isRefutation(run(assumptions));
    }

    /** The model of the last check, if it has one. */
    @Nullable
    Model found() {
        return last instanceof Sat sat ? sat.model() : null;
    }

    @Override
    public org.sosy_lab.java_smt.api.Model getModel() {
        requireOpen();
        checkGenerateModels();
        Model model = found();
        if (model == null) {
            throw new IllegalStateException(NO_MODEL_HELP);
        }
        return new WhittleModel(this, creator, model, constraints.appendAll(assumed));
    }

    private Core core() {
        if (last instanceof Unsat unsat) {
            return unsat.core();
        }
        throw new IllegalStateException("there is a core only directly after a check that found no model");
    }

    @Override
    public List<BooleanFormula> getUnsatCore() {
        requireOpen();
        checkGenerateUnsatCores();
        return wrap(core().names().map(name -> constraints.get(Integer.parseInt(name))));
    }

    @Override
    public Optional<List<BooleanFormula>> unsatCoreOverAssumptions(Collection<BooleanFormula> assumptions)
            throws SolverException, InterruptedException {
        requireOpen();
        checkGenerateUnsatCoresOverAssumptions();
        return isUnsatWithAssumptions(assumptions) ? Optional.of(wrap(core().assumptions())) : Optional.empty();
    }

    private List<BooleanFormula> wrap(Seq<Term> formulas) {
        return formulas.distinct().map(creator::encapsulateBoolean).toJavaList();
    }

    /** Each predicate gets a constant, so that it has a value even where the evaluator cannot tell, as with a quantifier. */
    @Override
    public <R> R allSat(AllSatCallback<R> callback, List<BooleanFormula> important)
            throws InterruptedException, SolverException {
        requireOpen();
        checkGenerateAllSat();
        forget();
        List<Term> predicates = important.stream().map(creator::termOf).toList();
        List<Term> flags = new ArrayList<>();
        Scope scope = solver.push();
        try (scope) {
            for (Term predicate : predicates) {
                Term flag = predicate.isConstant() ? predicate : Terms.constant("|important" + flags.size(), Sort.BOOL);
                flags.add(flag);
                solver.add(Terms.eq(flag, predicate));
            }
            for (Result result = solver.check(); !isRefutation(result); result = solver.check()) {
                shutdown.check();
                solver.add(report((Sat) result, predicates, flags, callback));
            }
        }
        return callback.getResult();
    }

    /** Returns the clause that excludes what it has reported. */
    private Term report(Sat sat, List<Term> predicates, List<Term> flags, AllSatCallback<?> callback) {
        List<BooleanFormula> cube = new ArrayList<>();
        List<Term> clause = new ArrayList<>();
        for (int i = 0; i < flags.size(); i++) {
            boolean holds = sat.value(flags.get(i)).contains(BoolValue.TRUE);
            cube.add(creator.encapsulateBoolean(
                    holds ? predicates.get(i) : WhittleBooleans.negation(predicates.get(i))));
            clause.add(holds ? Terms.not(flags.get(i)) : flags.get(i));
        }
        sat.release();
        callback.apply(cube);
        return Terms.or(clause);
    }

    final void addCountsTo(Map<String, Long> counts) {
        solver.statistics().counts().forEach((name, count) -> counts.merge(name, count, Long::sum));
    }

    @Override
    public ImmutableMap<String, String> getStatistics() {
        requireOpen();
        return solver.statistics()
                .counts()
                .toJavaStream()
                .collect(ImmutableMap.toImmutableMap(
                        count -> count._1(), count -> count._2().toString()));
    }

    @Override
    public void close() {
        if (!closed) {
            forget();
            onClose.accept(this);
            solver.close();
            super.close();
        }
    }
}
