package org.whittle.rewriter.internal.rules.core;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.patterns.Schema;
import org.whittle.rewriter.internal.rules.BuiltInRule;
import org.whittle.rewriter.internal.rules.RuleRegistry;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Folding;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.Value;

/** Has the evaluator apply an operator to literals. It is one rule for all the theories that ask for it. */
public final class ConstantFolding extends BuiltInRule {
    public ConstantFolding() {
        super("fold-constants", false);
    }

    @Override
    public @Nullable Term apply(Term term, Context context) {
        if (term.height() > 1 || !term.argument(0).isValue()) {
            return null;
        }
        Value value = Folding.valueOf(term, context.budget());
        return value == null ? null : value.term();
    }

    @Override
    public List<Schema> schemas() {
        List<Schema> schemas = new ArrayList<>();
        for (Theory theory : Theory.values()) {
            for (String pattern : RuleRegistry.of(theory).foldedPatterns()) {
                schemas.add(CoreRules.V.pattern(pattern));
            }
        }
        return schemas;
    }
}
