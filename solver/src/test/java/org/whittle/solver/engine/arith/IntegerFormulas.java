package org.whittle.solver.engine.arith;

import static net.jqwik.api.Combinators.combine;

import java.math.BigInteger;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.whittle.terms.Operator;
import org.whittle.terms.Operators;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** Formulas over the integers x, y and z. Each choice lists its simplest case first, to which it shrinks. */
final class IntegerFormulas {
    private static final Term X = ArithmeticRun.term("x");
    private static final Term Y = ArithmeticRun.term("y");
    private static final Term Z = ArithmeticRun.term("z");
    private static final Arbitrary<Term> UNKNOWNS = Arbitraries.of(X, Y, Z);
    private static final Arbitrary<Operator> COMPARISONS =
            Arbitraries.of(Operators.LE, Operators.LT, Operators.GE, Operators.GT, Operators.EQ, Operators.DISTINCT);

    private IntegerFormulas() {}

    /** Each is as likely as any other. */
    static Arbitrary<BigInteger> upTo(int limit) {
        return Arbitraries.of(IntStream.rangeClosed(0, 2 * limit)
                .mapToObj(i -> BigInteger.valueOf(i % 2 == 0 ? -i / 2 : (i + 1) / 2))
                .toList());
    }

    private static Arbitrary<Term> numbers(int limit) {
        return upTo(limit).map(Terms::integer);
    }

    private static Arbitrary<Term> comparing(Arbitrary<Term> left, Arbitrary<Term> right) {
        return combine(COMPARISONS, left, right).as(Operator::apply);
    }

    /** A bound on one unknown, or on two joined by one of the operators. */
    static Arbitrary<Term> pairAtoms(Operator... operators) {
        Arbitrary<Term> pairs =
                combine(Arbitraries.of(operators), UNKNOWNS, UNKNOWNS).as(Operator::apply);
        return comparing(Arbitraries.oneOf(UNKNOWNS, pairs, pairs, pairs), numbers(3));
    }

    static Arbitrary<Term> linearAtoms() {
        return comparing(sums(numbers(7)), numbers(9));
    }

    /** The coefficients are near multiples of one power of two, so that both their high and low parts matter. */
    static Arbitrary<Term> hugeAtoms() {
        return Arbitraries.of(30, 61, 62, 63, 64, 256).flatMap(bits -> {
            Arbitrary<Term> coefficients = combine(upTo(2), upTo(2))
                    .as((high, low) -> Terms.integer(high.shiftLeft(bits).add(low)));
            return comparing(sums(coefficients), coefficients);
        });
    }

    private static Arbitrary<Term> sums(Arbitrary<Term> coefficients) {
        return combine(coefficients, coefficients, coefficients)
                .as((a, b, c) -> Terms.add(Terms.mul(a, X), Terms.mul(b, Y), Terms.mul(c, Z)));
    }

    /** Atoms that may use every operator that the theory decides. */
    static Arbitrary<Term> richAtoms() {
        Arbitrary<Term> compared = comparing(terms(2), terms(1));
        return Arbitraries.oneOf(
                compared,
                compared,
                compared,
                compared,
                terms(1).map(term -> Terms.isInt(Terms.realDiv(term, Terms.real(2)))));
    }

    private static Arbitrary<Term> terms(int depth) {
        if (depth == 0) {
            return Arbitraries.oneOf(UNKNOWNS, UNKNOWNS, UNKNOWNS, numbers(4));
        }
        Arbitrary<Term> inner = terms(depth - 1);
        Arbitrary<Term> divisors =
                Arbitraries.of("1", "2", "3", "(- 2)", "(+ 2 2)").map(ArithmeticRun::term);
        return Arbitraries.oneOf(
                inner,
                combine(inner, inner).as(Terms::add),
                combine(inner, inner).as(Terms::sub),
                combine(divisors, inner).as(Terms::mul),
                combine(inner, divisors).as(Terms::div),
                combine(inner, divisors).as(Terms::mod),
                inner.map(term -> Terms.abs(Terms.neg(term))),
                combine(inner, divisors).as((term, divisor) -> Terms.toInt(Terms.realDiv(term, divisor))),
                combine(pairAtoms(Operators.SUB), inner, inner).as(Terms::ite));
    }

    static Arbitrary<Term> over(Arbitrary<Term> atoms) {
        return Arbitraries.oneOf(
                atoms,
                atoms,
                atoms.map(Terms::not),
                combine(atoms, atoms).as(Terms::or),
                combine(atoms, atoms, atoms).as((a, b, c) -> Terms.or(a, Terms.and(b, Terms.not(c)))),
                combine(atoms, atoms).as(Terms::xor));
    }
}
