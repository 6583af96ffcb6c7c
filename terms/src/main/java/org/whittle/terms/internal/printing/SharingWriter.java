package org.whittle.terms.internal.printing;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.smtlib.Environment;
import org.whittle.terms.internal.theory.Spelling;

/**
 * Writes many terms for a reader that has their declarations. A closed subterm that occurs twice in all of them gets a
 * {@code define-fun} before its first use, so all are {@linkplain #count counted} first.
 */
public final class SharingWriter {
    private final TermPrinter printer;
    private final TermIntMap uses = new TermIntMap();
    private final TermSet searched = new TermSet();
    private final TermSet prepared = new TermSet();

    public SharingWriter(@Nullable Environment script) {
        printer = new TermPrinter(false, script == null ? Spelling.CVC5 : script.spelling());
        if (script != null) {
            printer.sorts.longSpellings = script.longSpellings;
            script.names.all().forEach(name -> printer.names.reserve(name.text()));
        }
    }

    public void avoidNamesIn(Term root) {
        visit(root, searched::add, term -> {
            if (Naming.isNamed(term.operator())) {
                printer.names.reserve(term.operator().symbolName());
            }
        });
    }

    public void count(Term root) {
        visit(root, term -> uses.add(term, 1) == 1, term -> {});
    }

    /** Gives a symbol a new name, and returns that with its sorts, in brackets. */
    public String introduce(Symbol symbol) {
        String domain = symbol.arity() == 0
                ? " "
                : symbol.domain().map(printer.sorts::text).mkString(" (", " ", ") ");
        return "(" + printer.names.rename(symbol, "k") + domain + printer.sorts.text(symbol.range()) + ")";
    }

    /** The term's text. The definitions that it needs are appended. */
    public String text(Term root, StringBuilder definitions) {
        visit(root, prepared::add, term -> {
            if (uses.get(term) > 1 && term.looseVariables() == 0 && SharedTerms.isLong(term)) {
                String name = printer.names.fresh("t");
                definitions.append(
                        "(define-fun " + name + " () " + printer.sorts.text(term.sort()) + " " + inline(term) + ")\n");
                printer.closedNames.put(term, name);
            }
        });
        return inline(root);
    }

    private String inline(Term term) {
        if (term.uses(Feature.BINDERS)) {
            return textWithLets(term);
        }
        StringBuilder text = new StringBuilder();
        printer.write(term, text, Integer.MAX_VALUE);
        return text.toString();
    }

    /** The term's text, with no new definition. */
    public String textWithLets(Term term) {
        StringBuilder text = new StringBuilder();
        printer.writeSharing(term, text);
        return text.toString();
    }

    private static void visit(Term root, Predicate<Term> isNew, Consumer<Term> afterArguments) {
        new Traversal(Budget.unlimited()) {
            @Override
            protected boolean enter(Term term) {
                return isNew.test(term);
            }

            @Override
            protected void leave(Term term) {
                afterArguments.accept(term);
            }
        }.walk(root);
    }
}
