package org.whittle.solver.backend.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.printing.SessionWriter;
import org.whittle.terms.model.ArrayValue;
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

    private final Tabulation tabulation = new Tabulation((table, place) -> List.of(valueOf("7")));
    private final ValueReader reader = new ValueReader(
            SessionWriter.forAnotherSolver(),
            () -> SExpression.parse("((define-fun k!0 ((x!0 Int)) Int (ite (= x!0 1) 5 (ite (= x!0 (- 2)) 6 0))))"),
            tabulation);

    private static Value valueOf(String text) {
        return Model.empty().evaluate(SCRIPT.term(text)).get();
    }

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
            (lambda ((x!1 Int)) (ite (= x!1 3) x!1 0)); (store zeros 3 3)
            (lambda ((x!1 (_ BitVec 1))) (bvnot x!1)); (store ((as const (Array (_ BitVec 1) (_ BitVec 1))) #b0) #b0 #b1)
            (lambda ((i Int)) (lambda ((j Int)) (and (= i 1) (= j 2)))); (store ((as const (Array Int (Array Int Bool))) none) 1 (store none 2 true))
            (set.range 1 2); (set.insert 1 (set.singleton 2))
            ((as w.cons (w.L Int)) 1 (as w.nil (w.L Int))); (cons 1 (as nil (L Int)))
            (set.union (set.singleton 1) (as set.empty (Set Int))); (set.singleton 1)
            """)
    void whatOtherSolversPrintIsRead(String printed, String meant) {
        Value expected = valueOf(meant);
        assertEquals(
                expected,
                Model.empty().evaluate(read(printed, expected.sort()).term()).get());
    }

    @Test
    void aLambdaThatComputesIsTabulatedWhereItIsUsed() {
        ArrayValue table = (ArrayValue) read("(lambda ((x Int)) (+ x 1))", Sort.array(Sort.INT, Sort.INT));
        assertEquals(valueOf("8"), table.get(valueOf("7")));
        assertFalse(tabulation.wasExact());
    }

    @Test
    void elementsInsideAValueKeepTheirSortsAndNames() {
        Sort from = Sort.uninterpreted("U");
        Sort to = Sort.uninterpreted("V");
        ArrayValue table = (ArrayValue)
                read("(store ((as const (Array w.U w.V)) (as @0 w.V)) (as @0 w.U) w.V!val!1)", Sort.array(from, to));
        assertEquals(read("w.V!val!1", to), table.get(read("@0", from)));
        assertEquals(read("@0", to), table.otherwise());
    }

    @Test
    void anAbstractValueIsKnownByItsName() {
        Sort sort = Sort.uninterpreted("U");
        assertEquals(read("(as @U_1 U)", sort), read("@U_1", sort));
        assertNotEquals(read("U!val!0", sort), read("U!val!1", sort));
    }

    @Test
    void whatIsNoValueIsRefused() {
        assertThrows(ChildFailure.class, () -> read("(root-obj (+ (^ x 2) 2) 1)", Sort.REAL));
        assertThrows(ChildFailure.class, () -> read("(div 1 0)", Sort.INT));
        assertThrows(ChildFailure.class, () -> read("maybe", Sort.BOOL));
    }
}
