package org.whittle.solver.bv.circuits;

import java.util.List;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;

/** An ordinary search for a solution, in a circuit that sweeping has made much smaller than the engine's. */
public final class SweptSearch {
    private final RootedCircuit circuit;
    private final List<Assertion> assertions;
    private final GateSolver solver;
    private int loaded;

    public SweptSearch(RootedCircuit circuit, List<Assertion> assertions) {
        this.circuit = circuit;
        this.assertions = assertions;
        this.solver = new GateSolver(circuit.gates);
    }

    /** If the budget runs out first, the next call goes on. */
    public CircuitAnswer run(Budget budget) {
        circuit.gates.chargeTo(budget);
        for (; loaded < circuit.roots.length; loaded++) {
            solver.require(circuit.roots[loaded], assertions.get(loaded).dependencies());
        }
        return switch (solver.solve(budget)) {
            case SAT -> new CircuitAnswer.Solution(circuit.solution(i -> solver.isTrue(circuit.inputs.get(i) << 1)));
            case UNSAT -> new CircuitAnswer.Contradiction(solver.refutation());
            case UNKNOWN -> throw budget.exhausted();
        };
    }
}
