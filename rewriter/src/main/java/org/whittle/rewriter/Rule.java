package org.whittle.rewriter;

import io.vavr.collection.Seq;
import java.util.function.UnaryOperator;
import org.whittle.rewriter.internal.patterns.PatternRule;
import org.whittle.rewriter.internal.patterns.SchemaInstance;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.smtlib.SmtLibException;

/**
 * A named claim that terms of some shape equal simpler ones. One declaration is what runs, what is checked and what is
 * listed; {@code toString} gives it as a rule file has it. Not for implementing outside Whittle.
 *
 * <p>In a rule made from terms, the constants of the pattern are its variables. The factories throw
 * {@link IllegalArgumentException} for a result of another sort, or a variable that the pattern does not bind.
 */
public interface Rule {
    String name();

    /**
     * Reads one {@code define-rule}, after any definitions that it needs.
     *
     * @throws SmtLibException if the text is anything else
     */
    static Rule parse(String text) {
        Seq<Rule> rules = RuleFile.parse(text);
        if (rules.size() != 1) {
            throw new SmtLibException(1, 1, "expected one rule, not " + rules.size());
        }
        return rules.head();
    }

    static Rule of(String name, Term pattern, Term result) {
        return of(name, pattern, result, Terms.TRUE);
    }

    /** A rule that fires only where its condition simplifies to true. */
    static Rule of(String name, Term pattern, Term result, Term condition) {
        return PatternRule.checked(name, SchemaInstance.of(pattern, result, condition));
    }

    /** A rule whose result is a function of the term that matches. It gives the term back if it does not apply. */
    static Rule computed(String name, Term pattern, UnaryOperator<Term> result) {
        return PatternRule.computed(name, SchemaInstance.of(pattern, null, Terms.TRUE), result);
    }
}
