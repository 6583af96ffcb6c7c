package org.whittle.rewriter.internal.rules.core;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.rules.Vocabulary;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;

/** Quantifiers that need no reasoning: the variable is unused, or only one of its values matters. */
final class QuantifierRules {
    private static final Vocabulary V = new Vocabulary("(a Bool) (x ?T) (y ?T)");

    private QuantifierRules() {}

    static List<Declaration> rules() {
        return List.of(
                V.code("quantifier-unused", QuantifierRules::unused, "(forall ((v ?T)) a)", "(exists ((v ?T)) a)"),
                V.code(
                        "quantifier-one-point",
                        QuantifierRules::onePoint,
                        "(exists ((v ?T)) (and (= v x) (or a (not (= v y)))))",
                        "(forall ((v ?T)) (or (not (= x v)) (= v y) a))",
                        "(forall ((v ?T)) (or (= x v) a))",
                        "(exists ((v ?T)) (= v x))",
                        "(forall ((v Bool)) (or v a))",
                        "(exists ((v Bool)) (and (not v) a))"));
    }

    /** No sort is empty. */
    private static @Nullable Term unused(Term quantifier) {
        return quantifier.argument(0).looseVariables() == 0 ? quantifier.argument(0) : null;
    }

    private static @Nullable Term onePoint(Term quantifier, Budget budget) {
        boolean exists = Op.of(quantifier) == CoreOp.EXISTS;
        Term body = quantifier.argument(0);
        Term[] parts = Op.of(body) == (exists ? CoreOp.AND : CoreOp.OR) ? body.argumentArray() : new Term[] {body};
        for (Term part : parts) {
            Term value = forcedValue(exists ? part : BooleanRules.negate(part));
            if (value != null) {
                budget.spend(body.height());
                return ((Binder) quantifier).instantiate(value);
            }
        }
        return null;
    }

    /** The closed term that the innermost variable equals wherever the formula holds, if it says so outright. */
    private static @Nullable Term forcedValue(Term formula) {
        if (CoreRules.isInnermost(formula)) {
            return Terms.TRUE;
        }
        if (Op.of(formula) == CoreOp.NOT && CoreRules.isInnermost(formula.argument(0))) {
            return Terms.FALSE;
        }
        for (int side = 0; side < 2 && Op.of(formula) == CoreOp.EQ; side++) {
            if (CoreRules.isInnermost(formula.argument(side))
                    && formula.argument(1 - side).looseVariables() == 0) {
                return formula.argument(1 - side);
            }
        }
        return null;
    }
}
