package org.whittle.solver.engine.datatypes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.Value;

/** Chooses values that are no part of any value so far. {@link DatatypeTheory} says why that keeps classes apart. */
final class FreeValues extends Traversal {
    private final Domains domains;
    private final int stride;
    private final Map<Sort, Long> nextOrdinals = new HashMap<>();

    /** Every value so far, with all its parts. */
    private final TermSet taken = new TermSet();

    /** The values that wait to be taken apart, which is needed only if another is chosen after them. */
    private final List<Value> built = new ArrayList<>();

    /** Looks at the values of a sort this many apart. */
    FreeValues(Domains domains, int stride) {
        super(Budget.unlimited());
        this.domains = domains;
        this.stride = stride;
    }

    void note(Value value) {
        built.add(value);
    }

    /** The sort must have {@link Domains#MANY} values. */
    Value choose(Sort sort, Budget budget) {
        chargeTo(budget);
        for (Value value : built) {
            walk(value.term());
        }
        built.clear();
        long ordinal = nextOrdinals.getOrDefault(sort, stride - 1L);
        Value value;
        do {
            budget.spend(stride);
            value = domains.valueAt(sort, ordinal);
            ordinal += stride;
        } while (taken.contains(value.term()));
        nextOrdinals.put(sort, ordinal);
        note(value);
        return value;
    }

    @Override
    protected boolean enter(Term term) {
        return taken.add(term);
    }

    @Override
    protected void leave(Term term) {}
}
