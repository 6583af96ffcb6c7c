/** Any SMT-LIB solver, run as a child process, as the pipeline's backend. Start at {@code ProcessBackend}. */
package org.whittle.solver.backend.process;
