package org.whittle.solver.engine.arith.coverings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.solver.engine.arith.coverings.RandomPolynomials.number;
import static org.whittle.tactics.internal.arith.samples.SignCondition.NEGATIVE;
import static org.whittle.tactics.internal.arith.samples.SignCondition.POSITIVE;
import static org.whittle.tactics.internal.arith.samples.SignCondition.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.whittle.tactics.internal.arith.polynomials.FactorTable;
import org.whittle.tactics.internal.arith.polynomials.NestedPolynomial;
import org.whittle.tactics.internal.arith.polynomials.PolynomialRing;
import org.whittle.tactics.internal.arith.samples.SignCondition;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.arith.algebra.AlgebraicArithmetic;
import org.whittle.terms.internal.arith.algebra.RealAlgebraic;
import org.whittle.terms.internal.arith.algebra.UnivariatePolynomial;

/** Solutions are checked by the evaluator's arithmetic, which shares no code with the search's signs. */
class CoveringPropertiesTest {
    private final PolynomialRing ring = new PolynomialRing(Budget.unlimited());
    private final FactorTable table = new FactorTable(ring);
    private final AlgebraicArithmetic field = new AlgebraicArithmetic(Budget.unlimited());

    private static NestedPolynomial variable(int number) {
        return NestedPolynomial.power(number, 1);
    }

    private static void add(List<SignCondition> conditions, NestedPolynomial polynomial, int signs) {
        BitSet premises = new BitSet();
        premises.set(conditions.size());
        conditions.add(new SignCondition(polynomial, signs, premises));
    }

    private RealAlgebraic valueOf(NestedPolynomial polynomial, List<RealAlgebraic> point) {
        if (polynomial.isConstant()) {
            return RealAlgebraic.of(Rational.of(polynomial.number));
        }
        RealAlgebraic value = valueOf(polynomial.leading(), point);
        for (int i = polynomial.degree() - 1; i >= 0; i--) {
            value = field.add(
                    field.multiply(value, point.get(polynomial.variable)), valueOf(polynomial.coefficient(i), point));
        }
        return value;
    }

    private RealAnswer solve(List<SignCondition> conditions, int variables) {
        List<Rational> wishes = Collections.nCopies(variables + 1, Rational.ONE);
        return new CoveringSolver(table, new RealSystem(conditions, new BitSet(), wishes)).solve();
    }

    /** One search with no other order to fall back on, and with wishes that make it meet many cells. */
    private RealAnswer search(List<SignCondition> conditions, int variables, Random random) {
        BitSet whole = new BitSet();
        ReducedSystem reduced = new ReducedSystem(ring, conditions, whole, random.nextBoolean());
        if (reduced.conflict != null) {
            return new RealAnswer.Refutation(reduced.conflict);
        }
        List<Integer> order = new ArrayList<>();
        Rational[] wishes = new Rational[variables + 1];
        for (int variable = 1; variable <= variables; variable++) {
            order.add(variable);
            wishes[variable] = Rational.of(random.nextInt(-2, 3));
        }
        reduced.definitions.forEach(definition -> order.remove(Integer.valueOf(definition.variable())));
        Collections.shuffle(order, random);
        return new OrderedSystem(table, reduced, order, whole).solve(wishes);
    }

    private void assertSolves(List<SignCondition> conditions, RealAnswer answer) {
        List<RealAlgebraic> point = assertInstanceOf(RealAnswer.Solution.class, answer, conditions::toString)
                .values();
        for (SignCondition condition : conditions) {
            assertTrue(condition.admits(valueOf(condition.polynomial(), point).signum()), condition + " at " + point);
        }
    }

