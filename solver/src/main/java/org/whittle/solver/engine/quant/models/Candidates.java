package org.whittle.solver.engine.quant.models;

import io.vavr.control.Option;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.quant.OrderedSorts;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/** The ways to extend the ground model to all arguments. */
final class Candidates {
    private final GroundFacts facts;
    private final Set<Symbol> applied = new LinkedHashSet<>();
    private final Set<Sort> read = new LinkedHashSet<>();
    private final Budget budget;
    private final ArrayExtension arrays;
    private final Model inSteps;

    Candidates(GroundFacts facts, List<OpenedQuantifier> quantifiers, Budget budget) {
        this.facts = facts;
        this.budget = budget;
        for (OpenedQuantifier quantifier : quantifiers) {
            applied.addAll(quantifier.applied);
            read.addAll(quantifier.read);
        }
        // Instances can reach each element of a universe, so there is nothing to extend to.
        read.removeIf(array -> array.index().isUninterpreted() || array.index().isBool());
        this.arrays = new ArrayExtension(facts, read, budget);
        this.inSteps = build(arrays);
    }

    /** Functions and arrays go in steps from one listed argument to the next. */
    Model inSteps() {
        return inSteps;
    }

    /** With the cases that the quantifiers suggest; null if there are none. */
    @Nullable
    Model suggested(List<List<SuggestedCase>> literals) {
        if (literals.isEmpty()) {
            return null;
        }
        SuggestedBodies bodies = new SuggestedBodies(facts, literals, budget);
        return bodies.isEmpty() ? null : bodies.applyTo(inSteps, arrays.steps());
    }

    /** Only functions go in steps, since an array within a datatype cannot; null if that changes nothing. */
    @Nullable
    Model withPlainArrays() {
        return read.isEmpty() ? null : build(new ArrayExtension(facts, Set.of(), budget));
    }

    private Model build(ArrayExtension extension) {
        Model.Builder builder = facts.model().toBuilder();
        for (Term term : facts.terms()) {
            if (term.isConstant() && extension.changes(term.sort())) {
                Term extended = extension.termOf(facts.valueOf(term));
                Option<Value> table = facts.model().evaluate(extended);
                if (table.isDefined()) {
                    builder.put((Symbol) term.operator(), table.get());
                } else {
                    builder.define((Symbol) term.operator(), extended);
                }
            }
        }
        facts.rows().forEach((function, rows) -> {
            boolean hasSteps = applied.contains(function) && function.domain().exists(OrderedSorts::has);
            boolean hasArrays = function.domain().prepend(function.range()).exists(extension::changes);
            if ((hasSteps || hasArrays) && !function.isImplicit()) {
                budget.spend(4L * rows.size());
                builder.define(function, extension.steps().body(rows.values()));
            }
        });
        return builder.build();
    }
}
