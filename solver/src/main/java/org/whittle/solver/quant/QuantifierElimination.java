package org.whittle.solver.quant;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.Backend;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.Substitution;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.quant.Block;
import org.whittle.terms.internal.quant.LooseVariables;
import org.whittle.terms.internal.theory.Domains;

/**
 * Replaces quantifiers by equivalent formulas without them. It takes each as far out as it can, since a search of the
 * whole nest looks only at the inner cases that matter. Where that is not a {@link PureFormula}, it goes on inside, with
 * the outer variables as parameters; and what is left over a small sort is written out.
 */
public final class QuantifierElimination extends Transformer {
    private static final int MOST_INSTANCES = 256;

    private final NestedSolving nested;
    private final long workEach;
    private final Set<String> obstacles = new LinkedHashSet<>();

    /** Each quantifier gets this much of the budget's work. */
    public QuantifierElimination(Supplier<Backend> backends, Budget budget, long workEach) {
        super(budget);
        this.nested = new NestedSolving(backends);
        this.workEach = workEach;
    }

    /** Why quantifiers have stayed. */
    public Set<String> obstacles() {
        return obstacles;
    }

    public long projections() {
        return nested.projections();
    }

    @Override
    protected @Nullable Term before(Term term) {
        return !term.uses(Feature.BINDERS) ? term : Block.isQuantifier(term) ? byProjection(term) : null;
    }

    @Override
    protected Term after(Term original, Term rebuilt) {
        if (!(rebuilt instanceof Binder binder) || !Block.isQuantifier(rebuilt)) {
            return rebuilt;
        }
        Term result = rebuilt == original ? null : byProjection(rebuilt);
        result = result == null ? byInstances(binder) : result;
        if (result == null) {
            obstacles.add("a variable of sort " + binder.variableSort()
                    + " occurs outside linear arithmetic, real polynomials and bit-vectors");
        }
        return result == null ? rebuilt : result;
    }

    private @Nullable Term byProjection(Term quantifier) {
        Term[] loose = LooseVariables.termsIn(quantifier);
        Term[] constants = new Term[quantifier.looseVariables()];
        for (Term variable : loose) {
            constants[variable.index(0)] = nested.witness(variable.sort());
        }
        Budget part = budget().limitedTo(workEach);
        nested.chargeTo(part);
        try {
            PureFormula pure = PureFormula.of(Binders.rebind(quantifier, constants, 0, part), nested.tools());
            if (pure == null) {
                return null;
            }
            Term result = quantifier.is(CoreOp.EXISTS)
                    ? new ExistentialSearch(pure.formula(), nested).eliminated()
                    : Connectives.negate(
                            new ExistentialSearch(Connectives.negate(pure.formula()), nested).eliminated());
            Substitution back = new Substitution(budget());
            for (Term variable : loose) {
                back.put(constants[variable.index(0)], variable);
            }
            return back.transform(pure.restored(result, budget()));
        } catch (Budget.Exhausted exhausted) {
            if (exhausted.budget() != part) {
                throw exhausted;
            }
            obstacles.add("eliminating a quantifier takes more work than :max-work allows");
        } catch (NestedSolving.GaveUp gaveUp) {
            obstacles.add(gaveUp.reason.message());
        }
        return quantifier;
    }

    private @Nullable Term byInstances(Binder binder) {
        Domains domains = Domains.largest();
        long size = domains.size(binder.variableSort());
        if (size > MOST_INSTANCES) {
            return null;
        }
        List<Term> instances = new ArrayList<>();
        for (long ordinal = 0; ordinal < size; ordinal++) {
            instances.add(Binders.rebind(
                    binder.body(),
                    new Term[] {domains.valueAt(binder.variableSort(), ordinal).term()},
                    0,
                    budget()));
        }
        return binder.is(CoreOp.FORALL) ? Terms.and(instances) : Terms.or(instances);
    }
}
