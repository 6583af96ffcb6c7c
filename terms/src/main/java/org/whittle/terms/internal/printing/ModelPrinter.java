package org.whittle.terms.internal.printing;

import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import java.util.List;
import org.whittle.terms.Symbol;
import org.whittle.terms.internal.smtlib.Environment;
import org.whittle.terms.model.FunctionTable;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.ScalarValue;
import org.whittle.terms.model.Value;

/** Prints values and models as clients parse them: closed, with the declared names, and without {@code let} in values. */
public final class ModelPrinter {
    /** Without {@code let}, a value's text can be exponentially longer than its graph. */
    public static final int MAX_LENGTH = 1 << 27;

    private final TermPrinter printer;
    private final StringBuilder out = new StringBuilder();

    private ModelPrinter(Environment script) {
        printer = new TermPrinter(false, script.spelling());
        printer.sorts.longSpellings = script.longSpellings;
    }

    /**
     * The value on one line.
     *
     * @throws IllegalArgumentException past {@link #MAX_LENGTH}
     */
    public static String print(Value value, Environment script) {
        if (value instanceof ScalarValue) {
            return value.toString();
        }
        ModelPrinter text = new ModelPrinter(script);
        text.write(value);
        return text.out.toString();
    }

    /**
     * A {@code define-fun} for each of the symbols, one to a line, with defaults where the model has no value.
     *
     * @throws IllegalArgumentException past {@link #MAX_LENGTH}
     */
    public static String print(Model model, List<Symbol> symbols, Environment script) {
        ModelPrinter text = new ModelPrinter(script);
        for (Symbol symbol : symbols) {
            text.printer.names.reserve(symbol.symbolName());
        }
        text.out.append("(\n");
        for (Symbol symbol : symbols) {
            text.define(symbol, model);
        }
        return text.out.append(')').toString();
    }

    private void define(Symbol symbol, Model model) {
        out.append("  (define-fun ").append(printer.header(symbol, symbol)).append(' ');
        if (!model.has(symbol)) {
            write(model.defaultValue(symbol.range()));
        } else if (model.value(symbol).isDefined()) {
            write(model.value(symbol).get());
        } else if (symbol.arity() > 0 && model.table(symbol).isDefined()) {
            write(model.table(symbol).get());
        } else {
            printer.writeBody(model.body(symbol).get(), symbol.arity(), out);
        }
        out.append(")\n");
    }

    private void write(FunctionTable table) {
        int open = 0;
        for (Tuple2<Seq<Value>, Value> entry : table.entries()) {
            if (!entry._2().equals(table.otherwise())) {
                out.append("(ite ");
                writeCondition(entry._1());
                out.append(' ');
                write(entry._2());
                out.append(' ');
                open++;
            }
        }
        write(table.otherwise());
        out.append(")".repeat(open));
    }

    private void writeCondition(Seq<Value> arguments) {
        boolean several = arguments.size() > 1;
        out.append(several ? "(and " : "");
        int position = 0;
        for (Value argument : arguments) {
            out.append(position == 0 ? "(= " : " (= ")
                    .append(printer.variableName(position++))
                    .append(' ');
            write(argument);
            out.append(')');
        }
        out.append(several ? ")" : "");
    }

    private void write(Value value) {
        if (!printer.write(value.term(), out, MAX_LENGTH)) {
            throw new IllegalArgumentException("a printed model or value has at most " + MAX_LENGTH + " characters");
        }
    }
}
