/**
 * The CDCL core: clauses over {@code int} literals, with scopes, dependencies, assumptions and a hook for theories.
 * Start at {@code SatCore} for the interface, {@code Search} for the loop and {@code Origins} for how scopes and
 * dependencies travel with clauses.
 */
package org.whittle.solver.engine.sat;
