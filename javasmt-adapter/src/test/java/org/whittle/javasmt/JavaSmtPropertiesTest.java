package org.whittle.javasmt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sosy_lab.java_smt.api.SolverContext.ProverOptions.GENERATE_ALL_SAT;
import static org.sosy_lab.java_smt.api.SolverContext.ProverOptions.GENERATE_MODELS;
import static org.sosy_lab.java_smt.api.SolverContext.ProverOptions.GENERATE_UNSAT_CORE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.sosy_lab.common.rationals.Rational;
import org.sosy_lab.java_smt.api.BasicProverEnvironment;
import org.sosy_lab.java_smt.api.BitvectorFormula;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.FloatingPointFormula;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.Model;
import org.sosy_lab.java_smt.api.NumeralFormula.IntegerFormula;
import org.sosy_lab.java_smt.api.OptimizationProverEnvironment;
import org.sosy_lab.java_smt.api.OptimizationProverEnvironment.OptStatus;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.visitors.FormulaTransformationVisitor;

/** Each formula is built twice: through JavaSMT, and as Java's own arithmetic on a point of a small box. */
class JavaSmtPropertiesTest extends Managers {
    private record Point(int x, int y, byte v, boolean p) {}

    private record Twin<F, V>(F formula, Function<Point, V> meaning) {
        V at(Point point) {
            return meaning.apply(point);
        }
    }

    private static final List<Point> BOX = IntStream.range(0, 5 * 5 * 8 * 2)
            .mapToObj(i -> new Point(i % 5 - 2, i / 5 % 5 - 2, (byte) (i / 25 % 8 * 37), i >= 200))
            .toList();

    private final BitvectorFormula v = vectors.makeVariable(8, "v");
    private Random random = new Random(0);

    private <A, B, F, V> Twin<F, V> join(
            Twin<A, B> left, Twin<A, B> right, BiFunction<A, A, F> build, BiFunction<B, B, V> compute) {
        return new Twin<>(build.apply(left.formula, right.formula), at -> compute.apply(left.at(at), right.at(at)));
    }

    private Twin<IntegerFormula, Long> number(int depth) {
        long k = random.nextInt(7) - 3L;
        if (depth == 0) {
            return List.of(
                            new Twin<IntegerFormula, Long>(x, at -> (long) at.x),
                            new Twin<IntegerFormula, Long>(y, at -> (long) at.y),
                            new Twin<IntegerFormula, Long>(n(k), at -> k))
                    .get(random.nextInt(3));
        }
        Twin<IntegerFormula, Long> a = number(depth - 1);
        Twin<IntegerFormula, Long> divisor = new Twin<>(n(2 * k + 1), at -> 2 * k + 1);
        return switch (random.nextInt(7)) {
            case 0 -> join(a, number(depth - 1), ints::add, Long::sum);
            case 1 -> join(a, number(depth - 1), ints::subtract, (l, r) -> l - r);
            case 2 -> join(a, divisor, ints::multiply, (l, r) -> l * r);
            case 3 -> join(a, divisor, ints::modulo, (l, r) -> Math.floorMod(l, Math.abs(r)));
            case 4 -> join(a, divisor, ints::divide, (l, r) -> (l - Math.floorMod(l, Math.abs(r))) / r);
            case 5 ->
                join(a, divisor, (l, r) -> reals.floor(reals.divide(l, r)), (l, r) -> Math.floorDiv(l, r.longValue()));
            default -> {
                Twin<BooleanFormula, Boolean> test = formula(depth - 1);
                yield new Twin<>(
                        bools.ifThenElse(test.formula, a.formula, ints.negate(y)),
                        at -> test.at(at) ? a.at(at) : -at.y);
            }
        };
    }

