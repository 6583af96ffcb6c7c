/** What a theory may add to the user's assertions before any simplification: {@link org.whittle.solver.axioms.TheoryAxioms}. */
package org.whittle.solver.axioms;
