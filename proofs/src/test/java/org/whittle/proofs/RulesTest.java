package org.whittle.proofs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.proofs.internal.ProofRules;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.smtlib.SmtLibException;

/** Each rule takes a step that is right, and refuses one that is nearly so. */
class RulesTest {
    private static final String SCRIPT = """
            (declare-sort U 0) (declare-const u U) (declare-const v U) (declare-fun f (U) U)
            (declare-const p Bool) (declare-const q Bool) (declare-const r Bool)
            (declare-const x Int) (declare-const y Int) (declare-const a Real) (declare-const b Real)
            (declare-const m (Array Int Int)) (declare-const n (Array Int Int))
            (declare-const i (_ BitVec 2)) (declare-const j (_ BitVec 2))
            (declare-datatype L ((nil) (cons (head Int) (tail L)))) (declare-const l L)
            (declare-const S (Set Int)) (declare-const T (Set Int)) (declare-const Unused (Set Int))
            (define-fun-rec down ((k Int)) Int (ite (<= k 0) 0 (down (- k 1))))
            (define-fun everything () (Set Int) (as set.universe (Set Int)))
            (assert (distinct S everything)) (assert p)
            """;

    /** Rule, premises, arguments, a right conclusion, a wrong one, and the witnesses if there are any. */
    private static final String CASES = """
            resolution; (or p q), (or (not q) r); ; (or p r); r
            resolution; p; (and p q); (or (and p q) (not q)); (and p q)
            values; (or (= x 1) p); ; (or (not (= x 2)) p); (or (not (= x y)) p)
            values; (= x 2); ; (= (ite (= x 1) y (ite (= x 2) 5 y)) 5); (= (ite (= y 1) y (ite (= x 2) 5 y)) 5)
            values; (= x 2); (and p q); (or (not (and p q)) (= (ite p x y) 2)); (or (and p q) (= (ite p x y) 2))
            values; (= x 7), (= y 0); ; (< y x); (= (div x y) 0)
            values; (= x (ite p x y)), p; ; (= (ite p x y) x); (= x y)
            values; (= l nil); ; (= (ite (= l nil) x y) x); (not (= (tail l) l))
            member-of-junction; ; (and p q) q; (or (not (and p q)) q); (or (and p q) (not q))
            propagation; ; ; (= (and p (and q p)) (and q p)); (= (and p q) p)
            truth-table; ; ; (= (xor p q) (not (= p q))); (= (xor p q) (or p q))
            truth-table; (and p q); q; q; r
            equality; (= u v); (f u) (f v); (= (f v) (f u)); (= (f u) v)
            equality; (= x 1); ; (not (= x 2)); (not (= x y))
            equality; (= x 2); (- x) (- 2); (= (- x) (- 2)); (= (- x) 2)
            instance; ; (forall ((k Int)) (< (- k) x)) 2; (or (not (forall ((k Int)) (< (- k) x))) (< (- 2) x)); (< (- 2) x)
            evaluation; ; ; (= (div 7 2) 3); (= (div 7 0) 0)
            evaluation; ; ; (or true p); (forall ((w U)) (forall ((z U)) (= w z)))
            flattening; ; ; (= (bvand i (bvand j i)) (bvand j i i)); (= (concat i j) (concat j i))
            choice; ; (ite p x y); (or p (= (ite p x y) y)); (or p (= (ite p x y) x))
            distinct; ; (distinct x y); (= (distinct x y) (not (= x y))); (= (distinct x y) (= x y))
            instance; ; (forall ((k Int)) (< k x)) y; (or (not (forall ((k Int)) (< k x))) (< y x)); (< y x)
            unfolding; ; (down x); (= (down x) (ite (<= x 0) 0 (down (- x 1)))); (= (down x) 0)
            arbitrary; ; ; true; (= k 0); (k Int)
            definition; ; (= (+ x 1) (+ x 1)); (= k (+ x 1)); (= k (+ k 1)); (k Int)
            definition; ; (forall ((z Int)) (= (* 2 z) z)); (forall ((z Int)) (= (g z) (* 2 z))); (= (g 0) 1); (g (Int) Int)
            skolem; ; (exists ((z Int)) (< x z y)); (or (not (exists ((z Int)) (< x z y))) (< x k y)); (< x k y); (k Int)
            skolem; ; (forall ((w Int)) (exists ((z Int)) (< w z))); (forall ((w Int)) (or (not (exists ((z Int)) (< w z))) (< w (g w)))); (< x (g y)); (g (Int) Int)
            binder; ; (forall ((z Int)) (< z x)) (forall ((z Int)) (< z y)); (or (not (= (< k x) (< k y))) (= (forall ((z Int)) (< z x)) (forall ((z Int)) (< z y)))); (= (< k x) (< k y)); (k Int)
            farkas; (< a b); 1 1; (<= a b); (< (+ a 1.0) b)
            farkas; (<= (* 2 x) 3); 1 1; (<= x 1); (<= x 0)
            farkas; (<= a b); 1 1; (<= a b); (< a b)
            farkas; (= a b); (- 1) 1; (<= b a); (< b a)
            polynomial; ; ; (= (* (+ x y) (- x y)) (- (* x x) (* y y))); (= (* (/ a b) b) a)
            offsets; ; ; (distinct x (+ x 1) (- x 1)); (distinct x (+ x 1) (+ 1 x))
            comparison; ; ; (= (< (* 2 x) 3) (not (> x 1))); (= (< (* 2.0 a) 3.0) (not (> a 1.0)))
            antisymmetry; ; x y; (or (= x y) (< x y) (> x y)); (or (= x y) (< x y))
            division; ; (mod x y); (or (= y 0) (>= (mod x y) 0)); (>= (mod x y) 0)
            ratio; ; (/ a b); (or (= b 0.0) (= (* b (/ a b)) a)); (= (* b (/ a b)) a)
            absolute-value; ; (abs x); (or (< x 0) (= (abs x) x)); (= (abs x) x)
            floor; ; a; (<= (to_real (to_int a)) a); (< (to_real (to_int a)) a)
            read-over-write; ; (store m x 1) y; (or (= x y) (= (select (store m x 1) y) (select m y))); (= (select (store m x 1) y) (select m y))
            own-element; ; (store m x 1) x; (= (select (store m x 1) x) 1); (= (select (store m x 1) y) 1)
            array-difference; ; m n; (or (= m n) (not (= (select m k) (select n k)))); (not (= (select m k) (select n k))); (k Int)
            store-order; ; ; (= (store (store m 1 x) 2 y) (store (store m 2 y) 1 x)); (= (store (store m 1 x) y y) (store (store m y y) 1 x))
            store-order; (distinct x y); ; (= (store (store m x 1) y 2) (store (store m y 2) x 1)); (= (store (store m x 1) x 2) (store (store m x 2) x 1))
            bits; ; ; (= (concat ((_ extract 1 1) i) ((_ extract 0 0) i)) i); (= ((_ rotate_left 1) i) i)
            bits; (= i #b01); ; (= (bvadd i i) #b10); (= (bvadd i j) #b10)
            word-offsets; ; ; (distinct i (bvadd i #b10)); (distinct i (bvadd i #b10 #b10))
            parity; ; ; (= (bvxor i (bvnot j) i) (bvxor j #b11)); (= (bvxor i j i) i)
            word-polynomial; ; ; (= (bvmul #b10 (bvadd i i)) #b00); (= (= (bvmul #b10 i) #b00) (= i #b00))
            word-range; ; i; (< (ubv_to_int i) 4); (< (ubv_to_int i) 3)
            word-digits; ; i; (= (ubv_to_int i) (+ (* 1 (ite (= ((_ extract 0 0) i) #b1) 1 0)) (* 2 (ite (= ((_ extract 1 1) i) #b1) 1 0)))); (= (ubv_to_int i) 0)
            word-order; ; i j; (= (bvult i j) (< (ubv_to_int i) (ubv_to_int j))); (= (bvslt i j) (< (ubv_to_int i) (ubv_to_int j)))
            word-arithmetic; ; (bvneg i); (= (ubv_to_int (bvneg i)) (mod (- (ubv_to_int i)) 4)); (= (ubv_to_int (bvneg i)) (- (ubv_to_int i)))
            field; ; (cons x l); (= (head (cons x l)) x); (= (head (cons x l)) y)
            tester; ; ((_ is nil) l); (= ((_ is nil) l) (= l nil)); ((_ is nil) l)
            constructor-cases; ; l; (or (= l nil) (= l (cons (head l) (tail l)))); (= l nil)
            constructor-clash; ; nil (cons x l); (not (= nil (cons x l))); (not (= l (cons x nil)))
            acyclicity; ; (cons x l) l; (not (= l (cons x l))); (not (= l (cons x nil)))
            membership; ; x (set.union S T); (= (set.member x (set.union S T)) (or (set.member x S) (set.member x T))); (= (set.member x (set.union S T)) (set.member x S))
            subset; ; S T; (= (set.subset S T) (= (set.minus S T) (as set.empty (Set Int)))); (set.subset S T)
            subset; ; S T x; (or (not (set.subset S T)) (not (set.member x S)) (set.member x T)); (or (not (set.subset S T)) (set.member x T))
            not-subset; ; S T; (or (set.subset S T) (and (set.member k S) (not (set.member k T)))); (set.member k S); (k Int)
            chosen-member; ; S; (or (= S (as set.empty (Set Int))) (set.member (set.choose S) S)); (set.member (set.choose S) S)
            set-difference; ; S T; (or (= S T) (xor (set.member k S) (set.member k T))); (set.member k S); (k Int)
            universe; ; ; (set.subset S everything); (set.subset Unused everything)
            """;