    private Twin<BitvectorFormula, Byte> vector(int depth) {
        byte k = (byte) random.nextInt();
        int turn = random.nextInt(20);
        if (depth == 0) {
            return random.nextInt(3) > 0 ? new Twin<>(v, Point::v) : new Twin<>(vectors.makeBitvector(8, k), at -> k);
        }
        Twin<BitvectorFormula, Byte> a = vector(depth - 1);
        Twin<BitvectorFormula, Byte> b = vector(depth - 1);
        return switch (random.nextInt(9)) {
            case 0 -> join(a, b, vectors::subtract, (l, r) -> (byte) (l - r));
            case 1 -> join(a, b, vectors::multiply, (l, r) -> (byte) (l * r));
            case 2 -> join(a, b, (l, r) -> vectors.remainder(l, r, true), (l, r) -> (byte) (r == 0 ? l : l % r));
            case 3 -> join(a, b, vectors::smodulo, (l, r) -> (byte) (r == 0 ? l : Math.floorMod(l, r)));
            case 4 ->
                join(a, b, (l, r) -> vectors.divide(l, r, false), (l, r) ->
                        (byte) (r == 0 ? -1 : (l & 255) / (r & 255)));
            case 5 ->
                join(a, b, (l, r) -> vectors.shiftRight(l, r, true), (l, r) -> (byte) (l >> Math.min(r & 255, 8)));
            case 6 -> join(a, b, vectors::rotateRight, (l, r) -> (byte) (((l & 255) * 257) >> (r & 7)));
            case 7 ->
                new Twin<>(
                        vectors.rotateLeft(a.formula, turn), at -> (byte) (((a.at(at) & 255) * 257) >> (8 - turn % 8)));
            default ->
                join(a, b, (l, r) -> vectors.extract(vectors.concat(l, r), 10, 3), (l, r) ->
                        (byte) ((l << 8 | (r & 255)) >> 3));
        };
    }

    private Twin<FloatingPointFormula, Float> single() {
        Twin<BitvectorFormula, Byte> source = vector(0);
        FormulaType.FloatingPointType type = FormulaType.getSinglePrecisionFloatingPointType();
        float k = new float[] {0.1f, -0f, Float.NaN, -3}[random.nextInt(4)];
        return new Twin<>(
                floats.subtract(floats.castFrom(source.formula, true, type), floats.makeNumber(k, type)),
                at -> source.at(at) - k);
    }

    private Twin<BooleanFormula, Boolean> formula(int depth) {
        if (depth == 0) {
            return new Twin<>(p, Point::p);
        }
        int less = depth - 1;
        return switch (random.nextInt(11)) {
            case 0 -> join(formula(less), formula(less), bools::xor, (l, r) -> l ^ r);
            case 1 -> join(formula(less), formula(less), bools::implication, (l, r) -> !l || r);
            case 2 -> join(formula(less), formula(less), (l, r) -> bools.or(bools.not(l), r, r), (l, r) -> !l || r);
            case 3 -> join(formula(less), formula(less), bools::equivalence, Boolean::equals);
            case 4 -> join(number(less), number(less), ints::greaterThan, (l, r) -> l > r);
            case 5 -> join(number(less), number(less), reals::lessOrEquals, (l, r) -> l <= r);
            case 6 ->
                join(number(less), number(less), (l, r) -> ints.modularCongruence(l, r, 3), (l, r) -> (l - r) % 3 == 0);
            case 7 -> join(vector(less), vector(less), (l, r) -> vectors.lessThan(l, r, true), (l, r) -> l < r);
            case 8 ->
                join(
                        vector(less),
                        vector(less),
                        (l, r) -> vectors.greaterOrEquals(l, r, false),
                        (l, r) -> (l & 255) >= (r & 255));
            case 9 -> join(single(), single(), floats::lessThan, (l, r) -> l < r);
            default -> join(number(less), number(less), (l, r) -> ints.distinct(List.of(l, r)), (l, r) -> !l.equals(r));
        };
    }

    private BooleanFormula inBox() {
        return bools.and(
                Stream.of(x, y)
                        .map(each -> bools.and(ints.lessOrEquals(n(-2), each), ints.lessOrEquals(each, n(2))))
                        .collect(bools.toConjunction()),
                BOX.stream()
                        .map(at -> vectors.equal(v, vectors.makeBitvector(8, at.v)))
                        .collect(bools.toDisjunction()));
    }

