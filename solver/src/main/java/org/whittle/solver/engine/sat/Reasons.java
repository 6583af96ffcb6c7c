package org.whittle.solver.engine.sat;

import org.whittle.terms.internal.IntList;

/** Gives the reason of any implied literal as a clause, asking the theory at most once for each assignment. */
final class Reasons {
    private final Formula formula;
    private final Trail trail;
    private final SatTheory theory;
    private final IntList explanation = new IntList();

    long explanations;

    Reasons(Formula formula, SatTheory theory) {
        this.formula = formula;
        this.trail = formula.trail;
        this.theory = theory;
    }

    /** May call the theory, which may make variables: arrays read before this call can be stale after it. */
    int clauseFor(int variable) {
        int reason = trail.reasons[variable];
        return reason >= 0 ? reason : materialise(variable, ~reason);
    }

    private int materialise(int variable, int handle) {
        IntList literals = explain(trail.literals[trail.positions[variable]], handle);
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
            explanation.set(i, explanation.get(i) ^ 1);
        }
        explanation.add(literal);
        return explanation;
    }
}
