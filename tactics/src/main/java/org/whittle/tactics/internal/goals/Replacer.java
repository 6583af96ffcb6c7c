package org.whittle.tactics.internal.goals;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.quant.Annotation;
import org.whittle.terms.internal.theory.Deduction;
import org.whittle.terms.internal.theory.RecordedEquations;

/**
 * Replaces terms on the strength of assertions, and tracks for each subterm which of those it took. Replacements are
 * themselves replaced in, so they must not form a cycle.
 */
public class Replacer extends Traversal {
    private final TermMap<Replacement> replacements = new TermMap<>();
    private final TermMap<Term> results = new TermMap<>();
    // Only for terms that have any: with no tracked input, this stays empty.
    private final TermMap<Dependencies> used = new TermMap<>();
    private int leastHeight = Integer.MAX_VALUE;
    private @Nullable RecordedEquations equations;

    private record Replacement(Term term, Dependencies dependencies) {}

    public Replacer(Budget budget) {
        super(budget);
    }

    /** All replacements come before the first use. */
    public void put(Term from, Term to, Dependencies dependencies) {
        if (Deduction.isRecorded(dependencies) && equations == null) {
            equations = new RecordedEquations();
        }
        replacements.put(
                from, new Replacement(to, equations == null ? dependencies : equations.note(from, to, dependencies)));
        leastHeight = Math.min(leastHeight, from.height());
    }

    /** The term to put in, given a replacement in which all has been replaced. */
    protected Term finish(Term replacement) {
        return replacement;
    }

    public boolean replaces(Term term) {
        return replacements.containsKey(term);
    }

    public boolean isEmpty() {
        return replacements.isEmpty();
    }

    public Assertion replaceIn(Assertion assertion, String inference) {
        Term formula = assertion.formula();
        return assertion.derive(inference, replaceIn(formula), dependenciesOf(formula));
    }

    public Term replaceIn(Term term) {
        walk(term);
        return resultOf(term);
    }

    /** The term over its replaced arguments, whether or not it has a replacement itself. */
    public Term replaceBelow(Term term) {
        for (int i = 0; i < term.arity(); i++) {
            walk(term.argument(i));
        }
        return rebuilt(term);
    }

    /** What {@link #replaceBelow} took. */
    public Dependencies dependenciesBelow(Term term) {
        Dependencies joined = Dependencies.NONE;
        for (int i = 0; i < term.arity() && !used.isEmpty(); i++) {
            joined = joined.join(dependenciesOf(term.argument(i)));
        }
        return joined;
    }

    private Dependencies dependenciesOf(Term done) {
        Dependencies known = used.isEmpty() ? null : used.get(done);
        return known == null ? Dependencies.NONE : known;
    }

    private Term resultOf(Term done) {
        Term result = done.height() < leastHeight ? null : results.get(done);
        return result == null ? done : result;
    }

    @Override
    protected boolean enter(Term term) {
        return term.height() >= leastHeight && !results.containsKey(term) && (term.arity() > 0 || replaces(term));
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        Replacement replacement = position > 1 ? null : replacements.get(term);
        if (replacement != null) {
            return position == 0 ? replacement.term : null;
        }
        return Annotation.child(term, position);
    }

    @Override
    protected void leave(Term term) {
        Replacement replacement = replacements.get(term);
        Term result = replacement == null ? rebuilt(term) : finish(resultOf(replacement.term));
        results.put(term, result);
        if (result != term) {
            Dependencies taken = replacement == null
                    ? dependenciesBelow(term)
                    : replacement.dependencies.join(dependenciesOf(replacement.term));
            if (!taken.isEmpty()) {
                used.put(term, taken);
            }
        }
    }

    private Term rebuilt(Term term) {
        Term[] changed = null;
        for (int i = 0; i < term.arity(); i++) {
            Term result = resultOf(term.argument(i));
            if (result != term.argument(i)) {
                changed = changed == null ? term.argumentArray() : changed;
                changed[i] = result;
            }
        }
        Term rebuilt = changed == null ? term : term.withArguments(changed);
        return Annotation.hasTerms(term) ? Annotation.mapIn(rebuilt, this::resultOf) : rebuilt;
    }
}
