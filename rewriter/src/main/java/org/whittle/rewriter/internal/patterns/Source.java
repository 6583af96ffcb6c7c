package org.whittle.rewriter.internal.patterns;

import java.util.List;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.smtlib.CommandReader;
import org.whittle.terms.internal.smtlib.Environment;
import org.whittle.terms.internal.smtlib.Lexer;
import org.whittle.terms.internal.smtlib.SortReader;
import org.whittle.terms.internal.smtlib.TermReader;
import org.whittle.terms.smtlib.SExpression;
import org.whittle.terms.smtlib.SmtLibException;

/**
 * Hands parts of a rule to the SMT-LIB reader, with numbers in place of number parameters. Each token is written at
 * its place in the file, so that the reader's errors point there.
 */
final class Source {
    private final Environment environment;
    private final List<String> numberParameters;
    private final ParameterValues values;
    private final StringBuilder text = new StringBuilder();
    private int line;
    private int lineStart;

    Source(Environment environment, List<String> numberParameters, ParameterValues values) {
        this.environment = environment;
        this.numberParameters = numberParameters;
        this.values = values;
    }

    static boolean isIndexed(SExpression expression) {
        return !expression.items().isEmpty() && expression.items().get(0).text().equals("_");
    }

    /** Reads declarations and definitions, and nothing else. */
    static void declare(String commands, Environment environment) {
        if (commands.isEmpty()) {
            return;
        }
        CommandReader reader = new CommandReader(Lexer.of(commands, environment));
        for (String command = reader.next(); command != null; command = reader.next()) {
            if (!reader.declaration(command)) {
                throw reader.unknownCommand(command, List.of("define-rule", "set-info"));
            }
        }
    }

    void declare(SExpression command) {
        try {
            declare(laidOut(command), environment);
        } catch (SmtLibException error) {
            throw moved(error, command);
        }
    }

    Term term(SExpression expression) {
        String written = laidOut(expression);
        try {
            return TermReader.readAll(written, environment);
        } catch (SmtLibException error) {
            throw moved(error, expression);
        }
    }

    Sort sort(SExpression expression) {
        String written = laidOut(expression);
        try {
            return new SortReader(Lexer.of(written, environment), environment).read();
        } catch (SmtLibException error) {
            throw moved(error, expression);
        }
    }

    private static SmtLibException moved(SmtLibException error, SExpression start) {
        return new SmtLibException(error.line() + start.line() - 1, error.column(), error.problem());
    }

    private String laidOut(SExpression expression) {
        text.setLength(0);
        line = expression.line();
        lineStart = 0;
        write(expression, false);
        return text.toString();
    }

    private void write(SExpression expression, boolean isIndex) {
        moveTo(expression);
        if ((isIndex && isArithmetic(expression)) || numberParameters.contains(expression.text())) {
            text.append(number(expression));
        } else if (expression.isList()) {
            text.append('(');
            for (SExpression item : expression.items()) {
                write(item, isIndexed(expression));
            }
            text.append(')');
        } else {
            text.append(expression);
        }
    }

    private void moveTo(SExpression expression) {
        for (; line < expression.line(); line++) {
            text.append('\n');
            lineStart = text.length();
        }
        char last = text.isEmpty() ? '(' : text.charAt(text.length() - 1);
        int least = last == '(' || last == ')' || last == '\n' ? 0 : 1;
        text.append(" ".repeat(Math.max(least, expression.column() - 1 - (text.length() - lineStart))));
    }

    private static boolean isArithmetic(SExpression index) {
        return index.items().size() == 3
                && List.of("+", "-", "*").contains(index.items().get(0).text());
    }

    /** An index such as {@code (- ?n 1)}. */
    private int number(SExpression index) {
        if (numberParameters.contains(index.text())) {
            return values.number(index.text());
        }
        if (index.isNumeral() && index.text().length() < 10) {
            return Integer.parseInt(index.text());
        }
        if (!isArithmetic(index)) {
            throw index.error("expected a small numeral, a parameter, or a sum, difference or product of two");
        }
        long left = number(index.items().get(1));
        long right = number(index.items().get(2));
        String operator = index.items().get(0).text();
        long value = operator.equals("+") ? left + right : operator.equals("-") ? left - right : left * right;
        if (value < 0 || value > Integer.MAX_VALUE) {
            throw index.error("this index is out of range: " + value);
        }
        return (int) value;
    }
}
