package org.whittle.solver.engine;

import org.whittle.solver.engine.arith.ArithmeticTheory;
import org.whittle.solver.engine.arrays.ArrayTheory;
import org.whittle.solver.engine.bv.BitVectorTheory;
import org.whittle.solver.engine.datatypes.DatatypeTheory;
import org.whittle.solver.engine.equality.EqualityTheory;
import org.whittle.solver.engine.sets.SetTheory;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.solver.engine.theory.TheorySolver;
import org.whittle.terms.internal.theory.Theory;

/** The decision procedure of each theory. This is the only class of the core that names one. */
final class SolverRegistry {
    private SolverRegistry() {}

    static TheorySolver create(Theory theory, TheoryContext context, ActiveSolvers solvers) {
        return switch (theory) {
            case CORE -> new EqualityTheory(context);
            case ARITH -> new ArithmeticTheory(context);
            case ARRAYS -> new ArrayTheory(context, solvers.candidate());
            case BV -> new BitVectorTheory(context);
            case DATATYPES -> new DatatypeTheory(context, solvers.candidate());
            case SETS -> new SetTheory(context, solvers.candidate());
        };
    }
}
