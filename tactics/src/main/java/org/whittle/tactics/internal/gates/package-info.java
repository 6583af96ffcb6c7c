/**
 * Bit-vectors as circuits, for the engine and for the {@code bit-blast} tactic. {@code Gates} is the graph,
 * {@code Blaster} gives terms their wires, and {@code ClauseEncoder} turns what is reached into clauses.
 */
package org.whittle.tactics.internal.gates;
