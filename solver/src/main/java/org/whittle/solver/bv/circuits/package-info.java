/**
 * A whole problem as one graph of gates, which is simulated, swept for equal wires, or tried on every input. Start at
 * {@link org.whittle.solver.bv.circuits.Netlist}.
 */
package org.whittle.solver.bv.circuits;
