/** Algebraic datatypes, on top of congruence closure. */
package org.whittle.solver.engine.datatypes;
