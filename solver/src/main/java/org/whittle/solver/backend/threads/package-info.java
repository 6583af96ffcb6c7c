/** Races several engines on one hard check. Start at {@link org.whittle.solver.backend.threads.Portfolio}. */
package org.whittle.solver.backend.threads;