    /** The coordinates are small whole combinations of 1 and one square root, so some of the polynomials vanish. */
    @Property(tries = 250, seed = "1")
    void conditionsThatHoldAtAKnownPointAreSolved(@ForAll long seed) {
        Random random = new Random(seed);
        int variables = random.nextInt(2, 4);
        RealAlgebraic root = RealAlgebraic.rootsOf(
                        UnivariatePolynomial.of(
                                BigInteger.valueOf(-random.nextInt(2, 5)), BigInteger.ZERO, BigInteger.ONE),
                        Budget.unlimited())
                .get(0);
        List<RealAlgebraic> point = new ArrayList<>();
        for (int variable = 0; variable <= variables; variable++) {
            point.add(field.add(
                    field.multiply(root, RealAlgebraic.of(Rational.of(random.nextInt(-1, 2)))),
                    RealAlgebraic.of(Rational.of(random.nextInt(-1, 2)))));
        }
        RandomPolynomials polynomials = new RandomPolynomials(ring, random, variables);
        List<SignCondition> conditions = new ArrayList<>();
        for (int count = random.nextInt(3, 7); count > 0; count--) {
            NestedPolynomial polynomial = polynomials.any(2, 2);
            if (random.nextBoolean()) {
                polynomial = composed(valueOf(polynomial, point).polynomial(), polynomial);
            }
            int sign = 1 << (1 + valueOf(polynomial, point).signum());
            add(conditions, polynomial, sign | (random.nextInt(3) == 0 ? 1 << random.nextInt(3) : 0));
        }
        assertSolves(conditions, search(conditions, variables, random));
    }

    private NestedPolynomial composed(UnivariatePolynomial outer, NestedPolynomial inner) {
        return ring.substitute(NestedPolynomial.of(0, outer), 0, inner, BigInteger.ONE);
    }

    /** Sparse polynomials without constants are nullified at the many samples that have zeros. */
    @Property(tries = 400, seed = "2")
    void ordersAgreeAndRefutationsHoldOfTheirPremises(@ForAll long seed) {
        Random random = new Random(seed);
        int variables = random.nextInt(3, 5);
        RandomPolynomials polynomials = new RandomPolynomials(ring, random, variables);
        List<SignCondition> conditions = new ArrayList<>();
        for (int count = random.nextInt(3, 7); count > 0; count--) {
            NestedPolynomial product = ring.multiply(variable(random.nextInt(1, variables + 1)), polynomials.any(1, 1));
            add(conditions, ring.add(product, polynomials.any(random.nextInt(1, 3), 2)), random.nextInt(1, 7));
        }
        RealAnswer answer = solve(conditions, variables);
        if (answer instanceof RealAnswer.Refutation refutation) {
            conditions.removeIf(condition -> !condition.premises().intersects(refutation.premises()));
            assertInstanceOf(RealAnswer.Refutation.class, search(conditions, variables, random), conditions::toString);
        } else {
            assertSolves(conditions, answer);
            assertInstanceOf(RealAnswer.Solution.class, search(conditions, variables, random), conditions::toString);
        }
    }

    @Property(tries = 60, seed = "3")
    void sumOfSquaresIsNeverNegative(@ForAll long seed) {
        Random random = new Random(seed);
        int variables = random.nextInt(1, 4);
        RandomPolynomials polynomials = new RandomPolynomials(ring, random, variables);
        NestedPolynomial sum = NestedPolynomial.ZERO;
        for (int count = random.nextInt(2, 4); count > 0; count--) {
            sum = ring.add(sum, ring.power(polynomials.any(3, 2), 2));
        }
        List<SignCondition> conditions = new ArrayList<>();
        add(conditions, ring.add(variable(1), number(7)), POSITIVE);
        add(conditions, sum, NEGATIVE);
        assertEquals(
                "{1}",
                assertInstanceOf(RealAnswer.Refutation.class, solve(conditions, variables))
                        .premises()
                        .toString());
    }

    @Test
    void circleGetsARationalPoint() {
        List<SignCondition> conditions = new ArrayList<>();
        NestedPolynomial squares = ring.add(NestedPolynomial.power(1, 2), NestedPolynomial.power(2, 2));
        add(conditions, ring.subtract(squares, number(1)), ZERO);
        add(conditions, ring.multiply(variable(1), variable(2)), POSITIVE);
        RealAnswer answer = solve(conditions, 2);
        assertSolves(conditions, answer);
        assertTrue(((RealAnswer.Solution) answer).isRational());
    }

    @Test
    void hardSystemStopsAtItsBudget() {
        RandomPolynomials polynomials = new RandomPolynomials(ring, new Random(1), 6);
        List<SignCondition> conditions = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            add(conditions, polynomials.full(20, 5), ZERO);
        }
        Budget small = Budget.unlimited().limitedTo(1_000_000);
        ring.spendFrom(small);
        assertThrows(Budget.Exhausted.class, () -> solve(conditions, 6));
        assertTrue(small.spent() < 1_100_000);
    }
}