    static Stream<String> cases() {
        return CASES.lines();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void ruleTakesWhatFollowsAndNoMore(String row) {
        String[] parts = row.split("; ?", -1);
        assertTrue(isAccepted(parts, parts[3]));
        assertFalse(isAccepted(parts, parts[4]));
        assertFalse(isAccepted(parts, "false"));
    }

    private static boolean isAccepted(String[] parts, String conclusion) {
        StringBuilder proof = new StringBuilder("(");
        StringBuilder names = new StringBuilder();
        for (String premise : parts[1].isEmpty() ? new String[0] : parts[1].split(", ", -1)) {
            String name = " s" + proof.length();
            names.append(name);
            proof.append("(step" + name + " " + premise + " :rule trust)");
        }
        proof.append(parts.length > 5 ? "(witness it (" + parts[5] + ") " : "(step it ");
        proof.append(conclusion + " :rule " + parts[0] + " :premises (" + names + ") :args (" + parts[2] + "))");
        return Proof.parse(SCRIPT, proof + "(step end false :rule trust))")
                .check()
                .holds();
    }

    @Test
    void everyRuleHasCasesAndIsInTheManual() throws IOException {
        Set<String> all = Arrays.stream(Theory.values())
                .flatMap(theory -> Arrays.stream(ProofRules.of(theory)))
                .flatMap(Arrays::stream)
                .map(ProofRule::spelling)
                .collect(Collectors.toSet());
        assertEquals(all, cases().map(row -> row.substring(0, row.indexOf(';'))).collect(Collectors.toSet()));
        String manual = Files.readString(Path.of("../docs/proofs.md"));
        assertEquals(
                List.of(),
                all.stream().filter(name -> !manual.contains("`" + name + "`")).toList());
    }

    private static String problemOf(String proof) {
        return Proof.parse(SCRIPT, proof).check().problem().get();
    }

    @Test
    void assumptionMustBeTheInputThatItNames() {
        assertEquals("line 1 column 2, step a: the formula is not input 0", problemOf("((assume a p :input 0))"));
        assertEquals("line 1 column 2, step a: the formula is not input 2", problemOf("((assume a p :input 2))"));
        assertEquals("the last step is not false", problemOf("((assume a p :input 1))"));
    }

    @Test
    void witnessMustBeNew() {
        Term p = Terms.constant("p", Sort.BOOL);
        ProofStep denial = ProofStep.infer(
                        Terms.eq(p, Terms.FALSE), "definition", List.of(), List.of(Terms.eq(Terms.FALSE, Terms.FALSE)))
                .introducing(List.of((Symbol) p.operator()));
        assertEquals(
                "step 0: a witness is no new symbol",
                Proof.of(List.of(p), List.of(denial)).check().problem().get());
        assertEquals(
                "the last step is not false",
                Proof.of(List.of(), List.of(denial)).check().problem().get());
        assertEquals(
                "step 1: a witness is no new symbol",
                Proof.of(List.of(), List.of(denial, denial)).check().problem().get());
    }

    @Test
    void premiseMustComeFirst() {
        ProofStep hidden = ProofStep.trust(Terms.FALSE, "hidden", List.of());
        ProofStep last = ProofStep.infer(Terms.FALSE, "resolution", List.of(hidden), List.of());
        assertFalse(Proof.of(List.of(), List.of(last)).check().holds());
        assertEquals(
                "2 steps hold, but these are trusted: hidden 1",
                Proof.of(List.of(), List.of(hidden, last)).check().toString());
    }

    @Test
    void malformedProofIsToldByLineAndColumn() {
        SmtLibException error = assertThrows(
                SmtLibException.class, () -> Proof.parse(SCRIPT, "(\n(step s p :rule resolution :premises (t)))"));
        assertEquals("line 2 column 39: 't' is no earlier step", error.getMessage());
        assertThrows(SmtLibException.class, () -> Proof.parse(SCRIPT, "((step s p :rule resolution)"));
    }

    @Test
    void proofIsOfTheLastCheck() {
        String script = "(push) (declare-const p Bool) (assert p) (check-sat) (check-sat-assuming ((not p))) (pop)";
        String proof =
                "((assume a p :input 0) (assume b (not p) :input 1) (step c false :rule resolution :premises (a b)))";
        assertTrue(Proof.parse(script, proof).check().isComplete());
        assertFalse(Proof.parse(script.replace("(pop)", "(check-sat)"), proof)
                .check()
                .holds());
    }
}
