package org.whittle.testkit.internal.rules;

import java.util.List;
import org.whittle.rewriter.Rule;

/** The verdict on a rule, the words for it, and remarks that do not change it. */
public record Finding(Rule rule, Verdict verdict, String text, List<String> notes) {
    /** How far the check got. */
    public enum Verdict {
        /** At every choice of parameters that was tried. */
        PROVED,
        SAMPLED,
        REFUTED,
        /** The rule never fires, loops or throws, or nothing about it could be checked. */
        BROKEN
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
