/**
 * Bit-vectors by blasting. Start at {@code BitVectorTheory}; {@code Abstractions} puts off the wide multipliers and
 * dividers, and {@code IntegerBridge} ties the conversions to arithmetic.
 */
package org.whittle.solver.engine.bv;
