package org.whittle.tactics.internal.goals;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.Goal;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.Traversal;

/** The distinct subterms of a goal, each after its arguments, and how often each is an argument or an assertion. */
public final class GoalSubterms extends Traversal {
    private final TermIntMap occurrences = new TermIntMap();
    private final List<Term> bottomUp = new ArrayList<>();
    private final @Nullable Feature wanted;

    private GoalSubterms(Goal goal, @Nullable Feature wanted) {
        super(goal.budget());
        this.wanted = wanted;
        for (int i = 0; i < goal.size(); i++) {
            walk(goal.formula(i));
        }
    }

    public static GoalSubterms of(Goal goal) {
        return new GoalSubterms(goal, null);
    }

    /** Only the subterms that use a feature. */
    public static GoalSubterms using(Feature feature, Goal goal) {
        return new GoalSubterms(goal, feature);
    }

    public List<Term> bottomUp() {
        return bottomUp;
    }

    public int occurrences(Term term) {
        return occurrences.getOrDefault(term, 0);
    }

    @Override
    protected boolean enter(Term term) {
        return (wanted == null || term.uses(wanted)) && occurrences.add(term, 1) == 1;
    }

    @Override
    protected void leave(Term term) {
        bottomUp.add(term);
    }
}
