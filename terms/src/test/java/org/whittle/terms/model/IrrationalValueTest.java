package org.whittle.terms.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;
import org.whittle.terms.smtlib.SmtLib;
import org.whittle.terms.smtlib.SmtLibException;

class IrrationalValueTest {
    private static final String ROOT_TWO = "(root-obj (+ (^ x 2) (- 2)) 2)";

    private static Term read(String text) {
        return SmtLib.parseTerm("(let ((r " + ROOT_TWO + ") (s (root-obj (- (* x x) 3) 2))) " + text + ")", List.of());
    }

    @Test
    void valueHasItsPolynomialAnIntervalAndDecimals() {
        IrrationalValue value = (IrrationalValue) Model.empty().real(read("(- r)"));
        List<BigInteger> polynomial = List.of(BigInteger.valueOf(-2), BigInteger.ZERO, BigInteger.ONE);
        assertEquals(polynomial, value.polynomial().asJava());
        assertEquals(1, value.index());
        assertEquals(value, RealValue.root(polynomial, 1));
        assertTrue(value.lowerBound().compareTo(Rational.of(-1415, 1000)) < 0);
        assertTrue(value.upperBound().compareTo(Rational.of(-1414, 1000)) > 0);
        assertTrue(value.upperBound().compareTo(Rational.of(1414, 1000)) < 0);
        assertEquals(new BigDecimal("-1.414213562373095048801688724209"), value.decimal(30));
        assertEquals(new BigDecimal("-1"), value.decimal(0));
        assertEquals(
                new BigDecimal("-0.66"),
                Model.empty().real(read("(/ (- 2.0) 3.0)")).decimal(2));
    }

    @Test
    void askingForAFractionSaysThatThereIsNone() {
        assertFalse(Model.empty().real(read("r")).isRational());
        ArithmeticException thrown =
                assertThrows(ArithmeticException.class, () -> Model.empty().rational(read("r")));
        assertTrue(String.valueOf(thrown.getMessage()).startsWith(ROOT_TWO + " is irrational, about 1.4142135623"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (root-obj (* 2 (- x 1) (- x 1) (- (* x x) 2)) 3) | (root-obj (+ (^ x 2) (- 2)) 2)
            (root-obj (+ (^ x 2) (- 4)) 1)                   | (- 2.0)
            (root-obj (- 7 (* 3 (^ x 3)) (- x)) 1)           | (root-obj (+ (* 3 (^ x 3)) (* (- 1) x) (- 7)) 1)
            (+ r s)                                          | (root-obj (+ (^ x 4) (* (- 10) (^ x 2)) 1) 4)
            (* r r 0.25)                                     | (/ 1.0 2.0)
            (/ 1 (- 1 r))                                    | (root-obj (+ (^ x 2) (* 2 x) (- 1)) 1)
            (to_int (- s))                                   | (- 2)
            (let ((x 5)) (+ (root-obj (- x 1) 1) x))         | 6.0
            """)
    void valuesPrintInLowestTermsAndAreReadBack(String term, String printed) {
        Value value = Model.empty().real(read(term));
        assertEquals(printed, value.toString());
        assertSame(value.term(), read(printed));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(= (* (+ r s) (- s r)) 1.0)",
                "(< 1.41421356237309504880 r 1.41421356237309504881 s)",
                "(and (<= r r) (>= r r) (not (< r r)) (> s r) (distinct r s (- r)))",
                "(and (= (abs (- r)) r) (not (is_int r)))",
                "(= (select (store ((as const (Array Real Real)) s) r 1.0) (/ 2 r)) 1.0)",
                "(= (set.card (set.insert r 1.0 (* 2 (/ r 2)) (set.singleton s))) 3)",
                "(= ((_ to_fp 11 53) RNE r) (fp.sqrt RNE ((_ to_fp 11 53) RNE 2.0)))",
                "(= ((_ to_fp 8 24) RTP (- s)) (fp.neg (fp.sqrt RTN ((_ to_fp 8 24) RNE 3.0))))"
            })
    void evaluatorComputesExactly(String formula) {
        assertTrue(Evaluator.of(Model.empty()).holds(read(formula)));
    }

    @Test
    void divisionOfAnIrrationalNumberByZeroIsLeftToTheModel() {
        assertTrue(Model.empty().evaluate(read("(/ r (- r r))")).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (root-obj (+ (^ x 2) 1) 1)    | there is no root 1
            (root-obj (- (^ x 2) 2) 0)    | roots count from 1
            (root-obj (- x x) 1)          | must not be zero
            (root-obj (- x 0.5) 1)        | whole coefficients
            (root-obj (- y 1) 1)          | unknown symbol 'y'
            (root-obj (- x 1) x)          | must be a numeral
            (root-obj (- x 1))            | takes 2 arguments
            (root-obj (- (^ x 9999) 2) 1) | a degree of at most 1024
            (+ (root-obj (- x 1) 1) x)    | unknown symbol 'x'
            """)
    void badRootIsAnErrorWithItsCause(String text, String cause) {
        String message = String.valueOf(
                assertThrows(SmtLibException.class, () -> read(text)).getMessage());
        assertTrue(message.contains(cause), message);
    }
}
