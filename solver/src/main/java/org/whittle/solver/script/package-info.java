/**
 * Runs SMT-LIB scripts. {@link org.whittle.solver.script.Interpreter} is the entry, {@code ScriptRun} holds a script's
 * state, and each {@code Command} is one constant with its handler.
 */
package org.whittle.solver.script;
