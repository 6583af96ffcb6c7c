package org.whittle.solver.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.vavr.collection.Array;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.whittle.tactics.Goal;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Assertion;
import org.whittle.terms.Term;
import org.whittle.terms.internal.quant.Hints;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

class RemovedTermsTest {
    private static final Script SYMBOLS = SmtLib.parseScript("""
            (declare-fun f (Int) Int) (declare-fun g (Int) Int) (declare-const a Int) (declare-const b Int) (declare-const c Int)
            """);

    private static List<Term> hintsFor(String... formulas) {
        List<Assertion> inputs =
                Array.of(formulas).map(SYMBOLS::term).map(Assertion::input).asJava();
        Goal goal = Tactics.skolemize()
                .then(Tactics.solveEqs())
                .apply(Goal.of(inputs))
                .subgoals()
                .single();
        return RemovedTerms.hints(inputs, goal).stream().map(Hints::termOf).toList();
    }

    @Test
    void removedApplicationIsHintedAsItReadsAfterTheEquations() {
        assertEquals(List.of(SYMBOLS.term("(f 3)")), hintsFor("(= a (f (+ b 1)))", "(= b 2)", "(< (g b) c)"));
        assertEquals(List.of(SYMBOLS.term("(g c)")), hintsFor("(< (g c) (+ (g c) 1))"));
    }

    @Test
    void applicationToAWitnessIsHintedToo() {
        List<Term> hints = hintsFor("(exists ((i Int) (j Int)) (and (= j (f i)) (< i c)))");
        assertEquals(
                List.of(SYMBOLS.term("(f 0)").operator()),
                hints.stream().map(Term::operator).toList());
    }
}
