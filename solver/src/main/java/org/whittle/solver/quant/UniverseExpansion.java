package org.whittle.solver.quant;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.quant.Block;

/** Writes out each quantifier whose sort's values are listed. */
public final class UniverseExpansion extends Transformer {
    private final Function<Sort, List<Term>> values;

    /** The function gives an empty list for a sort that stays quantified. */
    public UniverseExpansion(Function<Sort, List<Term>> values, Budget budget) {
        super(budget);
        this.values = values;
    }

    public static Term isAmong(Term term, Collection<Term> values) {
        return Terms.or(values.stream().map(value -> Terms.eq(term, value)).toList());
    }

    @Override
    protected @Nullable Term before(Term term) {
        return term.uses(Feature.BINDERS) ? null : term;
    }

    @Override
    protected Term after(Term original, Term rebuilt) {
        if (!Block.isQuantifier(rebuilt)) {
            return rebuilt;
        }
        List<Term> instances = new ArrayList<>();
        for (Term value : values.apply(((Binder) rebuilt).variableSort())) {
            instances.add(Binders.rebind(rebuilt.argument(0), new Term[] {value}, 0, budget()));
        }
        return instances.isEmpty() ? rebuilt : rebuilt.is(CoreOp.FORALL) ? Terms.and(instances) : Terms.or(instances);
    }
}
