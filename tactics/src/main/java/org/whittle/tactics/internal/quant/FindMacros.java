package org.whittle.tactics.internal.quant;

import static org.whittle.tactics.TacticParameters.FIND_MACROS_MAX_WORK;
import static org.whittle.tactics.TacticParameters.FIND_MACROS_QUASI;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.whittle.conversion.Step;
import org.whittle.conversion.Trail;
import org.whittle.conversion.internal.LiveSteps;
import org.whittle.conversion.internal.Replay;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Symbol;
import org.whittle.terms.internal.quant.Patterns;

/**
 * Eliminates the functions that axioms define. Each {@link DefiningAxiom} becomes an {@code Equal} step, and the replay that
 * serves later assertions expands it in this goal too. From {@code ∀x. f(x) = x + c} and {@code f(a) < a} comes {@code
 * c < 0}. A function in a pattern of another assertion stays, since that pattern would have nothing left to match.
 */
public final class FindMacros extends NamedTactic {
    private static final String NAME = "find-macros";

    public FindMacros() {
        super(NAME, "eliminates the functions that axioms define", FIND_MACROS_QUASI, FIND_MACROS_MAX_WORK);
    }

    @Override
    public Seq<String> aliases() {
        return Array.of("macro-finder", "quasi-macros");
    }

    @Override
    protected TacticResult run(Goal goal, Parameters values) {
        if (!goal.uses(Feature.BINDERS) || !goal.uses(Feature.FUNCTIONS)) {
            return goal;
        }
        Goal simplified = goal.simplified();
        Budget part = goal.budget().limitedTo(values.get(FIND_MACROS_MAX_WORK));
        try {
            return expand(simplified.withBudget(part), values.get(FIND_MACROS_QUASI))
                    .withBudget(goal.budget());
        } catch (Budget.Exhausted exhausted) {
            if (exhausted.budget() != part) {
                throw exhausted;
            }
            return skip(simplified, "expanding the definitions takes more than " + FIND_MACROS_MAX_WORK + " allows");
        }
    }

    private static Goal expand(Goal goal, boolean quasi) {
        Map<Symbol, Integer> matchers = onlyMatchers(goal);
        Derivation next = goal.derive();
        LiveSteps steps = new LiveSteps();
        List<Assertion> others = new ArrayList<>();
        for (int i = 0; i < goal.size(); i++) {
            int position = i;
            Predicate<Symbol> isFree =
                    function -> !goal.isFrozen(function) && matchers.getOrDefault(function, position) == position;
            Assertion axiom = goal.assertion(i);
            DefiningAxiom macro = DefiningAxiom.in(axiom.formula(), isFree, quasi, goal.budget());
            if (macro != null && !steps.isEmpty()) {
                axiom = new Replay(steps, goal.budget()).apply(axiom);
                macro = DefiningAxiom.in(goal.simplify(axiom.formula()), isFree, quasi, goal.budget());
            }
            if (macro == null) {
                others.add(goal.assertion(i));
                continue;
            }
            Step step = Step.equalFunction(macro.function(), macro.body(next), axiom.dependencies());
            next.record(step);
            steps.record(Trail.empty().append(step));
        }
        if (steps.isEmpty()) {
            return goal;
        }
        Replay replay = new Replay(steps, goal.budget());
        for (Step step : steps.trail().steps()) {
            // A definition that is too large to expand must show here, and not in a later assertion or a model.
            replay.walk(((Step.Equal) step).value());
        }
        others.forEach(assertion -> next.addSimplified(replay.apply(assertion)));
        goal.count("find-macros.eliminated", goal.size() - others.size());
        return next.build();
    }

    /** For each function in a pattern, the position of the assertion that has it there, or -1 if several do. */
    private static Map<Symbol, Integer> onlyMatchers(Goal goal) {
        Map<Symbol, Integer> matchers = new HashMap<>();
        for (int i = 0; i < goal.size(); i++) {
            for (Symbol function : Patterns.functionsIn(goal.formula(i), goal.budget())) {
                matchers.merge(function, i, (one, another) -> -1);
            }
        }
        return matchers;
    }
}
