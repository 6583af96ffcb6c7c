package org.whittle.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.whittle.rewriter.Rule;
import org.whittle.rewriter.RuleFile;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.BitVecValue;

class RuleKitTest {
    private static final Term X = Terms.constant("x", Sort.INT);

    private static Seq<String> report(String rules) {
        return RuleKit.standard().check(RuleFile.parse(rules)).map(RuleReport::toString);
    }

    private static String verdict(String rule) {
        return report("(define-rule r " + rule + ")").single().substring("r: ".length());
    }

    private static void assertStartsWith(String expected, String actual) {
        assertTrue(actual.startsWith(expected), actual);
    }

    @Test
    void reportSaysWhereARuleWasProved() {
        assertEquals("proved", verdict("((x Int)) (mod (mod x 10) 5) (mod x 5)"));
        assertEquals("proved at ?n = 1..8, 16, 32, 64", verdict("((x (_ BitVec ?n))) (bvurem x x) (_ bv0 ?n)"));
        assertEquals(
                "proved at ?n = 4..8, 16, 32, 64", verdict("((x (_ BitVec ?n))) ((_ extract 3 2) (bvurem x x)) #b00"));
        assertEquals("proved at ?T = Bool, (_ BitVec 2), U, Int, Real", verdict("((c Bool) (x ?T)) (ite c x x) x"));
    }

    @Test
    void ruleThatTheSolverCannotProveInTimeIsOnlySampled() {
        Seq<Rule> rule = RuleFile.parse("(define-rule r ((x (_ BitVec 32)) (y (_ BitVec 32)))"
                + " (bvshl (bvlshr (bvshl x y) y) y) (bvshl x y))");
        RuleReport report = RuleKit.standard().withWorkLimit(10).check(rule).single();
        assertEquals("r: sampled", report.toString());
        assertTrue(report.passes());
        assertFalse(report.isProved());
    }

    @Test
    void counterexampleIsAtTheSmallestWidthAndValues() {
        assertEquals(
                "counterexample ?n = 2, x = #b00 (seed 0)\n  pattern (bvudiv x x) is #b11\n  result  #b01",
                verdict("((x (_ BitVec ?n))) (bvudiv x x) (_ bv1 ?n)"));
        assertStartsWith("counterexample x = 1000 ", verdict("((x Int)) (< x 1000) true"));
    }

    @Test
    void narrowAndWideNumbersOfARuleAreTriedTogether() {
        assertStartsWith(
                "counterexample ?m = 31, ?n = 5",
                verdict("((x (_ BitVec ?n)) (y (_ BitVec ?m))) ((_ extract 0 0) (concat x y))"
                        + " ((_ extract 0 0) (ite (and (= ?n 5) (> ?m 30)) (bvnot y) y))"));
    }

    @Test
    void solverFindsWhatNoSamplerWouldDraw() {
        assertStartsWith("counterexample x = 987654 ", verdict("((x Int)) (= (* 7 x) 6913578) false"));
    }

    @Test
    void samplerReachesWidthsThatAreNotProved() {
        assertStartsWith("counterexample ?n = ", verdict("((x (_ BitVec ?n))) (< (ubv_to_int x) 256) true"));
    }

    @Test
    void finiteSortsDivisionByZeroAndOtherArgumentsAreTried() {
        assertStartsWith("counterexample ?T = (_ BitVec 2)", verdict("((x ?T) (y ?T) (z ?T)) (distinct x y z) false"));
        assertStartsWith("counterexample", verdict("((x Int)) (mod x 0) x"));
        assertStartsWith("counterexample", verdict("((a Bool) (rest Bool :rest)) (or a a rest) a"));
    }

    @Test
    void largeSetsAndSetsOutsideTheUniverseAreTried() {
        assertStartsWith("counterexample ?T = U", verdict("((a (Set ?T))) (< (set.card a) 20) true"));
        assertStartsWith("counterexample", verdict("((a (Set ?T))) (set.complement (set.complement a)) a"));
    }

