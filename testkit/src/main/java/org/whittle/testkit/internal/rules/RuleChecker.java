package org.whittle.testkit.internal.rules;

import java.util.ArrayList;
import java.util.List;
import org.whittle.rewriter.Rule;
import org.whittle.rewriter.internal.Declaration;

/** Checks the rules of one set: each by itself with {@link RuleCheck}, then among the others with {@link Interplay}. */
public final class RuleChecker {
    private final CheckSettings settings;
    private final Interplay interplay;

    public RuleChecker(Iterable<? extends Rule> rules, CheckSettings settings) {
        List<Declaration> declarations = new ArrayList<>();
        rules.forEach(rule -> declarations.add(Declaration.of(rule)));
        this.settings = settings;
        this.interplay = new Interplay(declarations);
    }

    public Finding check(Rule rule) {
        try {
            RuleCheck check = new RuleCheck(Declaration.of(rule), settings);
            Finding finding = check.run();
            return finding.passes() ? interplay.amend(finding, check.steps()) : finding;
        } catch (RuntimeException fault) {
            // A rule's own code may throw anything, and the other rules must still be checked.
            String place = fault.getStackTrace().length == 0 ? "" : " at " + fault.getStackTrace()[0];
            return new Finding(rule, Finding.Verdict.BROKEN, "throws " + fault + place, List.of(), 0, 0);
        }
    }
}
