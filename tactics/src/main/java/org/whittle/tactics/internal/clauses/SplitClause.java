package org.whittle.tactics.internal.clauses;

import static org.whittle.tactics.TacticParameters.SPLIT_CLAUSE_LARGEST;

import java.util.Arrays;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Reason;

/** Splits a goal on one of its disjunctions, with a subgoal for each disjunct. It fails if there is none. */
public final class SplitClause extends NamedTactic {
    public SplitClause() {
        super(
                "split-clause",
                "makes a subgoal for each part of a disjunction, and fails if there is none",
                SPLIT_CLAUSE_LARGEST);
    }

    @Override
    public boolean splitsOrSolves() {
        return true;
    }

    @Override
    protected TacticResult run(Goal input, Parameters values) {
        Goal goal = input.simplified();
        int chosen = -1;
        int mostParts = 0;
        for (int i = 0; i < goal.size() && (chosen < 0 || values.get(SPLIT_CLAUSE_LARGEST)); i++) {
            int parts = Connectives.atom(goal.formula(i)).arity();
            if (Connectives.isDisjunction(goal.formula(i)) && parts > mostParts) {
                chosen = i;
                mostParts = parts;
            }
        }
        if (chosen < 0) {
            return goal.isRefuted() ? goal : TacticResult.failed(Reason.failure("there is no disjunction to split"));
        }
        return goal.split(chosen, Arrays.asList(Connectives.parts(goal.formula(chosen))));
    }
}
