package org.whittle.javasmt;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.sosy_lab.java_smt.api.IntegerFormulaManager;
import org.sosy_lab.java_smt.api.NumeralFormula;
import org.sosy_lab.java_smt.api.NumeralFormula.IntegerFormula;
import org.sosy_lab.java_smt.api.NumeralFormula.RationalFormula;
import org.sosy_lab.java_smt.api.RationalFormulaManager;
import org.sosy_lab.java_smt.basicimpl.AbstractNumeralFormulaManager;
import org.sosy_lab.java_smt.basicimpl.AbstractNumeralFormulaManager.NonLinearArithmetic;
import org.whittle.terms.Operator;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** Integers or reals. The manager of reals takes integers too, and gives reals. */
abstract class WhittleNumerals<P extends NumeralFormula, R extends NumeralFormula>
        extends AbstractNumeralFormulaManager<Term, Sort, Declarations, P, R, Operator> {
    private final Sort sort;

    static final class OfIntegers extends WhittleNumerals<IntegerFormula, IntegerFormula>
            implements IntegerFormulaManager {
        OfIntegers(WhittleFormulaCreator creator, NonLinearArithmetic products) {
            super(creator, products, Sort.INT);
        }
    }

    static final class OfReals extends WhittleNumerals<NumeralFormula, RationalFormula>
            implements RationalFormulaManager {
        OfReals(WhittleFormulaCreator creator, NonLinearArithmetic products) {
            super(creator, products, Sort.REAL);
        }
    }

    private WhittleNumerals(WhittleFormulaCreator creator, NonLinearArithmetic products, Sort sort) {
        super(creator, products);
        this.sort = sort;
    }

    private Term literal(Rational number) {
        return Terms.number(sort == Sort.INT ? number.floor() : number, sort);
    }

    private Term own(Term number) {
        return Terms.convert(number, sort);
    }

    @Override
    protected boolean isNumeral(Term term) {
        return term.isValue();
    }

    @Override
    protected Term makeNumberImpl(long number) {
        return literal(Rational.of(number));
    }

    @Override
    protected Term makeNumberImpl(BigInteger number) {
        return literal(Rational.of(number));
    }

    @Override
    protected Term makeNumberImpl(String number) {
        return literal(JavaValues.number(number));
    }

    @Override
    protected Term makeNumberImpl(double number) {
        return makeNumberImpl(BigDecimal.valueOf(number));
    }

    @Override
    protected Term makeNumberImpl(BigDecimal number) {
        return literal(JavaValues.number(number));
    }

    @Override
    protected Term makeVariableImpl(String name) {
        return formulaCreator.makeVariable(sort, name);
    }

    @Override
    protected Term negate(Term number) {
        return Terms.neg(own(number));
    }

    @Override
    protected Term add(Term left, Term right) {
        return Terms.add(own(left), own(right));
    }

    @Override
    protected Term subtract(Term left, Term right) {
        return Terms.sub(own(left), own(right));
    }

    @Override
    protected Term multiply(Term left, Term right) {
        return Terms.mul(own(left), own(right));
    }

    @Override
    protected Term divide(Term dividend, Term divisor) {
        return sort == Sort.INT ? Terms.div(dividend, divisor) : Terms.realDiv(own(dividend), own(divisor));
    }

    @Override
    protected Term modulo(Term dividend, Term divisor) {
        return Terms.mod(dividend, divisor);
    }

    @Override
    protected Term modularCongruence(Term left, Term right, BigInteger modulus) {
        return Terms.divisible(Terms.sub(left, right), modulus);
    }

    @Override
    protected Term modularCongruence(Term left, Term right, long modulus) {
        return modularCongruence(left, right, BigInteger.valueOf(modulus));
    }

    @Override
    protected Term floor(Term number) {
        return Terms.toInt(number);
    }

    @Override
    protected Term equal(Term left, Term right) {
        return Terms.eq(left, right);
    }

    @Override
    protected Term distinctImpl(List<Term> numbers) {
        return numbers.size() < 2 ? Terms.TRUE : Terms.distinct(numbers);
    }

    @Override
    protected Term greaterThan(Term left, Term right) {
        return Terms.gt(left, right);
    }

    @Override
    protected Term greaterOrEquals(Term left, Term right) {
        return Terms.ge(left, right);
    }

    @Override
    protected Term lessThan(Term left, Term right) {
        return Terms.lt(left, right);
    }

    @Override
    protected Term lessOrEquals(Term left, Term right) {
        return Terms.le(left, right);
    }

    @Override
    protected Term sumImpl(List<Term> summands) {
        List<Term> parts = summands.stream().map(this::own).toList();
        return parts.size() > 1 ? Terms.add(parts) : parts.stream().findFirst().orElse(literal(Rational.ZERO));
    }
}
