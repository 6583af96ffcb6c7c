package org.whittle.javasmt;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.sosy_lab.java_smt.api.SolverContext.ProverOptions.GENERATE_MODELS;

import java.util.List;
import org.sosy_lab.java_smt.api.ArrayFormulaManager;
import org.sosy_lab.java_smt.api.BitvectorFormulaManager;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.BooleanFormulaManager;
import org.sosy_lab.java_smt.api.FloatingPointFormulaManager;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.IntegerFormulaManager;
import org.sosy_lab.java_smt.api.Model;
import org.sosy_lab.java_smt.api.NumeralFormula.IntegerFormula;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.QuantifiedFormulaManager;
import org.sosy_lab.java_smt.api.RationalFormulaManager;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverException;
import org.sosy_lab.java_smt.api.StringFormulaManager;
import org.sosy_lab.java_smt.api.UFManager;

/** Whittle's managers under short names. */
abstract class Managers {
    final SolverContext context = WhittleSolverContext.create();
    final FormulaManager formulas = context.getFormulaManager();
    final BooleanFormulaManager bools = formulas.getBooleanFormulaManager();
    final IntegerFormulaManager ints = formulas.getIntegerFormulaManager();
    final RationalFormulaManager reals = formulas.getRationalFormulaManager();
    final BitvectorFormulaManager vectors = formulas.getBitvectorFormulaManager();
    final FloatingPointFormulaManager floats = formulas.getFloatingPointFormulaManager();
    final StringFormulaManager strings = formulas.getStringFormulaManager();
    final ArrayFormulaManager arrays = formulas.getArrayFormulaManager();
    final QuantifiedFormulaManager quantifiers = formulas.getQuantifiedFormulaManager();
    final UFManager functions = formulas.getUFManager();
    final IntegerFormula x = ints.makeVariable("x");
    final IntegerFormula y = ints.makeVariable("y");
    final BooleanFormula p = bools.makeVariable("p");

    IntegerFormula n(long value) {
        return ints.makeNumber(value);
    }

    boolean isValid(BooleanFormula formula) throws SolverException, InterruptedException {
        try (ProverEnvironment prover = context.newProverEnvironment()) {
            return prover.isUnsatWithAssumptions(List.of(bools.not(formula)));
        }
    }

    Model modelOf(BooleanFormula... constraints) throws SolverException, InterruptedException {
        try (ProverEnvironment prover = context.newProverEnvironment(GENERATE_MODELS)) {
            prover.addConstraint(bools.and(constraints));
            assertFalse(prover.isUnsat());
            return prover.getModel();
        }
    }
}
