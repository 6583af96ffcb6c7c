package org.whittle.terms.internal.printing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Constructor;
import org.whittle.terms.DatatypeDeclaration;
import org.whittle.terms.DatatypeGroup;
import org.whittle.terms.Operator;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.quant.Annotation;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Spelling;
import org.whittle.terms.model.ElementValue;

/**
 * Writes a script that stands alone. Sorts and symbols are declared first. A term that several commands share becomes
 * a {@code define-fun} before the first of them, and one that a single command repeats becomes a {@code let} in it, so
 * the text is linear in the graph. Elements of uninterpreted sorts become distinct constants.
 */
public final class ScriptWriter {
    private static final int SEVERAL = -2;

    private sealed interface Entry {
        Term term();
    }

    private record Asserted(Term term, @Nullable String label) implements Entry {}

    private record Defined(Term term, Symbol symbol) implements Entry {}

    private record Queried(Term term, boolean first, boolean last) implements Entry {}

    /** A term that is not written, but whose recursive functions are. */
    private record Mentioned(Term term) implements Entry {}

    private final List<Entry> entries = new ArrayList<>();
    private final Set<Sort> sorts = new LinkedHashSet<>();
    private final Set<Symbol> symbols = new LinkedHashSet<>();
    private final Map<Sort, List<Term>> elements = new LinkedHashMap<>();
    private final Set<RecursiveFunction> recursive = new HashSet<>();
    private final Naming names = new Naming(true);
    private final SortPrinter sortPrinter;
    private final TermPrinter printer;
    private final StringBuilder out = new StringBuilder();
    private final StringBuilder queries = new StringBuilder();

    /** For each term, the one command that would spell it out, or {@link #SEVERAL}. */
    private final TermIntMap users = new TermIntMap();

    public ScriptWriter() {
        this(Spelling.CVC5);
    }

    public ScriptWriter(Spelling spelling) {
        names.isPortable = true;
        sortPrinter = new SortPrinter(names, true, spelling);
        printer = new TermPrinter(names, sortPrinter);
    }

    /** Declares a sort even if nothing uses it. */
    public void declare(Sort sort) {
        sorts.add(sort);
    }

    /** Declares a symbol even if nothing uses it, unless it is defined. Earlier symbols keep a name that is shared. */
    public void declare(Symbol symbol) {
        if (Naming.isNamed(symbol) && symbols.add(symbol)) {
            names.note(symbol);
            for (Sort sort : symbol.domain()) {
                sorts.add(sort);
            }
            sorts.add(symbol.range());
        }
    }

    public void add(Term formula) {
        entries.add(new Asserted(formula, null));
    }

    public void add(String label, Term formula) {
        entries.add(new Asserted(formula, label));
    }

    /** Defines a symbol that no earlier entry mentions. In the body, variable {@code i} is argument {@code i}. */
    public void define(Symbol symbol, Term body) {
        declare(symbol);
        entries.add(new Defined(body, symbol));
    }

    /** Defines a recursive function at this point, unless an earlier entry needed it. */
    public void define(RecursiveFunction function) {
        Term[] arguments = new Term[function.signature().arity()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = Variable.of(i, function.signature().domain(i));
        }
        entries.add(new Mentioned(function.apply(arguments)));
    }

    /** Adds a {@code get-value} to the {@link #queries}. */
    public void query(List<Term> terms) {
        for (int i = 0; i < terms.size(); i++) {
            entries.add(new Queried(terms.get(i), i == 0, i == terms.size() - 1));
        }
    }

    /** The commands that belong after the check, once {@link #text} has been called. */
    public String queries() {
        return queries.toString();
    }

    /** The script, without a check. Call it once. */
    public String text() {
        Survey survey = new Survey();
        for (Entry entry : entries) {
            survey.walk(entry.term());
        }
        findUsers(survey.bottomUp);
        for (Sort sort : sorts) {
            sortPrinter.note(sort);
        }
        out.append("(set-logic ").append(logic()).append(")\n");
        names.settle();
        writeDeclarations();
        for (Term term : survey.bottomUp) {
            printer.defineOperator(term, out);
        }
        Prerequisites prerequisites = new Prerequisites();
        for (Entry entry : entries) {
            prerequisites.walk(entry.term());
            write(entry);
        }
        return out.toString();
    }

