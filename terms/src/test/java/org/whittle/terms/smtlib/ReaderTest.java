package org.whittle.terms.smtlib;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.whittle.terms.Terms.add;
import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.exists;
import static org.whittle.terms.Terms.forall;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.lt;
import static org.whittle.terms.Terms.real;

import io.vavr.collection.List;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.smtlib.Environment;
import org.whittle.terms.internal.smtlib.Lexer;
import org.whittle.terms.model.ElementValue;
import org.whittle.terms.model.Model;

class ReaderTest {
    private static final String DECLARATIONS = """
            (declare-sort U 0) (declare-const x Int) (declare-const y Int) (declare-const r Real)
            (declare-const p Bool) (declare-const q Bool) (declare-const v (_ BitVec 8))
            (declare-fun length (Int) Int)
            (declare-datatypes ((List 1)) ((par (T) ((nil) (cons (head T) (tail (List T)))))))
            (declare-const l (List Int)) (declare-const s (Set Int))
            (define-fun minus ((x Int) (y Int)) Int (- x y))
            (define-fun flipped ((x Int) (y Int)) Int (minus y x))
            (define-fun above ((x Int)) Bool (exists ((z Int)) (< x z)))
            (define-const half Real (/ 1 2))
            """;
    private final Script script = SmtLib.parseScript(DECLARATIONS);
    private final Term x = constant("x", Sort.INT);
    private final Term y = constant("y", Sort.INT);

    @ParameterizedTest
    @CsvSource(delimiterString = " is ", textBlock = """
            (let ((x y) (y x)) (- x y)) is (- y x)
            (+ (let ((x 1)) (let ((x (+ x 1)) (y x)) (+ x y))) x) is (+ (+ (+ 1 1) 1) x)
            (flipped x y) is (- y x)
            (+ (minus x 1) (minus x 2)) is (+ (- x 1) (- x 2))
            (forall ((z Int)) (above z)) is (forall ((a Int)) (exists ((b Int)) (< a b)))
            (forall ((a Int)) (let ((s (+ a 1))) (exists ((a Int)) (< s a)))) is (forall ((a Int)) (exists ((b Int)) (< (+ a 1) b)))
            (forall ((a Int) (b Int)) (< a b)) is (forall ((a Int)) (forall ((b Int)) (! (< a b) :pattern ((length a)) :skolemid |2|)))
            (implies p (iff p q)) is (=> p (= p q))
            (and p) is p
            (set.insert 1 x s) is (set.union (set.singleton 1) (set.singleton x) s)
            (set.is_empty (set.complement s)) is (= (set.minus (as set.universe (Set Int)) s) (as set.empty (Set Int)))
            (set.in (set.size s) (set.difference (set.intersect s s) s)) is (set.member (set.card s) (set.minus (set.inter s s) s))
            (as set.empty (FiniteSet Int)) is (as set.empty (Set Int))
            (distinct x) is true
            (|length| |x|) is (length (as x Int))
            (* -2 x) is (* (- 2) x)
            (< r 1) is (< r 1.0)
            half is 0.50
            ((_ divisible 3) x) is (= (mod x 3) 0)
            (bv2nat ((_ int2bv 8) x)) is (ubv_to_int ((_ int_to_bv 8) x))
            (_ bv258 8) is #b00000010
            (is-cons l) is ((_ is\tcons) l)
            (cons 1 nil) is ((as cons (List Int)) 1 (as nil (List Int)))
            (match l ((nil 0) ((cons h t) h))) is (ite (is-nil l) 0 (head l))
            (match l (((cons _ _) l) (other (tail other)))) is (ite (is-cons l) l (tail l))
            ((_ update head) l 7) is (ite (is-cons l) (cons 7 (tail l)) l)
            """)
    void spellingsOfOneTermReadAlike(String one, String other) {
        assertSame(script.term(other), script.term(one));
    }

    @Test
    void termsAreThoseThatTheConstructorsBuild() {
        assertSame(lt(add(x, integer(-3)), y), script.term("(< (+ x (- 3)) y)"));
        assertSame(real(-1, 3), script.term("(- (/ 1 3))"));
        assertSame(forall(x, exists(y, lt(x, y))), script.term("(forall ((x Int)) (exists ((y Int)) (< x y)))"));
        assertSame(BitVectors.bitVec(0xAB, 12), script.term("#x0aB"));
        assertSame(ElementValue.of(script.sort("U"), 3).term(), script.term("(as @U_3 U)"));
    }

