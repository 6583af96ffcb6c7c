package org.whittle.testkit.internal.rules;

import java.util.List;
import org.whittle.rewriter.Rule;

/**
 * The verdict on a rule, the words for it, and remarks that do not change it.
 *
 * @param firings the distinct steps that the rule made on drawn terms
 * @param provedFirings those of them that the solver proved one by one
 */
public record Finding(Rule rule, Verdict verdict, String text, List<String> notes, int firings, int provedFirings) {
    /** How far the check got. */
    public enum Verdict {
        /** At every choice of parameters that must be tried, and at which the rule can apply. */
        PROVED,
        SAMPLED,
        REFUTED,
        /** The rule seldom or never fires, loops or throws, or nothing about it could be checked. */
        BROKEN
    }

    Finding amended(Verdict other, String words, List<String> remarks) {
        return new Finding(rule, other, words, remarks, firings, provedFirings);
    }

    public boolean passes() {
        return verdict == Verdict.PROVED || verdict == Verdict.SAMPLED;
    }

    @Override
    public String toString() {
        StringBuilder lines = new StringBuilder(rule.name()).append(": ").append(text);
        notes.forEach(note -> lines.append("\n  note: ").append(note));
        return lines.toString();
    }
}
