package org.whittle.terms.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Map;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.terms.Budget;
import org.whittle.terms.Operators;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

class EvaluatorTest {
    private static final Script SCRIPT = SmtLib.parseScript("""
            (declare-sort U 0) (declare-const u U) (declare-const x Int)
            (declare-datatype L ((nil) (cons (head Int) (tail L))))
            (define-fun-rec sum ((n Int)) Int (ite (<= n 0) 0 (+ n (sum (- n 1)))))
            (define-fun-rec loop ((n Int)) Int (loop n))
            """);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(and (= (div (- 7) 2) (- 4)) (= (mod (- 7) 2) 1) (= (div 7 (- 2)) (- 3)) (= (mod (- 7) (- 2)) 1))",
                "(and (= (to_int (- 0.5)) (- 1)) (not (is_int 0.5)) (= (+ 0.1 0.2) 0.3))",
                "(and (= (bvudiv #x7 #x0) #xf) (= (bvurem #x7 #x0) #x7) (= (bvsdiv #x9 #x0) #x1))",
                "(and (= (bvsdiv #x9 #x2) #xd) (= (bvsrem #x9 #x2) #xf) (= (bvsmod #x9 #x2) #x1) (= (bvsmod #x7 #xe) #xf))",
                "(and (= (bvshl #x1 #x4) #x0) (= (bvashr #x8 #xf) #xf) (= ((_ rotate_left 5) #x9) #x3))",
                "(and (bvsdivo #x8 #xf) (bvnego #x8) (bvsmulo #x4 #x2) (not (bvsmulo #xc #x2)) (bvuaddo #xf #x1))",
                "(and (= (sbv_to_int #xf) (- 1)) (= ((_ int_to_bv 4) (- 17)) #xf))",
                "(= (store (store ((as const (Array Bool Int)) 0) true 1) false 1) ((as const (Array Bool Int)) 1))",
                "(distinct (store ((as const (Array Int Int)) 0) 1 1) ((as const (Array Int Int)) 1))",
                "(= (select (store (lambda ((i Int)) (* 2 i)) 1 5) 4) 8)",
                "(and (= (head (cons 1 nil)) 1) ((_ is nil) (tail (cons 1 nil))))",
                "(= (sum 20000) 200010000)",
                "(forall ((a (_ BitVec 3))) (exists ((b (_ BitVec 3))) (= (bvadd a b) #b000)))",
                "(or (forall ((i Int)) (> i 0)) (< x 0) true)"
            })
    void holdsInEveryModel(String formula) {
        assertTrue(Evaluator.of(Model.empty()).holds(SCRIPT.term(formula)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(forall ((i Int)) (= i i))", "(loop 1)", "(lambda ((i Int)) i)"})
    void saysWhenItCannotTell(String term) {
        assertTrue(Model.empty().evaluateWithDefaults(SCRIPT.term(term)).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "(div 1 0)", "(head nil)"})
    void missingSymbolHasOnlyADefault(String term) {
        assertTrue(Model.empty().evaluate(SCRIPT.term(term)).isEmpty());
        assertEquals(BigInteger.ZERO, Model.empty().integer(SCRIPT.term(term)));
    }

    @Test
    void typedReaderRefusesWhatHasNoValue() {
        assertThrows(NoSuchElementException.class, () -> Model.empty().integer(SCRIPT.term("(loop 1)")));
    }

    @Test
    void modelFixesDivisionByZero() {
        Value nine = NumberValue.of(Rational.of(9), Sort.INT);
        Model model = Model.builder()
                .put(Symbol.divisionByZero(Operators.DIV), FunctionTable.of(Map.of(), nine))
                .build();
        assertTrue(model.bool(SCRIPT.term("(and (= (div 1 0) 9) (= (mod 1 0) 0))")));
    }

    @Test
    void universeDecidesWhetherOneStoreCoversAnArray() {
        Term covers = SCRIPT.term("(= (store ((as const (Array U Int)) 0) u 1) ((as const (Array U Int)) 1))");
        assertTrue(Model.empty().bool(covers));
        assertFalse(Model.builder().universe(SCRIPT.sort("U"), 2).build().bool(covers));
    }

    @Test
    void completionKeepsTheDefaultsThatItUses() {
        Model.Builder builder = Model.builder();
        assertEquals(
                "1", builder.evaluateAndComplete(SCRIPT.term("(+ x 1)")).get().toString());
        assertEquals("{x = 0}", builder.build().toString());
    }

    @Test
    void productsOfHugeNumbersAreChargedAndThenRefused() {
        Term power = Terms.integer(3);
        for (int i = 0; i < 40; i++) {
            power = Terms.mul(power, power);
        }
        Term huge = power;
        assertTrue(Model.empty().evaluate(huge).isEmpty());
        Evaluator limited =
                Evaluator.withDefaults(Model.empty(), Budget.unlimited().limitedTo(10_000));
        assertThrows(Budget.Exhausted.class, () -> limited.evaluate(huge));
    }

    @Test
    void wordsReadAsJavaIntegersAreSigned() {
        assertEquals(-1, BitVecValue.of(0xff, 8).intValue());
        assertEquals(0x7fffffffL, BitVecValue.of(0x7fffffffL, 32).longValue());
        assertEquals(Long.MIN_VALUE, BitVecValue.of(Long.MIN_VALUE, 100).longValue());
        assertThrows(
                ArithmeticException.class, () -> BitVecValue.of(1L << 31, 40).intValue());
    }
}
