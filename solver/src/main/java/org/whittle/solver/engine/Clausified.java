package org.whittle.solver.engine;

import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.Justification;
import org.whittle.terms.Assertion;
import org.whittle.terms.Term;

/** Why the {@link Clausifier} has made a clause. The formulas that it speaks of have these literals. */
public final class Clausified implements Justification {
    /** A formula that was asserted, unless a literal holds. It is an input, or else a lemma. */
    public static final class Statement {
        public final Term formula;
        public final int escape;
        public final @Nullable Assertion input;
        public final Justification justification;

        Statement(Term formula, int escape, @Nullable Assertion input, Justification justification) {
            this.formula = formula;
            this.escape = escape;
            this.input = input;
            this.justification = justification;
        }
    }

    /** Null for a clause that defines the literal of a connective. */
    public final @Nullable Statement statement;

    /** That connective, or the conjunct of the statement that the clause comes from, with its sign. */
    public final Term subject;

    public final Term[] formulas;
    public final int[] literals;

    private final InferenceKind inference;

    Clausified(InferenceKind inference, @Nullable Statement statement, Term subject, Term[] formulas, int[] literals) {
        this.inference = inference;
        this.statement = statement;
        this.subject = subject;
        this.formulas = formulas;
        this.literals = literals;
    }

    @Override
    public InferenceKind inference() {
        return inference;
    }
}
