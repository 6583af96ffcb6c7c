/** What the SAT core and its clients agree on: how a literal is written, and what the core asks of a theory. */
package org.whittle.solver.engine.sat.contract;
