package org.whittle.rewriter.internal.rules.arith;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.whittle.terms.Application;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.NumberValue;

/**
 * An integer or real sum of multiples of atoms, and a constant. The atoms are distinct and in the order of terms, and
 * no coefficient is zero. {@link #toTerm} gives the normal form of sums: {@code 3 - y + 2x} is
 * {@code (+ (* 2 x) (* (- 1) y) 3)}.
 *
 * <p>Reading is meant for simplified terms. On any other it is still right, but stops a few levels down and takes what
 * it finds there for atoms. So is a wide sum inside another, which may be shared.
 */
public final class LinearForm {
    /** Sums gain more than other terms from being flat, since monomials cancel. */
    static final int WIDEST_NESTED_SUM = 128;

    private static final int LEVELS_READ = 4;

    private final Sort sort;
    private final Monomial[] monomials;
    private final Rational constant;

    private static final class Monomial implements Comparable<Monomial> {
        final Term atom;
        final Rational coefficient;

        Monomial(Term atom, Rational coefficient) {
            this.atom = atom;
            this.coefficient = coefficient;
        }

        @Override
        public int compareTo(Monomial other) {
            return atom.compareTo(other.atom);
        }
    }

    private LinearForm(Sort sort, Monomial[] monomials, Rational constant) {
        this.sort = sort;
        this.monomials = monomials;
        this.constant = constant;
    }

    public static LinearForm of(Term term) {
        return new Builder(term.sort()).add(Rational.ONE, term).build();
    }

    public static LinearForm difference(Term left, Term right) {
        return new Builder(left.sort())
                .add(Rational.ONE, left)
                .add(Rational.MINUS_ONE, right)
                .build();
    }

    public Sort sort() {
        return sort;
    }

    /** The number of atoms. */
    public int size() {
        return monomials.length;
    }

    public Term atom(int position) {
        return monomials[position].atom;
    }

    public Rational coefficient(int position) {
        return monomials[position].coefficient;
    }

    /** Zero if the atom is absent. */
    public Rational coefficientOf(Term atom) {
        int position = Arrays.binarySearch(monomials, new Monomial(atom, Rational.ZERO));
        return position < 0 ? Rational.ZERO : coefficient(position);
    }

    public Rational constant() {
        return constant;
    }

    /** The greatest number of which every coefficient is a whole multiple; zero if there are none. */
    public Rational content() {
        Rational content =
                monomials.length == 0 ? Rational.ZERO : coefficient(0).abs();
        for (int i = 1; i < monomials.length; i++) {
            content = content.gcd(coefficient(i));
        }
        return content;
    }

    public LinearForm plus(LinearForm other) {
        return new Builder(sort)
                .add(Rational.ONE, this)
                .add(Rational.ONE, other)
                .build();
    }

    public LinearForm minus(LinearForm other) {
        return new Builder(sort)
                .add(Rational.ONE, this)
                .add(Rational.MINUS_ONE, other)
                .build();
    }

    /** The multiple. An integer form must have whole numbers again by the time it becomes a term. */
    public LinearForm times(Rational factor) {
        return factor.isOne() ? this : new Builder(sort).add(factor, this).build();
    }

    public LinearForm without(Term atom) {
        return new Builder(sort)
                .add(Rational.ONE, this)
                .addAtom(coefficientOf(atom).negate(), atom)
                .build();
    }

    /** The value of one atom at which the form is zero. Over the integers its coefficient is 1 or -1. */
    public Term solvedFor(Term atom) {
        return without(atom).times(coefficientOf(atom).reciprocal().negate()).toTerm();
    }

    public LinearForm withConstant(Rational replacement) {
        return new LinearForm(sort, monomials, replacement);
    }

