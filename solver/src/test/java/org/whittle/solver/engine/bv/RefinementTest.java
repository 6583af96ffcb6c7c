package org.whittle.solver.engine.bv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.terms.BitVectors.bitVec;

import java.lang.reflect.Proxy;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.IntRange;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.sat.SatCore;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.sat.contract.SatTheory;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.Model;

/** Abstracts operators that are narrow enough to try on every input, which the engine would blast at once. */
class RefinementTest {
    private static final int WIDTH = 5;
    private static final Op[] OPERATORS = {
        BitVectorOp.BV_MUL, BitVectorOp.BV_UDIV, BitVectorOp.BV_UREM, BitVectorOp.BV_SDIV, BitVectorOp.BV_SMOD
    };
    private static final Term X = Terms.constant("x", Sort.bitVec(WIDTH));
    private static final Term Y = Terms.constant("y", Sort.bitVec(WIDTH));

    @Provide
    Arbitrary<Op> operators() {
        return Arbitraries.of(OPERATORS);
    }

    @Provide
    Arbitrary<List<Tuple.Tuple2<Term, Term>>> operands() {
        return Arbitraries.integers()
                .between(0, (1 << WIDTH) - 1)
                .map(value -> bitVec(value, WIDTH))
                .tuple2()
                .list()
                .ofSize(12);
    }

    @Property(seed = "1", tries = 40)
    void lemmasRefuteWrongResultsAndNoRightOne(
            @ForAll("operators") Op op,
            @ForAll boolean dividesByY,
            @ForAll("operands") List<Tuple.Tuple2<Term, Term>> operands) {
        Term result = op.apply(X, Y);
        Rig rig = new Rig();
        // Operators that share an operand with the one under test, or divide it, bring the laws about pairs.
        rig.literal(Terms.eq(op.apply(Y, X), op.apply(X, BitVectors.bvNot(Y))));
        rig.literal(Terms.eq(BitVectors.bvUdiv(result, dividesByY ? Y : BitVectors.bvNeg(X)), X));
        for (var pair : operands) {
            Term left = pair.get1();
            Term right = pair.get2();
            int isRight =
                    rig.literal(Terms.eq(result, valueOf(op.apply(left, right)).term()));
            int[] wrong = {rig.literal(Terms.eq(X, left)), rig.literal(Terms.eq(Y, right)), SatLiterals.negate(isRight)
            };
            assertEquals(SatCore.Status.UNSAT, rig.solve(wrong));
        }
        for (int inputs = 0; inputs < 1 << (2 * WIDTH); inputs++) {
            Term left = bitVec(inputs, WIDTH);
            Term right = bitVec(inputs >> WIDTH, WIDTH);
            assertEquals(
                    SatCore.Status.SAT, rig.solve(rig.literal(Terms.eq(X, left)), rig.literal(Terms.eq(Y, right))));
            assertEquals(valueOf(op.apply(left, right)), rig.theory.value(result));
        }
        Counters counters = new Counters();
        rig.theory.report(counters);
        assertTrue(counters.view().containsKey("bv.refinement-laws"));
    }

    @Property(seed = "2", tries = 100)
    void aResultThatIsUsedInPartIsRightInEveryBit(
            @ForAll("operators") Op op, @ForAll @IntRange(max = WIDTH - 1) int bit) {
        Rig rig = new Rig();
        int isSet = rig.literal(Terms.eq(BitVectors.extract(bit, bit, op.apply(X, Y)), bitVec(1, 1)));
        assertEquals(SatCore.Status.SAT, rig.solve(isSet));
        BitVecValue expected =
                valueOf(op.apply(rig.theory.value(X).term(), rig.theory.value(Y).term()));
        assertTrue(expected.bit(bit));
        assertEquals(expected, rig.theory.value(op.apply(X, Y)));
    }

    private static BitVecValue valueOf(Term ground) {
        return Model.empty().bitVec(ground);
    }

    /** The theory on a bare SAT core. */
    private static final class Rig implements SatTheory {
        final Budget budget = Budget.unlimited();
        final UndoStack neverPopped = new UndoStack();
        final SatCore core = new SatCore(this, 0);
        final BitVectorTheory theory = new BitVectorTheory(context(), new Gates(budget), 0);
        final TermIntMap seen = new TermIntMap();

        private TheoryContext context() {
            Class<?>[] types = {TheoryContext.class};
            return (TheoryContext)
                    Proxy.newProxyInstance(types[0].getClassLoader(), types, (self, method, arguments) -> {
                        switch (method.getName()) {
                            case "lemma" -> core.addLemma((int[]) arguments[arguments.length - 1], true);
                            case "prefer" -> core.prefer((int) arguments[0]);
                            case "isTrue" -> {
                                return core.isTrue((int) arguments[0]);
                            }
                            case "newLiteral" -> {
                                return SatLiterals.positive(core.newVariable());
                            }
                            case "levels", "scopes" -> {
                                return neverPopped;
                            }
                            case "isProving" -> {
                                return false;
                            }
                            case "budget" -> {
                                return budget;
                            }
                            default -> throw new AssertionError(method);
                        }
                        return null;
                    });
        }

        int literal(Term term) {
            if (!seen.containsKey(term)) {
                core.backtrackToRoot();
                term.arguments().forEach(this::literal);
                if (term.sort().isBitVec()) {
                    theory.internalize(term);
                }
                seen.put(term, term.sort().isBool() ? theory.atom(term) : SatLiterals.NONE);
            }
            return seen.get(term);
        }

        SatCore.Status solve(int... assumptions) {
            core.backtrackToRoot();
            return core.solve(assumptions, budget);
        }

        @Override
        public boolean finalCheck() {
            return theory.findValues();
        }

        @Override
        public void propagate() {}

        @Override
        public void explain(int literal, int handle, IntList antecedents) {
            theory.explain(literal, handle, antecedents);
        }

        @Override
        public int nextDecision() {
            return SatLiterals.NONE;
        }

        @Override
        public int choosePhase(int literal) {
            return literal;
        }

        @Override
        public void restarting() {}

        @Override
        public void pushLevel() {}

        @Override
        public void popLevels(int count) {}
    }
}
