package org.whittle.solver.engine.quant.models;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.whittle.solver.engine.quant.instances.QuantifiedAtom;
import org.whittle.terms.Budget;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

class OpenedQuantifierTest {
    @Test
    void variableInABranchIsBoundedByWhatTheChoiceIsComparedWith() {
        Script script = SmtLib.parseScript("""
                (declare-const a Bool) (declare-const b Bool) (declare-const last Int)
                (assert (forall ((p Int)) (distinct last (ite a 1 (ite b p 2)))))""");
        OpenedQuantifier opened =
                new OpenedQuantifier(new QuantifiedAtom(0, script.assertions().head(), 2, null), Budget.unlimited());
        assertTrue(opened.bounds.get(0).contains(script.term("last")));
    }
}
