package org.whittle.terms.internal.theory;

import java.util.Arrays;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermIndex;

/**
 * Formulas by which a tactic leads the proof through an inference that is too long a leap. Each follows with little
 * search from the premises and those before it.
 */
public final class Waypoints {
    private final String inference;
    private final TermIndex formulas = new TermIndex();

    public Waypoints(String inference) {
        this.inference = inference;
    }

    public void add(Term formula) {
        formulas.intern(formula);
    }

    public int positionOf(Term formula) {
        return formulas.numberOf(formula);
    }

    /** The dependencies from which any of the formulas can be derived. No more may be added. */
    public Dependencies from(Dependencies premises) {
        // Two more members make it a conjunction, however few there are.
        Term[] all = new Term[formulas.size() + 2];
        Arrays.setAll(all, i -> i < formulas.size() ? formulas.termAt(i) : Terms.TRUE);
        return Deduction.concluding(Terms.and(all), inference, premises, this);
    }
}
