package org.whittle.solver.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.axioms.TheoryAxioms;
import org.whittle.solver.engine.SolverRegistry;
import org.whittle.terms.Assertion;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Theory;

/** The {@link TheoryAxioms} of all theories, each from the first input that may concern it. */
public final class Axioms {
    private static final Theory[] THEORIES = Theory.values();

    private final @Nullable TheoryAxioms[] byTheory = new TheoryAxioms[THEORIES.length];

    /** The axioms that some formulas call for, and the {@link TheoryAxioms#doubt} that remains. */
    public record Closure(List<Term> formulas, @Nullable Reason doubt) {}

    Axioms() {}

    public static Closure of(Iterable<Term> formulas) {
        Axioms all = new Axioms();
        List<Term> found = new ArrayList<>();
        int position = 0;
        for (Term formula : formulas) {
            for (Assertion axiom : all.calledForBy(position++, Assertion.input(formula))) {
                found.add(axiom.formula());
            }
        }
        return new Closure(found, all.doubt());
    }

    List<Assertion> calledForBy(int position, Assertion input) {
        List<Assertion> found = new ArrayList<>();
        for (int i = 0; i < byTheory.length; i++) {
            TheoryAxioms axioms =
                    byTheory[i] != null ? byTheory[i] : SolverRegistry.axiomsFor(THEORIES[i], input.formula());
            if (axioms != null) {
                byTheory[i] = axioms;
                axioms.notice(position, input, found);
            }
        }
        return found;
    }

    void forgetFrom(int position) {
        for (TheoryAxioms axioms : byTheory) {
            if (axioms != null) {
                axioms.forgetFrom(position);
            }
        }
    }

    @Nullable
    Reason doubt() {
        Reason doubt = null;
        for (TheoryAxioms axioms : byTheory) {
            doubt = doubt == null && axioms != null ? axioms.doubt() : doubt;
        }
        return doubt;
    }

    Axioms copy() {
        Axioms copy = new Axioms();
        for (int i = 0; i < byTheory.length; i++) {
            TheoryAxioms axioms = byTheory[i];
            copy.byTheory[i] = axioms == null ? null : axioms.copy();
        }
        return copy;
    }
}
