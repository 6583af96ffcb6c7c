package org.whittle.solver.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.Propagator;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.engine.recursion.Unfolder;
import org.whittle.solver.engine.sat.SatCore;
import org.whittle.solver.engine.sat.SearchStyle;
import org.whittle.solver.engine.theory.ModelDraft;
import org.whittle.solver.engine.user.PropagatorTheory;
import org.whittle.solver.engine.user.UserTheories;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Feature;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.quant.Hints;
import org.whittle.terms.internal.theory.Deduction;
import org.whittle.terms.model.Model;

/** One SAT core with its theories, and the assertions that have been internalised into them. */
final class SmtSearch {
    private static final Reason TOO_DEEP = Reason.incomplete("recursive functions were unfolded to the limit");
    private static final Reason UNENDING = Reason.incomplete("a recursive function has no value in the model found");

    private final SearchParts parts;
    private final SatCore core;
    private final Dispatcher dispatcher;
    private final Internalizer internalizer;
    final PastAssumptions pastAssumptions;
    private @Nullable Unfolder unfolder;
    private boolean solving;
    private @Nullable PoolLink link;
    private long exported;
    private long imported;

    SmtSearch(long seed, SearchStyle style, UserTheories users, boolean isProving) {
        parts = new SearchParts(seed, style, isProving);
        core = parts.core;
        dispatcher = parts.dispatcher;
        internalizer = parts.internalizer;
        pastAssumptions = new PastAssumptions(parts);
        for (Propagator propagator : users.forNewEngine()) {
            parts.hasPropagators = true;
            SolverContext context = new SolverContext(parts);
            parts.solvers.attach(
                    new PropagatorTheory(context, propagator, parts.solvers.candidate(), users.applications()),
                    context);
        }
    }

    SearchParts parts() {
        return parts;
    }

    /** Whether an exception that has just been thrown has left every part consistent. */
    boolean isIntact() {
        return !solving && internalizer.isIntact();
    }

    void begin(Budget budget) {
        core.backtrackToRoot();
        parts.chargeTo(budget);
    }

    /** Exchanges clauses through the pool, if there is one, until this is called again. */
    void shareThrough(@Nullable ClausePool pool) {
        if (link != null) {
            exported += link.exported;
            imported += link.imported;
        }
        link = pool == null ? null : new PoolLink(pool, internalizer);
        core.shareWith(link);
    }

    void add(Assertion assertion) {
        parts.inputs.add(assertion.formula());
        Term hint = Hints.termOf(assertion);
        if (hint != null) {
            parts.roots.hints().add(hint);
            return;
        }
        parts.clausifier.assertInput(assertion);
        if (assertion.formula().uses(Feature.RECURSION)) {
            unfolder().notice(assertion.formula());
        }
    }

    private Unfolder unfolder() {
        if (unfolder == null) {
            SolverContext context = new SolverContext(parts);
            unfolder = new Unfolder(context);
            parts.solvers.attach(unfolder, context);
        }
        return unfolder;
    }

    /** Whether a theory has given up at the assignment just found. */
    boolean isInDoubt() {
        return dispatcher.doubt() != null;
    }

    /** Also under a binder, where the unfolder does not look and the engine takes a call for any function's. */
    private boolean mentionsRecursion() {
        return unfolder != null
                && Stream.concat(parts.inputs.stream(), parts.roots.assumed().stream())
                        .anyMatch(formula -> formula.uses(Feature.RECURSION));
    }

    private boolean hasRecursiveCalls() {
        return unfolder != null && unfolder.isActive();
    }

    void push() {
        internalizer.linkEqualities();
        solving = true;
        core.settle();
        solving = false;
        core.push();
        dispatcher.pushScope();
    }

    void pop() {
        core.backtrackToRoot();
        core.pop();
        if (parts.record != null) {
            parts.record.forgetVariables();
        }
        dispatcher.popScope();
    }

