package org.whittle.testkit.internal.tactics;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Definition;
import org.whittle.conversion.Step;
import org.whittle.conversion.internal.LiveSteps;
import org.whittle.conversion.internal.Replay;
import org.whittle.solver.Settings;
import org.whittle.solver.SolverTactics;
import org.whittle.tactics.Goal;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.TacticListener;
import org.whittle.tactics.TacticResult;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;
import org.whittle.testkit.internal.generation.RandomTerms;
import org.whittle.testkit.internal.generation.SampleSignature;
import org.whittle.testkit.internal.proving.PlainSolver;

/** Checks one run of a tactic. The judge is the solver with no pipeline, whose models the evaluator confirms. */
final class Contracts {
    private static final Settings JUDGE =
            Settings.defaults().withWorkLimit(1_000_000).withModelChecking(true);

    private static final int MAX_SUBGOALS = 8;
    private static final int MAX_LATER_FACTS = 4;

    private final GoalTrial trial;
    private final Random random;
    private @Nullable String violation;
    private boolean changed;
    private boolean undecided;

    private Contracts(GoalTrial trial) {
        this.trial = trial;
        this.random = new Random(trial.seed());
    }

    static Contracts check(Tactic tactic, GoalTrial trial, TacticListener listener) {
        Contracts contracts = new Contracts(trial);
        Goal goal = trial.goal(listener);
        TacticResult result;
        try {
            result = tactic.apply(goal);
        } catch (RuntimeException thrown) {
            contracts.violation = "throws " + thrown;
            return contracts;
        }
        contracts.checkResult(goal, result);
        if (result.subgoals().size() > 1) {
            contracts.checkVerdict(result.then(SolverTactics.smt()));
        }
        return contracts;
    }

    /** What the tactic did wrong, as the rest of a sentence that begins with its name. */
    @Nullable
    String violation() {
        return violation;
    }

    /** Whether the tactic did something, and every claim about it was decided. */
    boolean confirmsChange() {
        return changed && !undecided;
    }

    private void checkResult(Goal goal, TacticResult result) {
        checkVerdict(result);
        changed = result.model().isDefined() || result.subgoals().exists(each -> each.toTerm() != goal.toTerm());
        if (result.subgoals().size() > 1 && !trial.whole()) {
            report("splits a goal that is not the whole problem");
        }
        for (Goal subgoal : result.subgoals().take(MAX_SUBGOALS)) {
            checkCores(subgoal);
            checkModels(subgoal);
            checkRestoring(subgoal);
            checkReplay(subgoal);
        }
        if (!result.subgoals().isEmpty()) {
            Term cover = Terms.or(result.subgoals().map(subgoal -> Meanings.expand(subgoal.toTerm())));
            require(trial.all(), cover, "breaks the contract on cores: it loses a model of the input");
        }
    }

    private void checkVerdict(TacticResult result) {
        for (Model model : result.model()) {
            requireModel(model, trial.all(), "gives a model that is wrong");
        }
        for (Dependencies core : result.refutation()) {
            Term premises = trial.premises(core);
            if (premises == null) {
                report("breaks the contract on cores: the core " + core + " holds something that is not an input");
            } else {
                require(premises, Terms.FALSE, "breaks the contract on cores: " + core + " is satisfiable");
            }
        }
    }

    private void checkCores(Goal subgoal) {
        for (Assertion derived : subgoal.assertions().appendAll(restored(subgoal))) {
            // What rests on a hypothesis is checked through the core that comes of solving all branches.
            Term premises = trial.premises(derived.dependencies());
            if (premises != null) {
                String claim = derived.formula() + " does not follow from " + derived.dependencies();
                require(premises, Meanings.expand(derived.formula()), "breaks the contract on cores: " + claim);
            }
        }
    }

