package org.whittle.solver.engine;

import io.vavr.collection.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;

/** The formula that a variable of the SAT core stands for. It is built only if a proof mentions the variable. */
final class VariableMeaning {
    private final int number;
    private @Nullable Supplier<Term> maker;
    private boolean isNegated;
    private @Nullable Term made;

    /** Further formulas that are equivalent to the variable, the latest first. */
    volatile List<Term> aliases = List.empty();

    VariableMeaning(int number) {
        this.number = number;
    }

    /** False if the variable has a meaning already. */
    boolean offer(Supplier<Term> formula, boolean negated) {
        if (maker != null) {
            return false;
        }
        maker = formula;
        isNegated = negated;
        return true;
    }

    Term formula(boolean negated) {
        if (made == null) {
            made = maker != null
                    ? maker.get()
                    : Symbol.witness("guard", number, Sort.BOOL).apply();
        }
        return negated != isNegated ? Connectives.negate(made) : made;
    }
}
