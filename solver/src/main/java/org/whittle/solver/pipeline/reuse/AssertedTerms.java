package org.whittle.solver.pipeline.reuse;

import java.util.List;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;

/** What {@link LastModel} sees of a stack of assertions. Each count is one of assertions, from the oldest. */
public interface AssertedTerms {
    int size();

    /** All but the first so many assertions, oldest first. */
    List<Assertion> assertionsAbove(int count);

    /** The distinct subterms of the first so many assertions. */
    List<Term> subtermsOfFirst(int count, Budget budget);

    /** Which symbols the first so many assertions mention; good until the stack changes. */
    java.util.function.Predicate<Symbol> symbolsOfFirst(int count, Budget budget);
}
