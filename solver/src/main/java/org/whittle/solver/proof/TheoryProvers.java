package org.whittle.solver.proof;

import java.util.ArrayList;
import java.util.List;
import org.whittle.solver.proof.arith.ArithProver;
import org.whittle.solver.proof.arrays.ArrayProver;
import org.whittle.solver.proof.bv.WordProver;
import org.whittle.solver.proof.datatypes.DatatypeProver;
import org.whittle.solver.proof.drafts.Drafting;
import org.whittle.solver.proof.sets.SetProver;
import org.whittle.solver.proof.tableau.ConnectiveCases;
import org.whittle.solver.proof.tableau.TheoryProver;
import org.whittle.terms.internal.theory.Theory;

/** The provers of each theory. No other shared class of this package names one. */
final class TheoryProvers {
    private TheoryProvers() {}

    /** Arithmetic comes first, since it brings the operators under its sums into view. */
    static List<TheoryProver> all(Drafting drafting) {
        List<TheoryProver> all = new ArrayList<>();
        for (Theory theory : Theory.values()) {
            TheoryProver prover =
                    switch (theory) {
                        case CORE -> new ConnectiveCases();
                        case ARITH -> new ArithProver();
                        case ARRAYS -> new ArrayProver(drafting);
                        case BV -> new WordProver();
                        case DATATYPES -> new DatatypeProver();
                        case SETS -> new SetProver(drafting);
                        case FP, STRINGS, RELATIONS, BAGS -> null;
                    };
            if (prover != null) {
                all.add(theory == Theory.ARITH ? 0 : all.size(), prover);
            }
        }
        return all;
    }
}
