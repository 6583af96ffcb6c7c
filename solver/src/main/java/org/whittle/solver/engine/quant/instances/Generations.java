package org.whittle.solver.engine.quant.instances;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.combination.InternalizedTerms;
import org.whittle.terms.Binder;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermSet;

/**
 * How many rounds of instantiation lie between the input and each internalised term, and which instance made it. The
 * input's terms have generation 0.
 */
public final class Generations {
    private final InternalizedTerms terms;
    private final IntList byNumber;
    private final List<@Nullable Instance> makers;
    private int current;
    private @Nullable Instance maker;

    public Generations(UndoStack scopes, InternalizedTerms terms) {
        this.terms = terms;
        this.byNumber = scopes.newIntList();
        this.makers = scopes.newList();
    }

    /** The generation of an internalised term, and 0 for any other. */
    public int of(Term term) {
        return at(numberOf(term));
    }

    /** What to give {@link #at}, which saves looking the term up each time. */
    public int numberOf(Term term) {
        return terms.numberOf(term);
    }

    public int at(int number) {
        return number >= 0 && number < byNumber.size() ? byNumber.get(number) : 0;
    }

    @Nullable
    Instance makerOf(Term term) {
        int number = terms.numberOf(term);
        return number >= 0 && number < makers.size() ? makers.get(number) : null;
    }

    /** The instance that is being asserted, or whose quantifier is being skolemised. */
    public @Nullable Instance maker() {
        return maker;
    }

    /** The terms that are internalised from now on have this generation. */
    void begin(int generation, @Nullable Instance madeBy) {
        current = generation;
        maker = madeBy;
    }

    /** A term that a theory makes is as late as its arguments. */
    public void termAdded(Term term) {
        int generation = current;
        for (int i = 0; current == 0 && i < term.arity(); i++) {
            generation = Math.max(generation, of(term.argument(i)));
        }
        int number = terms.numberOf(term);
        byNumber.padTo(number + 1, 0);
        byNumber.set(number, generation);
        while (makers.size() <= number) {
            makers.add(null);
        }
        makers.set(number, maker);
    }

    /** The formula's terms, which may have been made the long way round, can be had by this generation. */
    void lower(Term formula, int generation) {
        TermSet unnumbered = new TermSet();
        List<Term> pending = new ArrayList<>(List.of(formula));
        while (!pending.isEmpty()) {
            Term term = pending.remove(pending.size() - 1);
            int number = terms.numberOf(term);
            if (number < 0 ? unnumbered.add(term) : number < byNumber.size() && byNumber.get(number) > generation) {
                if (number >= 0) {
                    byNumber.set(number, generation);
                }
                for (int i = 0; i < term.arity() && !(term instanceof Binder); i++) {
                    pending.add(term.argument(i));
                }
            }
        }
    }
}
