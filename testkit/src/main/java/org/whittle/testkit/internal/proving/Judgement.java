package org.whittle.testkit.internal.proving;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.model.Model;

/**
 * How far a claim got.
 *
 * @param counterexample a model in which the evaluator finds the claim false, if there is one
 */
public record Judgement(Support support, @Nullable Model counterexample) {
    public static final Judgement PROVED = new Judgement(Support.PROVED, null);
    static final Judgement SAMPLED = new Judgement(Support.SAMPLED, null);
    static final Judgement OPEN = new Judgement(Support.NONE, null);

    /** What speaks for a claim. */
    public enum Support {
        PROVED,
        /** It held in some model of its condition. */
        SAMPLED,
        NONE
    }

    public static Judgement refutedBy(Model model) {
        return new Judgement(Support.NONE, model);
    }

    public boolean isProved() {
        return support == Support.PROVED;
    }

    public boolean isDecided() {
        return isProved() || counterexample != null;
    }
}
