package org.whittle.solver.engine.arith.nonlinear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.linear.AssertedBounds;
import org.whittle.solver.engine.arith.linear.Constraints;
import org.whittle.solver.engine.arith.linear.SeededRandom;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.monomials.ArithmeticPoint;
import org.whittle.solver.engine.arith.monomials.AssertedAtom;
import org.whittle.solver.engine.arith.monomials.Comparison;
import org.whittle.solver.engine.arith.monomials.Monomials;
import org.whittle.solver.engine.arith.monomials.NonlinearTerms;
import org.whittle.solver.engine.arith.monomials.PowerProduct;
import org.whittle.solver.engine.arith.monomials.Product;
import org.whittle.solver.engine.arith.monomials.SparsePolynomial;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.arith.RationalInterval;

/** One look at the values that simplex has found: what is wrong with them, and the lemmas that say so. */
final class ProductRound {
    /** More lemmas on one point would mostly repeat each other. */
    private static final int MOST_LEMMAS = 48;

    final NonlinearTerms terms;
    final Monomials monomials;
    final Constraints constraints;
    final Budget budget;
    final SeededRandom random;

    /** The values of simplex. */
    final ArithmeticPoint point;

    /** The same base values, with each monomial the product of its factors. */
    final ArithmeticPoint multiplied;

    /** The atoms of the input that fail at {@link #multiplied}. */
    final List<AssertedAtom> broken = new ArrayList<>();

    /** The monomials of those atoms that have wrong values, and their parts. */
    final Set<SimplexVariable> culprits = new LinkedHashSet<>();

    private final AssertedBounds bounds;
    private final Set<Object> stated = new HashSet<>();
    private final Set<SimplexVariable> suspects = new HashSet<>();
    private @Nullable List<AssertedAtom> atoms;
    private @Nullable AtomGraph graph;
    private @Nullable IntervalLemmas intervals;

    ProductRound(
            NonlinearTerms terms,
            Constraints constraints,
            AssertedBounds bounds,
            ArithmeticPoint point,
            Budget budget,
            SeededRandom random) {
        this.random = random;
        this.terms = terms;
        this.monomials = terms.monomials;
        this.constraints = constraints;
        this.bounds = bounds;
        this.budget = budget;
        this.point = point;
        this.multiplied = point.copy();
        multiplied.multiplyOut(monomials);
        budget.charge(2L * monomials.all().size());
        findBroken();
        findCulprits();
    }

    boolean isWrong(SimplexVariable original) {
        return !point.valueOf(original).equals(multiplied.valueOf(original));
    }

    private void findBroken() {
        Set<SimplexVariable> touched = new LinkedHashSet<>();
        for (Monomials.Monomial monomial : monomials.all()) {
            if (isWrong(monomial.unknown())) {
                touched.add(monomial.unknown());
                touched.addAll(monomial.unknown().uses);
            }
        }
        List<AssertedAtom> affected = new ArrayList<>();
        for (SimplexVariable unknown : touched) {
            AssertedAtom.collect(unknown, affected);
        }
        budget.charge(touched.size() + 4L * affected.size());
        for (AssertedAtom atom : affected) {
            if (!atom.comparison().holdsAt(multiplied)) {
                broken.add(atom);
            }
        }
    }

    private void findCulprits() {
        for (AssertedAtom atom : broken) {
            for (int i = 0; i < atom.sum().size(); i++) {
                blame(atom.sum().unknown(i));
            }
        }
        for (int i = monomials.all().size() - 1; i >= 0; i--) {
            Monomials.Monomial monomial = monomials.all().get(i);
            if (culprits.contains(monomial.unknown())) {
                blame(monomial.left());
                blame(monomial.right());
                Collections.addAll(suspects, monomial.unknown(), monomial.left(), monomial.right());
                suspects.addAll(monomial.powers().unknowns());
            }
        }
    }

    private void blame(SimplexVariable original) {
        if (isWrong(original)) {
            culprits.add(original);
        }
    }

