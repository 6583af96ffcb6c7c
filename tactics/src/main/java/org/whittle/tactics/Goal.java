package org.whittle.tactics;

import io.vavr.collection.Array;
import io.vavr.collection.IndexedSeq;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.whittle.conversion.Trail;
import org.whittle.rewriter.RewriteLoopException;
import org.whittle.rewriter.Rewriter;
import org.whittle.rewriter.Rule;
import org.whittle.tactics.internal.Inspector;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Feature;
import org.whittle.terms.Reason;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.FeatureSets;
import org.whittle.terms.model.Model;

/**
 * Assertions to satisfy together, with the steps that led to them from an input. A goal is immutable; a tactic makes
 * the next one through {@link #derive}, {@link #map} or {@link #rewrite}.
 */
public final class Goal extends TacticResult {

    private final Assertion[] assertions;
    private final Trail trail;
    private final long nextFreshNumber;
    private final GoalSetting setting;
    private final boolean simplified;
    // Of all the formulas, or negative until they are asked for. Threads that race write the same.
    private volatile long features = -1;

    Goal(Assertion[] assertions, Trail trail, long nextFreshNumber, GoalSetting setting, boolean simplified) {
        this.assertions = assertions;
        this.trail = trail;
        this.nextFreshNumber = nextFreshNumber;
        this.setting = setting;
        this.simplified = simplified;
    }

    /** The whole problem of these untracked formulas, with no limit on work. */
    public static Goal of(Term... formulas) {
        return of(List.of(formulas).map(Assertion::input));
    }

    /** The whole problem of these assertions, with no limit on work. */
    public static Goal of(Iterable<Assertion> assertions) {
        return of(assertions, TacticContext.standard(), Budget.unlimited(), symbol -> false, true, 0);
    }

    /**
     * A goal as a solver makes it, in time proportional to the number of assertions.
     *
     * @param frozen the symbols that something outside the goal mentions; it must not change while the goal is in use
     * @param whole whether the assertions are all that there is to satisfy
     * @param nextFreshNumber the first number that no fresh symbol of the caller has
     */
    public static Goal of(
            Iterable<Assertion> assertions,
            TacticContext context,
            Budget budget,
            Predicate<Symbol> frozen,
            boolean whole,
            long nextFreshNumber) {
        context.boundCache();
        // An iterable may allow only one pass.
        java.util.List<Assertion> all = new java.util.ArrayList<>();
        for (Assertion assertion : assertions) {
            all.add(assertion);
        }
        GoalSetting setting = GoalSetting.of(all, context, budget, frozen, whole);
        Derivation input = new Goal(new Assertion[0], Trail.empty(), nextFreshNumber, setting, false).derive();
        for (Assertion assertion : all) {
            input.add(assertion);
        }
        return input.build();
    }

    public IndexedSeq<Assertion> assertions() {
        return Array.of(assertions);
    }

    /** The number of assertions. */
    public int size() {
        return assertions.length;
    }

    public Assertion assertion(int position) {
        return assertions[position];
    }

    public Term formula(int position) {
        return assertions[position].formula();
    }

    /** The conjunction of the assertions. */
    public Term toTerm() {
        return Terms.and(assertions().map(Assertion::formula));
    }

    public boolean uses(Feature feature) {
        long used = features;
        if (used < 0) {
            used = 0;
            for (Assertion assertion : assertions) {
                used |= FeatureSets.of(assertion.formula());
            }
            features = used;
        }
        return FeatureSets.contains(used, feature);
    }

    /** Whether the goal is {@code false}, which is then its only assertion. */
    public boolean isRefuted() {
        return assertions.length == 1 && formula(0) == Terms.FALSE;
    }

    /** Whether the assertions are all that there is to satisfy. Only then may a tactic split, or give a model. */
    public boolean isWhole() {
        return setting.whole();
    }

    boolean doubtsModels() {
        return setting.doubtsModels();
    }

    /**
     * Whether no step may define the symbol: because the caller froze it, because it is {@link Symbol#isImplicit
     * implicit} or a universe of sets, or because the body of a recursive function mentions it.
     */
    public boolean isFrozen(Symbol symbol) {
        return setting.isFrozen(symbol);
    }

    /** This goal with more frozen symbols. */
    public Goal freeze(Symbol... symbols) {
        return in(setting.pinning(List.of(symbols)));
    }

    /** Whether this goal has the same models as the input, and is not only equisatisfiable with it. */
    public boolean isEquivalent() {
        return trail.isEmpty() && !setting.branch();
    }

    public Trail trail() {
        return trail;
    }

    /** Turns a model of this goal into one of the input. */
    public Model lift(Model model) {
        return trail.lift(model);
    }

    /** The first number that no fresh symbol of this goal, or of one before it, has. */
    public long nextFreshNumber() {
        return nextFreshNumber;
    }

