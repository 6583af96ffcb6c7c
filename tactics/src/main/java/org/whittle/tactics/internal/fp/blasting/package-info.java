/**
 * The circuits of floating point, written once over {@link org.whittle.tactics.internal.fp.blasting.Word}: the engine
 * gets gates from them, and {@code fpa2bv} bit-vector terms. Start at {@link
 * org.whittle.tactics.internal.fp.blasting.FloatBlaster}, then {@link org.whittle.tactics.internal.fp.blasting.Unpacked}.
 */
package org.whittle.tactics.internal.fp.blasting;
