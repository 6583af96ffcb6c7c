/**
 * What a theory implements and what it sees. Start at {@link org.whittle.solver.engine.theory.TheorySolver} for the
 * events, and at {@link org.whittle.solver.engine.theory.TheoryContext} for the ways to answer them.
 */
package org.whittle.solver.engine.theory;
