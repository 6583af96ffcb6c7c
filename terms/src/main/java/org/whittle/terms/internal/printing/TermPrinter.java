package org.whittle.terms.internal.printing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Constructor;
import org.whittle.terms.Operator;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Tester;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.Names;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.quant.Annotation;
import org.whittle.terms.internal.quant.Block;
import org.whittle.terms.internal.theory.Ambient;
import org.whittle.terms.internal.theory.ImplicitFunctions;
import org.whittle.terms.internal.theory.Indexed;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Peer;
import org.whittle.terms.internal.theory.Spelling;

/**
 * Prints terms on one line, with {@code let} for what is shared. A stack holds what is still to be written: text,
 * terms, and the changes of scope that take effect at that point of the text.
 */
public final class TermPrinter {
    /** A shared term, to be written out instead of by its name. */
    private record Spelled(Term term) {}

    /** A body or a term of a pattern, which has its own names for open terms. */
    private record Enclosed(Term term) {}

    /** The end of a binder, with the names of open terms that were in force outside it. */
    private record EndOfBinder(TermMap<String> outerNames, int variableCount) {}

    final Naming names;
    final SortPrinter sorts;

    /** The names of closed terms: the script's definitions, then the present term's {@code let}s. */
    final TermMap<String> closedNames = new TermMap<>();

    /** The solver that the text is for, if it is for one. */
    @Nullable
    Peer peer;

    private TermMap<String> openNames = new TermMap<>();
    private final List<String> variables = new ArrayList<>();
    private final List<String> variableNamesByDepth = new ArrayList<>();
    private final ArrayDeque<Object> pending = new ArrayDeque<>();
    private final Map<List<Object>, String> definedOperators = new HashMap<>();
    private final TermSet insidePlainBlocks = new TermSet();
    private boolean sharing;

    /** Without sharing there is no {@code let} but in the body of a function, and every name is as it was declared. */
    TermPrinter(boolean sharing, Spelling spelling) {
        this.sharing = sharing;
        this.names = new Naming(sharing);
        this.sorts = new SortPrinter(names, false, spelling);
    }

    TermPrinter(Naming names, SortPrinter sorts) {
        this.sharing = true;
        this.names = names;
        this.sorts = sorts;
    }

    public static String print(Term term) {
        return printAll(List.of(term), Spelling.CVC5).get(0);
    }

    /** Prints each term, with one name for each symbol in all of them. */
    public static List<String> printAll(List<Term> terms, Spelling spelling) {
        TermPrinter printer = new TermPrinter(true, spelling);
        TermSet seen = new TermSet();
        Traversal noting = new Traversal(Budget.unlimited()) {
            @Override
            protected boolean enter(Term subterm) {
                return seen.add(subterm);
            }

            @Override
            protected @Nullable Term child(Term subterm, int position) {
                return Annotation.child(subterm, position);
            }

            @Override
            protected void leave(Term subterm) {
                printer.names.note(subterm.operator());
            }
        };
        for (Term term : terms) {
            noting.walk(term);
        }
        printer.names.settle();
        List<String> texts = new ArrayList<>();
        for (Term term : terms) {
            StringBuilder out = new StringBuilder();
            printer.write(term, out, Integer.MAX_VALUE);
            texts.add(out.toString());
        }
        return texts;
    }

    /** The name of the variable that has this many others around it. */
    String variableName(int depth) {
        while (variableNamesByDepth.size() <= depth) {
            variableNamesByDepth.add(names.fresh("x"));
        }
        return variableNamesByDepth.get(depth);
    }

    /** What follows {@code define-fun}, up to the body. */
    String header(Operator function, Symbol signature) {
        StringBuilder text = new StringBuilder(names.of(function)).append(" (");
        for (int i = 0; i < signature.arity(); i++) {
            text.append(i == 0 ? "(" : " (").append(variableName(i));
            text.append(' ').append(sorts.text(signature.domain(i))).append(')');
        }
        return text.append(") ").append(sorts.text(signature.range())).toString();
    }

    /** Writes the body of a function in which variable {@code i} is the parameter {@code variableName(i)}. */
    void writeBody(Term body, int parameters, StringBuilder out) {
        for (int i = parameters - 1; i >= 0; i--) {
            variables.add(variableName(i));
        }
        write(body, out, Integer.MAX_VALUE, true);
        variables.clear();
    }

    /** Writes a term with {@code let}s, under its binders too. */
    void writeSharing(Term term, StringBuilder out) {
        boolean usual = sharing;
        sharing = true;
        write(term, out, Integer.MAX_VALUE);
        sharing = usual;
    }

