package org.whittle.tactics.internal.arith.projection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.whittle.tactics.internal.arith.polynomials.FactorTable;
import org.whittle.tactics.internal.arith.polynomials.NestedPolynomial;
import org.whittle.tactics.internal.arith.polynomials.PolynomialRing;
import org.whittle.tactics.internal.arith.samples.SamplePoint;
import org.whittle.tactics.internal.arith.samples.SignCondition;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Dependents;
import org.whittle.terms.internal.NumberSize;
import org.whittle.terms.internal.arith.AlgebraicValues;
import org.whittle.terms.model.Evaluator;

/**
 * Projects reals out of polynomial literals, one at a time. It reads the literals as polynomials over numbered atoms, of
 * which the variables are the highest, has {@link RootSubstitution} remove each, and writes the rest back as terms.
 */
final class PolynomialProjection {
    /** The arithmetic of polynomials recurses on the atoms. */
    private static final int MOST_ATOMS = 400;

    /** What removing one variable may cost, beyond a part of all work so far. */
    private static final long ALLOWANCE = 300_000;

    private final PolynomialRing ring;
    private final FactorTable table;
    private final Evaluator model;

    /** The first is variable 1. */
    private final List<Term> atoms = new ArrayList<>();

    private List<SignCondition> conditions = new ArrayList<>();
    private final List<Term> result = new ArrayList<>();

    private PolynomialProjection(Evaluator model, Budget budget) {
        this.ring = new PolynomialRing(budget);
        this.table = new FactorTable(ring);
        this.model = model;
    }

    /**
     * Literals that are true in the model, and imply that the given ones have a solution. Variables stay in them if
     * removing those would take too long.
     */
    static List<Term> project(List<Term> variables, List<Term> literals, Evaluator model, Budget budget) {
        PolynomialProjection projection = new PolynomialProjection(model, budget);
        Dependents own = new Dependents(variables, budget);
        PolynomialReader reader = new PolynomialReader(projection.ring, projection.atoms, MOST_ATOMS);
        try {
            for (Term literal : literals) {
                if (own.occurIn(literal)) {
                    projection.conditions.add(reader.read(literal));
                } else {
                    projection.result.add(literal);
                }
            }
        } catch (NumberSize.Exceeded tooMany) {
            return literals;
        }
        projection.removeHighest(projection.putLast(own));
        projection.conditions.forEach(condition -> projection.result.add(projection.literalOf(condition)));
        return projection.result;
    }

    /** Renumbers the atoms so that the variables come last, and the one of least degree at the end. Returns their count. */
    private int putLast(Dependents variables) {
        int[] costs = new int[atoms.size() + 1];
        List<Integer> order = new ArrayList<>();
        for (int atom = 1; atom <= atoms.size(); atom++) {
            costs[atom] = variables.isOne(atoms.get(atom - 1)) ? costOf(atom) : Integer.MAX_VALUE;
            order.add(atom);
        }
        order.sort(Comparator.<Integer>comparingInt(atom -> costs[atom]).reversed());
        List<Term> before = List.copyOf(atoms);
        int[] names = new int[costs.length];
        for (int place = 0; place < order.size(); place++) {
            names[order.get(place)] = place + 1;
            atoms.set(place, before.get(order.get(place) - 1));
        }
        conditions.replaceAll(condition -> condition.on(ring.rename(condition.polynomial(), names)));
        return (int) atoms.stream().filter(variables::isOne).count();
    }

    /** An equation brings all other conditions down to its own degree. */
    private int costOf(int variable) {
        int highest = 0;
        int ofEquation = Integer.MAX_VALUE;
        for (SignCondition condition : conditions) {
            int degree = condition.polynomial().degreeIn(variable);
            highest = Math.max(highest, degree);
            ofEquation = degree > 0 && condition.isEquation() ? Math.min(ofEquation, degree) : ofEquation;
        }
        return ofEquation <= highest ? 2 * ofEquation : 2 * highest + 1;
    }

    private void removeHighest(int count) {
        SamplePoint point = new SamplePoint(table, atoms.size());
        for (int atom = 1; atom <= atoms.size(); atom++) {
            point.assign(
                    atom,
                    AlgebraicValues.numberOf(model.evaluate(atoms.get(atom - 1)).get()),
                    null);
        }
        ring.within(count * ALLOWANCE + ring.budget().spent() / 4, () -> {
            for (int variable = atoms.size(); variable > atoms.size() - count; variable--) {
                conditions = new RootSubstitution(table, point, variable).removeFrom(conditions);
            }
            return conditions;
        });
    }

    private Term literalOf(SignCondition condition) {
        Term sum = termOf(condition.polynomial());
        Term zero = Terms.real(0);
        boolean sidesAgree = condition.admits(-1) == condition.admits(1);
        Term atom = sidesAgree
                ? Terms.eq(sum, zero)
                : condition.admits(-1) == condition.admits(0) ? Terms.le(sum, zero) : Terms.ge(sum, zero);
        return condition.admits(0) ? atom : Terms.not(atom);
    }

    private Term termOf(NestedPolynomial polynomial) {
        List<Term> summands = new ArrayList<>();
        addSummands(polynomial, new ArrayList<>(), summands);
        return summands.isEmpty() ? Terms.real(0) : summands.size() == 1 ? summands.get(0) : Terms.add(summands);
    }

    private void addSummands(NestedPolynomial polynomial, List<Term> factors, List<Term> summands) {
        ring.budget().spend(1 + factors.size());
        List<Term> more = new ArrayList<>(factors);
        if (!polynomial.isConstant()) {
            for (int power = 0; power <= polynomial.degree(); power++) {
                addSummands(polynomial.coefficient(power), more, summands);
                more.add(atoms.get(polynomial.variable - 1));
            }
        } else if (!polynomial.isZero()) {
            more.add(0, Terms.real(Rational.of(polynomial.number)));
            summands.add(more.size() == 1 ? more.get(0) : Terms.mul(more.toArray(new Term[0])));
        }
    }
}
