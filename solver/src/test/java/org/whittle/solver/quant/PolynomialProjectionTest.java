package org.whittle.solver.quant;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.solver.Solver;
import org.whittle.solver.SolverTactics;
import org.whittle.solver.Unsat;
import org.whittle.tactics.Goal;
import org.whittle.tactics.internal.projection.Projection;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Operator;
import org.whittle.terms.Operators;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arith.AlgebraicValues;
import org.whittle.terms.internal.arith.algebra.RealAlgebraic;
import org.whittle.terms.internal.arith.algebra.UnivariatePolynomial;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

class PolynomialProjectionTest {
    private static final Script SYMBOLS =
            SmtLib.parseScript("(declare-const a Real) (declare-const b Real) (declare-const c Real)");
    private static final Term A = SYMBOLS.term("a");
    private static final Term B = SYMBOLS.term("b");
    private static final Term X = Terms.constant("x", Sort.REAL);

    /** Whether a formula in one variable has a solution shows at its polynomials' roots and between them. */
    private static boolean isSolvable(Term formula, List<Term[]> polynomials, Model parameters) {
        List<Term> roots = new ArrayList<>(List.of(Terms.real(-1000), Terms.real(1000)));
        for (Term[] coefficients : polynomials) {
            UnivariatePolynomial polynomial = UnivariatePolynomial.of(Arrays.stream(coefficients)
                    .map(it -> parameters.rational(it).numerator())
                    .toArray(BigInteger[]::new));
            if (polynomial.degree() > 0) {
                RealAlgebraic.rootsOf(polynomial, Budget.unlimited())
                        .forEach(root -> roots.add(
                                AlgebraicValues.valueOf(root, Sort.REAL).term()));
            }
        }
        List<Term> places = new ArrayList<>(roots);
        for (Term root : roots) {
            BigInteger millionths = parameters.real(root).decimal(6).unscaledValue();
            places.add(Terms.real(Rational.of(millionths.add(BigInteger.TWO), BigInteger.valueOf(1_000_000))));
        }
        return places.stream().anyMatch(place -> parameters.bool(formula.substitute(X, place)));
    }

    private static Model at(int a, int b) {
        return Model.builder()
                .put((Symbol) A.operator(), NumberValue.of(Rational.of(a), Sort.REAL))
                .put((Symbol) B.operator(), NumberValue.of(Rational.of(b), Sort.REAL))
                .build();
    }

    private static Term[] coefficients(Random random) {
        Term[] coefficients = new Term[random.nextInt(2, 6)];
        Arrays.setAll(
                coefficients,
                i -> random.nextInt(3) == 0 ? (random.nextBoolean() ? A : B) : Terms.real(random.nextInt(-2, 3)));
        return coefficients;
    }

    private static Term polynomialOf(Term[] coefficients) {
        Term[] summands = new Term[coefficients.length];
        Arrays.setAll(summands, i -> Terms.mul(coefficients[i], Terms.power(X, i)));
        return Terms.add(summands);
    }

    @Property(seed = "1", tries = 80, shrinking = ShrinkingMode.OFF)
    void projectionHoldsInItsModelAndOnlyWhereThereIsASolution(@ForAll long seed) {
        Random random = new Random(seed);
        List<Term[]> polynomials = Stream.generate(() -> coefficients(random))
                .limit(random.nextInt(1, 4))
                .toList();
        Model start = at(random.nextInt(-2, 3), random.nextInt(-2, 3)).toBuilder()
                .put((Symbol) X.operator(), NumberValue.of(Rational.of(random.nextInt(-4, 5), 2), Sort.REAL))
                .build();
        List<Term> literals = new ArrayList<>();
        for (Term[] coefficients : polynomials) {
            Operator comparison =
                    List.of(Operators.EQ, Operators.LE, Operators.LT).get(random.nextInt(3));
            Term atom = comparison.apply(polynomialOf(coefficients), Terms.real(0));
            literals.add(start.bool(atom) ? atom : Terms.not(atom));
        }
        Term formula = Terms.and(literals);
        Term region =
                Projection.project(List.of(X), Goal.of().simplify(formula), Evaluator.withDefaults(start), Goal.of());
        assertTrue(start.bool(region), () -> formula + " gives " + region);
        assertFalse(region.freeSymbols().contains((Symbol) X.operator()));
        for (int i = 0; i < 49; i++) {
            Model other = at(i / 7 - 3, i % 7 - 3);
            assertTrue(
                    !other.bool(region) || isSolvable(formula, polynomials, other),
                    () -> formula + " gives " + region + " at " + other);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (exists ((x Real)) (= (* x x) a)); (>= a 0)
            (exists ((x Real)) (and (distinct a 0) (= (+ (* a x x) (* b x) c) 0))); (and (distinct a 0) (>= (* b b) (* 4 a c)))
            (forall ((x Real)) (> (+ (* x x) (* a x) b) 0)); (< (* a a) (* 4 b))
            (exists ((x Real) (y Real)) (and (= (+ (* x x) (* y y)) 1) (> (+ x y) a))); (or (< a 0) (< (* a a) 2))
            (forall ((x Real)) (exists ((y Real)) (= (* y (+ (* x x) a)) 1))); (> a 0)
            (exists ((x Real) (y Real)) (and (< x y) (= (+ (* x x x) (* a x)) b (+ (* y y y) (* a y))))); (and (< a 0) (<= (+ (* 4 a a a) (* 27 b b)) 0))
            """)
    void eliminationGivesTheKnownCondition(String formula, String expected) {
        Term result = SolverTactics.qe()
                .apply(Goal.of(SYMBOLS.term(formula)))
                .subgoals()
                .single()
                .toTerm();
        assertFalse(result.uses(Feature.BINDERS));
        Solver solver = Solver.create();
        solver.add(Terms.xor(result, SYMBOLS.term(expected)));
        assertInstanceOf(Unsat.class, solver.check(), result::toString);
    }
}
