/**
 * The clauses and their assignment. Start at {@code CnfFormula}; {@code Origins} says how scopes and dependencies travel
 * with clauses.
 */
package org.whittle.solver.engine.sat.clauses;