    /** Also sets aside the names that the logic takes. */
    private String logic() {
        PeerNames peers = new PeerNames();
        List<Operator> functions = new ArrayList<>(names.waiting());
        List<String> sortNames = new ArrayList<>();
        for (Sort sort : sortsAtAnyDepth()) {
            peers.note(sort);
            if (sort.isTuple()) {
                continue;
            }
            if (SortKind.of(sort).isDeclared()) {
                sortNames.add(sort.name());
            }
            if (sort.isDatatype()) {
                for (Constructor constructor : sort.datatype().constructors()) {
                    functions.add(constructor);
                    functions.addAll(constructor.selectors().asJava());
                }
            }
        }
        for (Entry entry : entries) {
            peers.note(entry.term());
            if (entry instanceof Asserted asserted && asserted.label != null) {
                functions.add(Symbol.constant(asserted.label, Sort.BOOL));
            }
        }
        return peers.settle(functions, sortNames, names, sortPrinter.sortNames);
    }

    /** With the arguments and fields of each, and the others that its declaration brings. */
    private List<Sort> sortsAtAnyDepth() {
        List<Sort> all = new ArrayList<>(sorts);
        Set<Object> seen = new HashSet<>(sorts);
        for (int i = 0; i < all.size(); i++) {
            Sort sort = all.get(i);
            List<Sort> related = new ArrayList<>(sort.arguments().asJava());
            if (sort.isDatatype() && !sort.isTuple() && seen.add(sort.datatype().group())) {
                DatatypeGroup group = sort.datatype().group();
                related.addAll(SortPrinter.sortsUsedBy(group));
                for (DatatypeDeclaration member : group.declarations()) {
                    Sort[] arguments = new Sort[member.parameters().size()];
                    Arrays.fill(arguments, Sort.BOOL);
                    related.add(group.sort(member.name(), arguments));
                }
            }
            related.removeIf(other -> !seen.add(other));
            all.addAll(related);
        }
        return all;
    }

    private void writeDeclarations() {
        for (Sort sort : sorts) {
            sortPrinter.declare(sort, out);
        }
        for (Entry entry : entries) {
            if (entry instanceof Defined defined) {
                symbols.remove(defined.symbol);
            }
        }
        for (Symbol symbol : symbols) {
            out.append("(declare-fun ").append(names.of(symbol)).append(" (");
            for (int i = 0; i < symbol.arity(); i++) {
                out.append(i == 0 ? "" : " ").append(sortPrinter.text(symbol.domain(i)));
            }
            out.append(") ").append(sortPrinter.text(symbol.range())).append(")\n");
        }
        for (Map.Entry<Sort, List<Term>> ofSort : elements.entrySet()) {
            writeElements(ofSort.getKey(), ofSort.getValue());
        }
    }

    private void writeElements(Sort sort, List<Term> values) {
        List<String> constants = new ArrayList<>();
        for (Term value : values) {
            String name = names.fresh("element");
            constants.add(name);
            printer.closedNames.put(value, name);
            out.append("(declare-fun " + name + " () " + sortPrinter.text(sort) + ")\n");
        }
        if (constants.size() > 1) {
            out.append("(assert (distinct " + String.join(" ", constants) + "))\n");
        }
    }

    private void write(Entry entry) {
        if (entry instanceof Defined defined) {
            out.append("(define-fun ")
                    .append(printer.header(defined.symbol, defined.symbol))
                    .append(' ');
            printer.writeBody(defined.term, defined.symbol.arity(), out);
            out.append(")\n");
        } else if (entry instanceof Asserted asserted) {
            String label = asserted.label;
            out.append(label == null ? "(assert " : "(assert (! ");
            printer.writeBody(asserted.term, 0, out);
            out.append(label == null ? ")\n" : " :named " + names.assigned(new Object(), label) + "))\n");
        } else if (entry instanceof Queried queried) {
            queries.append(queried.first ? "(get-value (" : " ");
            printer.writeBody(queried.term, 0, queries);
            queries.append(queried.last ? "))\n" : "");
        }
    }

