package org.whittle.solver.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.Propagator;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.engine.recursion.Unfolder;
import org.whittle.solver.engine.sat.SatCore;
import org.whittle.solver.engine.sat.SearchStyle;
import org.whittle.solver.engine.user.UserTheories;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.model.Model;

/** One SAT core with its theories, and the assertions that have been internalised into them. */
final class SmtSearch {
    private static final Reason TOO_DEEP = Reason.incomplete("recursive functions were unfolded to the limit");
    private static final Reason UNENDING = Reason.incomplete("a recursive function has no value in the model found");

    private final Hub hub;
    private final UserTheories users;
    private final SatCore core;
    private final Internalizer internalizer;
    private final Clausifier clausifier;
    private final Unfolder unfolder = new Unfolder();
    private boolean solving;
    private @Nullable PoolLink link;
    private long exported;
    private long imported;

    SmtSearch(long seed, SearchStyle style, UserTheories users) {
        this.users = users;
        hub = new Hub(seed, style);
        core = hub.core();
        internalizer = hub.internalizer();
        clausifier = internalizer.clausifier();
        for (Propagator propagator : users.forNewEngine()) {
            hub.theories().attach(propagator);
        }
    }

    /** Whether an exception that has just been thrown has left every part consistent. */
    boolean isIntact() {
        return !solving && internalizer.isIntact();
    }

    void begin(Budget budget) {
        core.backtrackToRoot();
        hub.chargeTo(budget);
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
        clausifier.assertFormula(assertion.formula(), assertion.dependencies());
        unfolder.notice(assertion.formula());
    }

    void push() {
        internalizer.linkEqualities();
        solving = true;
        core.settle();
        solving = false;
        core.push();
        hub.pushScope();
        unfolder.pushScope();
    }

    void pop() {
        core.backtrackToRoot();
        core.pop();
        hub.popScope();
        unfolder.popScope();
    }

    /**
     * Decides the assertions under the assumptions.
     *
     * @param modelHolds evaluates the input in the model of the assignment just found
     */
    Outcome solve(List<Assertion> assumptions, BooleanSupplier modelHolds) {
        List<Term> assumed = new ArrayList<>();
        for (Assertion assumption : assumptions) {
            assumed.add(assumption.formula());
        }
        hub.roots().assume(assumed);
        solving = true;
        hub.theories().beginCheck(users.applications());
        solving = false;
        unfolder.beginCheck(assumed);
        Outcome outcome = null;
        while (outcome == null) {
            core.backtrackToRoot();
            solving = unfolder.isActive();
            unfolder.unfoldDue(hub.budget(), lemma -> clausifier.assertFormula(lemma, Dependencies.NONE));
            solving = false;
            outcome = solveToCurrentDepth(assumptions, modelHolds);
        }
        return outcome;
    }

    /** Null if recursive functions must be unfolded further. */
    private @Nullable Outcome solveToCurrentDepth(List<Assertion> assumptions, BooleanSupplier modelHolds) {
        List<Term> bounds = unfolder.bounds();
        int[] literals = new int[assumptions.size() + bounds.size()];
        for (int i = 0; i < literals.length; i++) {
            Term formula = i < assumptions.size() ? assumptions.get(i).formula() : bounds.get(i - assumptions.size());
            literals[i] = clausifier.literalToHold(formula);
        }
        internalizer.linkEqualities();
        solving = true;
        SatCore.Status status = core.solve(literals, hub.budget());
        solving = false;
        return switch (status) {
            case SAT -> vouch(modelHolds);
            case UNSAT -> refutation(assumptions, literals);
            case UNKNOWN -> new Outcome.Undecided(hub.budget().exhausted().reason());
        };
    }

    private @Nullable Outcome vouch(BooleanSupplier modelHolds) {
        Reason doubt = hub.doubt();
        if (doubt != null && hub.isStalled()) {
            return new Outcome.Undecided(doubt);
        }
        if ((doubt == null && !unfolder.isActive()) || modelHolds.getAsBoolean()) {
            return new Outcome.Satisfied();
        }
        if (doubt == null && unfolder.deepenAll()) {
            return null;
        }
        return new Outcome.Undecided(doubt != null ? doubt : UNENDING);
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
            return new Outcome.Refuted(dependencies);
        }
        return unfolder.deepen(failedBounds) ? null : new Outcome.Undecided(TOO_DEEP);
    }

    Supplier<Model> snapshot() {
        return new Snapshot(hub);
    }

    void report(Counters counters) {
        core.report(counters);
        hub.report(counters);
        unfolder.report(counters);
        counters.add("threads.clauses-exported", exported);
        counters.add("threads.clauses-imported", imported);
    }
}
