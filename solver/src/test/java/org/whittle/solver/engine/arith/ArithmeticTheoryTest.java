package org.whittle.solver.engine.arith;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.terms.Terms.add;
import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.ge;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.le;
import static org.whittle.terms.Terms.lt;
import static org.whittle.terms.Terms.mul;
import static org.whittle.terms.Terms.or;
import static org.whittle.terms.Terms.sub;

import org.junit.jupiter.api.Test;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;

class ArithmeticTheoryTest {
    @Test
    void strictBoundsCloserThanAnyFixedEpsilonHaveAModel() {
        ArithmeticRun.of("(< 0 a b c)", "(< (+ a b c) 0.000000000000000000000000000001)")
                .expect("sat")
                .add("(<= (+ a b) (- c))")
                .expect("unsat");
    }

    @Test
    void epsilonKeepsSharedTermsAndDisequalitiesApart() {
        ArithmeticRun.of(
                        "(> (+ a a c) 0)", "(= c 0)", "(distinct a 0.5)", "(distinct (g a) (g 0.25) (g 0.125) (g 1.0))")
                .expect("sat");
    }

    @Test
    void sharedTermsAreSpreadRatherThanSplit() {
        ArithmeticRun session = ArithmeticRun.of("(distinct (f x) (f y) (f z) (f u))", "(>= (+ x y z u) 0)");
        session.expect("sat");
        assertTrue(session.count("nudges") > 0);
        assertEquals(0, session.count("equality-splits"));
    }

    @Test
    void disequalitiesWithoutRoomAreSplit() {
        ArithmeticRun session = ArithmeticRun.of("(<= 0 x 1)", "(<= 0 y 1)", "(<= 0 z 1)", "(distinct x y z)");
        assertTrue(session.expect("unsat").count("equality-splits") > 0);
    }

    @Test
    void rowsPropagateAtoms() {
        ArithmeticRun session =
                ArithmeticRun.of("(>= (+ a b b) 9)", "(<= a 1)", "(or (< b 4) p)", "(or (< b 3) (not p))");
        assertTrue(session.expect("unsat").count("row-implications") > 0);
    }

    @Test
    void literalThatIsNeededOnlyLaterStillCounts() {
        ArithmeticRun session = ArithmeticRun.of("(or (> (+ a b b) 0) p)", "(=> (> (+ a b b) 0) (< c c))", "(> a 0)");
        session.expect("sat").push().add("(> b 0)").expect("unsat").pop().expect("sat");
    }

    @Test
    void divisionByZeroIsAFunctionOfTheDividend() {
        ArithmeticRun.of("(= (div x 0) 7)", "(= (mod x y) (- 3))", "(= (/ a 0) 2.5)")
                .expect("sat")
                .add("(and (= x z) (distinct (div z y) 7))")
                .expect("unsat");
    }

    @Test
    void productWithFewValuesIsDecided() {
        ArithmeticRun session = ArithmeticRun.of("(<= 2 x 5)", "(<= 2 y 9)");
        session.push().add("(= (* x y) 35)").expect("sat").pop();
        session.push().add("(= (* x y) 23)").expect("unsat").pop();
        session.push().add("(and (= (div y x) 2) (= (mod y x) 3))").expect("unsat");
    }

    @Test
    void squareIsNeverNegative() {
        ArithmeticRun.of("(< (* a a) 0)").expect("unsat");
    }

    @Test
    void irrationalSolutionIsFound() {
        ArithmeticRun.of("(= (* a a) 2)").expect("sat");
    }

    @Test
    void deepSumWithAnAtomOnEachLevelCostsLinearWork() {
        ArithmeticRun session = new ArithmeticRun();
        Term sum = integer(0);
        Term ignored = ArithmeticRun.term("p");
        for (int i = 0; i < 20_000; i++) {
            sum = add(sum, constant("x" + i, Sort.INT));
            session.add(or(ignored, ge(sum, integer(0))));
        }
        assertEquals("sat", session.check(10_000_000));
    }

    @Test
    void sharedSumIsNotExpandedAsATree() {
        Term sum = integer(0);
        for (int i = 0; i < 20; i++) {
            sum = add(sum, constant("x" + i, Sort.INT));
        }
        Term doubled = sum;
        for (int i = 0; i < 200; i++) {
            doubled = sub(add(doubled, doubled), mul(integer(0), doubled));
        }
        new ArithmeticRun()
                .add(eq(sum, integer(1)))
                .expect("sat")
                .add(le(doubled, sum))
                .expect("unsat");
    }

    @Test
    void nameOfALongSumGoesWithItsScope() {
        Term sum = integer(0);
        for (int i = 0; i < 20; i++) {
            sum = add(sum, constant("x" + i, Sort.INT));
        }
        ArithmeticRun session = new ArithmeticRun().add(ge(sum, integer(0))).expect("sat");
        for (int round = 0; round < 3; round++) {
            session.push();
            for (int i = 0; i < 30; i++) {
                session.add(lt(add(sum, integer(i)), integer(29)));
            }
            session.expect("unsat").pop().expect("sat");
        }
    }

    @Test
    void checkThatRunsOutOfBudgetCanBeResumed() {
        ArithmeticRun session = ArithmeticRun.of(
                "(= (+ (* 6 x) (* 10 y) (* 15 z)) 1)", "(<= 1 (+ (* 7 x) (* 3 u)) 2)", "(or (> y 40) (< u (- 9)))");
        int interruptions = 0;
        for (long limit = 1; session.check(limit).equals("resourceout"); limit += 1 + limit / 8) {
            interruptions++;
        }
        assertTrue(interruptions > 3);
        session.expect("sat");
    }

    @Test
    void unknownsThatHitTheirOwnBoundsMoveWithoutAPivot() {
        ArithmeticRun session = ArithmeticRun.of("(<= 0 a 1)", "(<= 0 b 1)", "(<= 0 c 1)", "(> (+ a b c) 2.5)");
        assertTrue(session.expect("sat").count("flips") > 0);
        assertEquals(1, session.count("pivots"));
        session.add("(< (+ a (* 2 b)) 2)").expect("unsat");
    }
}
