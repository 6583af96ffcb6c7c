package org.whittle.conversion.internal.arith;

import static org.whittle.conversion.internal.Inversions.through;
import static org.whittle.conversion.internal.Inversions.throughFirst;
import static org.whittle.conversion.internal.Inversions.without;
import static org.whittle.terms.Terms.add;
import static org.whittle.terms.Terms.and;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.ite;
import static org.whittle.terms.Terms.le;
import static org.whittle.terms.Terms.lt;
import static org.whittle.terms.Terms.mul;
import static org.whittle.terms.Terms.number;
import static org.whittle.terms.Terms.real;
import static org.whittle.terms.Terms.sub;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Site;
import org.whittle.conversion.internal.TheoryInverters;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arith.ArithOp;

/** Inverters for integers and reals. */
public final class ArithmeticInverters extends TheoryInverters {
    public static final TheoryInverters INSTANCE = new ArithmeticInverters();

    /** A free constant with its coefficient. */
    private record Multiple(Rational coefficient, Term constant) {}

    private ArithmeticInverters() {}

    @Override
    protected List<Inverter> declare() {
        return List.of(
                Inverter.of("sum", ArithmeticInverters::sum, ArithOp.ADD),
                Inverter.of("two-multiples", ArithmeticInverters::twoMultiples, ArithOp.ADD),
                Inverter.of("difference", ArithmeticInverters::difference, ArithOp.SUB),
                Inverter.of("negation", site -> through(site, 0, Terms::neg), ArithOp.NEG),
                Inverter.of("multiple", ArithmeticInverters::multiple, ArithOp.MUL),
                Inverter.of(
                        "free-operands", ArithmeticInverters::freeOperands, ArithOp.MUL, ArithOp.DIV, ArithOp.REAL_DIV),
                Inverter.of("quotient", ArithmeticInverters::quotient, ArithOp.DIV, ArithOp.REAL_DIV),
                Inverter.of("remainder", ArithmeticInverters::remainder, ArithOp.MOD),
                Inverter.of("real-factor", ArithmeticInverters::realFactor, ArithOp.MUL),
                Inverter.of(
                        "free-dividend", ArithmeticInverters::freeDividend, ArithOp.DIV, ArithOp.MOD, ArithOp.REAL_DIV),
                Inverter.of("floor", site -> through(site, 0, Terms::toReal), ArithOp.TO_INT),
                Inverter.of(
                        "is-int", site -> through(site, 0, holds -> ite(holds, real(0), real(1, 2))), ArithOp.IS_INT),
                Inverter.of(
                        "comparison", ArithmeticInverters::comparison, ArithOp.LE, ArithOp.LT, ArithOp.GE, ArithOp.GT));
    }

    @Override
    public boolean hasOtherValues(Sort sort, int depth) {
        return true;
    }

    @Override
    public Term otherThan(Term term, Site site, int depth) {
        return add(term, number(Rational.ONE, term.sort()));
    }

    private static Option<Inversion> sum(Site site) {
        int free = site.firstFree();
        return through(site, free, result -> sub(result, without(site.term(), free)));
    }

    // An integer multiple misses most values, but a x + b y reaches every multiple of gcd(a, b).
    private static Option<Inversion> twoMultiples(Site site) {
        Term term = site.term();
        int first = term.sort() == Sort.INT ? nextMultiple(site, term, 0) : -1;
        int second = first < 0 ? -1 : nextMultiple(site, term, first + 1);
        Multiple x = second < 0 ? null : multipleIn(site, term.argument(first));
        Multiple y = second < 0 ? null : multipleIn(site, term.argument(second));
        if (x == null || y == null) {
            return Option.none();
        }
        BigInteger gcd = x.coefficient.numerator().gcd(y.coefficient.numerator());
        BigInteger a = x.coefficient.numerator().divide(gcd);
        BigInteger b = y.coefficient.numerator().divide(gcd);
        BigInteger u = a.modInverse(b.abs());
        BigInteger v = BigInteger.ONE.subtract(a.multiply(u)).divide(b);
        Term joint = site.fresh(add(mul(integer(a), x.constant), mul(integer(b), y.constant)));
        Term[] summands = term.argumentArray();
        summands[first] = gcd.equals(BigInteger.ONE) ? joint : mul(integer(gcd), joint);
        return Option.some(Inversion.to(without(add(summands), second))
                .defining(x.constant, mul(integer(u), joint))
                .defining(y.constant, mul(integer(v), joint)));
    }

    private static Option<Inversion> difference(Site site) {
        Term term = site.term();
        return site.firstFree() == 0
                ? through(site, 0, result -> add(result, term.argument(1)))
                : through(site, 1, result -> sub(term.argument(0), result));
    }

