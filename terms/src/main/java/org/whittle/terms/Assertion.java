package org.whittle.terms;

import org.whittle.terms.internal.theory.Deduction;

/**
 * A formula that is held true, with the tracked inputs that it came from and the name of the inference that made it.
 * Only inputs are made from nothing; everything else is derived from premises, whose dependencies it takes over.
 */
public final class Assertion {
    private static final String INPUT = "input";

    private final Term formula;
    private final Dependencies dependencies;
    private final String justification;

    private Assertion(Term formula, Dependencies dependencies, String justification) {
        if (!formula.sort().isBool()) {
            throw new SortException("an assertion must be Bool, not " + formula.sort());
        }
        if (formula.looseVariables() > 0) {
            throw new SortException("an assertion cannot hold a variable outside its binder");
        }
        this.formula = formula;
        this.dependencies = dependencies;
        this.justification = justification;
    }

    /** An input that no core mentions. */
    public static Assertion input(Term formula) {
        return new Assertion(formula, Dependencies.NONE, INPUT);
    }

    /** An input that cores know by this label. */
    public static Assertion tracked(Term formula, Object label) {
        return new Assertion(formula, Dependencies.on(label), INPUT);
    }

    /** A formula that holds by itself, with each fresh symbol read as the term that it stands for. */
    public static Assertion lemma(String justification, Term formula) {
        return new Assertion(formula, Dependencies.NONE, justification);
    }

    /** A formula that follows from this one and the further premises; this assertion itself if nothing changes. */
    public Assertion derive(String inference, Term conclusion, Assertion... furtherPremises) {
        Dependencies further = Dependencies.NONE;
        for (Assertion premise : furtherPremises) {
            further = further.join(premise.dependencies);
        }
        return derive(inference, conclusion, further);
    }

    /** As {@link #derive(String, Term, Assertion...)}, for a pass that has joined the further premises already. */
    public Assertion derive(String inference, Term conclusion, Dependencies furtherPremises) {
        if (conclusion == formula) {
            return this;
        }
        Dependencies joined = dependencies.join(furtherPremises);
        if (joined.isRecorded) {
            joined = joined.recording(new Deduction(
                    conclusion, inference, formula == Terms.TRUE ? null : Deduction.of(this), furtherPremises, null));
        }
        return new Assertion(conclusion, joined, inference);
    }

    Assertion with(Dependencies other) {
        return new Assertion(formula, other, justification);
    }

    public Term formula() {
        return formula;
    }

    public Dependencies dependencies() {
        return dependencies;
    }

    /** The name of the inference that made this assertion, or {@code input}. */
    public String justification() {
        return justification;
    }

    @Override
    public String toString() {
        return dependencies.isEmpty() ? formula.toString() : formula + " from " + dependencies;
    }
}
