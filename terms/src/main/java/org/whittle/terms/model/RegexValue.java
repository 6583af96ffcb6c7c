package org.whittle.terms.model;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Operator;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;
import org.whittle.terms.internal.strings.RegexMeanings;
import org.whittle.terms.internal.strings.RegexOp;

/** A regular language, held as an expression over literals. Two are equal if they hold the same strings. */
public final class RegexValue implements Value {
    private final Term expression;

    private RegexValue(Term expression) {
        this.expression = expression;
    }

    /**
     * The language of an expression.
     *
     * @throws SortException if it is not made of the operators of {@link org.whittle.terms.Regexes} and literals alone
     */
    public static RegexValue of(Term expression) {
        if (!expression.sort().isRegex() || !RegexOp.isGround(expression)) {
            throw new SortException("expected a regular expression over literals, not " + expression);
        }
        return new RegexValue(expression);
    }

    /**
     * The language that an operator of regular expressions makes of these strings or languages.
     *
     * @throws SortException if it is another operator, or they do not fit it
     */
    public static RegexValue applying(Operator operator, Value... arguments) {
        if (!(operator.family() instanceof RegexOp)) {
            throw new SortException("'" + operator + "' is no operator of regular expressions");
        }
        Term[] parts = new Term[arguments.length];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = arguments[i].term();
        }
        return new RegexValue(operator.apply(parts));
    }

    /**
     * Whether the language holds the string.
     *
     * @throws IllegalStateException if the expression is too large or too deep to tell
     */
    public boolean matches(StringValue string) {
        return told(new RegexMeanings(Budget.unlimited()).matches(string, this));
    }

    private static boolean told(@Nullable Boolean answer) {
        if (answer == null) {
            throw new IllegalStateException("the regular expression is too large or too deep");
        }
        return answer;
    }

    @Override
    public Sort sort() {
        return Sort.regex();
    }

    @Override
    public Term term() {
        return expression;
    }

    /** This decides equivalence, which can take long, and throws as {@link #matches} does. */
    @Override
    public boolean equals(Object other) {
        return other instanceof RegexValue that
                && (expression == that.expression
                        || told(new RegexMeanings(Budget.unlimited()).areEquivalent(this, that)));
    }

    /** Nothing that is cheap to compute is the same for all expressions of one language. */
    @Override
    public int hashCode() {
        return 0;
    }

    @Override
    public String toString() {
        return expression.toString();
    }
}
