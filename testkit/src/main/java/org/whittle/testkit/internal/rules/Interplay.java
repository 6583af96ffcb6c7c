package org.whittle.testkit.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.RewriteLoopException;
import org.whittle.rewriter.Rewriter;
import org.whittle.rewriter.Rule;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.testkit.internal.proving.Claim;

/** Finds, from the steps that a rule made alone, whether it loops with other rules or is covered by them. */
final class Interplay {
    private static final long WORK_PER_RULE = 20_000_000;

    private final Rewriter together;
    private final Rewriter amongBuiltIns;

    Interplay(List<Declaration> rules) {
        List<Declaration> own = rules.stream().filter(rule -> !rule.isBuiltIn()).toList();
        this.together = Rewriter.of(own);
        this.amongBuiltIns = Rewriter.standard().with(own);
    }

    static String loopsWith(RewriteLoopException loop, Rule rule) {
        Iterable<String> others = loop.rules().remove(rule.name());
        return "loops" + (others.iterator().hasNext() ? " with " + String.join(", ", others) : " by itself");
    }

    Finding amend(Finding finding, Set<Claim> steps) {
        Declaration rule = Declaration.of(finding.rule());
        List<String> notes = new ArrayList<>();
        if (!rule.isBuiltIn()) {
            RewriteLoopException loop = loop(together, rule, steps);
            if (loop != null) {
                return finding.amended(Finding.Verdict.BROKEN, loopsWith(loop, rule), notes);
            }
            loop = loop(amongBuiltIns, rule, steps);
            if (loop != null) {
                notes.add("beside the built-in rules it " + loopsWith(loop, rule));
            }
        }
        Set<String> covering =
                covering((rule.isBuiltIn() ? Rewriter.standard() : together).without(rule.name()), steps);
        if (covering != null) {
            notes.add("redundant in every instance tried, given " + String.join(", ", covering));
        }
        return finding.amended(finding.verdict(), finding.text(), notes);
    }

    /** A loop in which the rule takes part. Another loop, or an exception, is left for the reports of the rules at fault. */
    private static @Nullable RewriteLoopException loop(Rewriter rewriter, Rule rule, Set<Claim> steps) {
        Rewriter.Run run = rewriter.run(Budget.unlimited().limitedTo(WORK_PER_RULE));
        try {
            steps.forEach(step -> run.rewrite(step.left()));
            return null;
        } catch (RewriteLoopException loop) {
            return loop.rules().contains(rule.name()) ? loop : null;
        } catch (Budget.Exhausted growing) {
            return new RewriteLoopException(run.firings().keySet());
        } catch (RuntimeException ofAnotherRule) {
            return null;
        }
    }

    /** If the rewriter brings both sides of every step to one term, the rules that it needs for the first. */
    private static @Nullable Set<String> covering(Rewriter others, Set<Claim> steps) {
        Rewriter.Run run = others.run(Budget.unlimited().limitedTo(WORK_PER_RULE));
        Set<String> used = new TreeSet<>();
        try {
            for (Claim step : steps) {
                Term left = run.rewrite(step.left());
                if (left != run.rewrite(step.right())) {
                    return null;
                }
                if (used.isEmpty()) {
                    run.firings().keySet().forEach(used::add);
                }
            }
        } catch (RuntimeException undecided) {
            return null;
        }
        return used.isEmpty() ? null : used;
    }
}
