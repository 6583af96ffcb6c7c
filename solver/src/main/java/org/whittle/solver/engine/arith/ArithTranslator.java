package org.whittle.solver.engine.arith;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.counting.Indicators;
import org.whittle.solver.engine.arith.linear.ArithInferences;
import org.whittle.solver.engine.arith.linear.AssertedBounds;
import org.whittle.solver.engine.arith.linear.Constraints;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.monomials.NonlinearTerms;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.arith.RootObjects;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.IrrationalValue;
import org.whittle.terms.model.NumberValue;

/** Gives each arithmetic operator its meaning: as a sum if it is linear, and otherwise as an unknown with lemmas. */
final class ArithTranslator {
    private static final Rational[] DIFFERENCE = {Rational.ONE, Rational.MINUS_ONE};

    /** Null until the first product of unknowns or division by one. */
    @Nullable
    NonlinearTerms nonlinear;

    final ChoiceBounds choices;

    private final TheoryContext context;
    private final Constraints constraints;
    private final AssertedBounds bounds;
    private final Linearizer linearizer;
    private final Indicators indicators;

    /** The remainder that goes with each quotient by a constant. */
    private final TermMap<Sum> remainders;

    /** The least and greatest leaf of each {@code ite} whose leaves are all numbers. */
    private final TermMap<Rational[]> ranges;

    ArithTranslator(TheoryContext context, Constraints constraints, AssertedBounds bounds) {
        this.context = context;
        this.constraints = constraints;
        this.bounds = bounds;
        this.choices = new ChoiceBounds(context, constraints, bounds);
        this.indicators = new Indicators(context, constraints, bounds);
        this.linearizer = new Linearizer(constraints, bounds, indicators, context.scopes());
        this.remainders = context.scopes().terms(new TermMap<>());
        this.ranges = context.scopes().terms(new TermMap<>());
    }

    Sum sumOf(Term term) {
        return indicators.bounded(linearizer.sumOf(term, context.budget()));
    }

    int atom(Term atom) {
        if (atom.is(CoreOp.EQ)) {
            Sum difference = difference(atom, 0);
            return indicators.isCount(difference)
                    ? indicators.isZero(difference)
                    : constraints.isZero(indicators.bounded(difference));
        }
        return switch ((ArithOp) atom.family()) {
            case LE -> atLeastZero(difference(atom, 1));
            case LT -> SatLiterals.negate(atLeastZero(difference(atom, 0)));
            case GE -> atLeastZero(difference(atom, 0));
            case GT -> SatLiterals.negate(atLeastZero(difference(atom, 1)));
            case IS_INT ->
                constraints.atMostZero(sumOf(atom.argument(0)).minus(internalized(Terms.toInt(atom.argument(0)))));
            default -> throw undecided(atom);
        };
    }

    private int atLeastZero(Sum sum) {
        return indicators.isCount(sum) ? indicators.atLeastZero(sum) : constraints.atLeastZero(indicators.bounded(sum));
    }

    /** One side of a comparison minus the other, with indicators that may have no bounds yet. */
    private Sum difference(Term comparison, int minuend) {
        Sum left = linearizer.sumOf(comparison.argument(0), context.budget());
        Sum right = linearizer.sumOf(comparison.argument(1), context.budget());
        return minuend == 0 ? left.minus(right) : right.minus(left);
    }

    private static IllegalStateException undecided(Term term) {
        return new IllegalStateException("no theory decides the operator " + term.operator());
    }

    void internalize(Term term) {
        if (term.family() instanceof ArithOp op) {
            application(op, term);
        } else if (term.operator() instanceof NumberValue number) {
            linearizer.define(term, Sum.of(number.rational()));
        } else if (term.isValue()) {
            irrational(term);
        } else if (term.is(CoreOp.ITE)) {
            if (!isStep(term)) {
                choice(term);
            }
        } else {
            variable(term);
        }
    }

    /** The lemma is about a constant, since the rewriter would know it of the literal. */
    private void irrational(Term literal) {
        Term root = context.witness("root", Sort.REAL);
        linearizer.define(literal, internalized(root));
        context.state(ArithInferences.OPERATOR, RootObjects.defining(root, (IrrationalValue) literal.operator()));
    }

