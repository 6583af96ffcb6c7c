package org.whittle.solver.engine.arith;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random sessions of clauses over a, b, c, against Fourier-Motzkin elimination on every choice of literals. */
class RealPropertiesTest {
    private static final int CONSTANT = 3;

    /** The first three numbers times a, b, c, plus the last, are at most zero, or less if strict. */
    private record Inequality(List<BigInteger> numbers, boolean strict) {
        String text() {
            return "(%s (+ (* %s a) (* %s b) (* %s c) %s) 0)"
                    .formatted(strict ? "<" : "<=", at(0), at(1), at(2), at(CONSTANT));
        }

        private String at(int position) {
            return RandomFormulas.numeral(numbers.get(position));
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

    @Property(seed = "1", tries = 80)
    void smallCoefficientsAgreeWithElimination(@ForAll long seed) {
        run(seed, (random, position) -> BigInteger.valueOf(random.nextInt(5) - 2L));
    }

    @Property(seed = "2", tries = 60)
    void coefficientsAroundTheWordSizeAgreeWithElimination(@ForAll long seed) {
        run(seed, (random, position) -> new BigInteger(1 + random.nextInt(70), random).multiply(sign(random)));
    }

    @Property(seed = "3", tries = 120)
    void unitTwoVariableConstraintsWithFractionsAgreeWithElimination(@ForAll long seed) {
        long[] scale = new long[2];
        run(seed, (random, position) -> {
            if (position == 0) {
                scale[0] = 1L + random.nextInt(3);
                scale[1] = random.nextInt(3);
            }
            return position == CONSTANT
                    ? BigInteger.valueOf(random.nextInt(3) - 1L)
                    : sign(random).multiply(BigInteger.valueOf(position == scale[1] ? 0 : scale[0]));
        });
    }

    private static BigInteger sign(Random random) {
        return BigInteger.valueOf(random.nextBoolean() ? 1 : -1);
    }

    private static void run(long seed, BiFunction<Random, Integer, BigInteger> number) {
        Random random = new Random(seed);
        ArithmeticRun session = new ArithmeticRun();
        List<List<Inequality>> clauses = new ArrayList<>();
        Deque<Integer> scopes = new ArrayDeque<>();
        for (int step = 0; step < 10; step++) {
            if (!scopes.isEmpty() && random.nextInt(5) == 0) {
                session.pop();
                clauses.subList(scopes.pop(), clauses.size()).clear();
            } else if (random.nextBoolean()) {
                session.push();
                scopes.push(clauses.size());
            }
            List<Inequality> clause = new ArrayList<>();
            do {
                List<BigInteger> numbers = new ArrayList<>();
                for (int position = 0; position <= CONSTANT; position++) {
                    numbers.add(number.apply(random, position));
                }
                clause.add(new Inequality(numbers, random.nextBoolean()));
            } while (random.nextInt(4) == 0);
            clauses.add(clause);
            session.add("(or "
                    + String.join(" ", clause.stream().map(Inequality::text).toList()) + ")");
            session.expect(canExtend(new ArrayList<>(), clauses));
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
