package org.whittle.solver.engine.arith.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.whittle.solver.engine.arith.coverings.RealSystem;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.monomials.ArithmeticPoint;
import org.whittle.solver.engine.arith.monomials.AssertedAtom;
import org.whittle.solver.engine.arith.monomials.Monomials;
import org.whittle.solver.engine.arith.monomials.PowerProduct;
import org.whittle.solver.engine.arith.monomials.SparsePolynomial;
import org.whittle.tactics.internal.arith.polynomials.NestedPolynomial;
import org.whittle.tactics.internal.arith.polynomials.PolynomialRing;
import org.whittle.tactics.internal.arith.samples.SignCondition;
import org.whittle.tactics.internal.arith.samples.SimpleNumbers;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;

/** Atoms that are joined by the unknowns that they share, and share none with any other atom. */
final class AtomGroup {
    final List<AssertedAtom> atoms = new ArrayList<>();

    /** By their numbers. */
    final List<SimplexVariable> unknowns = new ArrayList<>();

    /** The positions of the atoms that fail at the point. */
    final BitSet failing = new BitSet();

    private final List<SparsePolynomial> polynomials = new ArrayList<>();

    /** The groups that have an atom which fails at the point, the smallest first. */
    static List<AtomGroup> failingAt(
            ArithmeticPoint point, List<AssertedAtom> atoms, Monomials monomials, Budget budget) {
        List<SparsePolynomial> polynomials = new ArrayList<>();
        Map<SimplexVariable, List<Integer>> uses = new HashMap<>();
        for (int position = 0; position < atoms.size(); position++) {
            SparsePolynomial polynomial = monomials.expand(atoms.get(position).sum());
            budget.spend(4L * polynomial.size());
            polynomials.add(polynomial);
            for (SimplexVariable unknown : unknownsOf(polynomial)) {
                uses.computeIfAbsent(unknown, first -> new ArrayList<>()).add(position);
            }
        }
        List<AtomGroup> groups = new ArrayList<>();
        BitSet taken = new BitSet();
        for (int first = 0; first < atoms.size(); first++) {
            if (!taken.get(first) && !atoms.get(first).comparison().holdsAt(point)) {
                AtomGroup group = new AtomGroup();
                BitSet members = group.reach(first, polynomials, uses);
                members.stream().forEach(member -> group.add(atoms.get(member), polynomials.get(member), point));
                taken.or(members);
                groups.add(group);
            }
        }
        groups.sort(Comparator.comparingInt(group -> group.unknowns.size()));
        return groups;
    }

    private static Set<SimplexVariable> unknownsOf(SparsePolynomial polynomial) {
        Set<SimplexVariable> unknowns = new LinkedHashSet<>();
        for (int i = 0; i < polynomial.size(); i++) {
            unknowns.addAll(polynomial.powers(i).unknowns());
        }
        return unknowns;
    }

    /** Collects the unknowns that are joined to an atom, and returns their atoms. They are taken out of the uses. */
    private BitSet reach(int first, List<SparsePolynomial> all, Map<SimplexVariable, List<Integer>> uses) {
        BitSet members = new BitSet();
        ArrayDeque<Integer> pending = new ArrayDeque<>(List.of(first));
        while (!pending.isEmpty()) {
            int member = pending.pop();
            if (members.get(member)) {
                continue;
            }
            members.set(member);
            for (SimplexVariable unknown : unknownsOf(all.get(member))) {
                List<Integer> others = uses.remove(unknown);
                if (others != null) {
                    unknowns.add(unknown);
                    pending.addAll(others);
                }
            }
        }
        unknowns.sort(Comparator.comparingInt(unknown -> unknown.id));
        return members;
    }

    List<SimplexVariable> unknownsOf(int position) {
        return List.copyOf(unknownsOf(polynomials.get(position)));
    }

    private void add(AssertedAtom atom, SparsePolynomial polynomial, ArithmeticPoint point) {
        failing.set(atoms.size(), !atom.comparison().holdsAt(point));
        atoms.add(atom);
        polynomials.add(polynomial);
    }

    /** The premise of a condition in which an unknown has been given its value. It comes after the atoms' positions. */
    int fixing() {
        return atoms.size();
    }

    /**
     * Some of the atoms, each with its position as its premise.
     *
     * @param open the variables, from 1; the other unknowns have their values at the point
     */
    RealSystem system(BitSet members, List<SimplexVariable> open, ArithmeticPoint point, PolynomialRing ring) {
        Map<SimplexVariable, Integer> variables = new HashMap<>();
        BitSet whole = new BitSet();
        List<Rational> wishes = new ArrayList<>(List.of(Rational.ZERO));
        for (SimplexVariable unknown : open) {
            variables.put(unknown, wishes.size());
            whole.set(wishes.size(), unknown.integer);
            wishes.add(point.valueOf(unknown));
        }
        List<SignCondition> conditions = new ArrayList<>();
        for (int position : members.stream().toArray()) {
            BitSet premises = new BitSet();
            premises.set(position);
            premises.set(fixing(), !variables.keySet().containsAll(unknownsOf(position)));
            conditions.add(SignCondition.of(
                    nested(polynomials.get(position), variables, point, ring),
                    atoms.get(position).comparison().kind()::admits,
                    premises));
        }
        return new RealSystem(conditions, whole, wishes);
    }

    /** A positive multiple with whole coefficients. */
    private static NestedPolynomial nested(
            SparsePolynomial polynomial,
            Map<SimplexVariable, Integer> variables,
            ArithmeticPoint point,
            PolynomialRing ring) {
        Rational[] coefficients = new Rational[polynomial.size()];
        NestedPolynomial[] products = new NestedPolynomial[polynomial.size()];
        Rational unit = Rational.ZERO;
        for (int i = 0; i < polynomial.size(); i++) {
            coefficients[i] = polynomial.coefficient(i);
            products[i] = NestedPolynomial.ONE;
            PowerProduct powers = polynomial.powers(i);
            for (int j = 0; j < powers.degree(); j++) {
                Integer variable = variables.get(powers.factor(j));
                if (variable == null) {
                    coefficients[i] = coefficients[i].multiply(point.valueOf(powers.factor(j)));
                } else {
                    products[i] = ring.multiply(products[i], NestedPolynomial.power(variable, 1));
                }
            }
            ring.budget().spend(1 + SimpleNumbers.bitsOf(coefficients[i]) / 8);
            unit = unit.gcd(coefficients[i]);
        }
        NestedPolynomial sum = NestedPolynomial.ZERO;
        for (int i = 0; i < products.length && !unit.isZero(); i++) {
            sum = ring.add(
                    sum,
                    ring.multiply(
                            products[i],
                            NestedPolynomial.of(coefficients[i].divide(unit).numerator())));
        }
        return sum;
    }
}
