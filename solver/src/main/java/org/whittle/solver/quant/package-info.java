/**
 * Decides and eliminates quantifiers over the theories that have a projection, with nested backends. Start at {@link
 * org.whittle.solver.quant.ExistentialSearch}.
 */
package org.whittle.solver.quant;
