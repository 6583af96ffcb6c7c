package org.whittle.testkit;

import org.whittle.terms.Term;
import org.whittle.terms.model.Model;
import org.whittle.testkit.internal.rules.RuleSample;

/** A term that matches a pattern, and a model that gives it a value. */
public final class RuleInstance {
    private final RuleSample sample;

    RuleInstance(RuleSample sample) {
        this.sample = sample;
    }

    public Term term() {
        return sample.term();
    }

    /** It gives each symbol of the term a meaning. */
    public Model model() {
        return sample.model();
    }

    @Override
    public String toString() {
        String parameters = sample.parameters().toString();
        return term() + (parameters.isEmpty() ? "" : " at " + parameters) + " in " + model();
    }
}
