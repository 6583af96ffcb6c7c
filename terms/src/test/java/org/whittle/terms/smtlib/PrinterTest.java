package org.whittle.terms.smtlib;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.terms.Terms.add;
import static org.whittle.terms.Terms.and;
import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.lt;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.terms.Operators;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.ElementValue;

class PrinterTest {
    private final Term x = constant("x", Sort.INT);

    @Test
    void onlyWhatIsSharedGetsALet() {
        Term sum = add(x, integer(1));
        assertEquals("(< (+ x 1) x)", lt(sum, x).toString());
        assertEquals("(let ((t!1 (+ x 1))) (< t!1 t!1))", lt(sum, sum).toString());
    }

    /** Graphs with much sharing, also of terms under binders, over names that look like the printer's own. */
    @Provide
    Arbitrary<List<Term>> graphs() {
        Arbitrary<Integer> picks = Arbitraries.integers().between(0, 59).withDistribution(RandomDistribution.uniform());
        return picks.tuple4()
                .list()
                .ofMaxSize(40)
                .withSizeDistribution(RandomDistribution.uniform())
                .map(PrinterTest::graphOf);
    }

    /** Each node picks an operator, a recent term, any term and a variable. */
    private static List<Term> graphOf(List<Tuple.Tuple4<Integer, Integer, Integer, Integer>> nodes) {
        List<Term> variables = new ArrayList<>();
        for (String name : List.of("t!1", "x!1", "shared!1", "let", "12", "a b")) {
            variables.add(constant(name, Sort.BOOL));
        }
        List<Term> pool = new ArrayList<>(variables);
        for (var node : nodes) {
            Term left = pool.get(pool.size() - 1 - node.get2() % 4);
            Term right = pool.get(node.get3() % pool.size());
            Term variable = variables.get(node.get4() % variables.size());
            pool.add(
                    switch (node.get1() % 5) {
                        case 0 -> eq(left, right);
                        case 1 -> Terms.forall(variable, left);
                        case 2 -> Terms.select(Terms.lambda(variable, left), right);
                        default -> and(left, right, left);
                    });
        }
        return pool.subList(pool.size() - 4, pool.size());
    }

