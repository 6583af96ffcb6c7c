package org.whittle.solver;

import org.whittle.terms.Term;

/**
 * What a {@link Propagator} can do, during the callback that was given this object. Not for implementing outside
 * Whittle.
 *
 * <p>A reason is a formula that is true at the moment, such as {@code p}, {@code not(p)}, {@code eq(a, b)} or {@code
 * eq(x, value.term())}. The solver learns the implication from the reasons, so it must hold in the theory whatever
 * else is asserted. Terms may mention the constants of the registered terms and the propagator's own functions; any
 * other symbol may have been eliminated, and is refused with an {@link IllegalArgumentException}.
 */
public interface Propagation {
    /** Has the propagator told of this term too, until the current scope is popped. */
    void register(Term term);

    /** The reasons imply the consequence. */
    void propagate(Term consequence, Iterable<Term> reasons);

    /** The reasons cannot all hold. */
    void conflict(Iterable<Term> reasons);
}
