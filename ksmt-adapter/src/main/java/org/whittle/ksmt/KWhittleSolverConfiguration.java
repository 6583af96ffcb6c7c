package org.whittle.ksmt;

import io.ksmt.solver.KSolverConfiguration;

/**
 * Whittle's parameters. Any other gives a {@link io.ksmt.solver.KSolverUnsupportedParameterException}.
 *
 * <ul>
 *   <li>Integers: {@code random_seed}, {@code threads}, and {@code rlimit}, the work of a check, with 0 for no limit.
 *   <li>Booleans: {@code model_validate}, and {@code mbqi}, which is false to instantiate by patterns only.
 *   <li>A string: {@code tactic}, the pipeline in the tactic language. Set it before the first assertion or scope.
 * </ul>
 *
 * <p>Whittle loads each theory when it appears, so {@link #optimizeForTheories} changes nothing.
 */
public interface KWhittleSolverConfiguration extends KSolverConfiguration {}
