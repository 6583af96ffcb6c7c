package org.whittle.terms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.terms.internal.printing.ModelPrinter;
import org.whittle.terms.internal.smtlib.Environment;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;
import org.whittle.terms.smtlib.SmtLibException;

class QuantifierTest {
    private static final Script SYMBOLS = SmtLib.parseScript("""
            (declare-fun f (Int) Int) (declare-fun g (Int Real) Int) (declare-fun unused (Int) Bool)
            (declare-const x Int) (declare-const y Real) (declare-const c Int) (declare-const p Bool)
            (define-fun above ((n Int)) Bool (forall ((i Int)) (! (> (f i) 0) :pattern ((g i 0.0) (f n)))))
            """);

    private static Term term(String text) {
        return SYMBOLS.term(text);
    }

    private static Quantifier block(String text) {
        return Quantifier.of(term(text)).get();
    }

    @Test
    void javaBuildsWhatTheReaderReads() {
        Term built = Quantifier.forall(List.of(term("x"), term("y")), term("(< (g x y) (f x))"))
                .withPattern(term("(g x y)"))
                .withPattern(term("(f x)"), term("(g c y)"))
                .withNoPattern(term("(f x)"))
                .withWeight(3)
                .withId("a name")
                .toTerm();
        assertSame(term("""
                (forall ((i Int) (r Real)) (! (< (g i r) (f i))
                  :qid |a name| :pattern ((g i r)) :weight 3 :pattern ((f i) (g c r)) :no-pattern (f i) :skolemid |1|))"""), built);
        Quantifier read = Quantifier.of(built).get();
        assertEquals(List.of(Sort.INT, Sort.REAL), read.variableSorts());
        assertEquals(List.of(1, 2), read.patterns().map(Seq::size));
        assertSame(term("(< (g 1 2.0) (f 1))"), read.instantiate(term("1"), term("2")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(f i)", "((f i))", "(i j)", "((f i) j)", "((= (f i) j))", "((f (ite p i j)))", "()", "i"})
    void patternThatCannotBeUsedIsDropped(String pattern) {
        assertSame(
                term("(forall ((i Int) (j Int)) (< i j))"),
                term("(forall ((i Int) (j Int)) (! (< i j) :pattern " + pattern + "))"));
    }

    @Test
    void patternMayBeBareAndBelowALet() {
        assertSame(
                term("(forall ((i Int)) (! (< (f i) 0) :pattern ((f i)) :weight 0))"),
                term("(forall ((i Int)) (let ((t (f i))) (! (! (< t 0) :pattern (f i)) :weight 0)))"));
        assertSame(
                term("(forall ((i Int)) (not (< i 0)))"),
                term("(forall ((i Int)) (not (! (< i 0) :pattern ((f i)))))"));
    }

    @Test
    void illSortedPatternIsAnError() {
        assertThrows(SmtLibException.class, () -> term("(forall ((i Int)) (! (< i 0) :pattern ((f i i))))"));
    }

    @Test
    void annotatedBinderHasItsBodyAsItsOneArgument() {
        Binder binder =
                (Binder) term("(forall ((b Bool)) (! (or b (not b)) :pattern ((unused c) (f (ite p 0 1))) :qid q))");
        assertEquals(List.of(binder.body()), binder.arguments());
        assertTrue(binder.body().is(Operators.OR) && binder.is(Operators.FORALL));
        assertSame(term("(or p (not p))"), binder.instantiate(term("p")));
        assertTrue(Model.empty().bool(binder));
    }

    @Test
    void blockIsAsLargeAsItWasWritten() {
        Quantifier outer = block("(forall ((i Int)) (forall ((j Int)) (! (< i j) :pattern ((f j) (f i)))))");
        assertEquals(1, outer.variableSorts().size());
        assertSame(term("(forall ((j Int)) (! (< c j) :pattern ((f j) (f c))))"), outer.instantiate(term("c")));
    }

    @Test
    void shiftingAndSubstitutionReachPatterns() {
        assertSame(
                term("(exists ((k Int)) (forall ((i Int)) (! (> (f i) 0) :pattern ((g i 0.0) (f k)))))"),
                term("(exists ((k Int)) (above k))"));
        assertSame(term("(above x)"), term("(above c)").substitute(term("c"), term("x")));
        assertSame(term("(exists ((k Int)) (above k))"), Terms.exists(term("c"), term("(above c)")));
    }

    @Test
    void printedScriptDeclaresWhatOnlyPatternsHoldAndReadsBack() {
        Term formula = term("""
                (let ((s (f (f (f c))))) (and (< s 0) (exists ((k Int)) (forall ((i Int) (r Real))
                  (! (< (f (f i)) (+ (f (f i)) k)) :pattern ((unused (g (+ i s) r)) (g (+ i s) r)) :no-pattern (f i) :qid |a.b:1|)))))""");
        assertEquals(
                List.of(formula, term("(above c)")),
                SmtLib.parseScript(SmtLib.print(List.of(formula, term("(above c)"))))
                        .assertions());
        assertSame(formula, term(formula.toString()));
    }

    @Test
    void witnessIsAFunctionOfTheVariablesThatItsBlockMentions() {
        Term inner =
                block("(forall ((i Int) (j Int)) (exists ((k Int)) (< i k)))").body();
        Term witness = Symbol.witnesses("k", 0, inner).single();
        assertEquals(List.of(Variable.of(1, Sort.INT)), witness.arguments());
        assertEquals(
                "(forall ((x!1 Int)) (=> (exists ((x!2 Int)) (< x!1 x!2)) (< x!1 (k!0 x!1))))",
                ((Symbol) witness.operator()).witnessAxiom().get().toString());
    }

    @Test
    void bodyOfAFunctionKeepsTheMeaningThatItsSymbolsHad() {
        Symbol f = (Symbol) term("(f 0)").operator();
        Symbol g = (Symbol) term("(g 0 0)").operator();
        Symbol c = (Symbol) term("c").operator();
        Model model = Model.builder()
                .put(c, (Value) term("5").operator())
                .define(f, Terms.add(Variable.of(0, Sort.INT), term("c")))
                .define(g, f.apply(f.apply(Terms.toInt(Variable.of(1, Sort.REAL)))))
                .remove(c)
                .remove(f)
                .build();
        assertEquals(12, model.integer(term("(g 0 2.5)")).intValue());
        assertFalse(model.table(g).isDefined());
        assertEquals(
                "(\n  (define-fun g ((x!1 Int) (x!2 Real)) Int (+ (+ (to_int x!2) 5) 5))\n)",
                ModelPrinter.print(model, java.util.List.of(g), new Environment()));
        assertThrows(SortException.class, () -> Model.builder().define(f, Variable.of(1, Sort.INT)));
    }
}
