package org.whittle.terms.internal.quant;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.whittle.terms.Application;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.SymbolCollector;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.core.CoreOp;

/** Which terms can be matched against ground terms. */
public final class Patterns {
    private Patterns() {}

    static boolean isApplication(Term term) {
        return term instanceof Application && !term.uses(Feature.BINDERS);
    }

    /**
     * Whether a match of all the terms gives each of the innermost variables a value. A connective, an equation or an
     * {@code ite} over a variable has no place in a pattern, since no ground term keeps that shape.
     */
    public static boolean isUsable(Term[] pattern, int variables) {
        BitSet covered = new BitSet();
        TermSet seen = new TermSet();
        for (Term term : pattern) {
            if (!isApplication(term)) {
                return false;
            }
            seen.add(term);
        }
        for (int i = 0; i < seen.size(); i++) {
            Term term = seen.termAt(i);
            if (term instanceof Variable variable) {
                covered.set(variable.index());
            } else if (term.looseVariables() > 0 && isLogical(term)) {
                return false;
            }
            for (int position = 0; term.looseVariables() > 0 && position < term.arity(); position++) {
                seen.add(term.argument(position));
            }
        }
        return covered.nextClearBit(0) >= variables;
    }

    /** What a simplified term of a pattern is to be: the term as it was, if it would otherwise lose its head or a variable. */
    public static Term stillMatching(Term written, Term simplified) {
        boolean isKept = simplified == written
                || (simplified.family() == written.family()
                        && isUsable(new Term[] {simplified}, 0)
                        && LooseVariables.of(simplified).equals(LooseVariables.of(written)));
        return isKept ? simplified : written;
    }

    /** The functions that the patterns anywhere in a formula apply. */
    public static Set<Symbol> functionsIn(Term formula, Budget budget) {
        Set<Symbol> functions = new LinkedHashSet<>();
        SymbolCollector collector = new SymbolCollector(budget, functions::add);
        TermSet seen = new TermSet();
        new Traversal(budget) {
            @Override
            protected boolean enter(Term term) {
                return term.uses(Feature.BINDERS) && seen.add(term);
            }

            @Override
            protected void leave(Term term) {
                for (Term[] pattern : Annotation.of(term).patterns()) {
                    for (Term part : pattern) {
                        collector.walk(part);
                    }
                }
            }
        }.walk(formula);
        functions.removeIf(symbol -> symbol.arity() == 0);
        return functions;
    }

    private static boolean isLogical(Term term) {
        return term.family() instanceof CoreOp head && head != CoreOp.SYMBOL && head != CoreOp.RECURSIVE;
    }
}
