package org.whittle.terms.internal.theory;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/**
 * A valid clause, by which a tactic leads the proof through an inference that is too long a leap. The tactic says what the
 * clause rests on, and the step is worked out only if a proof needs it.
 */
public final class Sketch {
    public final List<Term> literals;
    public final List<Sketch> premises;
    public final List<Term> connectives;

    /** If there is one, the clause is an equation whose left side that pass has turned into its right. */
    public final @Nullable Pass pass;

    /** Terms in which a tactic has substituted equations, and which it has then simplified. */
    public static final class Pass {
        public final RecordedEquations equations = new RecordedEquations();

        /** In their order, since what the rewriter has seen before decides how it flattens a nest. */
        public final List<Term> terms = new ArrayList<>();

        public Sketch simplified(Term from, Term to) {
            terms.add(from);
            return new Sketch(List.of(Terms.eq(from, to)), List.of(), List.of(), this);
        }
    }

    private Sketch(List<Term> literals, List<Sketch> premises, List<Term> connectives, @Nullable Pass pass) {
        this.literals = literals;
        this.premises = premises;
        this.connectives = connectives;
        this.pass = pass;
    }

    /** Denying the clause is refuted by propagating truths and values through the connectives and the premises. */
    public static Sketch propagated(List<Term> literals, List<Sketch> premises, List<Term> connectives) {
        return new Sketch(literals, premises, connectives, null);
    }
}
