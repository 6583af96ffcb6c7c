package org.whittle.solver.optimization.arith;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.optimization.SoftConstraint;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.NumberValue;

/** Recognises soft constraints that were written as a sum of choices between numbers, for which simplex can do nothing. */
final class ChoiceSums {
    private ChoiceSums() {}

    /** Soft constraints whose penalty is the negated gain; null if it is no such sum, or a negated one. */
    static @Nullable List<SoftConstraint> asPenalties(Term gain) {
        Term sum = gain.is(ArithOp.NEG) ? gain.argument(0) : gain;
        if (!sum.is(ArithOp.ADD)) {
            return null;
        }
        Evaluator numerals = Evaluator.of(Model.empty());
        Rational toPenalty = sum == gain ? Rational.MINUS_ONE : Rational.ONE;
        List<SoftConstraint> penalties = new ArrayList<>();
        Rational base = Rational.ZERO;
        for (Term summand : sum.arguments()) {
            boolean isChoice = summand.is(CoreOp.ITE);
            if (!(numerals.evaluate(isChoice ? summand.argument(1) : summand).getOrNull() instanceof NumberValue then
                    && numerals.evaluate(isChoice ? summand.argument(2) : summand)
                                    .getOrNull()
                            instanceof NumberValue otherwise)) {
                return null;
            }
            Rational difference = otherwise.rational().subtract(then.rational());
            base = base.add(then.rational());
            if (isChoice) {
                penalties.add(new SoftConstraint(summand.argument(0), difference.multiply(toPenalty)));
            }
        }
        penalties.add(new SoftConstraint(Terms.FALSE, base.multiply(toPenalty)));
        return penalties;
    }
}