    @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
    void answersModelsAndCoresAreThoseOfBruteForce(@ForAll long seed) throws Exception {
        random = new Random(seed);
        Deque<Twin<BooleanFormula, Boolean>> stack = new ArrayDeque<>();
        try (ProverEnvironment prover = context.newProverEnvironment(GENERATE_MODELS, GENERATE_UNSAT_CORE)) {
            prover.addConstraint(inBox());
            for (int step = 0; step < 8; step++) {
                stack.push(formula(3));
                prover.push(stack.element().formula);
                if (prover.isUnsat()) {
                    List<BooleanFormula> core = prover.getUnsatCore();
                    assertTrue(
                            BOX.stream().noneMatch(at -> stack.stream()
                                    .allMatch(each -> !core.contains(each.formula) || each.at(at))),
                            core::toString);
                    prover.pop();
                    stack.pop();
                } else {
                    Model model = prover.getModel();
                    Point at = new Point(
                            model.evaluate(x).intValue(),
                            model.evaluate(y).intValue(),
                            model.evaluate(v).byteValue(),
                            model.evaluate(p));
                    assertTrue(BOX.contains(at));
                    stack.forEach(each ->
                            assertTrue(each.at(at) && model.evaluate(each.formula), each.formula + " at " + at));
                }
            }
        }
    }

    @Property(tries = 20, seed = "1", shrinking = ShrinkingMode.OFF)
    void optimaAndAllSatAreThoseOfBruteForce(@ForAll long seed) throws Exception {
        random = new Random(seed);
        Twin<IntegerFormula, Long> objective = number(2);
        List<Twin<BooleanFormula, Boolean>> important = List.of(formula(2), formula(1), formula(0));
        try (OptimizationProverEnvironment prover = context.newOptimizationProverEnvironment(GENERATE_ALL_SAT)) {
            prover.addConstraint(inBox());
            List<List<BooleanFormula>> cubes = prover.allSat(
                    new Cubes(), important.stream().map(Twin::formula).toList());
            Set<List<BooleanFormula>> expected = BOX.stream()
                    .map(at -> important.stream()
                            .map(each -> each.at(at) ? each.formula : bools.not(each.formula))
                            .toList())
                    .collect(Collectors.toSet());
            assertEquals(expected, Set.copyOf(cubes));
            assertEquals(expected.size(), cubes.size());
            int greatest = prover.maximize(objective.formula);
            int least = prover.minimize(objective.formula);
            assertEquals(OptStatus.OPT, prover.check());
            java.util.LongSummaryStatistics range =
                    BOX.stream().mapToLong(objective::at).summaryStatistics();
            assertEquals(Optional.of(Rational.ofLong(range.getMax())), prover.upper(greatest, Rational.ONE));
            assertEquals(Optional.of(Rational.ofLong(range.getMin())), prover.lower(least, Rational.ONE));
        }
    }

    private static final class Cubes implements BasicProverEnvironment.AllSatCallback<List<List<BooleanFormula>>> {
        private final List<List<BooleanFormula>> found = new ArrayList<>();

        @Override
        public void apply(List<BooleanFormula> cube) {
            found.add(cube);
        }

        @Override
        public List<List<BooleanFormula>> getResult() {
            return found;
        }
    }

    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void visitingAndDumpingGiveTheFormulaBack(@ForAll long seed) throws Exception {
        random = new Random(seed);
        BooleanFormula formula = quantifiers.forall(
                List.of(x, p), bools.xor(formula(3).formula, quantifiers.exists(v, formula(3).formula)));
        assertEquals(formula, formulas.transformRecursively(formula, new FormulaTransformationVisitor(formulas) {}));
        // The reader takes a quotient of literals for a literal.
        assertEquals(
                formulas.simplify(formula),
                formulas.simplify(WhittleSolverContext.create()
                        .getFormulaManager()
                        .parse(formulas.dumpFormula(formula).toString())));
    }
}