    private void application(ArithOp op, Term term) {
        switch (op) {
            case ADD, TO_REAL -> addition(term);
            case SUB -> linearizer.define(term, term.argumentArray(), DIFFERENCE);
            case NEG -> multiple(term, term.argument(0), Rational.MINUS_ONE);
            case MUL -> product(term);
            case REAL_DIV, DIV, MOD -> division(term);
            case ABS -> absoluteValue(term);
            case TO_INT -> floor(term);
            default -> throw undecided(term);
        }
    }

    private Sum internalized(Term term) {
        context.internalize(term);
        return sumOf(term);
    }

    private Sum variable(Term term) {
        Sum sum = Sum.of(constraints.newOriginal(term));
        linearizer.define(term, sum);
        return sum;
    }

    private void addition(Term term) {
        Rational[] ones = new Rational[term.arity()];
        Arrays.fill(ones, Rational.ONE);
        linearizer.define(term, term.argumentArray(), ones);
    }

    private void multiple(Term term, Term of, Rational factor) {
        linearizer.define(term, new Term[] {of}, new Rational[] {factor});
    }

    private void product(Term term) {
        Rational coefficient = Rational.ONE;
        Term factor = term;
        int unknownFactors = 0;
        for (int i = 0; i < term.arity(); i++) {
            Rational constant = linearizer.constantOf(term.argument(i));
            if (constant == null) {
                factor = term.argument(i);
                unknownFactors++;
            } else {
                coefficient = coefficient.multiply(constant);
            }
        }
        if (unknownFactors == 0 || coefficient.isZero()) {
            linearizer.define(term, Sum.of(coefficient));
        } else if (unknownFactors == 1) {
            multiple(term, factor, coefficient);
        } else {
            List<Sum> factors = new ArrayList<>();
            for (int i = 0; i < term.arity(); i++) {
                factors.add(sumOf(term.argument(i)));
            }
            linearizer.define(term, nonlinear().multiply(factors));
        }
    }

    private NonlinearTerms nonlinear() {
        if (nonlinear == null) {
            nonlinear = new NonlinearTerms(context, constraints, bounds);
        }
        return nonlinear;
    }

    private Sum divisionByUnknown(Term term) {
        Sum dividend = sumOf(term.argument(0));
        Sum divisor = sumOf(term.argument(1));
        Sum result = term.is(ArithOp.REAL_DIV)
                ? nonlinear().ratio(term, dividend, divisor)
                : term.is(ArithOp.DIV)
                        ? nonlinear().wholeDivision(term, dividend, divisor).quotient()
                        : nonlinear().wholeDivision(term, dividend, divisor).remainder();
        linearizer.define(term, result);
        return result;
    }

    private void division(Term term) {
        Rational divisor = linearizer.constantOf(term.argument(1));
        if (divisor == null || divisor.isZero()) {
            Sum result = divisor == null ? divisionByUnknown(term) : variable(term);
            int byZero = constraints.isZero(sumOf(term.argument(1)));
            Term implicit = Symbol.divisionByZero(term.operator()).apply(term.argument(0));
            equateIf(byZero, result, internalized(implicit));
        } else if (Op.of(term) == ArithOp.REAL_DIV) {
            multiple(term, term.argument(0), divisor.reciprocal());
        } else if (Op.of(term) == ArithOp.DIV) {
            quotient(term, divisor);
        } else {
            Term quotient = Terms.div(term.argument(0), term.argument(1));
            context.internalize(quotient);
            linearizer.define(term, Objects.requireNonNull(remainders.get(quotient)));
        }
    }

    private void quotient(Term term, Rational divisor) {
        Sum dividend = sumOf(term.argument(0));
        if (dividend.content().divide(divisor).isInteger()) {
            // Only the constant can leave a remainder.
            Rational modulus = divisor.abs();
            Rational rest = dividend.constant.subtract(
                    dividend.constant.divide(modulus).floor().multiply(modulus));
            linearizer.define(term, dividend.plus(rest.negate()).times(divisor.reciprocal()));
            remainders.put(term, Sum.of(rest));
            return;
        }
        Sum quotient = variable(term);
        Sum remainder = Sum.of(constraints.newOriginal(Terms.mod(term.argument(0), term.argument(1))));
        remainders.put(term, remainder);
        fact(constraints.isZero(dividend.minus(remainder.plus(quotient, divisor))));
        fact(constraints.atLeastZero(remainder));
        fact(constraints.belowZero(remainder.plus(divisor.abs().negate())));
    }

