package org.whittle.terms.smtlib;

import io.vavr.collection.Array;
import io.vavr.collection.IndexedSeq;
import java.util.ArrayDeque;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.internal.smtlib.Lexer;
import org.whittle.terms.internal.smtlib.SExpressionReader;

/** An atom or a list, with its place in the text: the form of option values and of the tactic language. */
public final class SExpression {
    private final String written;
    private final @Nullable IndexedSeq<SExpression> items;
    private final int line;
    private final int column;

    private SExpression(String written, @Nullable IndexedSeq<SExpression> items, int line, int column) {
        this.written = written;
        this.items = items;
        this.line = line;
        this.column = column;
    }

    /**
     * Reads exactly one expression.
     *
     * @throws SmtLibException if the text is anything else
     */
    public static SExpression parse(String text) {
        Lexer lexer = Lexer.of(text);
        SExpression expression = SExpressionReader.read(lexer);
        lexer.expectEnd();
        return expression;
    }

    /** One token as it is written, with any bars, quotes or colon. */
    public static SExpression atom(String written, int line, int column) {
        return new SExpression(written, null, line, column);
    }

    public static SExpression list(Iterable<SExpression> items, int line, int column) {
        return new SExpression("", Array.ofAll(items), line, column);
    }

    public boolean isList() {
        return items != null;
    }

    /** The parts of a list; none for an atom. */
    public IndexedSeq<SExpression> items() {
        return items != null ? items : Array.empty();
    }

    public boolean isKeyword() {
        return written.startsWith(":");
    }

    public boolean isString() {
        return written.startsWith("\"");
    }

    /** Whether this is an atom of digits only. */
    public boolean isNumeral() {
        return startsWithDigit() && written.indexOf('.') < 0;
    }

    public boolean isSymbol() {
        return !isList() && !isKeyword() && !isString() && !startsWithDigit() && !written.startsWith("#");
    }

    private boolean startsWithDigit() {
        return !written.isEmpty() && Character.isDigit(written.charAt(0));
    }

    /** An atom without its bars or quotes; a keyword keeps its colon. Empty for a list. */
    public String text() {
        if (isString()) {
            return written.substring(1, written.length() - 1).replace("\"\"", "\"");
        }
        return written.startsWith("|") ? written.substring(1, written.length() - 1) : written;
    }

    public int line() {
        return line;
    }

    public int column() {
        return column;
    }

    /** An error at this expression's place, to throw. */
    public SmtLibException error(String problem) {
        return new SmtLibException(line, column, problem);
    }

    /** The expression as it was written, with one space between items. */
    @Override
    public String toString() {
        if (items == null) {
            return written;
        }
        StringBuilder text = new StringBuilder("(");
        ArrayDeque<Iterator<SExpression>> open = new ArrayDeque<>();
        open.push(items.iterator());
        while (!open.isEmpty()) {
            if (!open.element().hasNext()) {
                open.pop();
                text.append(')');
                continue;
            }
            SExpression item = open.element().next();
            text.append(text.charAt(text.length() - 1) == '(' ? "" : " ").append(item.written);
            if (item.items != null) {
                text.append('(');
                open.push(item.items.iterator());
            }
        }
        return text.toString();
    }
}
