package org.whittle.solver.engine.sat.learning;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.sat.clauses.AssignmentTrail;
import org.whittle.solver.engine.sat.clauses.ClauseArena;
import org.whittle.solver.engine.sat.clauses.CnfFormula;
import org.whittle.solver.engine.sat.contract.SatTheory;
import org.whittle.solver.engine.sat.sums.SumPropagation;
import org.whittle.terms.internal.IntList;

/** Gives the reason of any implied literal as a clause, asking the theory at most once for each assignment. */
public final class Reasons {
    private final CnfFormula formula;
    private final AssignmentTrail trail;
    private final SatTheory theory;
    private final IntList explanation = new IntList();

    private int[] handles = new int[0];

    public long explanations;

    /** Made with the first constraint on a sum. */
    public @Nullable SumPropagation sums;

    public Reasons(CnfFormula formula, SatTheory theory) {
        this.formula = formula;
        this.trail = formula.trail;
        this.theory = theory;
    }

    public void assignLazily(int literal, int handle) {
        if (literal >> 1 >= handles.length) {
            handles = Arrays.copyOf(handles, formula.variables.capacity());
        }
        handles[literal >> 1] = handle;
        trail.assign(literal, AssignmentTrail.THEORY);
    }

    /** May call the theory, which may make variables: arrays read before this call can be stale after it. */
    int clauseFor(int variable) {
        int reason = trail.reasons[variable];
        return reason < ClauseArena.NONE ? materialise(variable) : reason;
    }

    private int materialise(int variable) {
        int literal = trail.literals[trail.positions[variable]];
        IntList literals = trail.reasons[variable] == AssignmentTrail.SUM
                ? Objects.requireNonNull(sums).reasonFor(literal)
                : explain(literal, handles[variable]);
        int clause = formula.clauses.temporary(literals, formula.originOfValid(literals));
        trail.reasons[variable] = clause;
        return clause;
    }

    /** The theory's reason as the literals of a valid clause, the implied one last. The list is reused. */
    public IntList explain(int literal, int handle) {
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
