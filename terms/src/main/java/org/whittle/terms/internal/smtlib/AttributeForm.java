package org.whittle.terms.internal.smtlib;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.quant.Annotation;

/**
 * An open {@code (! term attributes...)}. Attributes about instantiation go to the quantifier whose body the term is,
 * and are skipped anywhere else, as are those that mean nothing here.
 */
final class AttributeForm extends Form {
    private enum Awaited {
        SUBJECT,
        PATTERN_TERM,
        LONE_PATTERN,
        NO_PATTERN
    }

    private final TermReader reader;
    private final Lexer lexer;
    private final List<Term> pattern = new ArrayList<>();
    private Awaited awaited = Awaited.SUBJECT;
    private Term subject = Terms.TRUE;

    AttributeForm(TermReader reader, Lexer lexer) {
        this.reader = reader;
        this.lexer = lexer;
    }

    @Override
    boolean standsForItsPart() {
        return awaited == Awaited.SUBJECT;
    }

    @Override
    @Nullable
    Term take(Term term) {
        if (awaited == Awaited.SUBJECT) {
            subject = term;
        } else if (awaited == Awaited.NO_PATTERN) {
            annotate(annotation().withNoPattern(term));
        } else {
            pattern.add(term);
            if (awaited == Awaited.PATTERN_TERM && !lexer.accept(Token.CLOSE)) {
                return null;
            }
            annotate(annotation().withPattern(pattern.toArray(new Term[0])));
            pattern.clear();
        }
        while (!lexer.accept(Token.CLOSE)) {
            if (beginsTerm(lexer.take(Token.KEYWORD, "an attribute"))) {
                return null;
            }
        }
        return subject;
    }

    /** Reads an attribute's value, unless that is made of terms, which then come to {@link #take}. */
    private boolean beginsTerm(String keyword) {
        if (keyword.equals(":named")) {
            reader.name(lexer.symbol("a name"), subject, outer == null);
            return false;
        }
        Token token = lexer.peek();
        if (token == Token.KEYWORD || token == Token.CLOSE) {
            return false;
        }
        if (keyword.equals(":pattern") && token == Token.OPEN && quantifier() != null) {
            return beginsPattern();
        }
        if (keyword.equals(":no-pattern") && quantifier() != null) {
            awaited = Awaited.NO_PATTERN;
            return true;
        }
        if (keyword.equals(":weight") && token == Token.NUMERAL) {
            long weight = lexer.smallNumeral();
            annotate(annotation()
                    .withWeight(weight < 0 ? Integer.MAX_VALUE : (int) Math.min(weight, Integer.MAX_VALUE)));
        } else if (keyword.equals(":qid") && (token == Token.SYMBOL || token == Token.NUMERAL)) {
            annotate(annotation().withId(token == Token.SYMBOL ? lexer.name().text() : lexer.written()));
        } else if (token == Token.SYMBOL && (keyword.equals(":lblpos") || keyword.equals(":lblneg"))) {
            lexer.environment().markPosition(lexer.name(), keyword.equals(":lblpos"), subject);
        }
        SExpressionReader.skip(lexer);
        return false;
    }

    /** Z3 takes {@code (f x)} for {@code ((f x))}. */
    private boolean beginsPattern() {
        lexer.open();
        if (lexer.accept(Token.CLOSE)) {
            return false;
        }
        awaited = reader.beginsBareApplication() ? Awaited.LONE_PATTERN : Awaited.PATTERN_TERM;
        return true;
    }

    private @Nullable QuantifierForm quantifier() {
        Form form = outer;
        while (form != null && form.standsForItsPart()) {
            form = form.outer;
        }
        return form instanceof QuantifierForm quantifier ? quantifier : null;
    }

    private Annotation annotation() {
        QuantifierForm quantifier = quantifier();
        return quantifier == null ? Annotation.NONE : quantifier.annotation;
    }

    private void annotate(Annotation annotation) {
        QuantifierForm quantifier = quantifier();
        if (quantifier != null) {
            quantifier.annotation = annotation;
        }
    }
}
