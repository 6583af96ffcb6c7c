package org.whittle.solver.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.solver.Settings;
import org.whittle.tactics.Tactics;
import org.whittle.terms.smtlib.SmtLibException;

class ScriptSimplifierTest {
    private static final String DECLARATIONS = """
            (declare-const x Int) (declare-const y Int) (declare-const z Int) (declare-const unused Real)
            (declare-fun f (Int Bool) Int) (declare-const p Bool) (declare-const a (Array Int Int))
            (declare-datatype Pair ((pair (first Int) (second Int)))) (declare-const r Pair)
            """;
    private static final String FORMULA = """
            (and (= x (+ y 1)) (or p (> (f x p) (f y true))) (< (+ z (first r)) (f (select a y) false) (second r)))""";

    private static String simplified(String script, String tactic) throws IOException {
        StringBuilder output = new StringBuilder();
        ScriptSimplifier.simplify(
                new ByteArrayInputStream(script.getBytes(UTF_8)), Tactics.parse(tactic), Settings.defaults(), output);
        return output.toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"skip", "standard", "(then simplify ackermannize split-datatypes elim-unconstrained)", "smt"})
    void resultIsSatisfiableAndImpliesTheInput(String tactic) throws IOException {
        String script = simplified(DECLARATIONS + "(assert " + FORMULA + ")", tactic);
        assertEquals(
                "sat\nunsat\n",
                Interpreter.create().run(script + "(assert (not " + FORMULA + "))(check-sat-assuming ((< unused 0)))"));
    }

    @Test
    void definitionsOfOneStepAreWrittenLastToFirst() throws IOException {
        String chain = "(and (< x y) (< y z) (< x z) (< z (f 0 p)) (< x (f 1 p)))";
        String script = simplified(DECLARATIONS + "(assert " + chain + ")", "(then simplify elim-unconstrained)");
        assertEquals("sat\nunsat\n", Interpreter.create().run(script + "(check-sat (not " + chain + "))"));
    }

    @Test
    void eliminatedSetStillLiesInTheUniverse() throws IOException {
        String script = """
                (declare-const s (Set Int)) (assert (= s (set.singleton 1)))
                (assert (not (set.member 1 (as set.universe (Set Int)))))""";
        assertEquals("unsat\n", Interpreter.create().run(simplified(script, "standard")));
    }

    @Test
    void freshSetIsNotConfinedToTheUniverse() throws IOException {
        String script = """
                (declare-const p Bool)
                (assert (not (set.subset (ite p (set.singleton 1) (set.singleton 2)) (as set.universe (Set Int)))))
                (declare-const s (Set Int)) (assert (set.member 3 s))""";
        assertEquals("sat\n", Interpreter.create().run(simplified(script, "elim-term-ite")));
        assertEquals(
                "sat\n",
                Interpreter.create()
                        .run(simplified(script.substring(0, script.indexOf("(declare-const s")), "elim-term-ite")));
    }

    @Test
    void eachCheckBecomesAScriptWithItsRequests() throws IOException {
        String script = DECLARATIONS + """
                (define-fun-rec twice ((n Int)) Int (ite (<= n 0) 0 (+ 2 (twice (- n 1)))))
                (assert (= x 3)) (push) (assert (< x y 4)) (check-sat) (pop)
                (check-sat-assuming ((= y (+ x 1)))) (get-value ((twice y)))""";
        assertEquals("unsat\nsat\n(((twice y) 8))\n", Interpreter.create().run(simplified(script, "standard")));
    }

    @Test
    void resultIsLinearInTheGraph() throws IOException {
        StringBuilder script = new StringBuilder("(declare-fun g (Int Int) Int)(declare-const x0 Int)");
        for (int i = 0; i < 500; i++) {
            script.append("(declare-const x%d Int)(assert (= x%d (g x%d x%d)))".formatted(i + 1, i + 1, i, i));
        }
        assertTrue(simplified(script + "(assert (< x500 x0))", "solve-eqs").length() < 2 * script.length());
    }

    @Test
    void splitIsAnErrorAtItsCheck() {
        SmtLibException error = assertThrows(
                SmtLibException.class,
                () -> simplified(DECLARATIONS + "(assert (or p (< x y)))\n(check-sat)", "split-clause"));
        assertEquals("line 5 column 1: the tactic left 2 goals, and a script can hold only one", error.getMessage());
    }
}
