package org.whittle.terms.smtlib;

import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Traversal;

/** Writes terms in SMT-LIB syntax. */
public final class Printer {
    private Printer() {}

    public static String print(Term root) {
        StringBuilder text = new StringBuilder();
        new Traversal(Budget.unlimited()) {
            @Override
            protected boolean enter(Term term) {
                text.append(term.arity() > 0 ? " (" : " ").append(term.operator());
                return term.arity() > 0;
            }

            @Override
            protected void leave(Term term) {
                text.append(')');
            }
        }.walk(root);
        return text.substring(1);
    }
}
