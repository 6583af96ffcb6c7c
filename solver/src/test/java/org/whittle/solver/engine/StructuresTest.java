package org.whittle.solver.engine;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.solver.engine.EngineRun.expect;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Arrays, datatypes and recursive functions. The last column is a counter that must have moved. */
class StructuresTest {
    private static final String DECLARED = """
            (declare-sort U 0) (declare-const u U) (declare-const i Int) (declare-const j Int)
            (declare-const a (Array Int Int)) (declare-const b (Array Int Int)) (declare-fun f ((Array Int Int)) Int)
            (declare-const memory (Array (_ BitVec 8) (_ BitVec 8))) (declare-const v (_ BitVec 8))
            (declare-const m (Array Int (Array Int Int)))
            (define-sort Pairs () (Array Bool Bool)) (declare-fun pairs (Int) Pairs)
            (declare-datatype Colour ((red) (green) (blue))) (declare-fun colour (Int) Colour)
            (declare-datatype Nat ((zero) (succ (pred Nat)))) (declare-const n Nat) (declare-const k Nat)
            (declare-datatype L ((nil) (cons (head Int) (tail L)))) (declare-const xs L) (declare-const ys L)
            (declare-datatype Trie ((leaf) (branch (next (Array Int Trie))))) (declare-const t Trie)
            (define-fun-rec length ((l L)) Int (ite (= l nil) 0 (+ 1 (length (tail l)))))
            (define-funs-rec ((even ((x Int)) Bool) (odd ((x Int)) Bool))
              ((or (= x 0) (and (> x 0) (odd (- x 1)))) (and (> x 0) (even (- x 1)))))
            (define-fun-rec loop ((x Int)) Int (loop x))
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unsat   | (and (distinct i j) (distinct (select (store a i 1) j) (select a j)))    | lemmas.read-over-write
            unsat   | (distinct (select (store (store memory v #x01) (bvadd v #x01) #x02) v) #x01) | lemmas.read-over-write
            unsat   | (distinct a (store a i (select a i)))                                    | lemmas.extensionality
            unsat   | (distinct (f a) (f (store a i (select a i))))                            | lemmas.extensionality
            sat     | (distinct (f a) (f b) (f (store a i j)))                                 | lemmas.extensionality
            unsat   | (distinct m (store m i (store (select m i) j (select (select m i) j))))  | lemmas.extensionality
            unsat   | (= (store ((as const (Array Int Int)) 0) i j) ((as const (Array Int Int)) 1)) | lemmas.read-over-write
            sat     | (= (store (store ((as const Pairs) false) (< i j) true) (= i j) true) ((as const Pairs) true)) | lemmas.read-over-write
            unknown | (= (store ((as const (Array U Int)) 0) u 1) ((as const (Array U Int)) 1) (store ((as const (Array U Int)) 0) (as @U_1 U) 1)) | engine.final-checks
            sat     | (distinct (pairs 1) (pairs 2) (pairs 3) (pairs 4))                       | lemmas.extensionality
            unsat   | (distinct (pairs 1) (pairs 2) (pairs 3) (pairs 4) (pairs 5))             | lemmas.extensionality
            unsat   | (distinct (colour 1) (colour 2) (colour 3) (colour 4))                   | datatypes.splits
            unsat   | (and (= xs (cons i ys)) (= ys (cons j xs)))                              | lemmas.acyclicity
            unsat   | (and (= (cons i xs) (cons j ys)) (< i j))                                | equality.merges
            sat     | (and (= xs nil) (= (head xs) 7) (= (tail xs) (cons 1 nil)))              | equality.merges
            sat     | (distinct n k zero (succ n) (succ (succ k)) (succ zero))                 | engine.final-checks
            unknown | (and ((_ is branch) t) (= (select (next t) 0) t))                        | engine.final-checks
            sat     | (and (= (length xs) 12) (> (length ys) (length xs)))                     | recursion.unfoldings
            unsat   | (and (<= 0 i 9) (even i) (odd i))                                        | recursion.unfoldings
            unknown | (= (loop 1) 1)                                                           | recursion.unfoldings
            """)
    void decides(String answer, String formula, String counter) {
        assertTrue(expect(answer, DECLARED + "(assert " + formula + ")").count(counter) > 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Nat", "Trie"})
    void thousandsOfFreeValuesOfADeepDatatypeDiffer(String sort) {
        StringBuilder declarations = new StringBuilder();
        StringBuilder names = new StringBuilder();
        for (int i = 0; i < 5000; i++) {
            declarations.append("(declare-const free" + i + " " + sort + ")");
            names.append(" free").append(i);
        }
        expect("sat", DECLARED + declarations + "(assert (distinct" + names + "))");
    }

    @Test
    void aConstantArrayKeepsItsElementBesideOthersThatDiffer() {
        expect("sat", """
                (define-sort A () (Array Bool Int))
                (declare-const x Int) (declare-const y Int) (declare-const c A) (declare-const d A)
                (assert (<= 0 x 0)) (assert (<= 0 y 0))
                (assert (= d ((as const A) x))) (assert (= c ((as const A) y)))
                (assert (= (store d true 5) (store c true 5)))
                (assert (= (store (store (store d true 5) true 1) false 1) ((as const A) 1)))
                """);
    }
}
