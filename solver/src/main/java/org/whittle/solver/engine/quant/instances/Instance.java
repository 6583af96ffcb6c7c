package org.whittle.solver.engine.quant.instances;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.proofs.internal.core.CoreAxiom;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.Justification;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** A quantifier with terms for its variables. Two are equal if those are the same. */
public final class Instance implements Justification {
    private final QuantifiedAtom atom;
    private final Term[] values;
    private final InferenceKind inference;
    Term formula = Terms.TRUE;
    int generation;

    /** The pattern that matched, if one did, and the instance that made the latest of the matched terms. */
    List<Term> pattern = List.of();

    @Nullable
    Instance cause;

    /** The array is kept. */
    public Instance(QuantifiedAtom atom, Term[] values, InferenceKind inference) {
        this.atom = atom;
        this.values = values;
        this.inference = inference;
    }

    public QuantifiedAtom atom() {
        return atom;
    }

    /** What was asserted under the quantifier's literal. */
    public Term formula() {
        return formula;
    }

    @Override
    public InferenceKind inference() {
        return inference;
    }

    @Override
    public ProofRule rule() {
        return CoreAxiom.INSTANCE;
    }

    @Override
    public List<Term> certificate() {
        return atom.certificate(values);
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
