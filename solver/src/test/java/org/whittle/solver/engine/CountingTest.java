package org.whittle.solver.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.solver.engine.EngineRun.expect;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.whittle.solver.Result;
import org.whittle.solver.Sat;
import org.whittle.solver.Settings;
import org.whittle.solver.Solver;
import org.whittle.solver.Unsat;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

/** Counts in each spelling, through the whole solver. */
class CountingTest {
    private static final int FLAGS = 9;

    /** How a number is written, a guarded increment, a sum, and "at least". */
    enum CountSpelling {
        INTEGERS("%d", "(+ %2$s (ite %1$s %3$s 0))", ">="),
        REALS("%d.0", "(+ %2$s (ite %1$s %3$s 0.0))", ">="),
        INCREMENTS("%d", "(let ((s %2$s)) (ite %1$s (+ s %3$s) s))", ">="),
        WORDS("(_ bv%d 8)", "(bvadd %2$s (ite %1$s %3$s #x00))", "bvuge"),
        EXTENDED_BITS("(_ bv%d 8)", "(bvadd %2$s (bvmul %3$s ((_ zero_extend 7) (ite %1$s #b1 #b0))))", "bvuge"),
        WORD_INCREMENTS("(_ bv%d 8)", "(let ((s %2$s)) (ite %1$s (bvadd s %3$s) s))", "bvsge");

        private final String numeral;
        private final String step;
        private final String atLeast;

        CountSpelling(String numeral, String step, String atLeast) {
            this.numeral = numeral;
            this.step = step;
            this.atLeast = atLeast;
        }

        String number(int value) {
            return numeral.formatted(value);
        }

        String count(int start, int length, IntFunction<String> condition, IntUnaryOperator weight) {
            String sum = number(start);
            for (int i = 0; i < length; i++) {
                sum = step.formatted(condition.apply(i), sum, number(weight.applyAsInt(i)));
            }
            return sum;
        }
    }

