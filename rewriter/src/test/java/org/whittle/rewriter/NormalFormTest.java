package org.whittle.rewriter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.whittle.rewriter.Fixtures.term;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.rewriter.internal.rules.arith.LinearForm;
import org.whittle.terms.Operators;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;

class NormalFormTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (and p (and true p))                              | p
            (or p q (not p))                                  | true
            (and p (or q p))                                  | p
            (xor p p)                                         | false
            (ite (not p) false true)                          | p
            (ite (= t u) t u)                                 | u
            (distinct t u v t)                                | false
            (= (ite p 1 (ite q 2 3)) 2)                       | (and (not p) q)
            (< (ite p 1 5) 3)                                 | p
            (- (+ x y 1) (- y x) x)                           | (+ 1 x)
            (* 2 (+ x 1) 3)                                   | (+ 6 (* x 6))
            (* x 2 y)                                         | (+ (* y x) (* x y))
            (> (+ (* 4 x) (* 2 y)) 5)                         | (not (<= (+ y x x) 2))
            (= (+ (* 4 x) (* 2 y)) 5)                         | false
            (< (* 2 a) (* 2 b))                               | (not (>= (/ a 3) (/ b 3)))
            (= (+ (f x) 1) (+ y 1))                           | (= y (f x))
            (< (to_real x) 2.5)                               | (<= x 2)
            (is_int (+ (to_real x) 1))                        | true
            (to_int (+ (to_real x) 2.5))                      | (+ x 2)
            (div (+ (* 6 x) y 7) 3)                           | (+ x x 2 (div (+ y 1) 3))
            (div x (- 1))                                     | (- x)
            (mod (+ (* 6 x) (mod y 6) 7) (- 3))               | (mod (+ y 1) 3)
            (< (mod x 3) 3)                                   | true
            (<= (div x 4) 2)                                  | (< x 12)
            (select (store (store m x 1) (+ x 1) 2) x)        | 1
            (select (store bytes (bvadd i #x01) 2) i)         | (select bytes i)
            (store (store (store m x 1) (- x 1) 2) x 3)       | (store (store m (- x 1) 2) x 3)
            (select ((as const (Array Int Int)) y) x)         | y
            (select (store (lambda ((k Int)) (+ k 1)) y 0) x) | (ite (= x y) 0 (+ x 1))
            (= (store m x y) m)                               | (= (select m x) y)
            (= (cons x nil) (cons y list))                    | (and (= x y) ((_ is nil) list))
            (= list (cons x list))                            | false
            (pair (first record) (second record))             | record
            (forall ((k Int)) (or p (= k k)))                 | true
            (exists ((k Int)) (and (= k x) (< (f k) 0)))      | (< (f x) 0)
            """)
    void bothSidesHaveOneNormalForm(String left, String right) {
        Term one = Rewriter.simplify(term(left));
        Term other = Rewriter.simplify(term(right));
        assertSame(other, one);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (set.inter (set.minus A B) (set.minus C D))        | (set.minus (set.inter C A) (set.union D B))
            (set.minus (set.union A B) (set.inter A B))        | (set.union (set.minus B A) (set.minus A B))
            (set.union (set.inter A B) (set.inter A C))        | (set.inter A (set.union B C))
            (= (set.union A B) B)                              | (set.subset A B)
            (= A (set.inter A B))                              | (set.is_empty (set.minus A B))
            (set.subset A (set.minus A B))                     | (set.is_empty (set.inter A B))
            (set.member x (set.minus (set.insert y A) B))      | (and (or (= x y) (set.member x A)) (not (set.member x B)))
            (set.subset (set.singleton x) A)                   | (set.member x A)
            (set.card (set.insert 1 2 (set.singleton 1)))      | 2
            (set.card (set.union (set.minus A B) (set.minus B A))) | (+ (set.card (set.minus A B)) (set.card (set.minus B A)))
            """)
    void equalSetTermsHaveOneNormalForm(String left, String right) {
        bothSidesHaveOneNormalForm(left, right);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(div x 0)",
                "(div 1 0)",
                "(mod 1 x)",
                "(/ a 0.0)",
                "(head nil)",
                "(select (store m x 1) y)",
                "(store (store m x 1) y 2)",
                "(= (f x) 3)",
                "(<= x 3)",
                "(forall ((k Int)) (= (f k) 0))"
            })
    void termThatAModelDecidesOrThatIsNormalStays(String text) {
        assertSame(term(text), Rewriter.simplify(term(text)));
    }

    @Test
    void wideDistinctOverAnUninterpretedSortIsKeptForTheEngine() {
        assertSame(
                Operators.DISTINCT,
                Rewriter.simplify(term("(distinct t u v w)")).family());
        assertSame(
                Operators.AND, Rewriter.simplify(term("(distinct x y z (f x))")).family());
    }

    @Test
    void linearFormReadsCoefficientsAndTheConstant() {
        LinearForm form = LinearForm.difference(term("(+ (* 3 x) y 4)"), term("(- y (f z))"));
        assertEquals(2, form.size());
        assertEquals(Rational.of(3), form.coefficientOf(term("x")));
        assertEquals(Rational.ZERO, form.coefficientOf(term("y")));
        assertSame(term("(+ (f z) 4)"), form.without(term("x")).toTerm());
    }
}
