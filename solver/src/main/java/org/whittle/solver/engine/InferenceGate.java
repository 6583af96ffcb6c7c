package org.whittle.solver.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.sat.SatCore;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.Justification;
import org.whittle.solver.engine.theory.Lifetime;
import org.whittle.solver.engine.theory.TheorySolver;
import org.whittle.terms.Dependencies;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;

/** The one door into the SAT core. It counts each inference, and shows it to the listener if there is one. */
final class InferenceGate {
    private static final int NOBODY = -1;

    private final SatCore core;
    private final ActiveSolvers solvers;

    /** For each variable, the slot of the solver that last propagated it. */
    private final IntList propagators = new IntList();

    private final IntList antecedents = new IntList();
    private final List<InferenceKind> used = new ArrayList<>();
    private long[] counts = new long[32];
    private @Nullable InferenceListener listener;

    InferenceGate(SatCore core, ActiveSolvers solvers) {
        this.core = core;
        this.solvers = solvers;
    }

    void listen(InferenceListener next) {
        listener = next;
    }

    /** There is a justification only for a proof. */
    void input(@Nullable Justification justification, IntList clause, Dependencies dependencies) {
        if (justification != null) {
            core.describeNextClauses(justification);
        }
        core.addClause(clause, dependencies);
    }

    void lemma(Justification justification, Lifetime lifetime, int[] clause) {
        count(justification.inference());
        if (listener != null) {
            listener.inferred(justification, clause.clone());
        }
        core.addLemma(clause, lifetime == Lifetime.SCOPE);
    }

    void conflict(Justification justification, IntList trueLiterals) {
        if (!core.inConflict()) {
            count(justification.inference());
            tell(justification, trueLiterals, SatLiterals.NONE);
            core.conflict(trueLiterals);
        }
    }

    void propagate(int slot, int literal, int handle) {
        if (core.isTrue(literal) || core.inConflict()) {
            return;
        }
        if (core.isFalse(literal)) {
            // The variable's entry in the propagators may still be needed for its present value.
            antecedents.clear();
            tell(solvers.bySlot()[slot].explain(literal, handle, antecedents), antecedents, literal);
            antecedents.add(SatLiterals.negate(literal));
            core.conflict(antecedents);
            return;
        }
        propagators.padTo(SatLiterals.variable(literal) + 1, NOBODY);
        propagators.set(SatLiterals.variable(literal), slot);
        core.propagate(literal, handle);
    }

    /** Fills an empty list with the reason of a propagated literal. */
    void explain(int literal, int handle, IntList reason) {
        TheorySolver solver = solvers.bySlot()[propagators.get(SatLiterals.variable(literal))];
        tell(solver.explain(literal, handle, reason), reason, literal);
    }

    private void tell(Justification justification, IntList premises, int conclusion) {
        if (listener == null) {
            return;
        }
        IntList clause = new IntList();
        for (int i = 0; i < premises.size(); i++) {
            clause.add(SatLiterals.negate(premises.get(i)));
        }
        if (conclusion != SatLiterals.NONE) {
            clause.add(conclusion);
        }
        listener.inferred(justification, clause.toArray());
    }

    private void count(InferenceKind inference) {
        if (inference.id() >= counts.length) {
            counts = Arrays.copyOf(counts, 2 * inference.id());
        }
        if (counts[inference.id()]++ == 0) {
            used.add(inference);
        }
    }

    void report(Counters counters) {
        for (InferenceKind inference : used) {
            counters.add(inference.statisticsKey(), counts[inference.id()]);
        }
    }
}
