package org.whittle.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.terms.Terms.add;
import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.gt;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.le;
import static org.whittle.terms.Terms.lt;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.solver.script.Interpreter;
import org.whittle.terms.Rational;
import org.whittle.terms.Reason;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

class OptimizationTest {
    private static final String DECLARATIONS = """
            (declare-const x Int) (declare-const y Int) (declare-const r Real) (declare-const b (_ BitVec 8))
            (declare-fun f (Int) Int) (declare-const a (Array Int Int)) (declare-const s (Set Int))
            """;
    private static final Term X = constant("x", Sort.INT);
    private static final Term Y = constant("y", Sort.INT);

    private static String replies(String commands) {
        return Interpreter.create()
                .run(DECLARATIONS + commands)
                .replaceAll("\\s+", " ")
                .trim();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (assert (> x 3)) (maximize x) | (x oo)
            (minimize r) | (r (* (- 1) oo))
            (assert (< 1 r 2)) (maximize r) | (r (+ 2.0 (* (- 1.0) epsilon)))
            (assert (< 0 r)) (minimize r) | (r epsilon)
            (assert (or (< r 2.5) (= r 2.5))) (maximize r) | (r (/ 5.0 2.0))
            (assert (= (* 3 x) (+ (* 6 y) 3))) (maximize x) | (x oo)
            (assert (< (* 1000003 x) (* 999983 y) 1000000000000000000000)) (maximize x) | (x 999997000008999)
            (assert (< x 3)) (minimize (+ 2 (ite (> x 5) 1 4) (ite (< x 0) (- 1) 0))) | ((+ 2 (ite (> x 5) 1 4) (ite (< x 0) (- 1) 0)) 5)
            (assert (bvult b #xf0)) (maximize b) | (b 239)
            (assert (bvult b #xf0)) (minimize b :signed) | (b (- 128))
            (assert (<= 0 x (- 9 y) 9)) (maximize x) (maximize y) | (x 9) (y 0)
            (set-option :opt.priority box) (assert (<= 0 x (- 9 y) 9)) (maximize x) (maximize y) | (x 9) (y 9)
            (assert (<= 0 y 9)) (maximize x) (maximize y) | (x oo) (y 9)
            (assert-soft (> x 5) :weight 2 :id g) (assert-soft (< x 0) :id g :weight 2.5) (assert-soft (> x 7)) | (g 2) ( 1)
            (assert-soft (> x 5) :weight -2) | ( (- 2))
            (assert (< x 9)) (push) (assert-soft (< x 0)) (pop) (maximize x) | (x 8)
            (maximize x) (reset-assertions) (declare-const z Int) (assert (< z 1)) (maximize z) | (z 0)
            (assert (distinct (f x) (f 3))) (maximize x) | (x oo)
            (assert (distinct (select (store a x 1) 7) (select a 7))) (maximize x) | (x 7)
            (assert (forall ((z Int)) (=> (> z 10) (< x z)))) (maximize x) | (x 10)
            (assert (forall ((z Real)) (=> (> (* 3 z) 7) (< r z)))) (maximize r) | (r (/ 7.0 3.0))
            (assert (< x 4)) (assert-soft (forall ((z Int)) (=> (> z x) (> z 9)))) | ( 1)
            (assert (set.subset s (set.insert 1 2 (set.singleton x)))) (maximize (set.card s)) | ((set.card s) 3)
            (assert (= x (ubv_to_int b))) (maximize x) | (x 255)
            (assert (<= 0 x 5)) (assert (<= 0 y 7)) (maximize (* x y)) | ((* x y) 35)
            (assert (> (+ x y) 0)) (assert (< y 5)) (check-sat) (minimize x) | (x (- 3))
            """)
    void scriptFindsTheOptima(String commands, String optima) {
        String replies = replies(commands + "(check-sat) (get-objectives)");
        assertTrue(replies.endsWith("sat (objectives " + optima + " )"), replies);
        assertFalse(replies.contains("error") || replies.contains("unsat"), replies);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (maximize (> x 0)) | an objective is an integer, a real or a bit-vector
            (maximize x :signed) | a signed objective is a bit-vector
            (assert-soft x) | expected a term of sort Bool
            (assert-soft true :weight x) | a weight is a number
            (assert-soft true :wait 1) | not :wait
            (set-option :opt.priority pareto) | is lex or box
            (push) (maximize x) (get-objectives) (pop) | there are no optima
            """)
    void badCommandIsRefusedAndLeavesNoObjective(String command, String cause) {
        String replies = replies(command + "(check-sat) (get-objectives)");
        assertTrue(replies.contains(cause) && replies.endsWith("sat (objectives )"), replies);
    }

    @Test
    void objectiveThatKeepsImprovingEndsWithItsBestModel() {
        String replies = replies("(assert (forall ((z Int)) (=> (> z x) (> z 0)))) (maximize x) (check-sat)"
                + "(eval (> x 1000000)) (get-objectives)");
        assertTrue(replies.matches("unknown true \\(objectives \\(x \\(interval \\d+ oo\\)\\) \\)"), replies);
    }

    /** Cores pay so little here that the search must ask for better models outright. */
    @Test
    void knapsackHasTheOptimumOfDynamicProgramming() {
        Random random = new Random(1);
        int capacity = 500;
        long[] bestWithin = new long[capacity + 1];
        List<Term> weights = new ArrayList<>();
        List<Term> profits = new ArrayList<>();
        for (int item = 0; item < 22; item++) {
            int weight = 10 + random.nextInt(90);
            int profit = weight + random.nextInt(20);
            Term taken = constant("taken" + item, Sort.BOOL);
            weights.add(Terms.ite(taken, integer(weight), integer(0)));
            profits.add(Terms.ite(taken, integer(profit), integer(0)));
            for (int room = capacity; room >= weight; room--) {
                bestWithin[room] = Math.max(bestWithin[room], bestWithin[room - weight] + profit);
            }
        }
        Solver solver = Solver.create();
        solver.add(le(add(weights), integer(capacity)));
        Objective profit = solver.addObjective(Objective.maximize(add(profits)));
        solver.addObjective(Objective.minimize(add(weights)));
        Optimization found = solver.optimize();
        assertEquals(
                Rational.of(bestWithin[capacity]), found.optimum(profit).value().get());
        assertEquals(
                bestWithin[capacity], found.model().get().integer(add(profits)).longValueExact());
    }

    @Test
    void refutationHasACoreOfNamesAndAssumptions() {
        Solver solver = Solver.create();
        solver.add("small", lt(X, integer(0)));
        solver.addObjective(Objective.maximize(Y));
        Optimization found = solver.optimize(gt(X, integer(0)));
        assertEquals("(small (> x 0))", ((Unsat) found.result()).core().toString());
        assertTrue(found.model().isEmpty() && found.optima().head().value().isEmpty());
    }

    @Test
    void forkKeepsTheObjectivesAndOptimisingLeavesNoTrace() {
        Solver solver = Solver.create();
        solver.add(le(add(X, Y), integer(5)));
        solver.push();
        Objective objective = solver.addObjective(Objective.maximize(X));
        Solver fork = solver.fork();
        solver.pop();
        assertThrows(IllegalArgumentException.class, () -> solver.optimize().optimum(objective));
        assertEquals("4", fork.optimize(gt(Y, integer(0))).optimum(objective).toString());
        assertInstanceOf(Sat.class, fork.check(lt(X, integer(-7))));
        assertEquals(solver.assertions(), fork.assertions());
    }

    @Test
    void logRepeatsTheOptimisation() {
        StringBuilder log = new StringBuilder();
        Solver solver = Solver.create();
        solver.logTo(log);
        solver.add(lt(X, integer(8)));
        solver.addSoft(lt(X, integer(3)), Rational.of(1, 2), "my group");
        solver.addObjective(Objective.maximize(X));
        solver.optimizeEach();
        assertEquals(
                "sat\n(objectives\n (|my group| 0)\n (x 7)\n)\n",
                Interpreter.create().run(log + "(get-objectives)"));
    }

    @ParameterizedTest
    @CsvSource({"(maximize (+ x y)), 66", "(minimize b), 85", "'', 3"})
    void everyWorkLimitLeavesTrueBoundsAndARealModel(String command, long best) {
        Script script = SmtLib.parseScript(DECLARATIONS + """
                (assert (or (<= (+ (* 7 x) (* 3 y)) 200) (<= 40 x (- 60 y)))) (assert (and (<= 0 x) (<= 0 y)))
                (assert (= (bvand b #x55) #x55))""");
        int stoppedWithAModel = 0;
        for (long limit = 1; ; limit += 1 + limit / 8) {
            Solver solver = Solver.create().configure(Settings.defaults().withWorkLimit(limit));
            script.assertions().forEach(solver::add);
            if (command.isEmpty()) {
                List.of("(< x 0)", "(= x 1)", "(= x 2)", "(> x 1)", "(> y 99)")
                        .forEach(soft -> solver.addSoft(script.term(soft), 1));
            } else {
                Term term = script.term(command.substring("(maximize ".length(), command.length() - 1));
                solver.addObjective(command.startsWith("(max") ? Objective.maximize(term) : Objective.minimize(term));
            }
            Optimization found = solver.optimize();
            Optimum optimum = found.optima().head();
            assertTrue(optimum.lowerBound().forAll(bound -> bound.compareTo(Rational.of(best)) <= 0));
            assertTrue(optimum.upperBound().forAll(bound -> bound.compareTo(Rational.of(best)) >= 0));
            assertTrue(found.model().forAll(model -> script.assertions().forAll(model::bool)));
            if (!(found.result() instanceof Unknown unknown)) {
                assertEquals(Rational.of(best), optimum.value().get());
                break;
            }
            assertEquals(Reason.WORK_LIMIT, unknown.reason());
            stoppedWithAModel += unknown.hasCandidate() ? 1 : 0;
        }
        assertTrue(stoppedWithAModel > 0);
    }
}
