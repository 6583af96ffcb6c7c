package org.whittle.solver.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.whittle.solver.proof.arith.ArithProver;
import org.whittle.solver.proof.arrays.ArrayProver;
import org.whittle.solver.proof.bv.WordProver;
import org.whittle.solver.proof.datatypes.DatatypeProver;
import org.whittle.solver.proof.drafts.Drafting;
import org.whittle.solver.proof.sets.SetProver;
import org.whittle.solver.proof.strings.StandardLetters;
import org.whittle.solver.proof.tableau.ConnectiveCases;
import org.whittle.solver.proof.tableau.TheoryProver;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Theory;

/** The provers of each theory. No other shared class of this package names one. */
final class TheoryProvers {
    private TheoryProvers() {}

    private static final UnaryOperator<Term> AS_THEY_ARE = UnaryOperator.identity();
    private static final UnaryOperator<Term> STANDARD = StandardLetters::of;

    /** How to write the solver's own terms, as far as the inputs leave a choice. The same way is the same object. */
    static UnaryOperator<Term> spelling(List<Term> inputs) {
        List<Term> concerned = inputs.stream().filter(Theory.STRINGS::occursIn).toList();
        Term all = Terms.and(concerned);
        return !concerned.isEmpty() && all.transform(STANDARD) == all ? STANDARD : AS_THEY_ARE;
    }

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
