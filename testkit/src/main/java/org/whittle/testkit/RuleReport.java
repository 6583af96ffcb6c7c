package org.whittle.testkit;

import org.whittle.rewriter.Rule;
import org.whittle.testkit.internal.rules.Finding;

/** What the {@link RuleKit} found out about one rule. {@code toString} gives its lines of the report. */
public final class RuleReport {
    private final Finding finding;

    RuleReport(Finding finding) {
        this.finding = finding;
    }

    public Rule rule() {
        return finding.rule();
    }

    /** The rule fires, does not loop, and has no known counterexample. */
    public boolean passes() {
        return finding.passes();
    }

    /** The solver proved the rule at every choice of sorts and widths that was tried. */
    public boolean isProved() {
        return finding.verdict() == Finding.Verdict.PROVED;
    }

    public boolean isRefuted() {
        return finding.verdict() == Finding.Verdict.REFUTED;
    }

    @Override
    public String toString() {
        return finding.toString();
    }
}
