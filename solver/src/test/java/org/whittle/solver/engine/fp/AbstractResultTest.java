package org.whittle.solver.engine.fp;

import static org.junit.jupiter.api.Assertions.*;

import java.util.*;
import net.jqwik.api.*;
import org.whittle.tactics.internal.fp.blasting.ModeWord;
import org.whittle.tactics.internal.fp.blasting.Unpacked;
import org.whittle.tactics.internal.fp.blasting.WireWord;
import org.whittle.tactics.internal.fp.blasting.Word;
import org.whittle.tactics.internal.gates.Circuits;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.internal.fp.RoundingModeSort;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.RoundingModeValue;

/** Over literals a law folds to its truth value, so the laws can be tried without a solver. */
class AbstractResultTest {
    private static final List<Sort> SORTS = List.of(
            Sort.floatingPoint(2, 2), Sort.floatingPoint(2, 5), Sort.floatingPoint(3, 3), Sort.floatingPoint(4, 2));
    private static final Word KIND = new WireWord(new Circuits(new Gates(Budget.unlimited())), Gates.TRUE);

    @Provide
    Arbitrary<FloatOp> operators() {
        return Arbitraries.of(
                FloatOp.FP_ADD, FloatOp.FP_MUL, FloatOp.FP_DIV, FloatOp.FP_SQRT, FloatOp.FP_FMA, FloatOp.FP_REM);
    }

    private static Term anyApplication(FloatOp op, Sort sort, RoundingModeValue mode, Random random) {
        Term[] arguments = new Term[op.shape().fixedCount()];
        Arrays.setAll(
                arguments,
                i -> i == 0 && op.rounds()
                        ? mode.term()
                        : anyValue(sort, random).term());
        return op.apply(arguments);
    }

    private static FloatValue anyValue(Sort sort, Random random) {
        return (FloatValue) Domains.smallest()
                .valueAt(sort, random.nextLong(Domains.smallest().size(sort)));
    }

    private static AbstractResult claiming(Term term, FloatValue result) {
        Word mode =
                term.argument(0).operator() instanceof RoundingModeValue known ? ModeWord.constant(known, KIND) : null;
        Unpacked[] operands = term.arguments()
                .drop(mode == null ? 0 : 1)
                .map(operand -> Unpacked.constant((FloatValue) operand.operator(), KIND))
                .toJavaArray(Unpacked[]::new);
        return new AbstractResult(term, mode, operands, Unpacked.constant(result, KIND));
    }

    private static boolean keepsTheLaws(AbstractResult claim, AbstractResult other) {
        List<Word> laws = new ArrayList<>(claim.laws());
        laws.addAll(List.of(claim.classLaw(), claim.lawWith(other, false), claim.lawWith(other, claim.commutes())));
        return laws.stream().allMatch(law -> WireWord.wire(law) == Gates.TRUE);
    }

    @Property(tries = 120, seed = "1")
    void lawsHoldOfRightResultsAndRefuteManyWrongOnes(@ForAll("operators") FloatOp op, @ForAll long seed) {
        Random random = new Random(seed);
        Sort sort = SORTS.get(random.nextInt(SORTS.size()));
        RoundingModeValue mode = RoundingModeSort.modes().get(random.nextInt(5));
        int refuted = 0;
        for (int i = 0; i < 200; i++) {
            Term term = anyApplication(op, sort, mode, random);
            Term second = anyApplication(op, sort, i % 8 == 0 ? RoundingModeValue.TOWARD_ZERO : mode, random);
            AbstractResult other = claiming(second, Model.empty().floatingPoint(second));
            assertTrue(
                    keepsTheLaws(claiming(term, Model.empty().floatingPoint(term)), other),
                    () -> term + " beside " + second);
            refuted += keepsTheLaws(claiming(term, anyValue(sort, random)), other) ? 0 : 1;
        }
        assertTrue(refuted > 60, "only " + refuted + " of 200 guesses were refuted");
    }
}