    /** Writes a {@code define-fun} for the term's operator, if other solvers lack it and it has none yet. */
    void defineOperator(Term term, StringBuilder out) {
        if (!Op.of(term).isExtension() || definedOperators.containsKey(instanceOf(term))) {
            return;
        }
        Term[] parameters = new Term[term.arity()];
        Arrays.setAll(parameters, i -> Variable.of(i, term.argument(i).sort()));
        Symbol function = Symbol.freshFunction(
                term.operator().symbolName(),
                definedOperators.size(),
                term.arguments().map(Term::sort),
                term.withArguments(parameters));
        out.append("(define-fun ").append(header(function, function)).append(' ');
        writeBody(Op.of(term).definition(term.withArguments(parameters)), parameters.length, out);
        out.append(")\n");
        definedOperators.put(instanceOf(term), names.of(function));
    }

    private static List<Object> instanceOf(Term term) {
        return List.of(term.operator(), term.arguments().map(Term::sort));
    }

    void writeGroup(RecursiveFunction function, StringBuilder out) {
        List<String> headers = new ArrayList<>();
        for (RecursiveFunction member : function.group()) {
            headers.add("(" + header(member, member.signature()) + ")");
        }
        out.append("(define-funs-rec (").append(String.join(" ", headers)).append(") (");
        for (RecursiveFunction member : function.group()) {
            out.append(member == function.group().head() ? "" : " ");
            writeBody(member.body(), member.signature().arity(), out);
        }
        out.append("))\n");
    }

    /** False if the text would grow past the limit. */
    boolean write(Term root, StringBuilder out, int limit) {
        return write(root, out, limit, sharing);
    }

    private boolean write(Term root, StringBuilder out, int limit, boolean withLets) {
        int defined = closedNames.size();
        openNames = new TermMap<>();
        if (withLets && root.arity() > 0) {
            List<List<Term>> layers = SharedTerms.layers(root, closedNames, false);
            bind(layers, closedNames);
            layers.addAll(openLayers(root));
            schedule(layers, root);
        } else {
            pending.push(root);
        }
        while (!pending.isEmpty() && out.length() <= limit) {
            writeNext(pending.pop(), out);
        }
        pending.clear();
        insidePlainBlocks.clear();
        closedNames.truncate(defined);
        return out.length() <= limit;
    }

    private List<List<Term>> openLayers(Term body) {
        List<List<Term>> layers = SharedTerms.layers(body, openNames, true);
        bind(layers, openNames);
        return layers;
    }

    private void bind(List<List<Term>> layers, TermMap<String> scope) {
        for (List<Term> layer : layers) {
            for (Term term : layer) {
                scope.put(term, names.fresh("t"));
            }
        }
    }

    private void schedule(List<List<Term>> layers, Term body) {
        pending.push(")".repeat(layers.size()));
        pending.push(body);
        for (int depth = layers.size() - 1; depth >= 0; depth--) {
            List<Term> layer = layers.get(depth);
            for (int i = layer.size() - 1; i >= 0; i--) {
                pending.push(i == layer.size() - 1 ? ")) " : ") ");
                pending.push(new Spelled(layer.get(i)));
                pending.push((i == 0 ? "(let ((" : "(") + scopeOf(layer.get(i)).get(layer.get(i)) + " ");
            }
        }
    }

    private TermMap<String> scopeOf(Term term) {
        return term.looseVariables() == 0 ? closedNames : openNames;
    }

    private void writeNext(Object next, StringBuilder out) {
        if (next instanceof Term term) {
            String name = scopeOf(term).get(term);
            if (name != null) {
                out.append(name);
            } else {
                spell(term, out);
            }
        } else if (next instanceof Spelled spelled) {
            spell(spelled.term, out);
        } else if (next instanceof Enclosed enclosed) {
            openNames = new TermMap<>();
            schedule(sharing ? openLayers(enclosed.term) : List.of(), enclosed.term);
        } else if (next instanceof EndOfBinder end) {
            openNames = end.outerNames;
            variables.subList(end.variableCount, variables.size()).clear();
            out.append(')');
        } else {
            out.append((String) next);
        }
    }

