/** Decides the quantifiers of linear arithmetic and bit-vectors at final checks, by model-based projection. */
package org.whittle.solver.engine.quant.projection;
