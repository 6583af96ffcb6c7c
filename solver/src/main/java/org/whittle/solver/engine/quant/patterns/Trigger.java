package org.whittle.solver.engine.quant.patterns;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.quant.instances.QuantifiedAtom;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Binders;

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
    private final Term @Nullable [] images;

    public Trigger(QuantifiedAtom atom, List<Term> terms, int weight, Kind kind) {
        this(atom, terms, weight, kind, null);
    }

    /** The images give the quantifier's variables in terms of the pattern's, where those are not the same. */
    Trigger(QuantifiedAtom atom, List<Term> terms, int weight, Kind kind, Term @Nullable [] images) {
        this.images = images;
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

    /** The terms for the quantifier's variables, given those for the pattern's. */
    public Term[] valuesFor(Term[] matched, Budget budget) {
        if (images == null) {
            return matched;
        }
        Term[] values = new Term[matched.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = Binders.rebind(images[i], matched, 0, budget);
        }
        return values;
    }

    /**
     * The same for triggers whose matches at equal terms can stand in for each other. A speculative match cannot for a
     * proper one, which is instantiated sooner.
     */
    public int family() {
        int plain = 2 * atom.number() + (kind == Kind.SPECULATIVE ? 1 : 0);
        return images == null ? plain : (31 * Arrays.hashCode(images) + plain) | Integer.MIN_VALUE;
    }

    boolean isLike(Trigger other) {
        return terms.equals(other.terms) && Arrays.equals(images, other.images);
    }

    public int weight() {
        return weight;
    }

    public Kind kind() {
        return kind;
    }
}
