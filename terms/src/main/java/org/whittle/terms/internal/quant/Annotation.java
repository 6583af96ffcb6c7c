package org.whittle.terms.internal.quant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Binder;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Hashing;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Sorted;

/**
 * What a user says about instantiating a block of quantifiers. It has no logical content.
 *
 * <p>It is part of the operator of the block's innermost binder, and its terms lie under that binder as the body does.
 * So a binder has one argument, and a pass that rebuilds a body keeps the patterns without seeing them. A pass that
 * should reach them, as shifting and substitution must, asks for {@link #child} or {@link #mapIn}.
 */
public final class Annotation {
    public static final int DEFAULT_WEIGHT = 1;

    private static final Term[] NO_TERMS = {};
    private static final Term[][] NO_PATTERNS = {};

    /** Says nothing. */
    public static final Annotation NONE = new Annotation(NO_PATTERNS, NO_TERMS, DEFAULT_WEIGHT, null, 0);

    private final Term[][] patterns;
    private final Term[] noPatterns;
    private final int weight;
    private final @Nullable String id;
    private final int variables;
    private final Term[] terms;

    private Annotation(Term[][] patterns, Term[] noPatterns, int weight, @Nullable String id, int variables) {
        this.patterns = patterns;
        this.noPatterns = noPatterns;
        this.weight = weight;
        this.id = id;
        this.variables = variables;
        List<Term> all = new ArrayList<>();
        for (Term[] pattern : patterns) {
            Collections.addAll(all, pattern);
        }
        Collections.addAll(all, noPatterns);
        this.terms = all.toArray(NO_TERMS);
    }

    /** The annotation of the innermost binder of a block; {@link #NONE} for any other term. */
    public static Annotation of(Term term) {
        return term instanceof Binder ? ((Sorted) term.operator()).annotation() : NONE;
    }

    /** The children of a term for a {@link Traversal} that visits the annotation's terms after the body. */
    public static @Nullable Term child(Term term, int position) {
        if (position < term.arity()) {
            return term.argument(position);
        }
        Term[] further = of(term).terms;
        return position - term.arity() < further.length ? further[position - term.arity()] : null;
    }

    /** Whether the term is a binder with patterns or no-patterns. */
    public static boolean hasTerms(Term term) {
        return of(term).terms.length > 0;
    }

    /** The binder with each term of its annotation changed. No such term holds a binder, so this does not nest. */
    public static Term mapIn(Term binder, UnaryOperator<Term> change) {
        Annotation mapped = of(binder).map(change);
        return mapped.equals(of(binder))
                ? binder
                : new Sorted(Op.of(binder), ((Binder) binder).variableSort(), mapped).apply(binder.argument(0));
    }

    /** With each term changed, and without the patterns in which one has become a variable or gained a binder. */
    public Annotation map(UnaryOperator<Term> change) {
        List<Term[]> kept = new ArrayList<>();
        for (Term[] pattern : patterns) {
            Term[] changed = applications(pattern, change);
            if (changed.length == pattern.length) {
                // A ground part whose value is known asks for nothing.
                kept.add(Arrays.stream(changed).filter(term -> !term.isValue()).toArray(Term[]::new));
            }
        }
        return new Annotation(kept.toArray(NO_PATTERNS), applications(noPatterns, change), weight, id, variables);
    }

    private static Term[] applications(Term[] written, UnaryOperator<Term> change) {
        List<Term> kept = new ArrayList<>();
        for (Term term : written) {
            Term changed = change.apply(term);
            if (Patterns.isApplication(changed)) {
                kept.add(changed);
            }
        }
        return kept.toArray(NO_TERMS);
    }

    /** With one more pattern, of one term or several. */
    public Annotation withPattern(Term... pattern) {
        Term[][] more = Arrays.copyOf(patterns, patterns.length + 1);
        more[patterns.length] = pattern.clone();
        return new Annotation(more, noPatterns, weight, id, variables);
    }

    /** With one more term that is not to be chosen as a pattern. */
    public Annotation withNoPattern(Term term) {
        Term[] more = Arrays.copyOf(noPatterns, noPatterns.length + 1);
        more[noPatterns.length] = term;
        return Patterns.isApplication(term) ? new Annotation(patterns, more, weight, id, variables) : this;
    }

    /** The name and the weight alone. */
    public Annotation withoutTerms() {
        return terms.length == 0 ? this : new Annotation(NO_PATTERNS, NO_TERMS, weight, id, variables);
    }

    public Annotation withWeight(int other) {
        return new Annotation(patterns, noPatterns, other, id, variables);
    }

    public Annotation withId(String other) {
        return new Annotation(patterns, noPatterns, weight, other, variables);
    }

    /** For a block of this many variables, without the patterns that it cannot use. */
    Annotation fittedTo(int blockSize) {
        List<Term[]> usable = new ArrayList<>();
        for (Term[] pattern : patterns) {
            if (Patterns.isUsable(pattern, blockSize)) {
                usable.add(pattern);
            }
        }
        return usable.size() == patterns.length && (blockSize == variables || isEmpty())
                ? this
                : new Annotation(usable.toArray(NO_PATTERNS), noPatterns, weight, id, blockSize);
    }

    public boolean isEmpty() {
        return patterns.length == 0 && noPatterns.length == 0 && weight == DEFAULT_WEIGHT && id == null;
    }

    /** The patterns, each of one term or several. The caller does not change the arrays. */
    public Term[][] patterns() {
        return patterns;
    }

    /** The caller does not change the array. */
    public Term[] noPatterns() {
        return noPatterns;
    }

    Term[] terms() {
        return terms;
    }

    public int weight() {
        return weight;
    }

    public @Nullable String id() {
        return id;
    }

    /** The size of the block, which tells it from the binders of the same kind around it. */
    int variables() {
        return variables;
    }

    /** As {@link Term#looseVariables}, seen from the body. */
    public int looseVariables() {
        int most = 0;
        for (Term term : terms) {
            most = Math.max(most, term.looseVariables());
        }
        return most;
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof Annotation that
                        && weight == that.weight
                        && variables == that.variables
                        && Objects.equals(id, that.id)
                        && Arrays.equals(noPatterns, that.noPatterns)
                        && Arrays.deepEquals(patterns, that.patterns));
    }

    @Override
    public int hashCode() {
        long hash = Hashing.combine(
                Hashing.combine(Arrays.deepHashCode(patterns), Arrays.hashCode(noPatterns)), Objects.hashCode(id));
        return (int) Hashing.combine(Hashing.combine(hash, weight), variables);
    }
}
