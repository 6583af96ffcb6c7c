package org.whittle.solver.engine.arith.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.whittle.solver.engine.arith.coverings.RealSystem;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.nonlinear.ArithmeticPoint;
import org.whittle.solver.engine.arith.nonlinear.AssertedAtom;
import org.whittle.solver.engine.arith.nonlinear.Monomials;
import org.whittle.solver.engine.arith.nonlinear.PowerProduct;
import org.whittle.solver.engine.arith.nonlinear.SparsePolynomial;
import org.whittle.tactics.internal.arith.polynomials.NestedPolynomial;
import org.whittle.tactics.internal.arith.polynomials.PolynomialRing;
import org.whittle.tactics.internal.arith.samples.SignCondition;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;

/** Atoms that are joined by the unknowns that they share, and share none with any other atom. */
final class AtomGroup {
    final List<AssertedAtom> atoms = new ArrayList<>();

    /** The first is variable 1 of the {@link #system}. */
    final List<SimplexVariable> unknowns = new ArrayList<>();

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
                members.stream().forEach(member -> group.add(atoms.get(member), polynomials.get(member)));
                taken.or(members);
                groups.add(group);
            }
        }
        groups.sort(Comparator.comparingInt(group -> group.unknowns.size()));
        return groups;
    }

    private static Set<SimplexVariable> unknownsOf(SparsePolynomial polynomial) {
        Set<SimplexVariable> unknowns = new HashSet<>();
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

    private void add(AssertedAtom atom, SparsePolynomial polynomial) {
        atoms.add(atom);
        polynomials.add(polynomial);
    }

    /** Each condition has its atom's position as its premise. */
    RealSystem system(PolynomialRing ring, ArithmeticPoint wishes) {
        Map<SimplexVariable, Integer> variables = new HashMap<>();
        BitSet whole = new BitSet();
        List<Rational> values = new ArrayList<>(List.of(Rational.ZERO));
        for (SimplexVariable unknown : unknowns) {
            variables.put(unknown, values.size());
            whole.set(values.size(), unknown.integer);
            values.add(wishes.valueOf(unknown));
        }
        List<SignCondition> conditions = new ArrayList<>();
        for (int position = 0; position < atoms.size(); position++) {
            BitSet premise = new BitSet();
            premise.set(position);
            conditions.add(SignCondition.of(
                    nested(polynomials.get(position), variables, ring),
                    atoms.get(position).comparison().kind()::admits,
                    premise));
        }
        return new RealSystem(conditions, whole, values);
    }

    /** A positive multiple with whole coefficients. */
    private static NestedPolynomial nested(
            SparsePolynomial polynomial, Map<SimplexVariable, Integer> variables, PolynomialRing ring) {
        Rational unit = Rational.ZERO;
        for (int i = 0; i < polynomial.size(); i++) {
            unit = unit.gcd(polynomial.coefficient(i));
        }
        NestedPolynomial sum = NestedPolynomial.ZERO;
        for (int i = 0; i < polynomial.size(); i++) {
            NestedPolynomial term =
                    NestedPolynomial.of(polynomial.coefficient(i).divide(unit).numerator());
            PowerProduct powers = polynomial.powers(i);
            for (SimplexVariable unknown : powers.unknowns()) {
                int variable = Objects.requireNonNull(variables.get(unknown));
                term = ring.multiply(term, NestedPolynomial.power(variable, powers.exponentOf(unknown)));
            }
            sum = ring.add(sum, term);
        }
        return sum;
    }
}
