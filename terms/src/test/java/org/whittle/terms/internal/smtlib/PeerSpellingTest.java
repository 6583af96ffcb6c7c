package org.whittle.terms.internal.smtlib;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.printing.PeerDependence;
import org.whittle.terms.internal.printing.SessionWriter;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Peer;
import org.whittle.terms.model.Model;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

class PeerSpellingTest {
    private static final Script SCRIPT = SmtLib.parseScript("""
            (declare-const b (_ BitVec 2)) (declare-const s (Set Int))
            (declare-datatype Box ((box (items (Set Int))))) (declare-const full Box)
            (define-fun-rec f ((i Int)) Int (bv2nat b))""");

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (:name "Z3");          (set.in (bv2nat ((_ int2bv 3) 1)) w.s);            (FiniteSet Int)
            (:name "cvc5");        (set.member (bv2nat ((_ int2bv 3) 1)) w.s);        (Set Int)
            (:name "SMTInterpol"); (set.member (bv2nat ((_ nat2bv 3) 1)) w.s);        (Set Int)
            unsupported;           (set.member (ubv_to_int ((_ int_to_bv 3) 1)) w.s); (Set Int)
            """)
    void eachSolverGetsItsOwnNames(String reply, String text, String sort) {
        SessionWriter writer = SessionWriter.forAnotherSolver();
        writer.writeFor(Peer.calling(reply));
        StringBuilder commands = new StringBuilder();
        Term formula = SCRIPT.term("(set.member (ubv_to_int ((_ int_to_bv 3) 1)) s)");
        assertEquals(text, writer.prepare(formula, commands, Budget.unlimited()));
        assertEquals("(declare-fun w.s () " + sort + ")\n", commands.toString());
    }

    @ParameterizedTest
    @CsvSource({"(bvnot b), false", "(sbv_to_int b), true", "full, true", "(f 0), true"})
    void aSolversNameMattersOnlyForSomeTerms(String term, boolean matters) {
        PeerDependence dependence = new PeerDependence();
        dependence.walk(SCRIPT.term(term));
        assertEquals(matters, dependence.isFound());
    }

    @Test
    void theSignedConversionKeepsItsValueInOlderOperators() {
        for (int number = 0; number < 8; number++) {
            Term term = SCRIPT.term("(sbv_to_int (_ bv" + number + " 3))");
            Term portable = Op.of(term).portable(term);
            assertEquals("(- (ubv_to_int", portable.toString().substring(0, 14));
            assertEquals(Model.empty().evaluate(term), Model.empty().evaluate(portable));
        }
    }
}
