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

    /**
     * The declaration is proved at every usual sort, and at the widths up to 8 and those asked for, wherever its
     * condition can hold. The report's line says which other widths are proved. Never true of a rule with code.
     */
    public boolean isProved() {
        return finding.verdict() == Finding.Verdict.PROVED;
    }

    /** The number of distinct steps that the rule made on the terms that were drawn. */
    public int firings() {
        return finding.firings();
    }

    /** Those of the {@link #firings} that the solver proved one by one, as it does for a rule with code. */
    public int provedFirings() {
        return finding.provedFirings();
    }

    public boolean isRefuted() {
        return finding.verdict() == Finding.Verdict.REFUTED;
    }

    @Override
    public String toString() {
        return finding.toString();
    }
}
