package org.whittle.solver.script;

import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.Term;
import org.whittle.terms.internal.printing.ModelPrinter;
import org.whittle.terms.internal.printing.TermPrinter;
import org.whittle.terms.internal.smtlib.Environment;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/** Prints terms, values and models with a script's own names, and as its options ask. */
final class Notation {
    private final Environment environment;
    private final Options options;

    Notation(Environment environment, Options options) {
        this.environment = environment;
        this.options = options;
    }

    List<String> terms(List<Term> terms) {
        List<String> texts = new ArrayList<>();
        for (String text : TermPrinter.printAll(terms, environment.spelling())) {
            texts.add(withLiterals(text));
        }
        return texts;
    }

    String value(Value value) {
        String text = withLiterals(ModelPrinter.print(value, environment));
        return options.printsModelsAsTables() ? Z3Dialect.withElementNames(text) : text;
    }

    String model(Model model) {
        return options.printsModelsAsTables()
                ? Z3Dialect.tables(model, environment.symbols(), this)
                : withLiterals(ModelPrinter.print(model, environment.symbols(), environment));
    }

    private String withLiterals(String text) {
        String indexed = options.printsIndexedLiterals() ? Z3Dialect.withIndexedLiterals(text) : text;
        return options.printsDecimals() ? DecimalNotation.applyTo(indexed, options.decimalPlaces()) : indexed;
    }
}
