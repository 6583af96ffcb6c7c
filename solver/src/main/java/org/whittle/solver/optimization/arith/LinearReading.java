package org.whittle.solver.optimization.arith;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Fold;
import org.whittle.terms.internal.SymbolCollector;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.core.CoreOp;

/** Reads arithmetic as sums within a {@link Neighbourhood}, which gets the conditions under which they are right. */
final class LinearReading {
    private final Neighbourhood around;
    private final int turn;
    private final Budget budget;
    private final Fold<Boolean> isNumeral;

    LinearReading(Neighbourhood around, int turn, Budget budget) {
        this.around = around;
        this.turn = turn;
        this.budget = budget;
        this.isNumeral = new Fold<>(budget) {
            @Override
            protected Boolean combine(Term term) {
                return term.isValue()
                        || (term.family() instanceof ArithOp
                                && SymbolCollector.symbolAt(term) == null
                                && term.arguments().forAll(this::resultOf));
            }
        };
    }

    /** Keeps the truth that a predicate of numbers has in the model. */
    void keepComparison(Term atom) {
        Term left = atom.argument(0);
        if (atom.is(ArithOp.IS_INT)) {
            around.keep(Terms.eq(left, Terms.toReal(Terms.toInt(left))));
        } else if (!(atom.family() instanceof ArithOp)) {
            keepOrder(atom.arguments().toJavaList());
        } else {
            boolean holds = around.holds(atom);
            boolean leftIsLess = (atom.is(ArithOp.LE) || atom.is(ArithOp.LT)) == holds;
            Sum difference = sumOf(left).minus(sumOf(atom.argument(1)));
            around.polyhedron.bound(
                    leftIsLess ? difference : difference.negate(),
                    (atom.is(ArithOp.LT) || atom.is(ArithOp.GT)) == holds);
        }
    }

    /** Keeps numbers in the model's order, and the equal ones equal. */
    void keepOrder(List<Term> numbers) {
        List<Sum> sums = new ArrayList<>(numbers.stream().map(this::sumOf).toList());
        sums.sort((one, another) -> one.evaluate().compare(another.evaluate()));
        for (int i = 1; i < sums.size(); i++) {
            Sum difference = sums.get(i - 1).minus(sums.get(i));
            boolean equal = difference.evaluate().signum() == 0;
            around.polyhedron.bound(difference, !equal);
            if (equal) {
                around.polyhedron.bound(difference.negate(), false);
            }
        }
    }

    /** Works from the highest subterm down, so that a shared one is opened once, with all of its coefficient. */
    Sum sumOf(Term number) {
        Sum.Builder sum = new Sum.Builder();
        NavigableMap<Term, Rational> open = new TreeMap<>(Map.of(number, Rational.ONE));
        while (!open.isEmpty()) {
            Map.Entry<Term, Rational> highest = open.pollLastEntry();
            budget.spend(1 + highest.getKey().arity());
            Rational coefficient = highest.getValue();
            Sum leaf = open(
                    highest.getKey(), (part, factor) -> open.merge(part, coefficient.multiply(factor), Rational::add));
            if (leaf != null) {
                sum.add(leaf, coefficient);
            }
        }
        return sum.build();
    }

    /** The term as a sum; or null, once it has been given as multiples of its arguments. */
    private @Nullable Sum open(Term term, BiConsumer<Term, Rational> parts) {
        if (isNumeral.fold(term)) {
            return Sum.of(around.valueOf(term).rational());
        }
        if (term.is(CoreOp.ITE)) {
            parts.accept(around.takenBranch(term), Rational.ONE);
            return null;
        }
        if (!(term.family() instanceof ArithOp op)) {
            return around.foreign(term);
        }
        Term first = term.argument(0);
        switch (op) {
            case ADD, TO_REAL -> term.arguments().forEach(summand -> parts.accept(summand, Rational.ONE));
            case NEG -> parts.accept(first, Rational.MINUS_ONE);
            case SUB -> {
                parts.accept(first, Rational.ONE);
                parts.accept(term.argument(1), Rational.MINUS_ONE);
            }
            case ABS -> {
                Term isNegative = Terms.lt(first, Terms.number(Rational.ZERO, term.sort()));
                parts.accept(first, around.choose(isNegative) ? Rational.MINUS_ONE : Rational.ONE);
            }
            case MUL -> openProduct(term, parts);
            case TO_INT -> {
                keepRemainder(Terms.sub(first, Terms.toReal(term)), Rational.ONE);
                return around.unknownFor(term);
            }
            case REAL_DIV, DIV, MOD -> {
                return openDivision(term, parts);
            }
            default -> {
                return around.fixed(term);
            }
        }
        return null;
    }

    private void openProduct(Term product, BiConsumer<Term, Rational> parts) {
        int[] unknown = IntStream.range(0, product.arity())
                .filter(position -> !isNumeral.fold(product.argument(position)))
                .toArray();
        int moving = unknown[turn % unknown.length];
        Rational factor = Rational.ONE;
        for (int i = 0; i < product.arity(); i++) {
            factor = i == moving ? factor : factor.multiply(held(product.argument(i)));
        }
        parts.accept(product.argument(moving), factor);
    }

    private @Nullable Sum openDivision(Term division, BiConsumer<Term, Rational> parts) {
        Term dividend = division.argument(0);
        Rational divisor = held(division.argument(1));
        if (divisor.isZero()) {
            return around.fixed(division);
        }
        if (division.is(ArithOp.REAL_DIV)) {
            parts.accept(dividend, divisor.reciprocal());
            return null;
        }
        Term constant = Terms.number(divisor, Sort.INT);
        Term quotient = Terms.div(dividend, constant);
        keepRemainder(Terms.sub(dividend, Terms.mul(constant, quotient)), divisor.abs());
        Sum whole = isNumeral.fold(quotient) ? sumOf(quotient) : around.unknownFor(quotient);
        if (division.is(ArithOp.DIV)) {
            return whole;
        }
        parts.accept(dividend, Rational.ONE);
        return whole.times(divisor.negate());
    }

    private void keepRemainder(Term remainder, Rational modulus) {
        around.keep(Terms.ge(remainder, Terms.number(Rational.ZERO, remainder.sort())));
        around.keep(Terms.lt(remainder, Terms.number(modulus, remainder.sort())));
    }

    private Rational held(Term number) {
        if (!isNumeral.fold(number)) {
            around.pin(number);
        }
        return around.valueOf(number).rational();
    }
}
