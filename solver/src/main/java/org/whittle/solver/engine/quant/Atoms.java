package org.whittle.solver.engine.quant;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.backtrack.UndoableInt;
import org.whittle.solver.engine.quant.instances.Instance;
import org.whittle.solver.engine.quant.instances.QuantifiedAtom;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;

/** The quantifiers in force: the formulas that have a literal, and the theories' own axioms. */
final class Atoms {
    private final TermMap<QuantifiedAtom> ofFormulas;
    private final UndoableInt count;

    Atoms(UndoStack scopes) {
        ofFormulas = scopes.terms(new TermMap<>());
        count = scopes.newInt();
    }

    /** The maker is the instance in which the quantifier has appeared, if it did in one. */
    void add(Term quantifier, int literal, @Nullable Instance maker) {
        ofFormulas.put(
                quantifier,
                new QuantifiedAtom(count.advance(), quantifier, literal, maker == null ? null : maker.atom()));
    }

    QuantifiedAtom of(Term quantifier) {
        return Objects.requireNonNull(ofFormulas.get(quantifier));
    }

    /** A new atom for a valid universal formula. */
    QuantifiedAtom ofAxiom(Term axiom) {
        return new QuantifiedAtom(count.advance(), axiom, SatLiterals.TRUE, null);
    }
}
