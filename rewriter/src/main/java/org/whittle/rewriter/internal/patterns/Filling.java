package org.whittle.rewriter.internal.patterns;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.rules.RuleRegistry;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.theory.Op;

/**
 * Puts terms in place of a rule's variables. A {@code :rest} variable with no arguments vanishes from its own
 * operator, and anywhere else is that operator's neutral element. If there is none, the rule does not fire.
 */
public final class Filling extends Transformer {
    private final TermMap<Term> terms = new TermMap<>();
    private final TermMap<Op> emptyRests = new TermMap<>();
    private boolean lacksNeutral;

    public Filling(Budget budget) {
        super(budget);
    }

    public void put(Term variable, Term term) {
        terms.put(variable, term);
    }

    /** Gives a {@code :rest} variable of this operator its arguments. */
    public void putRest(Term variable, Op operator, Term... arguments) {
        if (arguments.length > 0) {
            put(variable, joined(operator, arguments));
        } else {
            putEmpty(variable, operator);
        }
    }

    public void putEmpty(Term variable, Op operator) {
        Term neutral = RuleRegistry.of(operator).neutral(operator, variable.sort());
        terms.put(variable, neutral == null ? variable : neutral);
        emptyRests.put(variable, operator);
    }

    /** An associative operator over one argument or more. */
    static Term joined(Op operator, Term... arguments) {
        return arguments.length == 1 ? arguments[0] : operator.apply(arguments);
    }

    /** Whether the term is an empty {@code :rest} variable of an operator with no neutral element. */
    private boolean hasNoValue(Term term) {
        return emptyRests.containsKey(term) && terms.get(term) == term;
    }

    @Override
    protected @Nullable Term before(Term term) {
        return terms.get(term);
    }

    @Override
    protected Term after(Term original, Term rebuilt) {
        if (emptyRests.isEmpty()) {
            return rebuilt;
        }
        List<Term> kept = new ArrayList<>();
        for (int i = 0; i < original.arity(); i++) {
            if (emptyRests.get(original.argument(i)) != Op.of(original)) {
                kept.add(rebuilt.argument(i));
                lacksNeutral |= hasNoValue(original.argument(i));
            }
        }
        if (kept.size() == original.arity()) {
            return rebuilt;
        }
        lacksNeutral |= kept.isEmpty() && hasNoValue(original.argument(0));
        return kept.isEmpty() ? rebuilt : joined(Op.of(original), kept.toArray(new Term[0]));
    }

    /** The filled term; null if it, or one filled before, needs a neutral element that does not exist. */
    @Nullable
    Term fill(Term term) {
        Term filled = transform(term);
        return lacksNeutral || hasNoValue(term) ? null : filled;
    }
}
