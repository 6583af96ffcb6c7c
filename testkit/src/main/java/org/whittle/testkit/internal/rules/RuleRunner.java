package org.whittle.testkit.internal.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.RewriteLoopException;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.RewriteEngine;
import org.whittle.rewriter.internal.RuleTable;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.testkit.internal.proving.Claim;

/** Runs one rule in the engine. A built-in rule runs among all the others, as it does in use; any other runs alone. */
final class RuleRunner {
    private static final int STEPS_PER_TERM = 8;
    private static final long WORK_PER_TERM = 200_000;

    private final Declaration rule;
    private final RuleTable table;
    private final Set<Claim> seen = new HashSet<>();

    RuleRunner(Declaration rule) {
        this.rule = rule;
        this.table = rule.isBuiltIn() ? RuleTable.STANDARD : RuleTable.empty().with(List.of(rule));
    }

    /** The first steps of the rule on a term, and the loop that ended the run if one did. */
    record Run(List<Claim> steps, @Nullable RewriteLoopException loop) {}

    Run run(Term term) {
        List<Claim> steps = new ArrayList<>();
        RewriteEngine engine = newEngine();
        engine.reportTo((fired, before, after) -> {
            if (fired.name().equals(rule.name()) && steps.size() < STEPS_PER_TERM) {
                // The table has its own declaration of a built-in rule, and what counts is the one being checked.
                Term result = fired == rule ? after : rule.apply(before, newEngine());
                steps.add(new Claim(before, Objects.requireNonNullElse(result, before)));
            }
        });
        try {
            engine.rewrite(term);
            return new Run(steps, null);
        } catch (RewriteLoopException endless) {
            return new Run(steps, endless);
        } catch (Budget.Exhausted growing) {
            return new Run(steps, new RewriteLoopException(List.of(rule.name())));
        }
    }

    private RewriteEngine newEngine() {
        return new RewriteEngine(table, Budget.unlimited().limitedTo(WORK_PER_TERM));
    }

    /** Whether the rule makes a step that it made in no earlier call. A term on which its code throws counts too. */
    boolean makesNewStep(Term term) {
        try {
            return seen.addAll(run(term).steps());
        } catch (RuntimeException reportedLater) {
            return true;
        }
    }
}
