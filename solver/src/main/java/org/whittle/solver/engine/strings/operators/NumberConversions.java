package org.whittle.solver.engine.strings.operators;

import static org.whittle.solver.engine.strings.words.WordFormulas.ZERO;
import static org.whittle.solver.engine.strings.words.WordFormulas.length;
import static org.whittle.terms.Terms.and;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.ge;
import static org.whittle.terms.Terms.implies;
import static org.whittle.terms.Terms.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.whittle.solver.engine.strings.words.Offset;
import org.whittle.solver.engine.strings.words.Premises;
import org.whittle.solver.engine.strings.words.StringInferences;
import org.whittle.solver.engine.strings.words.WordFormulas;
import org.whittle.solver.engine.strings.words.WordLemmas;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Regexes;
import org.whittle.terms.Sort;
import org.whittle.terms.Strings;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.model.StringValue;

/** Refines conversions between strings and numbers: digit by digit, and then by languages. */
public final class NumberConversions {
    /** Digits are cheap, but speak of one length. Languages, which cover any number of leading zeros, join in later. */
    private static final int REPAIRS_BY_DIGITS = 3;

    private static final int MOST_DIGITS = 400;

    private final WordLemmas lemmas;
    private final TermIntMap repairs;

    public NumberConversions(TheoryContext context, WordLemmas lemmas) {
        this.lemmas = lemmas;
        this.repairs = context.scopes().terms(new TermIntMap());
    }

    private static Term digit() {
        return Regexes.charRange('0', '9');
    }

    /** @param actual what the present string, of this length, converts to */
    void toNumber(Term number, BigInteger claimed, BigInteger actual, int length) {
        Term word = number.argument(0);
        int attempts = repairs.add(number, 1);
        long before = lemmas.count();
        if (claimed.signum() < 0) {
            Term position = lemmas.witness("nondigit", number, Sort.INT);
            Term isOther = Terms.not(WordFormulas.between('0', WordFormulas.read(word, position), '9'));
            lemmas.implies(
                    StringInferences.REDUCTION,
                    new Premises().below(Offset.of(number), Offset.ZERO),
                    Terms.or(WordFormulas.isEmpty(word), and(WordFormulas.isInside(position, word), isOther)));
        } else if (length < claimed.toString().length()) {
            requireDigits(number, word, claimed.toString().length());
        } else if (length <= MOST_DIGITS) {
            spell(number, length);
        }
        if (attempts > REPAIRS_BY_DIGITS || lemmas.count() == before) {
            lemmas.state(
                    StringInferences.REDUCTION, eq(ge(number, ZERO), Strings.matches(word, Regexes.plus(digit()))));
            shiftByLastDigits(number);
            if (attempts <= 2 * REPAIRS_BY_DIGITS || length > MOST_DIGITS) {
                fixValue(number, claimed);
                fixValue(number, actual);
            }
        }
    }

    /** Digits that are appended multiply a number of any length. */
    private void shiftByLastDigits(Term number) {
        Term word = number.argument(0);
        if (!word.is(StringOp.CONCAT)) {
            return;
        }
        Term last = word.argument(word.arity() - 1);
        if (last.operator() instanceof StringValue digits && digits.length() > 0 && digits.length() <= MOST_DIGITS) {
            Term front =
                    WordFormulas.join(word.sort(), List.of(word.argumentArray()).subList(0, word.arity() - 1));
            Term high = Strings.strToInt(front);
            Term low = Strings.strToInt(last);
            Term sum = Terms.add(Terms.mul(integer(BigInteger.TEN.pow(digits.length())), high), low);
            Term areNumerals = and(ge(high, ZERO), ge(low, ZERO));
            lemmas.state(StringInferences.REDUCTION, implies(areNumerals, eq(number, sum)));
        }
    }

    private void fixValue(Term number, BigInteger value) {
        if (value.signum() < 0) {
            return;
        }
        Term numeral = Regexes.reConcat(Regexes.star(Regexes.literal("0")), Regexes.literal(value.toString()));
        lemmas.state(
                StringInferences.INSTANCE,
                eq(eq(number, integer(value)), Strings.matches(number.argument(0), numeral)));
    }

    private void requireDigits(Term number, Term word, int digits) {
        Term least = integer(digits == 1 ? BigInteger.ZERO : BigInteger.TEN.pow(digits - 1));
        lemmas.clause(
                StringInferences.INSTANCE, new Premises(), Terms.lt(number, least), ge(length(word), integer(digits)));
    }

    private void spell(Term number, int length) {
        Term word = number.argument(0);
        List<Term> summands = new ArrayList<>();
        List<Term> conditions = new ArrayList<>();
        BigInteger weight = BigInteger.ONE;
        for (int i = length - 1; i >= 0; i--) {
            Term code = WordFormulas.read(word, integer(i));
            conditions.add(WordFormulas.between('0', code, '9'));
            summands.add(Terms.mul(integer(weight), Terms.sub(code, integer('0'))));
            weight = weight.multiply(BigInteger.TEN);
        }
        conditions.add(eq(number, summands.size() == 1 ? summands.get(0) : Terms.add(summands)));
        Premises premises =
                new Premises().atMost(Offset.ZERO, Offset.of(number)).same(Offset.lengthOf(word), Offset.of(length));
        lemmas.implies(StringInferences.INSTANCE, premises, and(conditions));
    }

    void fromNumber(Term word, BigInteger value, long length) {
        Term number = word.argument(0);
        int digits = value.toString().length();
        if (length < digits) {
            requireDigits(number, word, digits);
        } else if (length > digits) {
            Term limit = integer(BigInteger.TEN.pow(digits));
            lemmas.clause(
                    StringInferences.INSTANCE,
                    new Premises(),
                    ge(number, limit),
                    Terms.le(length(word), integer(digits)));
        }
        Term startsWell = Terms.or(
                Terms.le(length(word), WordFormulas.ONE), Terms.gt(WordFormulas.read(word, ZERO), integer('0')));
        lemmas.state(
                StringInferences.REDUCTION,
                implies(ge(number, ZERO), and(eq(Strings.strToInt(word), number), startsWell)));
    }
}
