/**
 * The core of the built-in CDCL(T) engine: it owns the SAT solver and the theories, and stands between them. {@link
 * org.whittle.solver.engine.Engine} is its face, {@code SolverRegistry} lists the theories, {@code Dispatcher} gives them
 * their events, and {@code InferenceGate} takes what they infer. No theory knows this package: each sees only {@code
 * theory} and {@code backtrack}.
 */
package org.whittle.solver.engine;
