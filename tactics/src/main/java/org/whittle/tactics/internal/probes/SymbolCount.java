package org.whittle.tactics.internal.probes;

import java.util.HashSet;
import java.util.Set;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedProbe;
import org.whittle.tactics.internal.goals.GoalSubterms;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Theory;

/** The number of distinct symbols of some kind. */
public abstract class SymbolCount extends NamedProbe {
    private SymbolCount(String name, String kind) {
        super(name, "the number of " + kind);
    }

    abstract boolean counts(Symbol symbol);

    public static NamedProbe functions() {
        return new SymbolCount("num-functions", "uninterpreted functions") {
            @Override
            boolean counts(Symbol symbol) {
                return symbol.arity() > 0;
            }
        };
    }

    /** The Boolean constants, or else all the others. */
    public static NamedProbe constants(boolean bool) {
        return new SymbolCount(
                bool ? "num-bool-consts" : "num-consts",
                bool ? "Boolean constants" : "constants that are not Boolean") {
            @Override
            boolean counts(Symbol symbol) {
                return symbol.arity() == 0 && symbol.range().isBool() == bool;
            }
        };
    }

    /** The constants of one theory's sorts. */
    public static NamedProbe constants(Theory theory, String kind) {
        return new SymbolCount("num-" + theory.packageName() + "-consts", kind) {
            @Override
            boolean counts(Symbol symbol) {
                return symbol.arity() == 0 && Theory.of(symbol.range()) == theory;
            }
        };
    }

    @Override
    public final double measure(Goal goal) {
        Set<Symbol> counted = new HashSet<>();
        for (Term term : GoalSubterms.of(goal).bottomUp()) {
            if (term.operator() instanceof Symbol symbol && counts(symbol)) {
                counted.add(symbol);
            }
        }
        return counted.size();
    }
}