    @Property(seed = "7", tries = 300)
    void printedGraphsReadBackAsThemselves(@ForAll("graphs") List<Term> formulas) {
        assertEquals(
                formulas,
                SmtLib.parseScript(SmtLib.print(formulas)).assertions().toJavaList());
        assertSame(
                formulas.get(0),
                SmtLib.parseTerm(formulas.get(0).toString(), formulas.get(0).freeSymbols()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(declare-sort Pair 2) (declare-sort |a b| 0) (declare-fun f ((Pair Int |a b|)) Real)"
                        + "(assert (forall ((p (Pair Int |a b|))) (< (f p) (- (/ 1 3)))))",
                "(declare-sort U 0) (declare-datatypes ((Either 2)) ((par (A B) ((left (l A)) (right (r B))))))"
                        + "(declare-datatypes ((T 0) (F 0)) (((node (u (Either U F)))) ((nil) (cons (h T) (t F)))))"
                        + "(declare-const c F) (assert (is-left (u (node ((as right (Either U F)) c)))))",
                "(declare-const c Int) (define-fun-rec g ((n Int)) Int (ite (< n c) (+ c 1) (g (- n 1))))"
                        + "(define-funs-rec ((a ((n Int) (m Bool)) Int) (b () Int)) ((g (ite m b n)) (+ (a c true) (+ c 1))))"
                        + "(assert (< (a c true) (+ c 1))) (assert (> (a c true) (+ c 1) (g 0)))",
                "(declare-sort U 0) (declare-const s (Set (Set U))) (assert (set.member (as set.universe (Set U)) s))"
                        + "(assert (distinct (set.range 1 (set.card s)) (as set.empty (Set Int))))",
                "(declare-const v (_ BitVec 7)) (assert (= ((as const (Array Int (_ BitVec 3))) ((_ extract 2 0) v))"
                        + "(lambda ((i Int)) ((_ int2bv 3) i))))"
            })
    void scriptsStandAlone(String text) {
        var assertions = SmtLib.parseScript(text).assertions();
        assertEquals(assertions, SmtLib.parseScript(SmtLib.print(assertions)).assertions());
    }

    @Test
    void scriptIsLinearInWhatAssertionsShare() {
        Term large = x;
        for (int i = 0; i < 1000; i++) {
            large = add(large, large);
        }
        List<Term> atoms = new ArrayList<>();
        for (int i = 0; i < 1000; i++) {
            atoms.add(lt(large, integer(i)));
        }
        atoms.add(and(atoms));
        assertTrue(SmtLib.print(atoms).length() < 200_000);
    }

    @Test
    void symbolsOfOneNameStayApartAndTheDeclaredOneKeepsIt() {
        Term declared = constant("k!0", Sort.INT);
        Term formula = and(
                lt(Symbol.fresh("k", 0, x).apply(), Symbol.fresh("k", 0, x).apply()),
                lt(declared, x),
                constant("x", Sort.BOOL),
                constant("and", Sort.BOOL));
        Script script = SmtLib.parseScript(SmtLib.print(List.of(formula)));
        assertEquals(6, script.assertions().head().freeSymbols().size());
        assertSame(lt(declared, x), script.assertions().head().argument(1));
    }

    @Test
    void namesThatOtherSolversReadAsSomethingElseGetBars() {
        String text = SmtLib.print(List.of(lt(constant("-3", Sort.INT), constant("reset", Sort.INT))));
        assertTrue(text.contains("(assert (< |-3| |reset|))"), text);
    }

    @Test
    void reservedWordsThatZ3SeesThroughBarsAreChanged() {
        Term marked = Symbol.function("!", List.of(Sort.INT), Sort.INT).apply(constant("as", Sort.INT));
        String text = SmtLib.print(List.of(lt(marked, constant("let", Sort.INT))));
        assertTrue(text.contains("(assert (< (!!1 as!1) |let|))"), text);
    }

    @Test
    void logicIsNarrowedWhereANameWouldClashInAll() {
        Term text = constant("exp", Sort.uninterpreted("String"));
        String script = SmtLib.print(List.of(eq(text, text)));
        assertTrue(
                script.startsWith("(set-logic QF_UF)\n(declare-sort String 0)\n(declare-fun exp () String)"), script);
        assertTrue(SmtLib.print(List.of(lt(x, x))).startsWith("(set-logic ALL)"));
    }

    @Test
    void nameThatClashesInTheScriptsOwnLogicIsChanged() {
        String script = SmtLib.print(List.of(lt(constant("abs", Sort.INT), constant("@x", Sort.INT))));
        assertTrue(script.contains("(assert (< abs!1 _@x))"), script);
    }

    @Test
    void sortNamedLikeATheorysIsRenamed() {
        Term other = constant("u", Sort.uninterpreted("Int"));
        Script script = SmtLib.parseScript(SmtLib.print(List.of(eq(other, other), lt(x, x))));
        assertTrue(script.term("u").sort().isUninterpreted());
        assertSame(Sort.INT, script.term("x").sort());
    }

    @Test
    void implicitSymbolsAndElementsNeedNoSpecialReader() {
        assertEquals("(mod x 0)", Symbol.divisionByZero(Operators.MOD).apply(x).toString());
        Sort sort = Sort.uninterpreted("U");
        String script = SmtLib.print(List.of(
                eq(ElementValue.of(sort, 0).term(), ElementValue.of(sort, 1).term())));
        assertTrue(
                script.endsWith(
                        "(assert (distinct element!1 element!2))\n(assert (= element!1 element!2))\n(check-sat)\n"),
                script);
    }

    @Test
    void constructorOfAParametricDatatypeAlwaysNamesItsSort() {
        Script script = SmtLib.parseScript("(declare-datatype Box (par (T) ((box (item T)))))");
        assertEquals("((as box (Box Int)) 1)", script.term("(box 1)").toString());
    }
}