    /** What every long loop of a tactic spends from. */
    public Budget budget() {
        return setting.budget();
    }

    public Goal withBudget(Budget budget) {
        return withContext(context(), budget);
    }

    public TacticContext context() {
        return setting.context();
    }

    public Goal withContext(TacticContext context) {
        return withContext(context, budget());
    }

    Goal withContext(TacticContext context, Budget budget) {
        return in(setting.runIn(context, budget));
    }

    /** The term as the context's rewriter leaves it. Results are cached from one call and one tactic to the next. */
    public Term simplify(Term term) {
        return context().simplify(term, budget());
    }

    /** This goal as the tactic {@code simplify} leaves it. It costs nothing if the goal is in that form already. */
    public Goal simplified() {
        if (simplified) {
            return this;
        }
        Derivation next = derive();
        for (Assertion assertion : assertions) {
            next.addSimplified(assertion);
        }
        return next.build();
    }

    /** Adds to a count in the statistics. */
    public void count(String name, long amount) {
        if (amount != 0) {
            context().listener().count(name, amount);
        }
    }

    /** Tells the trace why a tactic left this goal, or a part of it, alone; returns this goal. */
    public Goal skipped(String tactic, String reason) {
        context().listener().skipped(tactic, reason);
        return this;
    }

    /** Begins the next goal, which has this one's trail and as yet no assertions. */
    public Derivation derive() {
        return new Derivation(this);
    }

    /** Replaces each formula by one that is equivalent to it. */
    public Goal map(String inference, UnaryOperator<Term> equivalent) {
        Derivation next = derive();
        for (Assertion assertion : assertions) {
            next.add(assertion.derive(inference, equivalent.apply(assertion.formula())));
        }
        return next.build();
    }

    /** Rewrites each formula with these rules and no others. It fails if they loop. */
    public TacticResult rewrite(Iterable<Rule> rules) {
        return rewrite(Rewriter.of(rules));
    }

    /** Rewrites each formula. It fails if the rules loop. */
    public TacticResult rewrite(Rewriter rewriter) {
        try {
            Rewriter.Run run = rewriter.run(budget());
            Goal rewritten = map("rewrite", run::rewrite);
            if (context().listener() instanceof Inspector inspector) {
                inspector.rewrote(rewriter.rules(), run.firings());
            }
            return rewritten;
        } catch (RewriteLoopException loop) {
            return failed(loop);
        }
    }

    static TacticResult failed(RewriteLoopException loop) {
        return failed(Reason.failure(String.valueOf(loop.getMessage())));
    }

    /**
     * Replaces an assertion by each of the cases in turn, one to a subgoal. It fails unless the goal is whole.
     *
     * @param cases formulas whose disjunction is equivalent to the assertion
     */
    public TacticResult split(int position, Iterable<Term> cases) {
        if (!isWhole()) {
            return failed(Reason.failure("only a whole problem can be split"));
        }
        Cases.Join join = new Cases.Join(this);
        Assertion premise = Assertion.lemma("split", Terms.TRUE);
        Dependencies clause = assertions[position].dependencies();
        ArrayList<Goal> branches = new ArrayList<>();
        for (Term each : cases) {
            budget().spend(assertions.length);
            Assertion hypothesis = premise.derive("split", each, clause.join(join.hypothesis()));
            Derivation branch = in(setting.inBranch()).derive();
            for (int i = 0; i < assertions.length; i++) {
                branch.add(i == position ? hypothesis : assertions[i]);
            }
            branches.add(branch.build());
        }
        branches.forEach(join::add);
        return branches.isEmpty() ? unsat(this, clause) : join.result();
    }

    @Override
    public Seq<Goal> subgoals() {
        return List.of(this);
    }

    @Override
    public Option<Dependencies> refutation() {
        return isRefuted() ? Option.some(assertions[0].dependencies()) : Option.none();
    }

    @Override
    public TacticResult then(Tactic next) {
        return isRefuted() ? this : next.apply(this);
    }

    @Override
    TacticResult mapGoals(UnaryOperator<Goal> change) {
        return change.apply(this);
    }

    GoalSetting setting() {
        return setting;
    }

    private Goal in(GoalSetting changed) {
        boolean sameRules = changed.context().rewriter() == context().rewriter();
        return new Goal(assertions, trail, nextFreshNumber, changed, simplified && sameRules);
    }

    boolean hasFormulasOf(Goal other) {
        if (assertions == other.assertions) {
            return true;
        }
        boolean same = size() == other.size();
        for (int i = 0; same && i < size(); i++) {
            same = formula(i) == other.formula(i);
        }
        return same;
    }

    @Override
    public String toString() {
        return assertions().map(assertion -> "\n  " + assertion.formula()).mkString("(goal", "", ")");
    }
}
