/** Word equations by normal forms. Start at {@link org.whittle.solver.engine.strings.equations.WordEquations}. */
package org.whittle.solver.engine.strings.equations;
