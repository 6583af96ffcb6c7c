package org.whittle.solver.engine.arith;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import org.whittle.solver.engine.arith.ArithmeticSteps.Scope;
import org.whittle.solver.engine.arith.ArithmeticSteps.Turn;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** Random sessions of clauses over a, b, c, against Fourier-Motzkin elimination on every choice of literals. */
class RealPropertiesTest {
    private static final int CONSTANT = 3;

    /** The first three numbers times a, b, c, plus the last, are at most zero, or less if strict. */
    private record Inequality(List<BigInteger> numbers, boolean strict) {
        Term formula() {
            Term sum = Terms.add(times(0, "a"), times(1, "b"), times(2, "c"), Terms.integer(numbers.get(CONSTANT)));
            return strict ? Terms.lt(sum, Terms.real(0)) : Terms.le(sum, Terms.real(0));
        }

        private Term times(int position, String unknown) {
            return Terms.mul(Terms.integer(numbers.get(position)), ArithmeticRun.term(unknown));
        }

        Inequality cancel(Inequality negative, int position) {
            List<BigInteger> sums = new ArrayList<>();
            for (int i = 0; i <= CONSTANT; i++) {
                sums.add(numbers.get(i)
                        .multiply(negative.numbers.get(position).negate())
                        .add(negative.numbers.get(i).multiply(numbers.get(position))));
            }
            return new Inequality(sums, strict || negative.strict);
        }
    }

    @Provide
    Arbitrary<List<Turn<List<Inequality>>>> small() {
        return sessions(IntegerFormulas.upTo(2).list().ofSize(CONSTANT + 1));
    }

    @Property(seed = "1", tries = 80)
    void smallCoefficientsAgreeWithElimination(@ForAll("small") List<Turn<List<Inequality>>> turns) {
        run(turns);
    }

    @Provide
    Arbitrary<List<Turn<List<Inequality>>>> wordSized() {
        Arbitrary<BigInteger> numbers = Arbitraries.integers()
                .between(1, 70)
                .withDistribution(RandomDistribution.uniform())
                .map(BigInteger.ONE::shiftLeft)
                .flatMap(limit -> Arbitraries.bigIntegers()
                        .between(limit.negate(), limit)
                        .withDistribution(RandomDistribution.uniform()));
        return sessions(numbers.list().ofSize(CONSTANT + 1));
    }

    @Property(seed = "2", tries = 60)
    void coefficientsAroundTheWordSizeAgreeWithElimination(@ForAll("wordSized") List<Turn<List<Inequality>>> turns) {
        run(turns);
    }

    @Provide
    Arbitrary<List<Turn<List<Inequality>>>> scaledPairs() {
        Arbitrary<Integer> signs = Arbitraries.of(1, -1);
        return sessions(Combinators.combine(
                        Arbitraries.of(1, 2, 3), signs, signs, Arbitraries.of(0, 1, 2), IntegerFormulas.upTo(1))
                .as((scale, one, other, absent, constant) -> {
                    List<BigInteger> numbers = new ArrayList<>(List.of(
                            BigInteger.valueOf((long) scale * one),
                            BigInteger.valueOf((long) scale * other),
                            constant));
                    numbers.add(absent, BigInteger.ZERO);
                    return numbers;
                }));
    }

    @Property(seed = "3", tries = 120)
    void unitTwoVariableConstraintsWithFractionsAgreeWithElimination(
            @ForAll("scaledPairs") List<Turn<List<Inequality>>> turns) {
        run(turns);
    }

    private static Arbitrary<List<Turn<List<Inequality>>>> sessions(Arbitrary<List<BigInteger>> rows) {
        Arbitrary<Inequality> inequalities =
                Combinators.combine(rows, Arbitraries.of(false, true)).as(Inequality::new);
        return ArithmeticSteps.of(
                Arbitraries.of(1, 1, 1, 1, 1, 2, 2, 3)
                        .flatMap(size -> inequalities.list().ofSize(size)),
                14);
    }

    private static void run(List<Turn<List<Inequality>>> turns) {
        ArithmeticRun session = new ArithmeticRun();
        List<List<Inequality>> clauses = new ArrayList<>();
        Deque<Integer> scopes = new ArrayDeque<>();
        for (Turn<List<Inequality>> turn : turns) {
            if (!scopes.isEmpty() && turn.scope() == Scope.POP) {
                session.pop();
                clauses.subList(scopes.pop(), clauses.size()).clear();
            } else if (turn.scope() == Scope.PUSH) {
                session.push();
                scopes.push(clauses.size());
            }
            clauses.add(turn.asserted());
            session.add(
                    Terms.or(turn.asserted().stream().map(Inequality::formula).toList()));
            if (turn.checks()) {
                session.expect(canExtend(new ArrayList<>(), clauses));
            }
        }
    }

    private static boolean canExtend(List<Inequality> chosen, List<List<Inequality>> clauses) {
        if (chosen.size() == clauses.size()) {
            return isFeasible(chosen);
        }
        return clauses.get(chosen.size()).stream().anyMatch(choice -> {
            List<Inequality> longer = new ArrayList<>(chosen);
            longer.add(choice);
            return canExtend(longer, clauses);
        });
    }

    private static boolean isFeasible(List<Inequality> system) {
        List<Inequality> rest = system;
        for (int position = 0; position < CONSTANT; position++) {
            rest = eliminate(rest, position);
        }
        return rest.stream().allMatch(row -> row.numbers.get(CONSTANT).signum() < (row.strict ? 0 : 1));
    }

    private static List<Inequality> eliminate(List<Inequality> system, int position) {
        List<Inequality> result = new ArrayList<>();
        for (Inequality row : system) {
            int sign = row.numbers.get(position).signum();
            if (sign == 0) {
                result.add(row);
            } else if (sign > 0) {
                system.stream()
                        .filter(other -> other.numbers.get(position).signum() < 0)
                        .forEach(other -> result.add(row.cancel(other, position)));
            }
        }
        return result;
    }
}
