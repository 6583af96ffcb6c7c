/**
 * What all ways of instantiating share: the atoms, the instances, and the final round. Start at {@link
 * org.whittle.solver.engine.quant.instances.InstanceStore}.
 */
package org.whittle.solver.engine.quant.instances;
