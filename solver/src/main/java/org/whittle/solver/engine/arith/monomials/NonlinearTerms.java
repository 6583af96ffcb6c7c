package org.whittle.solver.engine.arith.monomials;

import io.vavr.Lazy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.whittle.solver.engine.arith.linear.ArithInferences;
import org.whittle.solver.engine.arith.linear.AssertedBounds;
import org.whittle.solver.engine.arith.linear.Constraints;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.linear.SumTerms;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.backtrack.UndoableMap;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/**
 * Turns products and divisions into sums of monomials. {@code (x - y) * (x + y)} is {@code xx - yy}, and is remembered as
 * a {@link Product} too, since lemmas on the factors say what lemmas on the monomials cannot. A factor that would make
 * the result too long, or its degree too high, gets an unknown of its own first.
 */
public final class NonlinearTerms {
    public static final int HIGHEST_DEGREE = 48;
    private static final int LONGEST_EXPANSION = 64;

    public final Monomials monomials;

    /** The products that have a factor which is more than one unknown. */
    public final List<Product> products;

    public final List<UnknownDivision> divisions;

    private final TheoryContext context;
    private final Constraints constraints;
    private final AssertedBounds bounds;
    private final UndoableMap<Sum, Sum> names;
    private final UndoableMap<List<Sum>, Sum> results;
    private final UndoableMap<List<Sum>, UnknownDivision> wholeDivisions;

    public NonlinearTerms(TheoryContext context, Constraints constraints, AssertedBounds bounds) {
        UndoStack scopes = context.scopes();
        this.context = context;
        this.constraints = constraints;
        this.bounds = bounds;
        this.monomials = new Monomials(constraints, scopes);
        this.products = scopes.newList();
        this.divisions = scopes.newList();
        this.names = scopes.track(new UndoableMap<>());
        this.results = scopes.track(new UndoableMap<>());
        this.wholeDivisions = scopes.track(new UndoableMap<>());
    }

    public boolean isEmpty() {
        return monomials.all().isEmpty();
    }

    /** Equal factors are multiplied first, by squaring. */
    public Sum multiply(List<Sum> factors) {
        Map<Sum, Integer> exponents = new LinkedHashMap<>();
        for (Sum factor : factors) {
            exponents.put(factor, exponents.getOrDefault(factor, 0) + 1);
        }
        Sum product = Sum.of(Rational.ONE);
        for (Map.Entry<Sum, Integer> entry : exponents.entrySet()) {
            Sum base = entry.getKey();
            Sum power = base;
            for (int bit = Integer.highestOneBit(entry.getValue()) >> 1; bit > 0; bit >>= 1) {
                power = times(power, power);
                power = (entry.getValue() & bit) == 0 ? power : times(power, base);
            }
            product = times(product, power);
        }
        return product;
    }

    /** Recurses at most twice, as a name is short and of degree one. */
    private Sum times(Sum left, Sum right) {
        if (left.isConstant() || right.isConstant()) {
            return left.isConstant() ? right.times(left.constant) : left.times(right.constant);
        }
        Sum known = results.get(List.of(left, right));
        if (known != null) {
            return known;
        }
        SparsePolynomial first = monomials.expand(left);
        SparsePolynomial second = monomials.expand(right);
        boolean tooLong = (long) first.size() * second.size() > LONGEST_EXPANSION;
        if (tooLong || first.degree() + second.degree() > HIGHEST_DEGREE) {
            boolean namesLeft = tooLong ? first.size() >= second.size() : first.degree() >= second.degree();
            return times(namesLeft ? name(left) : left, !namesLeft || left.equals(right) ? name(right) : right);
        }
        context.budget().charge(8L * first.size() * second.size());
        Sum result = monomials.linearize(first.times(second));
        results.add(List.of(left, right), result);
        if (first.size() + second.size() > 2 || first.degree() + second.degree() > 2) {
            products.add(new Product(left, right, result));
        }
        return result;
    }

    /** Notes that a sum which has its monomials already is the product of two others. */
    public boolean noteFactors(Product product) {
        List<Sum> key = List.of(product.left(), product.right());
        if (results.get(key) != null || results.get(List.of(product.right(), product.left())) != null) {
            return false;
        }
        results.add(key, product.result());
        return products.add(product);
    }

    private Sum name(Sum sum) {
        Sum name = names.get(sum);
        if (name == null) {
            name = Sum.of(constraints.newOriginal(isWhole(sum)));
            if (constraints.isProving()) {
                name.unknown(0).meaning = Lazy.of(() -> SumTerms.of(sum));
            }
            names.add(sum, name);
            bounds.lemma(ArithInferences.NAMED_SUM, constraints.isZero(sum.minus(name)));
        }
        return name;
    }

    /** Whether the form of the sum shows that its value is a whole number. */
    public static boolean isWhole(Sum sum) {
        return sum.hasOnlyIntegers()
                && sum.constant.isInteger()
                && sum.content().isInteger();
    }

    /** The quotient of reals. Nothing is said of it where the divisor is zero. */
    public Sum ratio(Term term, Sum dividend, Sum divisor) {
        return divide(term, dividend, divisor, Sum.of(Rational.ZERO)).quotient();
    }

    /**
     * The quotient and remainder of integers. Nothing is said of them where the divisor is zero, and they are then
     * independent of each other.
     */
    public UnknownDivision wholeDivision(Term term, Sum dividend, Sum divisor) {
        UnknownDivision division = wholeDivisions.get(List.of(dividend, divisor));
        if (division == null) {
            Sum remainder = Sum.of(constraints.newOriginal(Terms.mod(term.argument(0), term.argument(1))));
            division = divide(Terms.div(term.argument(0), term.argument(1)), dividend, divisor, remainder);
            wholeDivisions.add(List.of(dividend, divisor), division);
            define(constraints.isZero(divisor), constraints.atLeastZero(remainder));
            define(constraints.atMostZero(divisor), constraints.belowZero(remainder.minus(divisor)));
            define(constraints.atLeastZero(divisor), constraints.belowZero(remainder.plus(divisor, Rational.ONE)));
        }
        return division;
    }

    private UnknownDivision divide(Term term, Sum dividend, Sum divisor, Sum remainder) {
        Sum quotient = Sum.of(constraints.newOriginal(term));
        Sum multiple = times(quotient, divisor);
        define(
                constraints.isZero(divisor),
                constraints.isZero(dividend.minus(multiple).minus(remainder)));
        UnknownDivision division = new UnknownDivision(dividend, divisor, quotient, remainder);
        divisions.add(division);
        return division;
    }

    private void define(int unless, int literal) {
        bounds.lemma(ArithInferences.OPERATOR, unless, literal);
    }
}
