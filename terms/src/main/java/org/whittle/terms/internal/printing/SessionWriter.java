package org.whittle.terms.internal.printing;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Operator;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.SymbolCollector;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.quant.Annotation;
import org.whittle.terms.internal.smtlib.ReplyReader;
import org.whittle.terms.internal.theory.Ambient;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Peer;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Spelling;
import org.whittle.terms.internal.theory.Theory;

/**
 * Writes terms for a script that is sent as it grows, where {@link ScriptWriter} needs all of it first. Each sort and
 * symbol is declared before its first use, and a term that a later command uses again is defined then. Declarations
 * are global, so that nothing here has to follow a pop.
 */
public final class SessionWriter {
    public static final String OPTIONS = "(set-option :global-declarations true)\n";

    private final boolean forAnotherSolver;
    private final Naming names;
    private final SortPrinter sorts;
    private final TermPrinter printer;
    private final Set<Operator> declared = new HashSet<>();
    // For each term, the number of the first formula that held it.
    private final TermIntMap firstUse = new TermIntMap();
    private int formulas;

    private SessionWriter(boolean forAnotherSolver) {
        this.forAnotherSolver = forAnotherSolver;
        this.names = new Naming(true, forAnotherSolver ? "w." : "");
        this.sorts = new SortPrinter(names, true, Spelling.CVC5);
        this.printer = new TermPrinter(names, sorts);
        printer.peer = forAnotherSolver ? Peer.OTHER : null;
        for (Theory theory : Theory.values()) {
            for (Op builtIn : theory.operators()) {
                names.reserve(builtIn.symbolName());
            }
            for (SortKind kind : theory.sortKinds()) {
                sorts.reserve(kind);
            }
        }
        names.reserve("true");
        names.reserve("false");
    }

    /** Keeps the names as they were declared, where they do not clash. */
    public static SessionWriter forPeople() {
        return new SessionWriter(false);
    }

    /**
     * Uses names that no solver has built in, and declares the constants that a theory supplies. Each application of a symbol
     * is defined, so that asking for all their values takes a text of linear size.
     */
    public static SessionWriter forAnotherSolver() {
        return new SessionWriter(true);
    }

    /** Appends the commands that must come before the formula, and returns its text. */
    public String prepare(Term formula, StringBuilder commands, Budget budget) {
        formulas++;
        new Prerequisites(commands, budget).walk(formula);
        return text(formula);
    }

    /** The text of a closed part of a formula that was prepared. */
    public String text(Term term) {
        StringBuilder text = new StringBuilder();
        printer.writeBody(term, 0, text);
        return text.toString();
    }

    /** Uses this solver's names from now on. It must come before any formula that {@link PeerDependence} finds. */
    public void writeFor(Peer peer) {
        printer.peer = peer;
        sorts.spelling = peer.spelling();
    }

    /** A reader for terms of this sort that the other side writes with the names that it was given. */
    public ReplyReader readerFor(Sort sort) {
        return new ReplyReader(sort, names, sorts);
    }

    /** A name that nothing else has, which is the wanted one if that is free. */
    public String newName(String wanted) {
        return names.assigned(new Object(), wanted);
    }

    private final class Prerequisites extends Traversal {
        private final StringBuilder out;
        private int openGroups;

        Prerequisites(StringBuilder out, Budget budget) {
            super(budget);
            this.out = out;
        }

        @Override
        protected boolean enter(Term term) {
            int first = firstUse.get(term);
            if (first != TermIntMap.ABSENT) {
                if (first < formulas && term.height() > 1) {
                    define(term);
                }
                return false;
            }
            firstUse.put(term, formulas);
            sorts.declare(term instanceof Binder binder ? binder.variableSort() : term.sort(), out);
            if (term.operator() instanceof RecursiveFunction function && !declared.contains(function)) {
                defineGroup(function);
            }
            return true;
        }

        @Override
        protected @Nullable Term child(Term term, int position) {
            return Annotation.child(term, position);
        }

        @Override
        protected void leave(Term term) {
            printer.defineOperator(term, out);
            Symbol symbol = SymbolCollector.symbolAt(term);
            if (symbol != null && Naming.isNamed(symbol) && declared.add(symbol)) {
                declare(names.of(symbol), symbol);
            } else if (symbol != null && Ambient.is(symbol) && forAnotherSolver) {
                printer.closedNames.put(term, names.fresh("supplied"));
                declare(text(term), symbol);
            }
            if (symbol != null && term.arity() > 0 && forAnotherSolver) {
                define(term);
            }
        }

        private void declare(String name, Symbol symbol) {
            out.append("(declare-fun " + name + symbol.domain().map(sorts::text).mkString(" (", " ", ") "));
            out.append(sorts.text(symbol.range())).append(")\n");
        }

        // A term in a body may call the group, and so cannot be defined before it.
        private void define(Term term) {
            if (openGroups == 0 && term.looseVariables() == 0 && !printer.closedNames.containsKey(term)) {
                String name = names.fresh("shared");
                out.append("(define-fun " + name + " () " + sorts.text(term.sort()) + " " + text(term) + ")\n");
                printer.closedNames.put(term, name);
            }
        }

        private void defineGroup(RecursiveFunction function) {
            declared.addAll(function.group().asJava());
            openGroups++;
            for (RecursiveFunction member : function.group()) {
                member.signature().domain().forEach(sort -> sorts.declare(sort, out));
                walk(member.body());
            }
            openGroups--;
            printer.writeGroup(function, out);
        }
    }
}
