package org.whittle.solver.engine;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.axioms.TheoryAxioms;
import org.whittle.solver.backend.Specialist;
import org.whittle.solver.bv.WordSpecialist;
import org.whittle.solver.engine.arith.ArithmeticTheory;
import org.whittle.solver.engine.arith.counting.SimplexRelaxation;
import org.whittle.solver.engine.arrays.ArrayTheory;
import org.whittle.solver.engine.bags.BagTheory;
import org.whittle.solver.engine.bv.BitVectorTheory;
import org.whittle.solver.engine.datatypes.DatatypeTheory;
import org.whittle.solver.engine.equality.EqualityTheory;
import org.whittle.solver.engine.fp.FloatTheory;
import org.whittle.solver.engine.quant.QuantifierTheory;
import org.whittle.solver.engine.relations.RelationTheory;
import org.whittle.solver.engine.sat.contract.Relaxation;
import org.whittle.solver.engine.sets.SetTheory;
import org.whittle.solver.engine.strings.StringTheory;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.solver.engine.theory.TheorySolver;
import org.whittle.solver.optimization.OptimumSearch;
import org.whittle.solver.optimization.arith.NumberSearch;
import org.whittle.solver.optimization.bv.BitSearch;
import org.whittle.solver.sets.UniverseBounds;
import org.whittle.terms.Assertion;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Theory;

/** The decision procedure and the axioms of each theory. No other shared class of this module names one. */
public final class SolverRegistry {
    private SolverRegistry() {}

    static TheorySolver create(Theory theory, TheoryContext context, ActiveSolvers solvers) {
        return switch (theory) {
            case CORE -> new EqualityTheory(context);
            case ARITH -> new ArithmeticTheory(context);
            case ARRAYS -> new ArrayTheory(context, solvers.candidate());
            case BV -> new BitVectorTheory(context);
            case DATATYPES -> new DatatypeTheory(context, solvers.candidate());
            case SETS -> new SetTheory(context, solvers.candidate());
            case RELATIONS -> new RelationTheory(context, solvers.candidate());
            case BAGS -> new BagTheory(context, solvers.candidate());
            case FP -> new FloatTheory(context);
            case STRINGS -> new StringTheory(context, solvers.candidate());
        };
    }

    static TheorySolver quantifiers(TheoryContext context, ActiveSolvers solvers) {
        return new QuantifierTheory(context, solvers.candidate());
    }

    /** The search for the greatest or least value of a number or a bit-vector. */
    public static OptimumSearch searchFor(Term objective, boolean greatest, boolean signed) {
        return Theory.of(objective.sort()) == Theory.BV
                ? new BitSearch(objective, greatest, signed)
                : NumberSearch.of(objective, greatest, Set.of(Theory.CORE, Theory.ARRAYS, Theory.DATATYPES));
    }

    /** Null if no theory has one for these assertions. */
    static @Nullable Specialist specialistFor(List<Assertion> assertions, long seed) {
        boolean hasWords = false;
        for (Assertion assertion : assertions) {
            if (assertion.formula().uses(Feature.BINDERS)) {
                return null;
            }
            hasWords |= Theory.BV.occursIn(assertion.formula());
        }
        return hasWords ? new WordSpecialist(assertions, seed) : null;
    }

    /** What the SAT core solves its counting arguments with, whichever theories are in use. */
    public static Relaxation relaxation() {
        return new SimplexRelaxation();
    }

    /** Null for a theory that has none, and for one that the formula does not concern. */
    public static @Nullable TheoryAxioms axiomsFor(Theory theory, Term formula) {
        return switch (theory) {
            case CORE, ARITH, ARRAYS, BV, DATATYPES, FP, STRINGS, RELATIONS, BAGS -> null;
            case SETS -> mayConcern(theory, formula) ? new UniverseBounds() : null;
        };
    }

    /** A call does not show what its body uses. */
    private static boolean mayConcern(Theory theory, Term formula) {
        return theory.occursIn(formula) || formula.uses(Feature.RECURSION);
    }
}
