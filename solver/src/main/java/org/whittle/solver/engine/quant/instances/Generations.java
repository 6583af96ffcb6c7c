package org.whittle.solver.engine.quant.instances;

import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.combination.InternalizedTerms;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;

/**
 * How many rounds of instantiation lie between the input and each internalised term. The input's terms have generation
 * 0, and no term is older than its arguments.
 */
public final class Generations {
    private final InternalizedTerms terms;
    private final IntList byNumber;
    private int current;

    public Generations(UndoStack scopes, InternalizedTerms terms) {
        this.terms = terms;
        this.byNumber = scopes.newIntList();
    }

    /** The generation of an internalised term, and 0 for any other. */
    public int of(Term term) {
        int number = terms.numberOf(term);
        return number >= 0 && number < byNumber.size() ? byNumber.get(number) : 0;
    }

    /** The terms that are internalised from now on have this generation. */
    void begin(int generation) {
        current = generation;
    }

    public void termAdded(Term term) {
        int generation = current;
        for (int i = 0; current == 0 && i < term.arity(); i++) {
            generation = Math.max(generation, of(term.argument(i)));
        }
        int number = terms.numberOf(term);
        byNumber.padTo(number + 1, 0);
        byNumber.set(number, generation);
    }
}