    public Term toTerm() {
        boolean hasConstant = monomials.length == 0 || !constant.isZero();
        Term[] summands = new Term[monomials.length + (hasConstant ? 1 : 0)];
        for (int i = 0; i < monomials.length; i++) {
            summands[i] = multiple(coefficient(i), atom(i));
        }
        if (hasConstant) {
            summands[monomials.length] = Terms.number(constant, sort);
        }
        return summands.length == 1 ? summands[0] : Application.of(ArithOp.ADD, summands);
    }

    private Term multiple(Rational coefficient, Term atom) {
        if (coefficient.isOne()) {
            return atom;
        }
        if (Op.of(atom) != ArithOp.MUL) {
            return Terms.mul(Terms.number(coefficient, sort), atom);
        }
        Term[] factors = new Term[1 + atom.arity()];
        factors[0] = Terms.number(coefficient, sort);
        System.arraycopy(atom.argumentArray(), 0, factors, 1, atom.arity());
        return Terms.mul(factors);
    }

    /** Whether a sum inside another is read as part of it, and not as an atom. */
    private static boolean isNarrow(Term nested) {
        return nested.arity() <= WIDEST_NESTED_SUM;
    }

    @Override
    public String toString() {
        return toTerm().toString();
    }

    /** Collects summands in any order. */
    public static final class Builder {
        private final Sort sort;
        private final List<Monomial> monomials = new ArrayList<>();
        private Rational constant = Rational.ZERO;

        public Builder(Sort sort) {
            this.sort = sort;
        }

        /** Adds a multiple of a term. An integer term joins a real form atom by atom. */
        public Builder add(Rational factor, Term term) {
            read(factor, term, 0);
            return this;
        }

        public Builder add(Rational factor, LinearForm form) {
            for (Monomial monomial : form.monomials) {
                addAtom(monomial.coefficient.multiply(factor), monomial.atom);
            }
            return add(form.constant.multiply(factor));
        }

        public Builder add(Rational number) {
            constant = constant.add(number);
            return this;
        }

        /** Adds a multiple of a term without looking into it. */
        public Builder addAtom(Rational factor, Term atom) {
            monomials.add(new Monomial(Terms.convert(atom, sort), factor));
            return this;
        }

        private void read(Rational factor, Term term, int level) {
            Op head = Op.of(term);
            if (term.operator() instanceof NumberValue number) {
                add(number.rational().multiply(factor));
            } else if (level == LEVELS_READ) {
                addAtom(factor, term);
            } else if (head == ArithOp.ADD && (level == 0 || isNarrow(term))) {
                for (int i = 0; i < term.arity(); i++) {
                    read(factor, term.argument(i), level + 1);
                }
            } else if (head == ArithOp.MUL && term.argument(0).operator() instanceof NumberValue number) {
                readMultiple(factor.multiply(number.rational()), term, level);
            } else if (head == ArithOp.SUB) {
                read(factor, term.argument(0), level + 1);
                read(factor.negate(), term.argument(1), level + 1);
            } else if (head == ArithOp.NEG || head == ArithOp.TO_REAL) {
                read(head == ArithOp.NEG ? factor.negate() : factor, term.argument(0), level + 1);
            } else {
                addAtom(factor, term);
            }
        }

        private void readMultiple(Rational factor, Term product, int level) {
            if (product.arity() == 2) {
                read(factor, product.argument(1), level + 1);
            } else {
                addAtom(factor, Terms.mul(Arrays.copyOfRange(product.argumentArray(), 1, product.arity())));
            }
        }

        public LinearForm build() {
            Monomial[] sorted = monomials.toArray(new Monomial[0]);
            Arrays.sort(sorted);
            int kept = 0;
            int next = 0;
            while (next < sorted.length) {
                Monomial sum = sorted[next++];
                while (next < sorted.length && sorted[next].atom == sum.atom) {
                    sum = new Monomial(sum.atom, sum.coefficient.add(sorted[next++].coefficient));
                }
                if (!sum.coefficient.isZero()) {
                    sorted[kept++] = sum;
                }
            }
            return new LinearForm(sort, kept == sorted.length ? sorted : Arrays.copyOf(sorted, kept), constant);
        }
    }
}