    private static Option<Inversion> multiple(Site site) {
        Sort sort = site.term().sort();
        int free = site.firstFree();
        Rational factor = free < 0 ? null : LinearTerms.scale(site.term(), free);
        if (factor == null || !(sort == Sort.REAL || factor.abs().isOne())) {
            return Option.none();
        }
        return through(site, free, result -> mul(number(factor.reciprocal(), sort), result));
    }

    private static Option<Inversion> freeOperands(Site site) {
        return throughFirst(
                site, result -> result, number(Rational.ONE, site.term().sort()));
    }

    private static Option<Inversion> quotient(Site site) {
        Term divisor = site.term().argument(1);
        Rational value = LinearTerms.constant(divisor);
        return value == null || value.isZero() ? Option.none() : through(site, 0, result -> mul(divisor, result));
    }

    private static Option<Inversion> remainder(Site site) {
        Term dividend = site.term().argument(0);
        Rational divisor = LinearTerms.constant(site.term().argument(1));
        if (divisor == null || divisor.isZero() || !site.isFree(dividend)) {
            return Option.none();
        }
        Term result = site.fresh();
        Term inRange = and(le(integer(0), result), lt(result, number(divisor.abs(), Sort.INT)));
        Term clamped = ite(inRange, result, integer(0));
        return Option.some(Inversion.to(clamped).defining(dividend, clamped));
    }

    // A free real factor makes the product anything, unless the other factors make it zero.
    private static Option<Inversion> realFactor(Site site) {
        Term term = site.term();
        int free = term.sort() == Sort.REAL ? site.firstFree() : -1;
        if (free < 0 || LinearTerms.constant(without(term, free)) != null) {
            return Option.none();
        }
        Term others = without(term, free);
        Term result = site.fresh();
        Term vanishes = Terms.eq(others, real(0));
        return Option.some(Inversion.to(ite(vanishes, real(0), result))
                .defining(term.argument(free), ite(vanishes, real(0), Terms.realDiv(result, others))));
    }

    // A division by zero is a function that other terms share, so in that case the dividend only gets a new name.
    private static Option<Inversion> freeDividend(Site site) {
        Term term = site.term();
        Term dividend = term.argument(0);
        Term divisor = term.argument(1);
        if (!site.isFree(dividend) || LinearTerms.constant(divisor) != null) {
            return Option.none();
        }
        Term zero = number(Rational.ZERO, term.sort());
        Term byZero = Terms.eq(divisor, zero);
        Term free = site.fresh(ite(byZero, dividend, term));
        Term result = term.is(ArithOp.MOD) ? ite(and(le(zero, free), lt(free, Terms.abs(divisor))), free, zero) : free;
        return Option.some(Inversion.to(ite(byZero, term.withArguments(free, zero), result))
                .defining(dividend, ite(byZero, free, term.is(ArithOp.MOD) ? result : mul(divisor, free))));
    }

    // Any coefficient will do, since the unknown only has to go far enough one way or the other.
    private static Option<Inversion> comparison(Site site) {
        Term term = site.term();
        for (int position = 0; position < 2; position++) {
            Term side = term.argument(position);
            int summand = side.is(ArithOp.ADD) && site.isUnshared(side) ? nextMultiple(site, side, 0) : -1;
            Multiple free = multipleIn(site, summand < 0 ? side : side.argument(summand));
            if (free != null) {
                Term other = term.argument(1 - position);
                Term rest = summand < 0 ? Terms.neg(other) : sub(without(side, summand), other);
                boolean greater = LinearTerms.holdsWhenLeftIsGreater(term) == (position == 0);
                Term holds = site.fresh();
                Term satisfying = LinearTerms.beyond(free.coefficient, rest, greater);
                Term violating = LinearTerms.beyond(free.coefficient, rest, !greater);
                return Option.some(Inversion.to(holds).defining(free.constant, ite(holds, satisfying, violating)));
            }
        }
        return Option.none();
    }

    private static int nextMultiple(Site site, Term sum, int from) {
        for (int i = from; i < sum.arity(); i++) {
            if (multipleIn(site, sum.argument(i)) != null) {
                return i;
            }
        }
        return -1;
    }

    private static @Nullable Multiple multipleIn(Site site, Term term) {
        if (site.isFree(term)) {
            return new Multiple(Rational.ONE, term);
        }
        for (int i = 0; i < 2; i++) {
            Rational factor = LinearTerms.scale(term, i);
            if (factor != null && site.isUnshared(term) && site.isFree(term.argument(i))) {
                return new Multiple(factor, term.argument(i));
            }
        }
        return null;
    }
}
