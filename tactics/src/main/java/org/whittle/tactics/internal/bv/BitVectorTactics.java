package org.whittle.tactics.internal.bv;

import static org.whittle.tactics.internal.unconstrained.Monotonicity.DOWN;
import static org.whittle.tactics.internal.unconstrained.Monotonicity.EITHER;
import static org.whittle.tactics.internal.unconstrained.Monotonicity.UP;
import static org.whittle.tactics.internal.unconstrained.Monotonicity.opposed;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedProbe;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.internal.TheoryTactics;
import org.whittle.tactics.internal.bv.conversions.BoundedIntegersToWords;
import org.whittle.tactics.internal.bv.conversions.ResolveConversions;
import org.whittle.tactics.internal.choices.ChoiceAnalysis;
import org.whittle.tactics.internal.choices.NumberReader;
import org.whittle.tactics.internal.equations.Solutions;
import org.whittle.tactics.internal.probes.OnlyFeature;
import org.whittle.tactics.internal.probes.SymbolCount;
import org.whittle.tactics.internal.probes.TheoryTrait;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.Evaluator;

/** Bit-vectors, as the tactics see them. */
public final class BitVectorTactics extends TheoryTactics {
    public static final TheoryTactics INSTANCE = new BitVectorTactics();

    private BitVectorTactics() {}

    @Override
    public List<NamedTactic> tactics() {
        return List.of(new BitBlast(), new ReduceBvSize(), new ResolveConversions(), new BoundedIntegersToWords());
    }

    @Override
    public NumberReader numberReader(ChoiceAnalysis analysis) {
        return new WordReader(analysis);
    }

    @Override
    public List<NamedProbe> probes() {
        return List.of(constantCount(), onlyBitVectors());
    }

    public static NamedProbe constantCount() {
        return SymbolCount.constants(Theory.BV, "bit-vector constants");
    }

    public static NamedProbe onlyBitVectors() {
        return new OnlyFeature("is-qfbv", Feature.BIT_VECTORS);
    }

    @Override
    public boolean has(TheoryTrait trait) {
        return trait == TheoryTrait.COSTLY || trait == TheoryTrait.INVERTIBLE || trait == TheoryTrait.BLASTED;
    }

    @Override
    public boolean hasTwoValues(Sort sort) {
        return sort.width() == 1;
    }

    @Override
    public Term otherValue(Term term) {
        return term.operator() instanceof BitVecValue bit
                ? BitVectors.bitVec(bit.isZero() ? 1 : 0, 1)
                : BitVectors.bvNot(term);
    }

    @Override
    public void solveEquation(Term equation, int position, Solutions solutions) {
        BitVectorEquation.solve(equation, position, solutions);
    }

    @Override
    public @Nullable TermMap<Term> isolateEach(Term equation, int mostSummands) {
        return BitVectorEquation.isolateEach(equation, mostSummands);
    }

    @Override
    public void solveTogether(IntList positions, Goal goal, Solutions solutions) {
        ExtractEquations.solve(positions, goal, solutions);
    }

    /**
     * The normal form of a large product or sum depends on how much of it the rewriter is given at once, so only this way do
     * two copies of a program stay the same term step by step. Numbers wait, which flattens a chain of sums in linear time.
     */
    @Override
    public boolean simplifiesEachValue() {
        return true;
    }

    @Override
    public int monotonicity(Term term, int position) {
        // An operator that is left out only keeps the constants below it.
        return switch ((BitVectorOp) term.family()) {
            case CONCAT, ZERO_EXTEND -> UP;
            case BV_NOT -> DOWN;
            case BV_ULE, BV_ULT -> opposed(position, false);
            case BV_UGE, BV_UGT -> opposed(position, true);
            default -> EITHER;
        };
    }

    @Override
    public Method projection() {
        return Method.SUBSTITUTION;
    }

    /** An integer's projection cannot see through its conversion. */
    @Override
    public boolean projectsThrough(Term term) {
        return term.arguments().forAll(argument -> argument.sort().isBitVec());
    }

    @Override
    public Term witness(Term variable, List<Term> literals, Evaluator model, Budget budget) {
        return BitVectorWitness.find(variable, literals, model, budget);
    }

    @Override
    public Term atMost(Term low, Term high) {
        return BitVectors.bvUle(low, high);
    }

    @Override
    public boolean areNeighbours(Term key, Term next) {
        return unsigned(next).subtract(unsigned(key)).equals(BigInteger.ONE);
    }

    /** One bit is a far smaller circuit than a comparison, and all the rows share it. */
    @Override
    public Cut cut(Term index, List<Term> keys) {
        int bit = unsigned(keys.get(0)).xor(unsigned(keys.get(keys.size() - 1))).bitLength() - 1;
        int position = 1;
        while (!unsigned(keys.get(position)).testBit(bit)) {
            position++;
        }
        return new Cut(position, Terms.eq(BitVectors.extract(bit, bit, index), BitVectors.bitVec(0, 1)));
    }

    private static BigInteger unsigned(Term literal) {
        return ((BitVecValue) literal.operator()).unsigned();
    }
}