    private void checkModels(Goal subgoal) {
        Term formula = subgoal.toTerm();
        Seq<Symbol> symbols = formula.freeSymbols().toList();
        for (Term variation : Array.of(Terms.TRUE).appendAll(symbols.take(2).map(this::factAbout))) {
            for (Model model : modelOf(Terms.and(formula, variation))) {
                Model lifted = subgoal.lift(model);
                requireModel(
                        lifted, trial.all(), "breaks the contract on models: " + subgoal + " has one that lifts to");
                for (Symbol frozen : trial.frozen().filter(symbol -> symbol.arity() == 0 && model.has(symbol))) {
                    if (!lifted.value(frozen).equals(model.value(frozen))) {
                        report("breaks the contract on models: lifting changes the frozen " + frozen);
                    }
                }
            }
        }
    }

    private void checkRestoring(Goal subgoal) {
        Term restored = Terms.and(restored(subgoal).map(Assertion::formula).prepend(subgoal.toTerm()));
        require(restored, trial.all(), "breaks the contract on restoring: " + restored + " does not imply the input");
    }

    /** Asserts something new of each defined symbol, through the replay that the solver uses. */
    private void checkReplay(Goal subgoal) {
        List<Symbol> defined = subgoal.trail()
                .steps()
                .flatMap(Step::definitions)
                .map(Definition::symbol)
                .reject(Symbol::isFresh)
                .toJavaList();
        Collections.shuffle(defined, random);
        for (Symbol symbol : defined.subList(0, Math.min(defined.size(), MAX_LATER_FACTS))) {
            Term fact = factAbout(symbol);
            LiveSteps steps = new LiveSteps();
            steps.record(subgoal.trail());
            Replay replay = new Replay(steps, Budget.unlimited());
            List<Assertion> later = new ArrayList<>(List.of(replay.apply(Assertion.input(fact))));
            replay.drainRestored(later);
            Term replayed = Terms.and(subgoal.assertions().appendAll(later).map(Assertion::formula));
            Term wanted = Terms.and(trial.all(), fact);
            String problem = "goes wrong when " + fact + " is asserted later: ";
            for (Model model : modelOf(replayed)) {
                requireModel(steps.trail().lift(model), wanted, problem + "a model lifts to");
            }
            if (subgoal.assertions()
                    .appendAll(restored(subgoal))
                    .forAll(each -> trial.premises(each.dependencies()) != null)) {
                Term branch = Terms.and(wanted, Meanings.expand(subgoal.toTerm()));
                require(branch, Meanings.expand(replayed), problem + "a model is lost");
            }
        }
    }

    private static Seq<Assertion> restored(Goal subgoal) {
        return subgoal.trail().steps().flatMap(Step::restore);
    }

    /** That the symbol has, or has not, some random value. */
    private Term factAbout(Symbol symbol) {
        Term subject = symbol.apply(symbol.domain().map(this::randomTerm).toJavaArray(Term[]::new));
        Term equation = Terms.eq(subject, randomTerm(symbol.range()));
        return random.nextInt(3) == 0 ? Terms.not(equation) : equation;
    }

    private Term randomTerm(Sort sort) {
        return new RandomTerms(SampleSignature.ofSorts(List.of(sort)), random).leaf(sort);
    }

    private void require(Term premise, Term conclusion, String otherwise) {
        for (Model counterexample :
                modelOf(Terms.and(QuantifiedClaims.withWitnessAxioms(premise, conclusion), Terms.not(conclusion)))) {
            report(otherwise + ", as this model shows\n" + counterexample);
        }
    }

    private void requireModel(Model model, Term formula, String otherwise) {
        Option<Value> truth = model.evaluateWithDefaults(formula);
        undecided |= truth.isEmpty();
        if (truth.contains(BoolValue.FALSE)) {
            report(otherwise + "\n" + model);
        }
    }

    private Option<Model> modelOf(Term formula) {
        if (violation != null) {
            return Option.none();
        }
        PlainSolver.Answer answer = PlainSolver.solve(QuantifiedClaims.expanded(formula), JUDGE);
        undecided |= answer.isUndecided();
        return Option.of(answer.model());
    }

    private void report(String problem) {
        violation = violation == null ? problem : violation;
    }
}
