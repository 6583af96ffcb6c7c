package org.whittle.terms.internal.quant;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Sorted;

/**
 * Nested quantifiers of one kind, opened at once. Variables go by their de Bruijn index in the body: in {@code (forall
 * ((x Int) (y Real)) ...)}, {@code y} is variable 0 and {@code x} is variable 1.
 *
 * <p>An annotated block is as large as its user wrote it. Any other takes in all the binders of its kind down to the
 * body, or to an annotated block.
 */
public final class Block {
    private final boolean universal;
    private final Sort[] sorts;
    private final Term body;
    private final Annotation annotation;

    /** The annotation loses the patterns that cannot be used. The array is kept. */
    public Block(boolean universal, Sort[] sorts, Term body, Annotation annotation) {
        this.universal = universal;
        this.sorts = sorts;
        this.body = body;
        this.annotation = annotation.fittedTo(sorts.length);
    }

    public static boolean isQuantifier(Term term) {
        return term.is(CoreOp.FORALL) || term.is(CoreOp.EXISTS);
    }

    /** The block that starts at a quantifier. */
    public static Block of(Term quantifier) {
        int size = 1;
        Term last = quantifier;
        while (Annotation.of(last) == Annotation.NONE && last.argument(0).is(quantifier.family())) {
            last = last.argument(0);
            size++;
        }
        Annotation annotation = Annotation.of(last);
        if (annotation != Annotation.NONE && annotation.variables() < size) {
            size -= annotation.variables();
            annotation = Annotation.NONE;
        }
        Sort[] sorts = new Sort[size];
        Term body = quantifier;
        for (int index = size - 1; index >= 0; index--) {
            sorts[index] = ((Binder) body).variableSort();
            body = body.argument(0);
        }
        return new Block(quantifier.is(CoreOp.FORALL), sorts, body, annotation);
    }

    public boolean isUniversal() {
        return universal;
    }

    /** The number of variables. */
    public int size() {
        return sorts.length;
    }

    public Sort sort(int index) {
        return sorts[index];
    }

    public Term body() {
        return body;
    }

    public Annotation annotation() {
        return annotation;
    }

    /** The body and then the terms of the annotation, in a new array. */
    public Term[] terms() {
        Term[] all = new Term[1 + annotation.terms().length];
        all[0] = body;
        System.arraycopy(annotation.terms(), 0, all, 1, all.length - 1);
        return all;
    }

    /** The user's patterns, each of which holds every variable. The caller does not change the arrays. */
    public Term[][] patterns() {
        return annotation.patterns();
    }

    public boolean hasPatterns() {
        return patterns().length > 0;
    }

    public Term[] noPatterns() {
        return annotation.noPatterns();
    }

    public int weight() {
        return annotation.weight();
    }

    public @Nullable String id() {
        return annotation.id();
    }

    /** The body with value {@code i} for variable {@code i}, in one pass. The values have the variables' sorts. */
    public Term instantiate(Term... values) {
        return Binders.instantiate(body, values);
    }

    /** As {@link #instantiate(Term...)}, for a unit of work a term. */
    public Term instantiate(Term[] values, Budget budget) {
        return Binders.rebind(body, values, 0, budget);
    }

    public Block withBody(Term other) {
        return new Block(universal, sorts, other, annotation);
    }

    public Block with(Annotation other) {
        return new Block(universal, sorts, body, other);
    }

    /** The block over other variables, where old variable {@code i} has become image {@code i}, a term in them. */
    public Block rebind(Sort[] otherSorts, Term[] images, Budget budget) {
        UnaryOperator<Term> change = term -> Binders.rebind(term, images, otherSorts.length, budget);
        return new Block(universal, otherSorts, change.apply(body), annotation.map(change));
    }

    /** The quantified formula; the body itself if there is no variable. */
    public Term toTerm() {
        Op binder = universal ? CoreOp.FORALL : CoreOp.EXISTS;
        Term term = body;
        for (int index = 0; index < sorts.length; index++) {
            term = new Sorted(binder, sorts[index], index == 0 ? annotation : Annotation.NONE).apply(term);
        }
        return term;
    }
}
