package org.whittle.solver.engine.arith.coverings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.tactics.internal.arith.polynomials.NestedPolynomial.ONE;
import static org.whittle.tactics.internal.arith.polynomials.NestedPolynomial.ZERO;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.whittle.tactics.internal.arith.polynomials.CommonDivisors;
import org.whittle.tactics.internal.arith.polynomials.FactorTable;
import org.whittle.tactics.internal.arith.polynomials.FactorTable.Factor;
import org.whittle.tactics.internal.arith.polynomials.NestedPolynomial;
import org.whittle.tactics.internal.arith.polynomials.PolynomialRing;
import org.whittle.tactics.internal.arith.polynomials.Subresultants;
import org.whittle.terms.Budget;

class PolynomialPropertiesTest {
    private final PolynomialRing ring = new PolynomialRing(Budget.unlimited());

    /** By expansion along the rows of Sylvester's matrix. */
    private NestedPolynomial determinant(NestedPolynomial left, NestedPolynomial right, int row, int usedColumns) {
        int size = left.degree() + right.degree();
        NestedPolynomial sum = row == size ? ONE : ZERO;
        NestedPolynomial source = row < right.degree() ? left : right;
        int shift = row < right.degree() ? row : row - right.degree();
        for (int power = 0; row < size && power <= source.degree(); power++) {
            int column = 1 << (shift + power);
            if ((usedColumns & column) == 0 && !source.coefficient(power).isZero()) {
                NestedPolynomial term = ring.multiply(
                        source.coefficient(power), determinant(left, right, row + 1, usedColumns | column));
                sum = Integer.bitCount(usedColumns & -column) % 2 == 0 ? ring.add(sum, term) : ring.subtract(sum, term);
            }
        }
        return sum;
    }

    @Property(tries = 300, seed = "1")
    void resultantIsSylvestersDeterminant(@ForAll long seed) {
        RandomPolynomials random = new RandomPolynomials(ring, new Random(seed), 2);
        NestedPolynomial left = random.full(6, 5);
        NestedPolynomial right = random.full(5, 4);
        NestedPolynomial expected = determinant(left, right, 0, 0);
        NestedPolynomial resultant = Subresultants.resultant(ring, left, right);
        assertTrue(resultant.equals(expected) || resultant.equals(ring.negate(expected)), left + ", " + right);
    }

    @Property(tries = 200, seed = "2")
    void gcdHasTheCommonFactorAndLeavesCoprimeCofactors(@ForAll long seed) {
        RandomPolynomials random = new RandomPolynomials(ring, new Random(seed), 1 + (int) (seed & 3));
        NestedPolynomial common = ring.primitive(random.full(3, 3));
        NestedPolynomial left = ring.multiply(common, random.full(4, 2));
        NestedPolynomial right = ring.multiply(common, random.full(4, 3));
        NestedPolynomial gcd = new CommonDivisors(ring).gcd(left, right);
        assertNotNull(ring.tryDivide(gcd, common));
        NestedPolynomial one = ring.divide(left, gcd);
        NestedPolynomial another = ring.divide(right, gcd);
        assertTrue(one.isConstant()
                || one.variable != another.variable
                || !Subresultants.resultant(ring, one, another).isZero());
    }

    @Property(tries = 200, seed = "3")
    void factorsMultiplyToThePolynomialAndHaveNoRepeatedDivisor(@ForAll long seed) {
        RandomPolynomials random = new RandomPolynomials(ring, new Random(seed), 1 + (int) (seed & 3));
        NestedPolynomial whole =
                ring.multiply(ring.power(random.full(3, 2), 2), ring.multiply(random.full(3, 2), random.full(2, 3)));
        NestedPolynomial product = ONE;
        for (Factor factor : new FactorTable(ring).factorsOf(whole)) {
            product = ring.multiply(product, ring.power(factor.polynomial(), factor.multiplicity()));
            assertTrue(Subresultants.discriminant(ring, factor.polynomial()).size > 0);
        }
        assertEquals(ring.primitive(whole), product);
    }

    @Test
    void factorsInTheSameVariablesAreFound() {
        NestedPolynomial circle = ring.add(NestedPolynomial.power(1, 2), NestedPolynomial.power(2, 2));
        NestedPolynomial one = ring.subtract(circle, RandomPolynomials.number(3));
        NestedPolynomial another = ring.add(ring.multiply(circle, NestedPolynomial.power(1, 1)), ONE);
        List<Factor> factors = new FactorTable(ring).factorsOf(ring.multiply(one, another));
        assertEquals(2, factors.size());
        assertTrue(factors.containsAll(List.of(new Factor(one, 1), new Factor(another, 1))));
    }
}
