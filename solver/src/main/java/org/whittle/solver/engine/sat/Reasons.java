package org.whittle.solver.engine.sat;

import java.util.Arrays;
import org.whittle.terms.internal.IntList;

/** Gives the reason of any implied literal as a clause, asking the theory at most once for each assignment. */
final class Reasons {
    private final Formula formula;
    private final Trail trail;
    private final SatTheory theory;
    private final IntList explanation = new IntList();

    private int[] handles = new int[0];

    long explanations;

    Reasons(Formula formula, SatTheory theory) {
        this.formula = formula;
        this.trail = formula.trail;
        this.theory = theory;
    }

    void assignLazily(int literal, int handle) {
        if (literal >> 1 >= handles.length) {
            handles = Arrays.copyOf(handles, formula.variables.capacity());
        }
        handles[literal >> 1] = handle;
        trail.assign(literal, Trail.THEORY);
    }

    /** May call the theory, which may make variables: arrays read before this call can be stale after it. */
    int clauseFor(int variable) {
        int reason = trail.reasons[variable];
        return reason == Trail.THEORY ? materialise(variable) : reason;
    }

    private int materialise(int variable) {
        IntList literals = explain(trail.literals[trail.positions[variable]], handles[variable]);
        int clause = formula.clauses.temporary(literals, formula.originOfValid(literals));
        trail.reasons[variable] = clause;
        return clause;
    }

    /** The theory's reason as the literals of a valid clause, the implied one last. The list is reused. */
    IntList explain(int literal, int handle) {
        explanations++;
        explanation.clear();
        theory.explain(literal, handle, explanation);
        for (int i = 0; i < explanation.size(); i++) {
            assert precedes(explanation.get(i), literal) : "an antecedent must be true before what it implies";
            explanation.set(i, explanation.get(i) ^ 1);
        }
        explanation.add(literal);
        return explanation;
    }

    private boolean precedes(int antecedent, int implied) {
        return trail.isTrue(antecedent)
                && (!trail.isTrue(implied) || trail.positions[antecedent >> 1] < trail.positions[implied >> 1]);
    }
}
