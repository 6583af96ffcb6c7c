package org.whittle.terms.internal.theory;

import org.whittle.terms.Operator;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.core.CoreOp;

/** The functions that give an operator its values where SMT-LIB leaves them open. A model fixes them. */
public final class ImplicitFunctions {
    private ImplicitFunctions() {}

    /** The name and the sorts tell it from every other. */
    public static Symbol completing(Operator operator, String name, Sort range, Sort... domain) {
        return Hidden.PARTS.implicit(operator, name, domain.clone(), range);
    }

    /** A value that is left open, which is written as this text. */
    public static Symbol constant(String text, Sort sort) {
        return completing(CoreOp.SYMBOL, text, sort);
    }

    public static Operator completedBy(Symbol implicit) {
        return Hidden.PARTS.completedBy(implicit);
    }

    /** An implicit function has no name in SMT-LIB: its application is written as the case that it completes. */
    public static Term asWritten(Term term) {
        if (term.operator() instanceof Symbol symbol && symbol.isImplicit() && symbol.arity() > 0) {
            Operator completed = completedBy(symbol);
            return ((Op) completed.family()).openCase(completed, term.argumentArray());
        }
        return term;
    }
}
