/** The general simplex method, and what else reads its tableau. Start at {@code Simplex}. */
package org.whittle.solver.engine.arith.simplex;