    private static String each(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining(" "));
    }

    private static String flags(int count) {
        return each(count, i -> "(declare-const p" + i + " Bool)");
    }

    private static String noNeighbours(int count) {
        return each(count, i -> "(assert (not (and p%d p%d)))".formatted(i, (i + 1) % count));
    }

    private static Solver solved(String answer, String text) {
        Solver solver = Solver.create().configure(Settings.defaults().withWorkLimit(5_000_000));
        Script script = SmtLib.parseScript(text);
        script.assertions().forEach(solver::add);
        Result result = solver.check();
        assertEquals(answer, result.toString());
        assertTrue(!(result instanceof Sat sat) || script.assertions().forAll(sat.model()::bool));
        return solver;
    }

    @ParameterizedTest
    @EnumSource
    void aRingHasRoomForHalfOfItsPlacesAndNoMore(CountSpelling spelling) {
        String ring = flags(81) + noNeighbours(81);
        String count = spelling.count(0, 81, i -> "p" + i, i -> 1);
        Solver full = solved("sat", ring + "(assert (= %s %s))".formatted(count, spelling.number(40)));
        assertTrue(full.statistics().count("sat.sum-constraints") > 0);
        Solver overfull =
                solved("unsat", ring + "(assert (%s %s %s))".formatted(spelling.atLeast, count, spelling.number(41)));
        assertTrue(overfull.statistics().count("sat.counting-refutations") > 0);
    }

    @Test
    void numbersWithTwoValuesAreCounted() {
        String numbers = each(61, i -> "(declare-const x%d Int)".formatted(i));
        String bounds = each(
                61, i -> (i % 2 == 0 ? "(assert (<= 0 x%d 1))" : "(assert (or (= x%1$d 1) (= x%1$d 0)))").formatted(i));
        String apart = each(61, i -> "(assert (or (= x%d 0) (= x%d 0)))".formatted(i, (i + 1) % 61));
        String sum = "(+ " + each(61, i -> "x" + i) + ")";
        solved("unsat", numbers + bounds + apart + "(assert (> " + sum + " 30))");
        Solver solver = solved("sat", numbers + bounds + apart + "(assert (>= " + sum + " 30))");
        assertEquals(61, solver.statistics().count("lia2card.replaced"));
    }

    @Test
    void groupsAmongTheClausesBoundACountThatArithmeticUses() {
        String count = CountSpelling.INTEGERS.count(0, 61, i -> "p" + i, i -> 1);
        String ring = flags(61) + noNeighbours(61) + "(declare-const n Int)(declare-const m Int)(assert (>= m 0))"
                + "(assert (<= (+ n (* 2 m)) " + count + "))";
        assertTrue(expect("unsat", ring + "(assert (> n 30))").count("sat.counting-refutations") > 0);
        expect("sat", ring + "(assert (= n 30))");
    }

    @Test
    void aCountWhoseAdderIsNeededIsTiedToIt() {
        String count = CountSpelling.WORDS.count(0, 60, i -> "p" + i, i -> 1);
        expect(
                "unsat",
                flags(60)
                        + "(declare-const n (_ BitVec 8))(assert (= n %1$s))(assert (bvult %1$s #x1e))(assert (bvult #x1e n))"
                                .formatted(count));
    }

    @Test
    void oneSumOfBoundedIntegersNeedsNoPivotForEach() {
        String numbers = each(2000, i -> "(declare-const x%1$d Int)(assert (<= 0 x%1$d 10))".formatted(i));
        EngineRun run = expect("sat", numbers + "(assert (= (+ " + each(2000, i -> "x" + i) + ") 14003))");
        assertTrue(run.count("arith.pivots") < 10);
    }

    /** Words start near the ends of their range too, where they wrap. The unknown n ranges over 0 to 3. */
    @Property(seed = "14", tries = 120)
    void sessionsAgreeWithTheEvaluator(@ForAll long seed, @ForAll CountSpelling spelling, @ForAll boolean simplifies) {
        Random random = new Random(seed);
        Script names = SmtLib.parseScript(flags(FLAGS) + "(declare-const n Int)(declare-const w (_ BitVec 2))");
        Solver solver = Solver.with(simplifies ? Tactics.standard() : Tactics.skip());
        solver.add(names.term("(<= 0 n 3)"));
        List<Term> stack = new ArrayList<>();
        for (int step = 0; step < 6; step++) {
            Term formula = names.term(randomFormula(random, spelling));
            solver.push();
            solver.add("a" + stack.size(), formula);
            stack.add(formula);
            Result result = solver.check();
            if (result instanceof Sat sat) {
                assertTrue(stack.stream().allMatch(sat.model()::bool), stack::toString);
            } else {
                assertNoModel(
                        Terms.and(assertInstanceOf(Unsat.class, result).core().formulas()), names);
            }
            while (!stack.isEmpty() && random.nextInt(result instanceof Sat ? 5 : 2) == 0) {
                solver.pop();
                stack.remove(stack.size() - 1);
            }
        }
    }

    private static String randomFormula(Random random, CountSpelling spelling) {
        IntFunction<String> flag = i -> (random.nextInt(3) == 0 ? "(not p%d)" : "p%d").formatted(i % FLAGS);
        int start = new int[] {0, 0, 0, 118, 246}[random.nextInt(5)];
        int heaviest = 1 + random.nextInt(3);
        String count = spelling.count(start, 8 + random.nextInt(6), flag, i -> 1 + random.nextInt(heaviest));
        String unknown =
                switch (spelling) {
                    case INTEGERS, INCREMENTS -> "n";
                    case REALS -> "(/ (to_real n) 2.0)";
                    case WORDS, EXTENDED_BITS, WORD_INCREMENTS -> "(concat #b000000 w)";
                };
        String other =
                switch (random.nextInt(6)) {
                    case 0 -> unknown;
                    case 1 -> spelling.count(start, FLAGS, flag, i -> 1);
                    default -> spelling.number((start + random.nextInt(14)) % 256);
                };
        String relation = random.nextInt(3) == 0 ? "=" : spelling.atLeast;
        String atom = (random.nextInt(3) == 0 ? "(not (%s %s %s))" : "(%s %s %s)").formatted(relation, count, other);
        return random.nextInt(4) == 0 ? "(xor %s %s)".formatted(atom, flag.apply(random.nextInt(FLAGS))) : atom;
    }

    private static void assertNoModel(Term formula, Script names) {
        List<Symbol> flags = IntStream.range(0, FLAGS)
                .mapToObj(i -> (Symbol) names.term("p" + i).operator())
                .toList();
        Symbol number = (Symbol) names.term("n").operator();
        Symbol word = (Symbol) names.term("w").operator();
        int values =
                formula.freeSymbols().contains(number) || formula.freeSymbols().contains(word) ? 4 : 1;
        for (int bits = 0; bits < values << FLAGS; bits++) {
            Model.Builder model = Model.builder();
            for (int i = 0; i < FLAGS; i++) {
                model.put(flags.get(i), BoolValue.of((bits >> i & 1) == 1));
            }
            model.put(number, NumberValue.of(Rational.of(bits >> FLAGS), Sort.INT));
            model.put(word, BitVecValue.of(bits >> FLAGS, 2));
            assertFalse(model.build().bool(formula), formula::toString);
        }
    }
}