    @Test
    void valuesAreChosenSoThatARareConditionHolds() {
        assertEquals("proved", verdict("((x Int) (k Int)) (> k x) (< x 12345) :when (= (+ k k) 24690)"));
    }

    @Test
    void ruleThatNeverFiresFails() {
        assertEquals("never fires", verdict("((x Int)) (- x) x :when (< x x)"));
    }

    @Test
    void loopingRulesAreNamed() {
        assertEquals("loops by itself", verdict("((x Int) (y Int)) (+ x y) (+ y x)"));
        assertEquals(
                List.of("there: loops with back", "back: loops with there"),
                report("(define-rule there ((x Int) (y Int)) (< x y) (> y x))"
                        + "(define-rule back ((x Int) (y Int)) (> x y) (< y x))"));
        assertEquals(
                "proved\n  note: beside the built-in rules it loops with implies-as-or",
                verdict("((a Bool) (b Bool)) (or (not a) b) (=> a b)"));
    }

    @Test
    void redundantRuleIsPointedOut() {
        assertEquals(
                List.of("twice: proved", "thrice: proved\n  note: redundant in every instance tried, given twice"),
                report("(define-rule twice ((a Bool)) (not (not a)) a)"
                        + "(define-rule thrice ((a Bool)) (not (not (not a))) (not a))"));
    }

    @Test
    void rulesWithCodeAreSampledAndTheirFaultsReported() {
        Term pattern = Terms.neg(Terms.neg(X));
        Seq<RuleReport> reports = RuleKit.standard()
                .check(List.of(
                        Rule.computed("right", pattern, term -> term.argument(0).argument(0)),
                        Rule.computed("wrong", pattern, term -> term.argument(0)),
                        Rule.computed("faulty", Terms.abs(X), term -> term.argument(1))));
        RuleReport right = reports.get(0);
        assertEquals(
                "right: sampled; " + right.firings() + " firings, " + right.firings() + " proved", right.toString());
        assertEquals(right.firings(), right.provedFirings());
        assertTrue(reports.get(1).isRefuted());
        assertStartsWith(
                "faulty: throws java.lang.IndexOutOfBounds", reports.get(2).toString());
    }

    @Test
    void testOfAWrongRuleFailsWithItsCounterexample() {
        DynamicTest test = RuleKit.tests(List.of(Rule.of("no-sign", Terms.abs(X), X)))
                .findFirst()
                .orElseThrow();
        assertEquals("no-sign", test.getDisplayName());
        assertStartsWith(
                "no-sign: counterexample x = (- 1)",
                assertThrows(AssertionError.class, test.getExecutable()).getMessage());
    }

    private static final Term WORD = Terms.constant("x", Sort.bitVec(32));
    private static final Term DIVISOR = Terms.constant("c", Sort.bitVec(32));

    static Rule shiftForSignedDivision() {
        return Rule.computed(
                "shift",
                BitVectors.bvSdiv(WORD, DIVISOR),
                term -> term.argument(1).operator() instanceof BitVecValue power
                                && power.unsigned().bitCount() == 1
                        ? BitVectors.bvAshr(
                                term.argument(0),
                                BitVectors.bitVec(power.unsigned().getLowestSetBit(), 32))
                        : term);
    }

    @Test
    void ruleThatFiresOnlyOnRareLiteralsIsRefutedAtEverySeed() {
        for (int seed = 0; seed < 20; seed++) {
            assertStartsWith(
                    "shift: counterexample x = #xffffffff (seed " + seed + ")\n  pattern (bvsdiv x #x00000002)",
                    RuleKit.standard()
                            .withSeed(seed)
                            .check(List.of(shiftForSignedDivision()))
                            .single()
                            .toString());
        }
    }

