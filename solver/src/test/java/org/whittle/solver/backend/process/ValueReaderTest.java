package org.whittle.solver.backend.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.smtlib.SessionWriter;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;
import org.whittle.terms.smtlib.SExpression;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

class ValueReaderTest {
    private static final Script SCRIPT = SmtLib.parseScript("""
            (declare-datatype L (par (T) ((nil) (cons (head T) (tail (L T))))))
            (define-fun zeros () (Array Int Int) ((as const (Array Int Int)) 0))
            (define-fun none () (Array Int Bool) ((as const (Array Int Bool)) false))
            """);

    private final ValueReader reader = new ValueReader(
            SessionWriter.forAnotherSolver(),
            () -> SExpression.parse("((define-fun k!0 ((x!0 Int)) Int (ite (= x!0 1) 5 (ite (= x!0 (- 2)) 6 0))))"));

    private Value read(String text, Sort sort) {
        return reader.read(SExpression.parse(text), sort);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (- (/ 1.0 3.0)); (- (/ 1 3))
            (/ (- 1) 3); (- (/ 1 3))
            (_ bv10 8); #x0a
            (let ((a!1 (store ((as const (Array Int Int)) 0) 1 2))) (store a!1 1 3)); (store zeros 1 3)
            (_ as-array k!0); (store (store zeros 1 5) (- 2) 6)
            (lambda ((x!1 Int)) (or (= x!1 3) (= 4 x!1))); (store (store none 3 true) 4 true)
            (lambda ((x!1 Int)) (let ((a (= x!1 3))) (ite a 7 0))); (store zeros 3 7)
            ((as w.cons (w.L Int)) 1 (as w.nil (w.L Int))); (cons 1 (as nil (L Int)))
            (set.union (set.singleton 1) (as set.empty (Set Int))); (set.singleton 1)
            """)
    void whatOtherSolversPrintIsRead(String printed, String meant) {
        Term expected = SCRIPT.term(meant);
        assertEquals(Model.empty().evaluate(expected).get(), read(printed, expected.sort()));
    }

    @Test
    void anAbstractValueIsKnownByItsName() {
        Sort sort = Sort.uninterpreted("U");
        assertEquals(read("(as @U_1 U)", sort), read("@U_1", sort));
        assertNotEquals(read("U!val!0", sort), read("U!val!1", sort));
    }

    @Test
    void whatIsNoValueIsRefused() {
        assertThrows(ChildFailure.class, () -> read("(root-obj (+ (^ x 2) (- 2)) 1)", Sort.REAL));
        assertThrows(ChildFailure.class, () -> read("(lambda ((x Int)) (+ x 1))", Sort.array(Sort.INT, Sort.INT)));
        assertThrows(ChildFailure.class, () -> read("maybe", Sort.BOOL));
    }
}