    private void spell(Term meant, StringBuilder out) {
        Term term =
                ImplicitFunctions.asWritten(peer == null ? meant : Op.of(meant).portable(meant));
        if (!sorts.longSpellings.isEmpty()) {
            term = Op.of(term).uncurried(term, sorts::levels);
        }
        if (term instanceof Variable variable) {
            int position = variables.size() - 1 - variable.index();
            out.append(position >= 0 ? variables.get(position) : "(:var " + (-1 - position) + ")");
        } else if (term instanceof Binder binder) {
            spellBinder(binder, out);
        } else if (term.arity() == 0) {
            out.append(head(term));
        } else {
            out.append('(').append(head(term));
            pending.push(")");
            Term[] arguments = sorts.longSpellings.isEmpty()
                    ? term.argumentArray()
                    : Op.of(term).uncurriedArguments(term, sorts::levels);
            for (int i = arguments.length - 1; i >= 0; i--) {
                pending.push(arguments[i]);
                pending.push(" ");
            }
        }
    }

    /** Patterns speak of all the variables of their block, so an annotated block is written as one. */
    private void spellBinder(Binder binder, StringBuilder out) {
        pending.push(new EndOfBinder(openNames, variables.size()));
        Block block = Block.isQuantifier(binder) && !insidePlainBlocks.contains(binder) ? annotatedBlock(binder) : null;
        out.append('(').append(binder.family().symbolName()).append(" (");
        Term body = binder;
        for (int index = (block == null ? sorts.levels(binder.sort()) : block.size()) - 1; index >= 0; index--) {
            String variable = variableName(variables.size());
            variables.add(variable);
            out.append('(').append(variable).append(' ').append(sorts.text(((Binder) body).variableSort()));
            body = body.argument(0);
            out.append(index > 0 ? ") " : ")) ");
        }
        if (block != null) {
            out.append("(! ");
            scheduleAttributes(block);
        }
        pending.push(new Enclosed(body));
    }

    /** Null for a block without an annotation, whose binders are noted so that each is not opened again. */
    private @Nullable Block annotatedBlock(Binder binder) {
        Block block = Block.of(binder);
        if (!block.annotation().isEmpty()) {
            return block;
        }
        for (Term inner = binder.body(); inner != block.body(); inner = inner.argument(0)) {
            insidePlainBlocks.add(inner);
        }
        return null;
    }

    private void scheduleAttributes(Block block) {
        List<Object> parts = new ArrayList<>();
        for (Term[] pattern : block.patterns()) {
            for (int i = 0; i < pattern.length; i++) {
                parts.add(i == 0 ? " :pattern (" : " ");
                parts.add(new Enclosed(pattern[i]));
            }
            parts.add(")");
        }
        // Z3 refuses both together, and patterns leave nothing to infer.
        for (Term term : peer != null && block.hasPatterns() ? new Term[0] : block.noPatterns()) {
            parts.add(" :no-pattern ");
            parts.add(new Enclosed(term));
        }
        String id = block.id();
        parts.add(block.weight() == Annotation.DEFAULT_WEIGHT ? "" : " :weight " + block.weight());
        parts.add(
                id == null
                        ? ")"
                        : " :qid " + Names.quotedInScript(id.replace('|', '_').replace('\\', '_')) + ")");
        for (int i = parts.size() - 1; i >= 0; i--) {
            pending.push(parts.get(i));
        }
    }

    private String head(Term term) {
        Operator operator = term.operator();

        if (Naming.isOfTuples(operator)) {
            return operator.toString();
        }
        if (operator instanceof Tester) {
            return "(_ is " + names.of(operator) + ")";
        }
        // Even where the arguments give the sort: Z3 cannot infer an instance that no earlier command has named.
        if (operator instanceof Constructor && !term.sort().arguments().isEmpty()) {
            return "(as " + names.of(operator) + " " + sorts.text(term.sort()) + ")";
        }
        if (Op.of(term).syntax().isAscribed() || Ambient.is(term)) {
            return "(as " + operator.symbolName() + " " + sorts.text(term.sort()) + ")";
        }
        String defined = Op.of(term).isExtension() ? definedOperators.get(instanceOf(term)) : null;
        if (defined != null) {
            return defined;
        }
        if (operator instanceof Op op) {
            String usual = peer == null
                    ? op.syntax().name(sorts.spelling)
                    : op.syntax().name(peer);
            return Objects.requireNonNullElse(op.nameIn(term), usual);
        }
        if (peer != null && operator instanceof Indexed) {
            return operator.indices().mkString("(_ " + Op.of(term).syntax().name(peer) + " ", " ", ")");
        }
        return Naming.isNamed(operator) ? names.of(operator) : operator.toString();
    }
}
