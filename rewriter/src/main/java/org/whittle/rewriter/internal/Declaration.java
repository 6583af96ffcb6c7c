package org.whittle.rewriter.internal;

import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.Rule;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;

/** A rule as the engine runs it. */
public abstract class Declaration implements Rule {
    private final String name;

    /** What a rule may ask of the engine. */
    public interface Context {
        Budget budget();

        /** Whether the formula simplifies to true. */
        boolean holds(Term condition);
    }

    protected Declaration(String name) {
        this.name = name;
    }

    public static Declaration of(Rule rule) {
        if (rule instanceof Declaration declaration) {
            return declaration;
        }
        throw new IllegalArgumentException("'" + rule.name() + "' was not made by one of Rule's factories");
    }

    @Override
    public final String name() {
        return name;
    }

    /** One step at the top of the term. Null, or the term itself, means that the rule does not apply. */
    public abstract @Nullable Term apply(Term term, Context context);
}
