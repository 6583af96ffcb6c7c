/** Finite multisets. Start with {@link org.whittle.solver.engine.bags.BagTheory}. */
package org.whittle.solver.engine.bags;
