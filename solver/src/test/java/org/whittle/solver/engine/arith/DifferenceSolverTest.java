package org.whittle.solver.engine.arith;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.terms.Terms.add;
import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.le;
import static org.whittle.terms.Terms.lt;
import static org.whittle.terms.Terms.or;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.whittle.solver.engine.arith.differences.PathMatrix;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;

class DifferenceSolverTest {
    @Example
    void negativeCycleIsFoundWithoutSimplex() {
        ArithmeticRun session = ArithmeticRun.of("(<= (- x y) 2)", "(<= (- y z) 3)", "(<= (- z x) (- 6))");
        assertEquals(0, session.expect("unsat").count("pivots"));
    }

    @Example
    void strictCycleOfWeightZeroIsNegativeOnlyIfItIsClosed() {
        ArithmeticRun session = ArithmeticRun.of("(< (- a b) 0.5)", "(< (- b c) (/ 1 3))", "(> (- a c) 0.8333)");
        session.expect("sat").add("(>= (- a c) (/ 5 6))").expect("unsat");
        assertEquals(0, session.count("pivots"));
    }

    @Example
    void sumsThatForceAHalfHaveNoWholeSolution() {
        ArithmeticRun session = ArithmeticRun.of("(= (+ x y) 1)", "(= x z)", "(= z y)");
        assertEquals(0, session.expect("unsat").count("pivots"));
    }

    @Example
    void pathsPropagateInSmallAndInLargeGraphs() {
        for (int length : new int[] {3, 2 * PathMatrix.MOST_NODES}) {
            ArithmeticRun session = chain(length).add(or(ArithmeticRun.term("p"), lt(node(2), node(0))));
            assertTrue(session.expect("sat").count("path-implications") > 0);
        }
    }

    @Example
    void generalAtomHandsOverAndKeepsTheBounds() {
        ArithmeticRun session = ArithmeticRun.of("(< x y z)", "(>= x 0)").expect("sat");
        session.push().add("(< (+ x y z) 3)").expect("unsat").pop();
        session.add("(<= (+ x y z) 3)").expect("sat");
        assertEquals(1, session.count("hand-overs"));
    }

    @Example
    void generalAtomFromALemmaHandsOverInTheMiddleOfSearch() {
        ArithmeticRun session = ArithmeticRun.of(
                "(or (= x 3) (= x 5))",
                "(forall ((k Int)) (! (= (f k) (+ k k y)) :pattern ((f k))))",
                "(< 5 y 9)",
                "(< (f x) 12)");
        assertEquals(1, session.expect("unsat").count("hand-overs"));
    }

    @Example
    void constantBeyondALongHandsOver() {
        ArithmeticRun session = ArithmeticRun.of("(< x y)").expect("sat").add("(> (- x z) 9223372036854775807)");
        assertEquals(1, session.expect("sat").count("hand-overs"));
    }

    /** The same job shop alone (the matrix), beside a long chain (the searches), and beside a general atom (simplex). */
    @Property(seed = "1", tries = 25)
    void allThreeSolversAgreeOnJobShops(@ForAll long seed) {
        String answer = jobShop(new ArithmeticRun(), seed).check();
        jobShop(chain(PathMatrix.MOST_NODES + 1), seed).expect(answer);
        jobShop(ArithmeticRun.of("(< (+ x y z) 0)"), seed).expect(answer);
    }

    private static ArithmeticRun jobShop(ArithmeticRun session, long seed) {
        Random random = new Random(seed);
        int tasks = 12;
        Term[] starts = new Term[tasks];
        Term[] ends = new Term[tasks];
        int[] machines = random.ints(tasks, 0, 3).toArray();
        for (int task = 0; task < tasks; task++) {
            starts[task] = constant("start" + task, Sort.INT);
            ends[task] = add(starts[task], integer(1L + random.nextInt(9)));
            session.add(le(task % 3 == 0 ? integer(0) : ends[task - 1], starts[task]));
            session.add(le(ends[task], integer(32)));
            for (int other = 0; other < task; other++) {
                if (machines[other] == machines[task]) {
                    session.add(or(le(ends[other], starts[task]), le(ends[task], starts[other])));
                }
            }
        }
        return session;
    }

    private static ArithmeticRun chain(int length) {
        ArithmeticRun session = new ArithmeticRun();
        for (int i = 1; i < length; i++) {
            session.add(lt(node(i - 1), node(i)));
        }
        return session;
    }

    private static Term node(int number) {
        return constant("node" + number, Sort.INT);
    }
}
