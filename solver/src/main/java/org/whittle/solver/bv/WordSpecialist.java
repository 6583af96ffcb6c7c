package org.whittle.solver.bv;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.backend.Specialist;
import org.whittle.solver.bv.circuits.CircuitAnswer;
import org.whittle.solver.bv.circuits.Netlist;
import org.whittle.solver.bv.local.LocalSearch;
import org.whittle.tactics.internal.gates.CircuitTooLargeException;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;

/** Shares its turns between a {@link LocalSearch} for a model and a {@link CircuitPlan}. */
public final class WordSpecialist implements Specialist {
    private static final int PARTS_WITH_LOCAL_SEARCH = 4;

    private final List<Term> formulas;
    private final Counters counters = new Counters();
    private final Netlist netlist = new Netlist(Budget.unlimited());
    private @Nullable CircuitPlan circuits;
    private @Nullable LocalSearch local;
    private @Nullable Model model;

    public WordSpecialist(List<Assertion> assertions, long seed) {
        circuits = new CircuitPlan(assertions, netlist, counters);
        formulas = assertions.stream().map(Assertion::formula).toList();
        local = new LocalSearch(formulas, seed);
    }

    @Override
    public @Nullable Outcome advance(Budget turn) {
        if (local != null) {
            model = TurnParts.inPart(turn, circuits == null ? 1 : PARTS_WITH_LOCAL_SEARCH, local::run);
            local = local.applies() ? local : null;
        }
        if (model != null) {
            counters.add("bv.decided-by-local-search", 1);
            return confirmed(model);
        }
        try {
            return circuits == null ? null : outcomeOf(circuits.advance(turn));
        } catch (CircuitTooLargeException tooLarge) {
            circuits = null;
            return null;
        }
    }

    private @Nullable Outcome outcomeOf(@Nullable CircuitAnswer answer) {
        if (answer instanceof CircuitAnswer.Contradiction contradiction) {
            return new Outcome.Refuted(contradiction.dependencies());
        }
        if (answer instanceof CircuitAnswer.Solution solution) {
            // With the terms of other theories taken for inputs, this only shows that the circuit cannot be refuted.
            circuits = null;
            model = netlist.isExact() ? netlist.model(solution.trueInputs()) : null;
        }
        return model == null ? null : confirmed(model);
    }

    private Outcome confirmed(Model found) {
        Evaluator evaluator = Evaluator.withDefaults(found, Budget.unlimited());
        if (!formulas.stream().allMatch(evaluator::holds)) {
            throw new IllegalStateException("a model that was found beside the search does not hold");
        }
        return new Outcome.Satisfied();
    }

    @Override
    public Model model() {
        return Objects.requireNonNull(model);
    }

    @Override
    public void report(Counters into) {
        counters.view().forEach(into::add);
    }
}
