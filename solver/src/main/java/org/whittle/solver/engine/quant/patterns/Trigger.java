package org.whittle.solver.engine.quant.patterns;

import java.util.List;
import org.whittle.solver.engine.quant.instances.QuantifiedAtom;
import org.whittle.terms.Term;

/**
 * A pattern of a quantifier, of one term or several, that has all its variables between them.
 */
public final class Trigger {
    /** Where a trigger comes from, which says when its matches are instantiated. */
    public enum Kind {
        /** Written by the user, or inferred in place of that. */
        PROPER,
        /** One that was passed over, since it may loop or the user wrote others. It is used when those have run out. */
        SPECULATIVE,
        /** Of a theory's own axiom, whose instances add terms for other patterns and no generation. */
        THEORY
    }

    private final QuantifiedAtom atom;
    private final List<Term> terms;
    private final int weight;
    private final Kind kind;

    public Trigger(QuantifiedAtom atom, List<Term> terms, int weight, Kind kind) {
        this.atom = atom;
        this.terms = terms;
        this.weight = weight;
        this.kind = kind;
    }

    public QuantifiedAtom atom() {
        return atom;
    }

    public List<Term> terms() {
        return terms;
    }

    public int weight() {
        return weight;
    }

    public Kind kind() {
        return kind;
    }
}
