package org.whittle.solver.engine.quant.instances;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.Justification;
import org.whittle.terms.Term;

/** A quantifier with terms for its variables. Two are equal if those are the same. */
public final class Instance implements Justification {
    private final QuantifiedAtom atom;
    private final Term[] values;
    private final InferenceKind inference;

    @Nullable
    Term formula;

    boolean isAsserted;

    Instance(QuantifiedAtom atom, Term[] values, InferenceKind inference) {
        this.atom = atom;
        this.values = values;
        this.inference = inference;
    }

    public QuantifiedAtom atom() {
        return atom;
    }

    public boolean isAsserted() {
        return isAsserted;
    }

    @Override
    public InferenceKind inference() {
        return inference;
    }

    /** The terms, by the index of their variables. */
    @Override
    public List<Term> certificate() {
        return List.of(values);
    }

    Term[] values() {
        return values;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Instance that && atom == that.atom && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(values) + atom.number();
    }
}