    @Test
    void longNumeralsAreExact() {
        BigInteger large = BigInteger.valueOf(7).pow(5000);
        assertSame(integer(large), script.term(large.toString()));
        assertSame(integer(Long.MAX_VALUE), script.term(Long.toString(Long.MAX_VALUE)));
    }

    @Test
    void numeralsAreRealsInALogicOfReals() {
        assertSame(real(2), SmtLib.parseScript("(set-logic QF_UFLRA)").term("2"));
        assertSame(integer(2), SmtLib.parseScript("(set-logic QF_LIRA)").term("2"));
    }

    @Test
    void declarationsHideTheoriesAndCommandNamesAreFree() {
        Script hiding = SmtLib.parseScript("""
                (declare-sort Array 0) (declare-fun select (Array) Bool) (declare-const assert Array)
                (declare-fun match (Bool) Bool) (declare-fun |let| (Bool) Bool)
                (assert (let ((abs assert)) (|let| (match (select abs)))))""");
        assertEquals(
                List.of("|let|", "|match|", "select", "assert").sorted(),
                hiding.assertions()
                        .head()
                        .freeSymbols()
                        .toList()
                        .map(Symbol::toString)
                        .sorted());
    }

    @Test
    void olderDatatypesMayBeMutualAndParametric() {
        Script older = SmtLib.parseScript("""
                (declare-datatypes (T) ((Tree leaf (node (value T) (children Forest)))
                                        (Forest none (some (first Tree) (rest Forest)))))
                (declare-const t (Tree Int))""");
        assertSame(older.sort("(Tree Int)"), older.term("(first (children t))").sort());
    }

    @Test
    void datatypesMayShareASelectorName() {
        Script shared = SmtLib.parseScript(
                "(declare-datatype A ((a (x Int)))) (declare-datatype B ((b (x A)))) (declare-const c B)");
        assertSame(Sort.INT, shared.term("(x (x c))").sort());
    }

    @Test
    void sortDefinitionsReplaceParametersByPosition() {
        Script sorts = SmtLib.parseScript(
                "(declare-sort K 0) (define-sort Map (V K) (Array K V)) (define-sort Keyed (V) (Map V K))");
        assertSame(Sort.array(Sort.uninterpreted("K"), Sort.BOOL), sorts.sort("(Keyed Bool)"));
    }

    @Test
    void recursiveFunctionsCallEachOther() {
        Script parity = SmtLib.parseScript("""
                (define-funs-rec ((even ((n Int)) Bool) (odd ((n Int)) Bool))
                  ((ite (= n 0) true (odd (- n 1))) (ite (= n 0) false (even (- n 1)))))""");
        assertFalse(Model.empty().bool(parity.term("(even 7)")));
    }

    @Test
    void scriptHoldsWhatIsInForceAtItsEnd() {
        Script scoped = SmtLib.parseScript("""
                (declare-const a Bool) (assert a) (push) (declare-const b Int) (assert (< b 0)) (check-sat) (pop)
                (declare-const b Bool) (assert (! b :named n)) (get-value (a)) (exit) (assert false)""");
        assertEquals(
                List.of(scoped.term("a"), scoped.term("n")), scoped.assertions().toList());
        assertEquals(
                List.of(Sort.BOOL, Sort.BOOL),
                scoped.symbols().map(Symbol::range).toList());
    }

