package org.whittle.terms.internal.smtlib;

import org.whittle.terms.Symbol;

/** Prints values and models as clients parse them: closed, with the declared names, and without {@code let}. */
public final class ModelPrinter {
    private ModelPrinter() {}

    /** What follows {@code define-fun}, up to the body. */
    static String header(String name, Symbol signature, TermPrinter printer) {
        StringBuilder text = new StringBuilder(name).append(" (");
        for (int i = 0; i < signature.arity(); i++) {
            text.append(i == 0 ? "(" : " (").append(printer.variableName(i));
            text.append(' ').append(printer.sorts.text(signature.domain(i))).append(')');
        }
        return text.append(") ").append(printer.sorts.text(signature.range())).toString();
    }
}
