/**
 * The built-in CDCL(T) engine. {@link org.whittle.solver.engine.Engine} is its face, and {@link
 * org.whittle.solver.engine.theory.TheorySolver} is what each theory's package implements.
 */
package org.whittle.solver.engine;
