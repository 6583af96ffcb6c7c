package org.whittle.tactics.internal.functions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Definition;
import org.whittle.conversion.Step;
import org.whittle.tactics.Goal;
import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.tactics.internal.TheoryTactics;
import org.whittle.tactics.internal.goals.GoalSubterms;
import org.whittle.tactics.internal.goals.Replacer;
import org.whittle.terms.Assertion;
import org.whittle.terms.Feature;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/**
 * All uses of one symbol that a table can define: the applications of a function, or the reads of an array that is
 * only read. The arguments of a read are its index.
 */
final class Applications {
    private final Symbol symbol;
    private final List<Term> terms = new ArrayList<>();
    private @Nullable String obstacle;

    private Applications(Symbol symbol) {
        this.symbol = symbol;
    }

    /** The functions of a goal, and perhaps its arrays, in the order in which they first occur. */
    static List<Applications> in(Goal goal, boolean withArrays) {
        Map<Symbol, Applications> bySymbol = new LinkedHashMap<>();
        boolean arrays = withArrays && hasTables(goal);
        for (Term term : (arrays ? GoalSubterms.of(goal) : GoalSubterms.using(Feature.FUNCTIONS, goal)).bottomUp()) {
            if (term.arity() > 0 && term.operator() instanceof Symbol function) {
                entry(bySymbol, function, goal).add(term);
            }
            for (int i = 0; arrays && i < term.arity(); i++) {
                Term argument = term.argument(i);
                TableSorts tables =
                        argument.isConstant() ? BuiltInTactics.ofSort(argument).tables() : null;
                if (tables != null) {
                    Applications reads = entry(bySymbol, (Symbol) argument.operator(), goal);
                    if (i == 0 && tables.isRead(term)) {
                        reads.add(term);
                    } else {
                        reads.obstacle = "is not only read";
                    }
                }
            }
        }
        return new ArrayList<>(bySymbol.values());
    }

    /** Whether the goal has sorts whose constants may be taken for functions. */
    static boolean hasTables(Goal goal) {
        for (TheoryTactics theory : BuiltInTactics.in(goal)) {
            if (theory.tables() != null) {
                return true;
            }
        }
        return false;
    }

    private static Applications entry(Map<Symbol, Applications> bySymbol, Symbol symbol, Goal goal) {
        Applications entry = bySymbol.get(symbol);
        if (entry == null) {
            entry = new Applications(symbol);
            entry.obstacle = goal.isFrozen(symbol) ? "is frozen" : null;
            bySymbol.put(symbol, entry);
        }
        return entry;
    }

    private void add(Term application) {
        terms.add(application);
        if (!Definition.admits(application)) {
            obstacle = "is applied to a bound variable, a binder or a recursive call";
        }
    }

    Symbol symbol() {
        return symbol;
    }

    /** Inner applications come before those around them. */
    List<Term> terms() {
        return terms;
    }

    /** Why the symbol cannot be eliminated, or null if it can. */
    @Nullable
    String obstacle() {
        return obstacle == null ? null : "'" + symbol + "' " + obstacle;
    }

    /** The position in an application of its first argument. */
    int firstArgument() {
        return symbol.arity() == 0 ? 1 : 0;
    }

    /**
     * The step that gives the symbol back its values, and that restores the equation of each application with what
     * took its place.
     *
     * @param replacer has a replacement for each application, and for those of the symbols eliminated with this one
     */
    Step step(String inference, Replacer replacer) {
        List<Definition.Row> rows = new ArrayList<>();
        List<Assertion> restore = new ArrayList<>();
        Term array = null;
        for (Term original : terms) {
            Term application = replacer.replaceBelow(original);
            Term result = replacer.replaceIn(original);
            restore.add(Assertion.lemma(inference, Terms.eq(result, application)));
            if (symbol.arity() > 0) {
                rows.add(Definition.row(application.arguments(), result));
            } else {
                TableSorts tables = Objects.requireNonNull(
                        BuiltInTactics.ofSort(symbol.apply()).tables());
                array = tables.satisfying(application, result, array);
            }
        }
        return Step.chosen(
                List.of(array == null ? Definition.table(symbol, rows) : Definition.of(symbol, array)), restore);
    }
}
