package org.whittle.rewriter.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.Rule;
import org.whittle.rewriter.internal.patterns.Schema;
import org.whittle.rewriter.internal.rules.TheoryRules;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Op;

/** A rule as the engine runs it and the checking kit reads it. */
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

    /** The name under which the rule is counted, and with which it is switched off: its own, unless it is one case of a rule. */
    public String family() {
        return name;
    }

    /** One step at the top of the term. Null, or the term itself, means that the rule does not apply. */
    public abstract @Nullable Term apply(Term term, Context context);

    /** The rule's patterns. A declarative rule has one, with a result. */
    public abstract List<Schema> schemas();

    public abstract boolean isDeclarative();

    public abstract boolean isBuiltIn();

    /** Whether the engine may try the rule on terms of this theory with this head. */
    public boolean belongsTo(Op head, TheoryRules theory) {
        for (Declaration rule : theory.rules(head)) {
            if (rule.name.equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** A rule file can hold no code, so a rule with code is a comment. */
    @Override
    public final String toString() {
        if (isDeclarative()) {
            return schemas().get(0).define(name);
        }
        StringBuilder text = new StringBuilder("; ").append(name).append(": computed, for terms such as");
        schemas().forEach(schema -> text.append(' ').append(schema.patternText()));
        return text.toString();
    }
}
