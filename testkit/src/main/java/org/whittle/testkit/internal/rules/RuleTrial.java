package org.whittle.testkit.internal.rules;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.RewriteLoopException;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.RewriteEngine;
import org.whittle.rewriter.internal.RuleTable;
import org.whittle.rewriter.internal.patterns.Instance;
import org.whittle.rewriter.internal.patterns.ParameterValues;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.model.Model;
import org.whittle.testkit.internal.generation.RandomValues;

/**
 * Runs one rule in the engine, and compares the two sides of each of its steps in random models. A built-in rule runs
 * among all the others, as it does in use; any other runs alone.
 */
final class RuleTrial {
    private static final int MODELS_PER_STEP = 6;
    private static final int STEPS_PER_TERM = 8;
    private static final long WORK_PER_TERM = 200_000;

    private final Declaration rule;
    private final RuleTable table;
    private final Random random;
    private final Set<Claim> steps = new LinkedHashSet<>();
    private long agreements;
    private @Nullable Counterexample smallest;
    private @Nullable RewriteLoopException loop;

    RuleTrial(Declaration rule, Random random) {
        this.rule = rule;
        this.table = rule.isBuiltIn() ? RuleTable.STANDARD : RuleTable.empty().with(List.of(rule));
        this.random = random;
    }

    /** The distinct steps that the rule made. */
    Set<Claim> steps() {
        return steps;
    }

    /** How often the evaluator found both sides equal. */
    long agreements() {
        return agreements;
    }

    @Nullable
    Counterexample counterexample() {
        return smallest;
    }

    @Nullable
    RewriteLoopException loop() {
        return loop;
    }

    void run(Term redex, Instance instance) {
        List<Claim> made = new ArrayList<>();
        RewriteEngine engine = new RewriteEngine(table, Budget.unlimited().limitedTo(WORK_PER_TERM));
        engine.reportTo((fired, before, after) -> {
            if (fired.name().equals(rule.name()) && made.size() < STEPS_PER_TERM) {
                made.add(new Claim(before, after));
            }
        });
        try {
            engine.rewrite(redex);
        } catch (RewriteLoopException endless) {
            loop = endless;
        } catch (Budget.Exhausted growing) {
            loop = new RewriteLoopException(List.of(rule.name()));
        }
        for (Claim step : made) {
            if (steps.add(step)) {
                sample(step, instance.parameters(), MODELS_PER_STEP);
            }
        }
    }

    void sample(Claim claim, ParameterValues parameters, int models) {
        for (int i = 0; i < models; i++) {
            Model model = new RandomValues(random).modelOf(claim.terms());
            Claim.Evidence evidence = claim.evidenceIn(model);
            if (evidence == Claim.Evidence.REFUTES) {
                Counterexample found = new Counterexample(claim, model, parameters);
                smallest = smallest == null || found.size() < smallest.size() ? found : smallest;
                return;
            }
            agreements += evidence == Claim.Evidence.AGREES ? 1 : 0;
        }
    }
}