    /** Whether this is a culprit, or a part or factor of one. */
    boolean isInWrongProduct(SimplexVariable original) {
        return suspects.contains(original);
    }

    AtomGraph graph() {
        graph = graph == null ? new AtomGraph(this) : graph;
        return graph;
    }

    IntervalLemmas intervals() {
        intervals = intervals == null ? new IntervalLemmas(this) : intervals;
        return intervals;
    }

    /** Multiplies the monomials of a candidate out, and tells whether it is a model then. */
    boolean completesToModel(ArithmeticPoint candidate) {
        candidate.multiplyOut(monomials);
        for (AssertedAtom atom : atoms()) {
            budget.charge(atom.sum().size());
            if (!atom.comparison().holdsAt(candidate)) {
                return false;
            }
        }
        return true;
    }

    /** All that a model must satisfy. */
    List<AssertedAtom> atoms() {
        if (atoms == null) {
            atoms = new ArrayList<>();
            for (SimplexVariable unknown : constraints.unknowns) {
                AssertedAtom.collect(unknown, atoms);
            }
            budget.charge(constraints.atoms.size() / 4 + atoms.size());
        }
        return atoms;
    }

    Rational valueOf(Sum sum) {
        Rational value = point.valueOf(sum);
        budget.charge(sum.size() * (1L + RationalInterval.bitsOf(value) / 16));
        return value;
    }

    /** A power product that has no unknown counts with its right value. */
    Rational valueOf(SparsePolynomial polynomial) {
        Rational total = Rational.ZERO;
        for (int i = 0; i < polynomial.size(); i++) {
            PowerProduct powers = polynomial.powers(i);
            SimplexVariable unknown = powers.degree() == 0 ? null : monomials.find(powers);
            Rational value = unknown == null ? Rational.ONE : point.valueOf(unknown);
            for (int j = 0; unknown == null && j < powers.degree(); j++) {
                value = value.multiply(point.valueOf(powers.factor(j)));
            }
            budget.charge(2 + RationalInterval.bitsOf(value) / 8);
            total = total.add(value.multiply(polynomial.coefficient(i)));
        }
        return total;
    }

    ValuedProduct valued(Product product) {
        return new ValuedProduct(product, valueOf(product.left()), valueOf(product.right()), valueOf(product.result()));
    }

    boolean hasLemmas() {
        return !stated.isEmpty();
    }

    boolean isFull() {
        return stated.size() >= MOST_LEMMAS || budget.isExhausted();
    }

    /** Adds the lemma if it cuts the point off, and tells whether it does. */
    boolean offer(InferenceKind kind, NonlinearLemma lemma) {
        budget.charge(16);
        if (lemma.holdsAt(point)) {
            return false;
        }
        if (!isFull()) {
            add(kind, lemma);
        }
        return true;
    }

    void add(InferenceKind kind, NonlinearLemma lemma) {
        if (stated.add(lemma)) {
            int[] clause = new int[lemma.premises().size() + 1];
            for (int i = 0; i < lemma.premises().size(); i++) {
                clause[i] = SatLiterals.negate(lemma.premises().get(i).literal(constraints));
            }
            clause[clause.length - 1] = lemma.conclusion().literal(constraints);
            budget.charge(32L * clause.length);
            bounds.lemma(kind, clause);
        }
    }

    /** Adds that the {@link #atoms} at these positions imply a comparison, if that cuts the point off. */
    boolean derive(InferenceKind kind, BitSet premises, Comparison conclusion) {
        if (conclusion.holdsAt(point) || isFull() || !stated.add(conclusion)) {
            return false;
        }
        IntList literals = new IntList();
        for (int i = premises.nextSetBit(0); i >= 0; i = premises.nextSetBit(i + 1)) {
            atoms().get(i).addLiteralsTo(literals);
        }
        bounds.conclude(kind, literals, conclusion.literal(constraints));
        return true;
    }

    /** Adds that the {@link #atoms} at these positions cannot all hold. */
    void refute(InferenceKind kind, BitSet premises) {
        derive(kind, premises, Comparison.positive(Sum.of(Rational.ZERO)));
    }
}
