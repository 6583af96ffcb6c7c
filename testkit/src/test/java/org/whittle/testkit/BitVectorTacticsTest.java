package org.whittle.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.whittle.solver.Sat;
import org.whittle.solver.Solver;
import org.whittle.tactics.Goal;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.Tactics;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.Model;

class BitVectorTacticsTest {
    private static final Op[] COMPARISONS = {
        BitVectorOp.BV_ULT, BitVectorOp.BV_ULE, BitVectorOp.BV_SLT, BitVectorOp.BV_SLE
    };
    private static final Symbol X = Symbol.constant("x", Sort.bitVec(5));

    @Provide
    Arbitrary<Term> formulas() {
        return Generators.over(Feature.BIT_VECTORS, Feature.FUNCTIONS, Feature.ARRAYS)
                .withSorts(Sort.bitVec(1), Sort.bitVec(4))
                .formulas();
    }

    @Property(seed = "1", tries = 200)
    void blastingByTacticAgreesWithTheEngine(@ForAll("formulas") Term formula) {
        assertEquals(hasCheckedModel(Tactics.skip(), formula), hasCheckedModel(Tactics.bitBlast(), formula));
    }

    @Provide
    Arbitrary<Term> bounds() {
        Arbitrary<Term> bound = Combinators.combine(
                        Arbitraries.of(COMPARISONS), Generators.values(X.range()), Arbitraries.of(false, true))
                .as((comparison, limit, isLower) -> isLower
                        ? comparison.apply(limit.term(), X.apply())
                        : comparison.apply(X.apply(), limit.term()));
        return bound.list().ofMinSize(1).ofMaxSize(4).map(Terms::and);
    }

    @Property(seed = "2", tries = 200)
    void narrowingKeepsEveryValueWithinTheBounds(@ForAll("bounds") Term bounds) {
        Solver solver = Solver.with(Tactics.reduceBvSize());
        solver.add(bounds);
        solver.check();
        for (int number = 0; number < 32; number++) {
            BitVecValue value = BitVecValue.of(number, 5);
            boolean expected = Model.builder().put(X, value).build().bool(bounds);
            assertEquals(expected, solver.check(Terms.eq(X.apply(), value.term())) instanceof Sat);
        }
    }

    @Example
    void blastingLeavesNoBitVectorButAFrozenOne() {
        Goal goal = Goal.of(Terms.eq(BitVectors.bvMul(X.apply(), X.apply()), X.apply()));
        assertFalse(Tactics.bitBlast().apply(goal).subgoals().single().uses(Feature.BIT_VECTORS));
        Goal frozen = Tactics.bitBlast().apply(goal.freeze(X)).subgoals().single();
        assertTrue(frozen.isEquivalent());
        assertFalse(frozen.toString().contains("bvmul"));
    }

    @Example
    void signedBoundsAroundZeroLeaveASignExtension() {
        Goal goal = Goal.of(
                BitVectors.bvSle(BitVectors.bitVec(-3, 5), X.apply()),
                BitVectors.bvSle(X.apply(), BitVectors.bitVec(2, 5)));
        Goal narrowed = Tactics.reduceBvSize().apply(goal).subgoals().single();
        assertEquals(Sort.bitVec(3), narrowed.toTerm().freeSymbols().single().range());
    }

    private static boolean hasCheckedModel(Tactic pipeline, Term formula) {
        Solver solver = Solver.with(pipeline);
        solver.add(formula);
        return solver.check() instanceof Sat sat && sat.model().bool(formula);
    }
}
