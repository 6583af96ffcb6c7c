package org.whittle.javasmt;

import com.google.common.base.Preconditions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.common.rationals.Rational;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.OptimizationProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.whittle.solver.Objective;
import org.whittle.solver.Optimization;
import org.whittle.solver.Optimum;
import org.whittle.solver.Result;
import org.whittle.solver.Sat;
import org.whittle.solver.Solver;
import org.whittle.solver.Unsat;
import org.whittle.terms.Term;
import org.whittle.terms.model.Model;

/** A prover whose checks optimise. A handle is an objective's position, and ends with its scope. */
final class WhittleOptimizingProver extends WhittleProver implements OptimizationProverEnvironment {
    private final boolean inOrder;
    private final List<Objective> objectives = new ArrayList<>();
    private final Deque<Integer> outerCounts = new ArrayDeque<>();
    private @Nullable Optimization optimization;

    WhittleOptimizingProver(
            Solver solver,
            WhittleFormulaCreator creator,
            Shutdown shutdown,
            Set<ProverOptions> options,
            Consumer<WhittleProver> onClose,
            boolean inOrder) {
        super(solver, creator, shutdown, options, onClose);
        this.inOrder = inOrder;
    }

    @Override
    protected void pushImpl() {
        super.pushImpl();
        outerCounts.push(objectives.size());
    }

    @Override
    protected void popImpl() {
        super.popImpl();
        objectives.subList(outerCounts.pop(), objectives.size()).clear();
    }

    @Override
    void forget() {
        super.forget();
        optimization = null;
    }

    @Override
    public int maximize(Formula objective) {
        return add(Objective.maximize(creator.termOf(objective)));
    }

    @Override
    public int minimize(Formula objective) {
        return add(Objective.minimize(creator.termOf(objective)));
    }

    private int add(Objective objective) {
        requireOpen();
        forget();
        objectives.add(solver.addObjective(objective));
        return objectives.size() - 1;
    }

    @Override
    Result decide(List<Term> assumptions) {
        Term[] assumed = assumptions.toArray(Term[]::new);
        optimization = inOrder ? solver.optimize(assumed) : solver.optimizeEach(assumed);
        return optimization.result();
    }

    /** After {@link OptStatus#UNDEF}, the bounds and the model are the best so far. */
    @Override
    public OptStatus check() throws InterruptedException {
        Result result = run(List.of());
        return result instanceof Sat ? OptStatus.OPT : result instanceof Unsat ? OptStatus.UNSAT : OptStatus.UNDEF;
    }

    @Override
    @Nullable
    Model found() {
        return optimization == null ? null : optimization.model().getOrNull();
    }

    @Override
    public Optional<Rational> upper(int handle, Rational epsilon) {
        return bound(handle, epsilon, true);
    }

    @Override
    public Optional<Rational> lower(int handle, Rational epsilon) {
        return bound(handle, epsilon, false);
    }

    private Optional<Rational> bound(int handle, Rational epsilon, boolean upper) {
        requireOpen();
        Preconditions.checkArgument(
                handle >= 0 && handle < objectives.size(), "no objective has the handle %s", handle);
        if (optimization == null || optimization.result() instanceof Unsat) {
            throw new IllegalStateException("there are bounds only directly after a check that did not give UNSAT");
        }
        Optimum optimum = optimization.optimum(objectives.get(handle));
        if (optimum.isUnbounded()) {
            return Optional.empty();
        }
        Rational gap =
                !optimum.isApproached() ? Rational.ZERO : optimum.objective().maximizes() ? epsilon.negate() : epsilon;
        return (upper ? optimum.upperBound() : optimum.lowerBound())
                .map(JavaValues::toTheirs)
                .map(gap::plus)
                .toJavaOptional();
    }
}
