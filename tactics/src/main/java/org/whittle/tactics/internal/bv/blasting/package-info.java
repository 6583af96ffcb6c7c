/** Gives bit-vector terms their wires in the gate graph, for the engine and for {@code bit-blast}. Start at {@code Blaster}. */
package org.whittle.tactics.internal.bv.blasting;
