/**
 * The built-in tactics, one class each, and the passes that they share. {@code Simplify} is the smallest, and {@code
 * SolveEqs} shows how steps are recorded.
 */
package org.whittle.tactics.internal;
