/**
 * How a stack of assertions gets through the tactics to a backend: incrementally, and afresh when a check is hard.
 * Start at {@code PipelineSolver}.
 */
package org.whittle.solver.pipeline;
