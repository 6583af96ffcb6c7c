package org.whittle.javasmt;

import com.google.common.base.Preconditions;
import io.vavr.collection.Seq;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.whittle.terms.Feature;
import org.whittle.terms.Quantifier;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.smtlib.SExpression;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;
import org.whittle.terms.smtlib.SmtLibException;

/** Reads and writes the one-assertion scripts by which JavaSMT passes formulas on. */
final class ScriptText {
    private ScriptText() {}

    /** The conjunction of the assertions. The text may use what the context has declared, and may repeat a declaration. */
    static Term parse(String text, Declarations context) {
        try {
            Seq<SExpression> commands = commandsOf(text);
            Set<String> repeats = new HashSet<>();
            Seq<SExpression> once = commands.filter(
                    command -> !headOf(command).startsWith("declare-") || repeats.add(command.toString()));
            Script script = SmtLib.parseScript(
                    once.size() == commands.size() ? text : once.mkString("\n"), borrowedBy(once, context));
            Preconditions.checkArgument(!script.assertions().isEmpty(), "the text asserts nothing");
            context.declareAll(script.symbols().filter(symbol -> !symbol.isFresh()));
            return script.assertions().size() == 1 ? script.assertions().head() : Terms.and(script.assertions());
        } catch (SmtLibException unreadable) {
            throw new IllegalArgumentException(unreadable.getMessage(), unreadable);
        }
    }

    /** None if the parentheses do not match, which the reader of scripts then reports at the right place. */
    private static Seq<SExpression> commandsOf(String text) {
        try {
            return SExpression.parse("(" + text + "\n)").items();
        } catch (SmtLibException unbalanced) {
            return io.vavr.collection.List.empty();
        }
    }

    private static String headOf(SExpression command) {
        return command.items().isEmpty() ? "" : command.items().head().text();
    }

    /** The context's symbols that the commands mention and do not introduce, and one of each such enumeration. */
    private static List<Symbol> borrowedBy(Seq<SExpression> commands, Declarations context) {
        Set<String> mentioned = new LinkedHashSet<>();
        Set<String> introduced = new HashSet<>();
        for (SExpression command : commands) {
            String head = headOf(command);
            if (head.startsWith("declare-datatype")) {
                collectNames(command, introduced);
            } else if ((head.startsWith("declare-") || head.startsWith("define-"))
                    && command.items().size() > 1) {
                collectNames(command.items().get(1), introduced);
            }
            collectNames(command, mentioned);
        }
        mentioned.removeAll(introduced);
        List<Symbol> borrowed = new ArrayList<>();
        for (String name : mentioned) {
            Optional.ofNullable(context.symbol(name)).ifPresent(borrowed::add);
            Sort enumeration = context.enumerationBehind(name);
            if (enumeration != null && !introduced.contains(enumeration.name())) {
                borrowed.add(Symbol.witness("|" + name, 0, enumeration));
            }
        }
        return borrowed;
    }

    private static void collectNames(SExpression root, Set<String> names) {
        Deque<SExpression> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            SExpression next = pending.pop();
            if (next.isSymbol()) {
                names.add(next.text());
            }
            next.items().forEach(pending::push);
        }
    }

    /** Declarations, and the assertion on the last line. */
    static String dump(Term formula) {
        if (!keepsItsNames(formula)) {
            String script = SmtLib.print(List.of(formula));
            return script.substring(script.indexOf('\n') + 1, script.lastIndexOf("\n(check-sat)"));
        }
        StringBuilder text = new StringBuilder();
        for (Symbol symbol : formula.freeSymbols()) {
            text.append("(declare-fun " + symbol + " " + Declarations.signatureOf(symbol) + ")\n");
        }
        return text + "(assert " + formula + ")";
    }

    /** The printer of whole scripts changes names that other solvers reserve, so it is used only where this class cannot do. */
    private static boolean keepsItsNames(Term formula) {
        if (Stream.of(Feature.DATATYPES, Feature.UNINTERPRETED_SORTS, Feature.SETS, Feature.RECURSION)
                .anyMatch(formula::uses)) {
            return false;
        }
        Set<String> operators = new HashSet<>();
        boolean hasPatterns = formula.<Boolean>fold((term, parts) -> {
            if (!(term.operator() instanceof Symbol) && !term.isValue()) {
                operators.add(term.operator().symbolName());
            }
            return parts.contains(true)
                    || Quantifier.of(term)
                            .exists(block -> !block.patterns().isEmpty()
                                    || !block.noPatterns().isEmpty());
        });
        return !hasPatterns
                && formula.freeSymbols()
                        .forAll(symbol -> !symbol.isFresh() && !operators.contains(symbol.symbolName()));
    }
}
