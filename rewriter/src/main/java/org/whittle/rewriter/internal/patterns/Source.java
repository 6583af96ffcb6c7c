package org.whittle.rewriter.internal.patterns;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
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
    private final Wording wording;
    private final ParameterValues values;

    /** Null where an index can only be a sum, a difference or a product, as in format 1. */
    private final @Nullable ComputedIndices computed;

    private final StringBuilder text = new StringBuilder();
    private int line;
    private int lineStart;
    private int macros;

    Source(Environment environment, Wording wording, ParameterValues values, @Nullable ComputedIndices computed) {
        this.environment = environment;
        this.wording = wording;
        this.values = values;
        this.computed = computed;
    }

    Environment environment() {
        return environment;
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

    /** The role is what an error calls the term. */
    Term term(SExpression expression, Sort expected, String role) {
        Term term = term(expression);
        if (!fits(term, expected)) {
            throw expression.error("the " + role + " has sort " + term.sort() + ", but must have sort " + expected);
        }
        return Terms.convert(term, expected);
    }

    static boolean fits(Term term, Sort expected) {
        return term.sort() == expected || (term.sort() == Sort.INT && expected == Sort.REAL);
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
        if ((isIndex && isArithmetic(expression)) || wording.numberParameters().contains(expression.text())) {
            text.append(number(expression));
        } else if (!expression.isList()) {
            text.append(expression);
        } else if (computed != null && wording.hasComputedIndex(expression)) {
            writeAsMacro(expression, List.of(), computed);
        } else if (computed != null
                && expression.items().size() > 1
                && wording.hasComputedIndex(expression.items().head())) {
            writeAsMacro(expression.items().head(), expression.items().tail(), computed);
        } else {
            text.append('(');
            for (SExpression item : expression.items()) {
                write(item, Wording.isIndexed(expression));
            }
            text.append(')');
        }
    }

    /** The reader takes only numerals for indices, so these become the first arguments of a function. */
    private void writeAsMacro(SExpression identifier, Iterable<SExpression> arguments, ComputedIndices indices) {
        String name = identifier.items().get(1).text();
        int count = identifier.items().size() - 2;
        String macro = " " + macros++;
        environment.defineMacro(macro, (parts, ascribed) -> indices.apply(name, count, parts));
        text.append("(|").append(macro).append('|');
        for (SExpression index : identifier.items().drop(2)) {
            write(index, false);
        }
        for (SExpression argument : arguments) {
            write(argument, false);
        }
        text.append(')');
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

    private boolean isArithmetic(SExpression index) {
        String operator = index.items().size() == 3 ? Wording.headOf(index) : "";
        return List.of("+", "-", "*").contains(operator)
                || (computed != null && index.isList() && wording.isArithmetic(index));
    }

    /** An index such as {@code (- ?n 1)}. */
    private int number(SExpression index) {
        if (wording.numberParameters().contains(index.text())) {
            if (!values.hasNumber(index.text())) {
                throw index.error("no argument tells '" + index.text() + "', and the caller has no such parameter");
            }
            return values.number(index.text());
        }
        if (index.isNumeral() && index.text().length() < 10) {
            return Integer.parseInt(index.text());
        }
        if (!isArithmetic(index)) {
            throw index.error("expected a small numeral, a parameter, or a sum, difference or product of two");
        }
        long value = calculate(
                index, number(index.items().get(1)), number(index.items().get(2)));
        if (value < 0 || value > Integer.MAX_VALUE) {
            throw index.error("this index is out of range: " + value);
        }
        return (int) value;
    }

    private static long calculate(SExpression index, long left, long right) {
        String operator = Wording.headOf(index);
        if (operator.equals("div") || operator.equals("mod")) {
            if (right == 0) {
                throw index.error("this index divides by zero");
            }
            return operator.equals("div") ? left / right : left % right;
        }
        return operator.equals("+") ? left + right : operator.equals("-") ? left - right : left * right;
    }
}
