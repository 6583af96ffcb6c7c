package org.whittle.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Binder;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

class LambdaDefinitionTest {
    private final Script script = SmtLib.parseScript("""
            (declare-const old (Array Int Int)) (declare-const new (Array Int Int)) (declare-const from Int)
            (declare-const flags (Array Int Bool)) (declare-const flipped (Array Int Bool))
            (assert (= new (lambda ((k Int)) (ite (<= from k) k (select old k)))))
            (assert (= (select new 5) 9))
            (assert (= flipped ((_ map not) flags)))
            (assert (and (select flags 1) (select flipped 2)))
            """);

    private Model model() {
        Solver solver = Solver.with(Tactics.standard());
        script.assertions().forEach(solver::add);
        return assertInstanceOf(Sat.class, solver.check()).model();
    }

    @Test
    void arrayThatIsNoTableHasABodyAndCanBeRead() {
        Model model = model();
        Symbol array = (Symbol) script.term("new").operator();
        assertTrue(model.value(array).isEmpty());
        assertInstanceOf(Binder.class, model.body(array).get());
        assertEquals(BigInteger.valueOf(9), model.integer(script.term("(select new 5)")));
        assertTrue(model.bool(script.term("(= (select new (+ from 1000)) (+ from 1000))")));
    }

    @Test
    void mapIsATable() {
        Model model = model();
        assertEquals(BoolValue.FALSE, model.array(script.term("flipped")).get(NumberValue.of(Rational.ONE, Sort.INT)));
        assertTrue(model.bool(script.assertions().get(2)));
    }
}