    @Test
    void knownSymbolsBringTheirSorts() {
        String text = "(and (is-cons l) (= (head l) (length x)))";
        assertSame(script.term(text), SmtLib.parseTerm(text, script.symbols()));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
            (assert (< (lenght x) 0)) -> 13: unknown symbol 'lenght'; did you mean 'length'?
            (assert (+ x 1)) -> 9: expected a term of sort Bool, not Int
            (assert (or p (and x true))) -> 15: argument 1 of 'and' must be Bool, not Int
            (assert (not)) -> 9: 'not' takes 1 argument, not 0
            (assert (= s set.empty)) -> 14: 'set.empty' needs a set sort: (as set.empty (Set ELEMENT))
            (assert and) -> 9: 'and' needs arguments
            (assert) -> 8: expected a term, not ')'
            (assert p q) -> 11: expected ')', not 'q'
            (assert (< x -> 13: expected a term, but the input ends
            (assert |p -> 9: the input ends in a quoted symbol
            (assert (= v #xfg)) -> 14: '#xfg' is neither a symbol nor a literal
            (assert (= |é| 1x)) -> 12: unknown symbol 'é'
            (assert (let ((é 1)) (= é 1x))) -> 27: '1x' is neither a symbol nor a literal
            (assert (let ((a 1) (a 2)) p)) -> 9: 'a' is bound twice
            (assert (= (minus x p) 0)) -> 12: argument 2 of 'minus' must be Int, not Bool
            (assert (= v ((_ extrct 7 0) v))) -> 18: unknown indexed symbol 'extrct'; did you mean 'extract'?
            (assert (match l ((nil p)))) -> 9: 'match' has no case for 'cons'
            (assert ((_ is head) l)) -> 16: 'head' is not a constructor
            (assert (forall ((a Bool)) (! a :named n))) -> 40: 'n' cannot name a term that holds a bound variable
            (declare-const x Real) -> 1: 'x' is already declared
            (declare-sort U 1) -> 1: sort 'U' is already declared
            (declare-const z Itn) -> 18: unknown sort 'Itn'; did you mean 'Int'?
            (declare-const z List) -> 18: 'List' takes 1 sort, not 0
            (declare-const z (_ BitVec 0)) -> 28: a bit-vector has at least 1 bit
            (declare-const z (_ BitVec 2000000000)) -> 28: a width can be at most 1048576, not 2000000000
            (declare-datatypes () ((A (a (b Bol))))) -> 33: unknown sort 'Bol'; did you mean 'Bool'?
            (define-fun f () Int 1.5) -> 1: expected a term of sort Int, not Real
            (pop 2) -> 1: cannot pop 2 scopes with 0 open
            (chek-sat) -> 1: unknown command 'chek-sat'; did you mean 'check-sat'?
            ) -> 1: expected '(' to begin a command, not ')'
            """)
    void errorNamesItsPlaceAndCause(String command, String expected) {
        SmtLibException error = assertThrows(SmtLibException.class, () -> SmtLib.parseScript(DECLARATIONS + command));
        assertEquals("line 10 column " + expected, error.getMessage());
    }

    @Test
    void aSortThatDoublesWithEachAbbreviationIsRefused() {
        StringBuilder script = new StringBuilder("(define-sort S0 () Int)");
        for (int i = 1; i < 100; i++) {
            script.append("\n(define-sort S%d () (Array S%d S%d))".formatted(i, i - 1, i - 1));
        }
        SmtLibException error = assertThrows(SmtLibException.class, () -> SmtLib.parseScript(script.toString()));
        assertEquals("line 17 column 22: a sort has at most 100000 names when it is written out", error.getMessage());
    }

    @Test
    void termsNestAMillionDeep() {
        int depth = 1_000_000;
        String text = "(length ".repeat(depth) + "x" + ")".repeat(depth);
        Term deep = script.term(text);
        assertEquals(depth, deep.height());
        assertEquals(text, deep.toString());
    }

    @Test
    void letsAndBindersNestDeeply() {
        int depth = 50_000;
        Term doubled = script.term("(let ((x (+ x x))) ".repeat(depth) + "x" + ")".repeat(depth));
        assertEquals(depth, doubled.height());
        assertSame(doubled, script.term(doubled.toString()));
        Term quantified = script.term("(forall ((p Bool)) (or p ".repeat(depth) + "q" + "))".repeat(depth));
        assertSame(quantified, script.term(quantified.toString()));
    }

    @Test
    void expressionsKeepTheirSpellingAndPlace() {
        SExpression list = SExpression.parse("(then  |a b|\n  (\"x\"\"y\" :k 12) ())");
        assertEquals("(then |a b| (\"x\"\"y\" :k 12) ())", list.toString());
        assertEquals("a b", list.items().get(1).text());
        assertEquals("x\"y", list.items().get(2).items().head().text());
        assertEquals("line 2 column 3: no", list.items().get(2).error("no").getMessage());
        assertThrows(SmtLibException.class, () -> SExpression.parse("(a"));
        assertThrows(SmtLibException.class, () -> SExpression.parse("a b"));
    }

    @Test
    void backslashKeepsABarInANameOnlyWhenAllowed() {
        String name = "|a\\|b|";
        Environment environment = new Environment();
        assertEquals("a\\", Lexer.of(name, environment).symbol("a name").text());
        environment.allowEscapedBars(true);
        assertEquals("a\\|b", Lexer.of(name, environment).symbol("a name").text());
        assertEquals(
                "c\\\\", Lexer.of("|c\\\\| |d|", environment).symbol("a name").text());
    }
}
