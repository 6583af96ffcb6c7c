package org.whittle.tactics.internal.datatypes;

import java.util.List;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.internal.TheoryTactics;
import org.whittle.tactics.internal.equations.Solutions;
import org.whittle.tactics.internal.probes.TheoryTrait;
import org.whittle.terms.Term;
import org.whittle.terms.Tester;
import org.whittle.terms.internal.datatypes.DatatypeOp;

/** Datatypes, as the tactics see them. */
public final class DatatypeTactics extends TheoryTactics {
    public static final TheoryTactics INSTANCE = new DatatypeTactics();

    private DatatypeTactics() {}

    @Override
    public List<NamedTactic> tactics() {
        return List.of(new SplitDatatypes(), new EnumsToBitVectors());
    }

    @Override
    public boolean has(TheoryTrait trait) {
        return trait == TheoryTrait.INVERTIBLE;
    }

    @Override
    public boolean isLiteral(Term term) {
        return term.is(DatatypeOp.CONSTRUCTOR) && term.arity() == 0;
    }

    @Override
    public void solvePredicate(Term formula, int position, Solutions solutions) {
        if (formula.operator() instanceof Tester tester && solutions.isOpen(formula.argument(0))) {
            Term constant = formula.argument(0);
            solutions.propose(
                    constant,
                    SplitDatatypes.overFreshFields(constant, tester.constructor(), solutions.derivation()),
                    position);
        }
    }
}
