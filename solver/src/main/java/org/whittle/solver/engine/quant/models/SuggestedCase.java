package org.whittle.solver.engine.quant.models;

import java.util.Set;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;

/**
 * A result that a quantifier suggests for a function, or for an array constant. In the terms, variable {@code i} is
 * argument {@code i}.
 *
 * @param isForced whether no other result would do
 * @param needs the symbols in the guard and the result
 */
record SuggestedCase(Symbol head, Term guard, Term result, boolean isForced, Set<Symbol> needs) {}