    private void absoluteValue(Term term) {
        Sum argument = sumOf(term.argument(0));
        if (argument.isConstant()) {
            linearizer.define(term, Sum.of(argument.constant.abs()));
            return;
        }
        Sum result = variable(term);
        int negative = constraints.belowZero(argument);
        equateIf(negative, result, argument.negate());
        equateIf(SatLiterals.negate(negative), result, argument);
        fact(constraints.atLeastZero(result));
    }

    private void floor(Term term) {
        Sum argument = sumOf(term.argument(0));
        if (argument.hasOnlyIntegers() && argument.content().isInteger()) {
            linearizer.define(term, argument.withConstant(argument.constant.floor()));
            return;
        }
        Sum fraction = argument.minus(variable(term));
        fact(constraints.atLeastZero(fraction));
        fact(constraints.belowZero(fraction.plus(Rational.MINUS_ONE)));
    }

    /** Makes an {@code ite} linear in its condition, if its branches differ by a constant. */
    private boolean isStep(Term term) {
        Rational step = context.isProving() ? null : linearizer.constantDifference(term.argument(1), term.argument(2));
        if (step == null) {
            return false;
        }
        Sum taken = indicators.of(context.literal(term.argument(0)), term.sort() == Sort.INT);
        linearizer.define(term, term.argument(2), taken.times(step));
        noteRange(term);
        return true;
    }

    /** Null unless all leaves are numbers. */
    private Rational @Nullable [] noteRange(Term choice) {
        Rational[] then = rangeOf(choice.argument(1));
        Rational[] otherwise = rangeOf(choice.argument(2));
        if (then == null || otherwise == null) {
            return null;
        }
        Rational least = then[0].compareTo(otherwise[0]) < 0 ? then[0] : otherwise[0];
        Rational greatest = then[1].compareTo(otherwise[1]) > 0 ? then[1] : otherwise[1];
        ranges.put(choice, new Rational[] {least, greatest});
        return ranges.get(choice);
    }

    private void choice(Term term) {
        Sum result = variable(term);
        Rational[] range = noteRange(term);
        if (range != null) {
            for (int end = 0; end < 2; end++) {
                int within = isWithin(term, end);
                if (context.isProving()) {
                    // By itself it would take a case for each path to a leaf.
                    bounds.lemma(
                            ArithInferences.OPERATOR,
                            within,
                            SatLiterals.negate(isWithin(term.argument(1), end)),
                            SatLiterals.negate(isWithin(term.argument(2), end)));
                } else {
                    fact(within);
                }
            }
        }
        int condition = context.literal(term.argument(0));
        Sum thenValue = sumOf(term.argument(1));
        Sum otherValue = sumOf(term.argument(2));
        equateIf(condition, result, thenValue);
        equateIf(SatLiterals.negate(condition), result, otherValue);
        if (range == null) {
            choices.add(result, term.argument(0), thenValue, otherValue);
        }
    }

    /** The literal which says that a term is not beyond the lower or the upper end of its range. */
    private int isWithin(Term term, int end) {
        Sum beyond = sumOf(term).plus(Objects.requireNonNull(rangeOf(term))[end].negate());
        return end == 0 ? constraints.atLeastZero(beyond) : constraints.atMostZero(beyond);
    }

    private Rational @Nullable [] rangeOf(Term term) {
        Rational constant = linearizer.constantOf(term);
        return constant != null ? new Rational[] {constant, constant} : ranges.get(term);
    }

    private void equateIf(int condition, Sum left, Sum right) {
        bounds.lemma(ArithInferences.OPERATOR, SatLiterals.negate(condition), constraints.isZero(left.minus(right)));
    }

    private void fact(int literal) {
        bounds.lemma(ArithInferences.OPERATOR, literal);
    }
}
