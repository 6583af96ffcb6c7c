package org.whittle.tactics.internal.symmetry;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Definition;
import org.whittle.tactics.Goal;
import org.whittle.terms.Term;
import org.whittle.terms.internal.core.CoreOp;

/** A clause that says that a term equals one of several distinct constant symbols. */
record OneOfClause(Term term, List<Term> constants) {
    static List<OneOfClause> allIn(Goal goal) {
        List<OneOfClause> choices = new ArrayList<>();
        for (int i = 0; i < goal.size(); i++) {
            Term clause = goal.formula(i);
            for (int side = 0;
                    side < 2 && clause.is(CoreOp.OR) && clause.argument(0).is(CoreOp.EQ);
                    side++) {
                OneOfClause choice = of(clause, clause.argument(0).argument(side));
                if (choice != null && Definition.admits(choice.term)) {
                    choices.add(choice);
                }
            }
        }
        return choices;
    }

    private static @Nullable OneOfClause of(Term clause, Term term) {
        Set<Term> constants = new LinkedHashSet<>();
        for (int i = 0; i < clause.arity(); i++) {
            Term equation = clause.argument(i);
            if (!equation.is(CoreOp.EQ) || (equation.argument(0) != term && equation.argument(1) != term)) {
                return null;
            }
            Term other = equation.argument(equation.argument(0) == term ? 1 : 0);
            if (!other.isConstant()) {
                return null;
            }
            constants.add(other);
        }
        return new OneOfClause(term, new ArrayList<>(constants));
    }
}
