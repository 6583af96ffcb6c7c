package org.whittle.solver.engine.arith;

import io.vavr.collection.HashMap;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.whittle.solver.engine.arith.ArithmeticSteps.Scope;
import org.whittle.solver.engine.arith.ArithmeticSteps.Turn;
import org.whittle.terms.Operators;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.NumberValue;

/** Random sessions over x, y, z from -2 to 2, against a list of all the points that are left. */
class IntegerPropertiesTest {
    private static final String BOX = "(and (<= (- 2) x 2) (<= (- 2) y 2) (<= (- 2) z 2))";
    private static final List<Model> POINTS = points();

    @Provide
    Arbitrary<List<Turn<Term>>> differences() {
        return sessions(IntegerFormulas.pairAtoms(Operators.SUB));
    }

    @Property(seed = "1", tries = 60)
    void differencesAgreeWithBruteForce(@ForAll("differences") List<Turn<Term>> turns) {
        run(turns, formula -> formula);
    }

    @Provide
    Arbitrary<List<Turn<Term>>> unitPairs() {
        return sessions(IntegerFormulas.pairAtoms(Operators.SUB, Operators.ADD));
    }

    @Property(seed = "2", tries = 60)
    void unitTwoVariableConstraintsAgreeWithBruteForce(@ForAll("unitPairs") List<Turn<Term>> turns) {
        run(turns, formula -> formula);
    }

    @Provide
    Arbitrary<List<Turn<Term>>> mostlyDifferences() {
        return sessions(Arbitraries.frequencyOf(
                Tuple.of(3, IntegerFormulas.pairAtoms(Operators.SUB)), Tuple.of(1, IntegerFormulas.linearAtoms())));
    }

    @Property(seed = "3", tries = 60)
    void generalAtomsAfterDifferencesAgreeWithBruteForce(@ForAll("mostlyDifferences") List<Turn<Term>> turns) {
        run(turns, formula -> formula);
    }

    @Provide
    Arbitrary<List<Turn<Term>>> huge() {
        return sessions(IntegerFormulas.hugeAtoms());
    }

    @Property(seed = "4", tries = 60)
    void hugeCoefficientsAgreeWithBruteForce(@ForAll("huge") List<Turn<Term>> turns) {
        run(turns, formula -> formula);
    }

    @Provide
    Arbitrary<List<Turn<Term>>> rich() {
        return sessions(IntegerFormulas.richAtoms());
    }

    @Property(seed = "5", tries = 80)
    void allOperatorsAgreeWithBruteForce(@ForAll("rich") List<Turn<Term>> turns) {
        run(turns, formula -> formula);
    }

    @Provide
    Arbitrary<List<Turn<Term>>> linear() {
        return sessions(IntegerFormulas.linearAtoms());
    }

    /** Adds a multiple of one row of a matrix to another, which keeps it unimodular. */
    private record Shear(int target, int distance, BigInteger factor) {}

    @Provide
    Arbitrary<List<Shear>> shears() {
        return Combinators.combine(Arbitraries.of(0, 1, 2, 3, 4), Arbitraries.of(1, 2, 3, 4), IntegerFormulas.upTo(4))
                .as(Shear::new)
                .list()
                .ofSize(8)
                .withoutEdgeCases();
    }

    /** Binds x, y, z to three rows of a unimodular matrix over five unknowns, which reach every whole point. */
    @Property(seed = "6", tries = 80)
    void problemsWithUnboundedDirectionsEndWithTheRightAnswer(
            @ForAll("linear") List<Turn<Term>> turns, @ForAll("shears") List<Shear> shears) {
        Term[] unknowns =
                Stream.of("x", "y", "z", "u", "v").map(ArithmeticRun::term).toArray(Term[]::new);
        Term[] rows = unknowns.clone();
        for (Shear shear : shears) {
            Term source = rows[(shear.target + shear.distance) % rows.length];
            rows[shear.target] = Terms.add(rows[shear.target], Terms.mul(Terms.integer(shear.factor), source));
        }
        run(
                turns,
                formula -> formula.substitute(
                        HashMap.of(unknowns[0], rows[0], unknowns[1], rows[1], unknowns[2], rows[2])));
    }

    private static Arbitrary<List<Turn<Term>>> sessions(Arbitrary<Term> atoms) {
        return ArithmeticSteps.of(IntegerFormulas.over(atoms), 24);
    }

    private static void run(List<Turn<Term>> turns, UnaryOperator<Term> frame) {
        ArithmeticRun session = new ArithmeticRun().add(frame.apply(ArithmeticRun.term(BOX)));
        Deque<List<Model>> outer = new ArrayDeque<>();
        List<Model> left = POINTS;
        for (Turn<Term> turn : turns) {
            if (session.depth() > 0 && (left.isEmpty() || turn.scope() == Scope.POP)) {
                session.pop();
                left = outer.pop();
            } else if (turn.scope() == Scope.PUSH) {
                session.push();
                outer.push(left);
            }
            left = left.stream().filter(point -> point.bool(turn.asserted())).toList();
            session.add(frame.apply(turn.asserted()));
            if (turn.checks()) {
                session.expect(!left.isEmpty());
            }
        }
    }

    private static List<Model> points() {
        List<Model> points = new ArrayList<>();
        for (int point = 0; point < 125; point++) {
            points.add(Model.builder()
                    .put(Symbol.constant("x", Sort.INT), coordinate(point))
                    .put(Symbol.constant("y", Sort.INT), coordinate(point / 5))
                    .put(Symbol.constant("z", Sort.INT), coordinate(point / 25))
                    .build());
        }
        return points;
    }

    private static NumberValue coordinate(int digits) {
        return NumberValue.of(Rational.of(digits % 5 - 2L), Sort.INT);
    }
}