    /**
     * Decides the assertions under the assumptions.
     *
     * @param modelHolds evaluates the input in the model of the assignment just found
     */
    Outcome solve(List<Assertion> assumptions, BooleanSupplier modelHolds) {
        List<Term> assumed = new ArrayList<>();
        boolean recursive = unfolder != null;
        for (Assertion assumption : assumptions) {
            assumed.add(assumption.formula());
            recursive |= assumption.formula().uses(Feature.RECURSION);
        }
        parts.roots.assume(assumed);
        solving = true;
        dispatcher.beginCheck();
        solving = false;
        if (recursive) {
            unfolder().startFrom(assumed);
        }
        Outcome outcome = null;
        while (outcome == null) {
            core.backtrackToRoot();
            if (hasRecursiveCalls()) {
                solving = true;
                unfolder().unfoldDue();
                parts.lemmas.flush();
                solving = false;
            }
            outcome = solveToCurrentDepth(assumptions, modelHolds);
        }
        return outcome;
    }

    /** Null if recursive functions must be unfolded further. */
    private @Nullable Outcome solveToCurrentDepth(List<Assertion> assumptions, BooleanSupplier modelHolds) {
        List<Term> bounds = unfolder == null ? List.of() : unfolder.bounds();
        int[] literals = new int[assumptions.size() + bounds.size()];
        for (int i = 0; i < literals.length; i++) {
            literals[i] = i < assumptions.size()
                    ? pastAssumptions.encode(assumptions.get(i).formula())
                    : parts.clausifier.literalToHold(bounds.get(i - assumptions.size()));
        }
        internalizer.linkEqualities();
        solving = true;
        SatCore.Status status = core.solve(literals, parts.budget());
        solving = false;
        return switch (status) {
            case SAT -> vouch(modelHolds);
            case UNSAT -> refutation(assumptions, literals);
            case UNKNOWN -> new Outcome.Undecided(parts.budget().exhausted().reason());
        };
    }

    private @Nullable Outcome vouch(BooleanSupplier modelHolds) {
        Reason doubt = dispatcher.doubt();
        if (doubt != null && dispatcher.isStalled()) {
            return new Outcome.Undecided(doubt);
        }
        if ((doubt == null && !mentionsRecursion()) || modelHolds.getAsBoolean()) {
            return new Outcome.Satisfied();
        }
        if (doubt == null && unfolder().deepenAll()) {
            return null;
        }
        return new Outcome.Undecided(doubt != null ? doubt : UNENDING, doubt != null);
    }

    private @Nullable Outcome refutation(List<Assertion> assumptions, int[] literals) {
        IntList failedList = core.failedAssumptions();
        Set<Integer> failed = new HashSet<>();
        for (int i = 0; i < failedList.size(); i++) {
            failed.add(failedList.get(i));
        }
        Dependencies dependencies = core.refutation();
        IntList failedBounds = new IntList();
        for (int i = 0; i < literals.length; i++) {
            if (!failed.remove(literals[i])) {
                continue;
            }
            if (i < assumptions.size()) {
                dependencies = dependencies.join(assumptions.get(i).dependencies());
            } else {
                failedBounds.add(i - assumptions.size());
            }
        }
        if (failedBounds.isEmpty()) {
            return new Outcome.Refuted(
                    parts.record == null
                            ? dependencies
                            : Deduction.concluding(
                                    Terms.FALSE,
                                    "search",
                                    dependencies,
                                    parts.record.refutation(assumptions, literals)));
        }
        return unfolder().deepen(failedBounds) ? null : new Outcome.Undecided(TOO_DEEP);
    }

    /** The check may be over and its budget spent, so this has none. Values that are dear were built in the check. */
    Supplier<Model> snapshot() {
        Budget ofCheck = parts.budget();
        parts.chargeTo(Budget.unlimited());
        ModelDraft model = parts.draftModel();
        parts.chargeTo(ofCheck);
        return model;
    }

    void report(Counters counters) {
        core.report(counters);
        dispatcher.report(counters);
        parts.gate.report(counters);
        counters.add("threads.clauses-exported", exported);
        counters.add("threads.clauses-imported", imported);
    }
}
