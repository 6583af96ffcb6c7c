/**
 * Combines the theories by comparing their models at a final check. Start at {@link
 * org.whittle.solver.engine.combination.Combination}.
 */
package org.whittle.solver.engine.combination;
