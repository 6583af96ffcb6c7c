/**
 * Runs SMT-LIB scripts. {@link org.whittle.solver.script.Interpreter} is the entry; {@code Session} holds a script's
 * state and hands each command to its handler.
 */
package org.whittle.solver.script;
