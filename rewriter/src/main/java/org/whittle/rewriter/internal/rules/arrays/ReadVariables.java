package org.whittle.rewriter.internal.rules.arrays;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Dependents;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.arrays.ArrayOp;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Replaces an array variable that is only read, perhaps through stores and choices, by a variable for each element
 * read: {@code ∃a. a[i] < a[j]} becomes {@code ∃x y. x < ite(j = i, x, y)}.
 */
final class ReadVariables extends Traversal {
    /** Each read is compared with all before it. */
    private static final int MOST_READS = 16;

    private static final int MOST_STEPS = 1 << 10;

    private final Dependents variable;
    private final Function<Sort, Term> newVariable;
    private final TermMap<Term> elements = new TermMap<>();

    // For a read of a store or a choice, the same with the read moved inwards.
    private final TermMap<Term> steps = new TermMap<>();
    private final TermMap<Term> results = new TermMap<>();

    private ReadVariables(Dependents variable, Function<Sort, Term> newVariable) {
        super(variable.budget());
        this.variable = variable;
        this.newVariable = newVariable;
    }

    /** Null if the variable is used in some other way. */
    static @Nullable Term replace(Dependents variable, Term formula, Function<Sort, Term> newVariable) {
        ReadVariables reads = new ReadVariables(variable, newVariable);
        reads.walk(formula);
        return variable.occurIn(reads.resultOf(formula)) ? null : reads.resultOf(formula);
    }

    private Term resultOf(Term term) {
        return Objects.requireNonNullElse(results.get(term), term);
    }

    @Override
    protected boolean enter(Term term) {
        return !results.containsKey(term) && variable.occurIn(term);
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        if (position != term.arity() || !term.is(ArrayOp.SELECT) || steps.size() >= MOST_STEPS) {
            return super.child(term, position);
        }
        Term array = resultOf(term.argument(0));
        Term step = variable.occurIn(array) ? inwards(array, resultOf(term.argument(1))) : null;
        if (step != null) {
            steps.put(term, step);
        }
        return step;
    }

    private static @Nullable Term inwards(Term array, Term index) {
        if (array.is(ArrayOp.STORE)) {
            return Terms.ite(
                    Terms.eq(index, array.argument(1)), array.argument(2), Terms.select(array.argument(0), index));
        }
        return array.is(CoreOp.ITE)
                ? Terms.ite(
                        array.argument(0),
                        Terms.select(array.argument(1), index),
                        Terms.select(array.argument(2), index))
                : null;
    }

    @Override
    protected void leave(Term term) {
        Term step = steps.get(term);
        Term rebuilt = step != null
                ? resultOf(step)
                : term.withArguments(term.arguments().map(this::resultOf).toJavaArray(Term[]::new));
        boolean isRead = rebuilt.is(ArrayOp.SELECT) && variable.isOne(rebuilt.argument(0));
        results.put(
                term, isRead && admits(rebuilt.argument(1)) ? elementAt(rebuilt.argument(1), rebuilt.sort()) : rebuilt);
    }

    /** An index that an inner quantifier varies stands for any number of reads. */
    private boolean admits(Term index) {
        return index.looseVariables() == 0
                && !variable.occurIn(index)
                && (elements.containsKey(index) || elements.size() < MOST_READS);
    }

    private Term elementAt(Term index, Sort sort) {
        if (!elements.containsKey(index)) {
            elements.put(index, newVariable.apply(sort));
        }
        int position = elements.numberOf(index);
        Term element = elements.valueAt(position);
        while (--position >= 0) {
            element = Terms.ite(Terms.eq(index, elements.termAt(position)), elements.valueAt(position), element);
        }
        return element;
    }
}
