/**
 * The CDCL core: clauses over {@code int} literals, with scopes, dependencies, assumptions and a hook for theories.
 * Start at {@code SatCore} for the interface and {@code CdclLoop} for the loop, which drives the packages below.
 */
package org.whittle.solver.engine.sat;
