package org.whittle.rewriter.internal.rules.arrays;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.rules.core.CoreRules;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Dependents;
import org.whittle.terms.internal.arrays.ArrayOp;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Finds the one value worth trying for a variable that an equation has in a chain of stores. If {@code m = store(n, i,
 * x)}, then {@code x} is {@code m[i]}. If {@code m = store(x, i, v)}, then {@code x} is {@code m} but for some element at
 * {@code i}. Verifiers write the first for a heap in which one object may have changed.
 */
final class StoreEquations {
    private final Dependents variable;
    private final Function<Sort, Term> newVariable;

    /** Whether no other fact holds the variable. */
    private final boolean isOnlyHere;

    private StoreEquations(Dependents variable, Function<Sort, Term> newVariable, boolean isOnlyHere) {
        this.variable = variable;
        this.newVariable = newVariable;
        this.isOnlyHere = isOnlyHere;
    }

    /** Null if there is no such value. */
    static @Nullable Term valueOf(Dependents variable, List<Term> facts, Function<Sort, Term> newVariable) {
        if (facts.stream().noneMatch(StoreEquations::isEquation)) {
            return null;
        }
        List<Term> own = facts.stream().filter(variable::occurIn).toList();
        StoreEquations search = new StoreEquations(variable, newVariable, own.size() == 1);
        for (Term fact : own) {
            for (int side = 0; side < 2 && isEquation(fact); side++) {
                Term value = variable.occurIn(fact.argument(1 - side))
                        ? null
                        : search.solve(fact.argument(side), fact.argument(1 - side));
                if (value != null) {
                    return value;
                }
            }
        }
        return null;
    }

    private static boolean isEquation(Term fact) {
        return fact.is(CoreOp.EQ)
                && (fact.argument(0).is(ArrayOp.STORE) || fact.argument(1).is(ArrayOp.STORE));
    }

    /** Follows the variable's one place in the chain, and gives up if it has several. */
    private @Nullable Term solve(Term chain, Term other) {
        Term part = chain;
        Term value = other;
        List<Term> laterIndices = new ArrayList<>();
        while (part.is(ArrayOp.STORE)) {
            Term index = part.argument(1);
            boolean isInElement = variable.occurIn(part.argument(2));
            if (variable.occurIn(index) || (isInElement && variable.occurIn(part.argument(0)))) {
                return null;
            }
            // Where a later store hides the element, any value does for this equation, but perhaps not for the rest.
            if (isInElement && !isOnlyHere && !laterIndices.stream().allMatch(later -> differ(later, index))) {
                return null;
            }
            if (isInElement) {
                value = Terms.select(value, index);
                laterIndices.clear();
            } else {
                laterIndices.add(index);
            }
            part = part.argument(isInElement ? 2 : 0);
        }
        if (!variable.isOne(part)) {
            return null;
        }
        for (Term index : laterIndices) {
            value = Terms.store(value, index, newVariable.apply(part.sort().element()));
        }
        return value;
    }

    private static boolean differ(Term one, Term another) {
        return one != another && CoreRules.isLiteral(one) && CoreRules.isLiteral(another);
    }
}
