/** Optimises a bit-vector. */
package org.whittle.solver.optimization.bv;
