package org.whittle.proofs.internal;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.whittle.proofs.ProofStep;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.smtlib.CommandReader;
import org.whittle.terms.internal.smtlib.Lexer;
import org.whittle.terms.internal.smtlib.SExpressionReader;
import org.whittle.terms.internal.smtlib.SortReader;
import org.whittle.terms.internal.smtlib.Token;
import org.whittle.terms.smtlib.SExpression;
import org.whittle.terms.smtlib.SmtLibException;

/** Reads a printed proof among the declarations of its script. */
public final class ProofReader {
    private final Lexer lexer;
    private final CommandReader commands;
    private final Map<String, ProofStep> byName = new HashMap<>();
    private final List<String> places = new ArrayList<>();

    public ProofReader(Lexer lexer) {
        this.lexer = lexer;
        this.commands = new CommandReader(lexer);
    }

    public List<ProofStep> read() {
        List<ProofStep> steps = new ArrayList<>();
        lexer.open();
        while (!lexer.accept(Token.CLOSE)) {
            String place = "line " + lexer.line() + " column " + lexer.column();
            String command = commands.next();
            if (command == null) {
                throw lexer.unexpected("')'");
            }
            if (command.equals("define-fun")) {
                commands.declaration(command);
            } else if (List.of("assume", "step", "witness").contains(command)) {
                String name = lexer.symbol("the name of a step").text();
                steps.add(command.equals("assume") ? assumption() : inference(command.equals("witness")));
                if (byName.put(name, steps.get(steps.size() - 1)) != null) {
                    throw commands.error("there is a step '" + name + "' already");
                }
                places.add(place + ", step " + name);
            } else {
                throw commands.error("expected define-fun, assume, step or witness, not '" + command + "'");
            }
        }
        lexer.expectEnd();
        return steps;
    }

    /** Where the step at this position stands in the text. */
    public String placeOf(int position) {
        return places.get(position);
    }

    private ProofStep assumption() {
        Term formula = commands.formula();
        if (!lexer.take(Token.KEYWORD, "':input'").equals(":input")) {
            throw commands.error("an assumption has the attribute :input alone");
        }
        int input = lexer.numeral("the number of an input", Integer.MAX_VALUE);
        lexer.close();
        return ProofStep.assume(formula, input);
    }

    private ProofStep inference(boolean introduces) {
        List<Symbol> witnesses = introduces ? list(this::witness) : List.of();
        Term formula = commands.formula();
        String rule = null;
        String kind = "unnamed";
        List<ProofStep> premises = List.of();
        List<Term> arguments = List.of();
        while (!lexer.accept(Token.CLOSE)) {
            String attribute = lexer.take(Token.KEYWORD, "an attribute");
            switch (attribute) {
                case ":rule" -> rule = lexer.symbol("a rule").text();
                case ":kind" -> kind = lexer.symbol("a kind").text();
                case ":premises" -> premises = list(this::premise);
                case ":args" -> arguments = list(commands::term);
                default -> throw commands.error("unknown attribute '" + attribute + "'");
            }
        }
        if (rule == null) {
            throw commands.error("the step has no :rule");
        }
        return (rule.equals("trust")
                        ? ProofStep.trust(formula, kind, premises)
                        : ProofStep.infer(formula, rule, premises, arguments))
                .introducing(witnesses);
    }

    private <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        lexer.open();
        while (!lexer.accept(Token.CLOSE)) {
            items.add(item.get());
        }
        return items;
    }

    private ProofStep premise() {
        lexer.peek();
        int line = lexer.line();
        int column = lexer.column();
        String name = lexer.symbol("the name of a step").text();
        ProofStep step = byName.get(name);
        if (step == null) {
            throw new SmtLibException(line, column, "'" + name + "' is no earlier step");
        }
        return step;
    }

    /** {@code (k SORT)} or {@code (f (SORT ...) SORT)}. Which it is shows only at the second item's end. */
    private Symbol witness() {
        SExpression written = SExpressionReader.read(lexer);
        int items = written.isList() ? written.items().size() : 0;
        if (items < 2
                || items > 3
                || !written.items().head().isSymbol()
                || (items == 3 && !written.items().get(1).isList())) {
            throw written.error("expected a name with its sort");
        }
        Seq<Sort> domain = items == 3 ? written.items().get(1).items().map(this::sort) : Array.empty();
        Symbol symbol = Symbol.function(
                written.items().head().text(), domain, sort(written.items().last()));
        try {
            commands.environment().adopt(symbol);
        } catch (SortException taken) {
            throw written.error(String.valueOf(taken.getMessage()));
        }
        return symbol;
    }

    private Sort sort(SExpression written) {
        try {
            return new SortReader(Lexer.of(written.toString(), commands.environment()), commands.environment()).read();
        } catch (SmtLibException bad) {
            throw written.error(bad.problem());
        }
    }
}