    @Test
    void codeThatIsWrongAtOneValueInFourBillionIsRefuted() {
        Term factor = BitVectors.bitVec(0x01000193, 32);
        Rule rule = Rule.computed("nearly", BitVectors.bvNot(BitVectors.bvNot(WORD)), term -> {
            Term inner = term.argument(0).argument(0);
            Term isUnlucky = Terms.eq(BitVectors.bvXor(inner, factor), BitVectors.bitVec(0x5eed1e55, 32));
            return Terms.ite(isUnlucky, factor, inner);
        });
        assertStartsWith(
                "nearly: counterexample x = #x5fed1fc6",
                RuleKit.standard().check(List.of(rule)).single().toString());
    }

    @Test
    void codeThatSeldomFiresFails() {
        Term sum = Terms.add(X, Terms.constant("y", Sort.INT));
        Term only = Terms.add(X, Terms.integer(0));
        RuleReport report = RuleKit.standard()
                .check(List.of(Rule.computed("shy", sum, term -> term == only ? X : term)))
                .single();
        assertStartsWith("shy: too few firings: 1 on ", report.toString());
        assertFalse(report.passes());
    }

    @Test
    void moreSamplesGiveMoreFirings() {
        List<Rule> rule = List.of(Rule.computed(
                "r", Terms.neg(Terms.neg(X)), term -> term.argument(0).argument(0)));
        int few = RuleKit.standard().withSamples(10).check(rule).single().firings();
        assertTrue(few < 40, few + " firings");
        assertTrue(RuleKit.standard().withSamples(200).check(rule).single().firings() > 150);
        assertThrows(IllegalArgumentException.class, () -> RuleKit.standard().withSamples(0));
    }

    @Test
    void onlyWidthsAndSortsAtWhichTheConditionCanHoldCount() {
        String square = "((x (_ BitVec ?n))) (= (bvmul x x) (_ bv%d ?n)) false :when %s";
        assertStartsWith("counterexample ?n = 17,", verdict(square.formatted(49, "(> ?n 16)")));
        assertStartsWith("counterexample ?n = 37,", verdict(square.formatted(49, "(= (* ?n ?n) 1369)")));
        assertStartsWith("proved at ?n = 17, 32, 64\n", verdict(square.formatted(2, "(> ?n 16)")) + "\n");
        assertEquals(
                "proved at ?T = (_ BitVec 2), U, Int, Real",
                verdict("((x ?T) (y ?T) (z ?T)) (ite (= x y) z y) y :when (distinct x y z)"));
    }

    @Test
    void ruleOfSumsAndBitwiseOperatorsIsDecidedForEveryWidth() {
        String variables = "((x (_ BitVec ?n)) (y (_ BitVec ?n))) ";
        assertEquals("proved for every width", verdict(variables + "(bvsub (bvor x y) (bvand x y)) (bvxor x y)"));
        assertStartsWith("counterexample ?n = 1000,", verdict(variables + "(bvsub x y) x :when (= (+ ?n ?n) 2000)"));
    }

    @Test
    void eachValueOfAComputedIndexIsProved() {
        String rule =
                "((x (_ BitVec ?n)) (k (_ BitVec ?n) :value)) (bvor (bvlshr x k) (bvshl x (bvsub ((_ int_to_bv ?n) ?n) k)))"
                        + " ((_ rotate_right (ubv_to_int k)) x) :when (<= (ubv_to_int k) %s)";
        RuleKit kit = RuleKit.standard();
        assertStartsWith(
                "r: proved at ?n = 1..8, 16, 32, 64",
                kit.check(formatTwo(rule.formatted("?n"))).single().toString());
        assertTrue(kit.check(formatTwo(rule.formatted("(+ ?n 1)"))).single().isRefuted());
    }

    private static Seq<Rule> formatTwo(String rule) {
        return RuleFile.parse(
                "(set-info :rule-format 2)(define-fun twice ((v (_ BitVec ?n))) (_ BitVec ?n) (bvadd v v))(define-rule r "
                        + rule + ")");
    }

    @Test
    void counterexampleShowsHelpersByName() {
        String report = RuleKit.standard()
                .check(formatTwo("((x (_ BitVec ?n))) (bvmul x x) (twice x)"))
                .single()
                .toString();
        assertTrue(report.endsWith("result  (twice x) is #b0"), report);
    }
}
