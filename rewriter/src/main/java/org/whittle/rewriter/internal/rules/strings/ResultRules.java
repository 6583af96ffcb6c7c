package org.whittle.rewriter.internal.rules.strings;

import static org.whittle.rewriter.internal.rules.strings.WordRules.ORIGIN;
import static org.whittle.rewriter.internal.rules.strings.WordRules.V;
import static org.whittle.rewriter.internal.rules.strings.WordRules.isEmpty;

import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.rules.strings.facts.Alphabets;
import org.whittle.rewriter.internal.rules.strings.facts.Pieces;
import org.whittle.terms.Strings;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Numerals;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.internal.strings.WordTerms;
import org.whittle.terms.model.StringValue;

/** Says of an operator's arguments what an equation says of its result, where that removes the operator. */
final class ResultRules {
    private ResultRules() {}

    static Declaration forEquations() {
        return V.code(
                "word-result",
                ResultRules::equation,
                "(= (str.substr x i j) \"\")",
                "(= (str.substr x i j) x)",
                "(= (str.replace x y z) \"\")",
                "(= (str.replace x y z) x)",
                "(= (str.replace x y z) z)",
                "(= (str.replace_all x y z) x)",
                "(= (str.from_int i) k)",
                "(= (str.from_int i) (str.from_int j))",
                "(= (str.from_code i) k)",
                "(= (str.rev x) k)",
                "(= (str.update (str.to_lower x) i y) \"\")");
    }

    private static @Nullable Term equation(Term equation) {
        Term result = given(equation.argument(0), equation.argument(1));
        return result != null ? result : given(equation.argument(1), equation.argument(0));
    }

    private static @Nullable Term given(Term term, Term value) {
        if (term.arity() == 0 || !(term.family() instanceof StringOp op)) {
            return null;
        }
        Term first = term.argument(0);
        boolean toEmpty = WordTerms.isEmpty(value);
        return switch (op) {
            case UPDATE, TO_LOWER, TO_UPPER -> toEmpty ? isEmpty(first) : null;
            case REVERSE ->
                toEmpty || value.isValue() || value.is(StringOp.REVERSE)
                        ? Terms.eq(first, Strings.reverse(value))
                        : null;
            case SUBSTRING -> ofSubstring(first, term.argument(1), term.argument(2), value);
            case REPLACE -> ofReplacement(first, term.argument(1), term.argument(2), value);
            case REPLACE_ALL ->
                value == first
                        ? Terms.or(isEmpty(term.argument(1)), changesNothing(first, term.argument(1), term.argument(2)))
                        : null;
            case FROM_INT -> ofDigits(first, value);
            case FROM_CODE ->
                toEmpty
                        ? Terms.not(ConversionRules.isCode(first))
                        : Pieces.codeOf(value) >= 0 ? Terms.eq(first, Terms.integer(Pieces.codeOf(value))) : null;
            default -> null;
        };
    }

    private static @Nullable Term ofSubstring(Term word, Term start, Term count, Term value) {
        Term length = Strings.length(word);
        if (WordTerms.isEmpty(value)) {
            return Terms.or(Terms.lt(start, ORIGIN), Terms.le(count, ORIGIN), Terms.le(length, start));
        }
        return value == word
                ? Terms.or(isEmpty(word), Terms.and(Terms.eq(start, ORIGIN), Terms.le(length, count)))
                : null;
    }

    private static @Nullable Term ofReplacement(Term word, Term pattern, Term added, Term value) {
        if (value == word) {
            return changesNothing(word, pattern, added);
        }
        if (value != added && !WordTerms.isEmpty(value)) {
            return null;
        }
        return Terms.or(
                Terms.and(Terms.eq(word, pattern), Terms.eq(added, value)),
                Terms.and(Terms.eq(word, value), Terms.not(Strings.contains(value, pattern))));
    }

    private static Term changesNothing(Term word, Term pattern, Term added) {
        return Terms.or(Terms.not(Strings.contains(word, pattern)), Terms.eq(pattern, added));
    }

    private static @Nullable Term ofDigits(Term number, Term value) {
        Term isNegative = Terms.lt(number, ORIGIN);
        if (value.is(StringOp.FROM_INT)) {
            Term other = value.argument(0);
            return Terms.or(Terms.eq(number, other), Terms.and(isNegative, Terms.lt(other, ORIGIN)));
        }
        if (!(value.operator() instanceof StringValue digits) || digits.length() > Numerals.MAX_DIGITS) {
            return null;
        }
        if (digits.length() == 0) {
            return isNegative;
        }
        for (int i = 0; i < digits.length(); i++) {
            if (!Alphabets.DIGITS.contains(digits.codeAt(i))) {
                return Terms.FALSE;
            }
        }
        return digits.length() > 1 && digits.codeAt(0) == '0' ? Terms.FALSE : Terms.eq(number, Strings.strToInt(value));
    }
}