    /** Goes top-down, since a term that several commands use becomes a command of its own. */
    private void findUsers(List<Term> bottomUp) {
        int commands = 0;
        for (Entry entry : entries) {
            addUser(entry.term(), commands++);
        }
        for (int i = bottomUp.size() - 1; i >= 0; i--) {
            Term term = bottomUp.get(i);
            int user = users.get(term);
            if (isDefined(term)) {
                user = commands++;
            }
            int position = 0;
            for (Term part = Annotation.child(term, 0);
                    user != TermIntMap.ABSENT && part != null;
                    part = Annotation.child(term, ++position)) {
                addUser(part, user);
            }
        }
    }

    /** Whether the term gets a {@code define-fun}. One as small as {@code (f x y)} reads better where it is used. */
    private boolean isDefined(Term term) {
        boolean small = term.height() == 1 && term.arity() <= 2;
        return users.get(term) == SEVERAL && term.looseVariables() == 0 && SharedTerms.isLong(term) && !small;
    }

    private void addUser(Term term, int user) {
        users.put(term, users.getOrDefault(term, user) == user ? user : SEVERAL);
    }

    /** Finds what must be declared. */
    private final class Survey extends Traversal {
        final List<Term> bottomUp = new ArrayList<>();
        private final TermSet seen = new TermSet();
        private final Set<RecursiveFunction> opened = new HashSet<>();

        Survey() {
            super(Budget.unlimited());
        }

        @Override
        protected boolean enter(Term term) {
            return seen.add(term);
        }

        @Override
        protected @Nullable Term child(Term term, int position) {
            return Annotation.child(term, position);
        }

        @Override
        protected void leave(Term term) {
            bottomUp.add(term);
            note(term);
        }

        private void note(Term term) {
            sorts.add(term instanceof Binder binder ? binder.variableSort() : term.sort());
            Operator operator = term.operator();
            if (operator instanceof Symbol symbol) {
                declare(symbol);
            } else if (operator instanceof ElementValue) {
                elements.computeIfAbsent(term.sort(), sort -> new ArrayList<>()).add(term);
            } else {
                names.note(operator);
            }
            if (operator instanceof RecursiveFunction function
                    && opened.add(function.group().head())) {
                for (RecursiveFunction member : function.group()) {
                    member.signature().domain().forEach(sorts::add);
                    sorts.add(member.signature().range());
                    walk(member.body());
                }
            }
        }
    }

    /** Writes the recursive functions and shared terms that an entry needs, bottom-up. */
    private final class Prerequisites extends Traversal {
        private final TermSet seen = new TermSet();
        private final TermSet insideGroup = new TermSet();
        private int openGroups;

        Prerequisites() {
            super(Budget.unlimited());
        }

        @Override
        protected @Nullable Term child(Term term, int position) {
            return Annotation.child(term, position);
        }

        @Override
        protected boolean enter(Term term) {
            if (term.operator() instanceof RecursiveFunction function
                    && recursive.add(function.group().head())) {
                openGroups++;
                for (RecursiveFunction member : function.group()) {
                    walk(member.body());
                }
                openGroups--;
                printer.writeGroup(function, out);
            }
            // A term in a body may call the group, and so cannot be defined before it.
            return openGroups > 0 ? insideGroup.add(term) : seen.add(term);
        }

        @Override
        protected void leave(Term term) {
            if (openGroups == 0 && isDefined(term)) {
                String name = names.fresh("shared");
                out.append("(define-fun " + name + " () " + sortPrinter.text(term.sort()) + " ");
                printer.writeBody(term, 0, out);
                out.append(")\n");
                printer.closedNames.put(term, name);
            }
        }
    }
}
