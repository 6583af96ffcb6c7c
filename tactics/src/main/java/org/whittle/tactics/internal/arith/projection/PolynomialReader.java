package org.whittle.tactics.internal.arith.projection;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.arith.polynomials.NestedPolynomial;
import org.whittle.tactics.internal.arith.polynomials.PolynomialRing;
import org.whittle.tactics.internal.arith.samples.SignCondition;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Fold;
import org.whittle.terms.internal.NumberSize;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.arith.algebra.IntegerWork;
import org.whittle.terms.model.NumberValue;

/** Reads comparisons of reals as polynomials. Whatever is no sum, product or fraction is an atom, and gets a number. */
final class PolynomialReader extends Fold<PolynomialReader.Scaled> {
    /** A polynomial divided by a positive integer. */
    record Scaled(NestedPolynomial numerator, BigInteger denominator) {}

    private final PolynomialRing ring;
    private final List<Term> atoms;
    private final int mostAtoms;

    /** The atoms are added to the list, and count from 1. One too many throws {@link NumberSize.Exceeded}. */
    PolynomialReader(PolynomialRing ring, List<Term> atoms, int mostAtoms) {
        super(ring.budget());
        this.ring = ring;
        this.atoms = atoms;
        this.mostAtoms = mostAtoms;
    }

    SignCondition read(Term literal) {
        Term atom = Connectives.atom(literal);
        Scaled right = fold(atom.argument(1));
        Scaled difference = sum(fold(atom.argument(0)), new Scaled(ring.negate(right.numerator), right.denominator));
        return SignCondition.of(difference.numerator, sign -> holds(atom, sign) == (atom == literal), new BitSet());
    }

    private static boolean holds(Term comparison, int sign) {
        if (sign == 0) {
            return !comparison.is(ArithOp.LT) && !comparison.is(ArithOp.GT);
        }
        return comparison.is(sign < 0 ? ArithOp.LT : ArithOp.GT) || comparison.is(sign < 0 ? ArithOp.LE : ArithOp.GE);
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        return term.is(ArithOp.ADD) || term.is(ArithOp.MUL) ? super.child(term, position) : null;
    }

    @Override
    protected Scaled combine(Term term) {
        if (term.operator() instanceof NumberValue number) {
            return new Scaled(
                    NestedPolynomial.of(number.rational().numerator()),
                    number.rational().denominator());
        }
        if (term.is(ArithOp.ADD) || term.is(ArithOp.MUL)) {
            return term.arguments().map(this::resultOf).reduceLeft(term.is(ArithOp.ADD) ? this::sum : this::product);
        }
        if (atoms.size() == mostAtoms) {
            throw new NumberSize.Exceeded();
        }
        atoms.add(term);
        return new Scaled(NestedPolynomial.power(atoms.size(), 1), BigInteger.ONE);
    }

    private Scaled sum(Scaled left, Scaled right) {
        BigInteger common = IntegerWork.gcd(left.denominator, right.denominator, budget());
        BigInteger forLeft = right.denominator.divide(common);
        BigInteger forRight = left.denominator.divide(common);
        return new Scaled(
                ring.add(
                        ring.multiply(left.numerator, NestedPolynomial.of(forLeft)),
                        ring.multiply(right.numerator, NestedPolynomial.of(forRight))),
                left.denominator.multiply(forLeft));
    }

    private Scaled product(Scaled left, Scaled right) {
        return new Scaled(
                ring.multiply(left.numerator, right.numerator),
                IntegerWork.product(left.denominator, right.denominator, budget()));
    }
}
