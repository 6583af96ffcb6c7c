package org.whittle.rewriter.internal.rules.arith;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.patterns.Schema;
import org.whittle.rewriter.internal.rules.BuiltInRule;
import org.whittle.rewriter.internal.rules.RuleRegistry;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Theory;

/** Offers a normal comparison of integers to the theory of its highest term, which may know bounds, as of a length. */
final class ForeignComparisons extends BuiltInRule {
    ForeignComparisons() {
        super("comparison-by-estimates", false);
    }

    @Override
    public @Nullable Term apply(Term atom, Context context) {
        Term highest = atom.argument(atom.argument(1).isValue() ? 0 : 1);
        highest = highest.is(ArithOp.ADD) ? highest.argument(highest.arity() - 1) : highest;
        highest = ArithmeticRules.isMultiple(highest) ? highest.argument(1) : highest;
        if (highest.arity() == 0 || highest.sort() != Sort.INT || !(atom.is(CoreOp.EQ) || atom.is(ArithOp.LE))) {
            return null;
        }
        return RuleRegistry.of(Op.of(highest)).simplifyComparison(atom, context.budget());
    }

    @Override
    public List<Schema> schemas() {
        List<Schema> schemas = new ArrayList<>();
        for (Theory theory : Theory.values()) {
            schemas.addAll(RuleRegistry.of(theory).comparisonPatterns());
        }
        return schemas;
    }
}
