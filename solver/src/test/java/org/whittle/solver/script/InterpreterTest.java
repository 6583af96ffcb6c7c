package org.whittle.solver.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.solver.Solver;
import org.whittle.terms.Budget;

class InterpreterTest {
    private static final String START = "(declare-const x Int)(declare-const p Bool)(declare-const q Bool)\n";

    private static String run(String script) {
        return Interpreter.create().run(START + script);
    }

    @Test
    void valuesEchoTheirTermsAsSentOneToALine() {
        assertEquals(
                "sat\n((|x| (- 3))\n ((let ((y x)) (/ y 2)) (- (/ 3.0 2.0))))\n(- 2)\n",
                run(
                        "(assert (= x (- 3)))(check-sat)(get-value (|x| ( let ((y x)) ; why\n (/ y 2) )))(eval (+ x 1) :completion true)"));
    }

    @Test
    void modelDefinesEveryDeclaredSymbolWithoutLet() {
        assertEquals("""
                sat
                (
                  (define-fun |a b| () U (as @U_0 U))
                  (define-fun f ((x!2 Int) (x!3 Bool)) Int 0)
                  (define-fun x!1 () T (node (node leaf leaf) (node leaf leaf)))
                )
                """, Interpreter.create().run("""
                (declare-sort U 0) (declare-datatype T ((leaf) (node (l T) (r T))))
                (declare-const |a b| U) (declare-fun f (Int Bool) Int) (declare-const x!1 T)
                (define-const twig T (node leaf leaf)) (assert (= x!1 (node twig twig))) (check-sat) (get-model)"""));
    }

    @Test
    void printedModelSatisfiesTheAssertions() {
        String assertions = "(assert (< (f x p) (f (+ x 1) p) (select a x) (f 0 q) (select a 7)))(check-sat)";
        String replies =
                run("(declare-fun f (Int Bool) Int)(declare-const a (Array Int Int))" + assertions + "(get-model)");
        String definitions = replies.substring("sat\n(".length(), replies.lastIndexOf(')'));
        assertEquals("sat\n", Interpreter.create().run(definitions + assertions));
    }

    @Test
    void coreListsNamesAndAssumptionsAsSent() {
        assertEquals("unsat\n(|a b| (not |q|))\n((not |q|))\n", run("""
                (assert (! (> x 0) :named unrelated)) (assert (! (and p q) :named |a b|))
                (check-sat (not |q|)) (get-unsat-core) (get-unsat-assumptions)"""));
    }

    @Test
    void setsAreSpelledAsTheScriptSpellsThem() {
        String rest = " Int))(assert (= s (set.singleton 1)))(check-sat)(get-model)(simplify (set.card s))";
        assertEquals(
                "sat\n(\n  (define-fun s () (Set Int) (set.singleton 1))\n)\n(set.card s)\n",
                Interpreter.create().run("(declare-const s (Set" + rest));
        assertEquals(
                "sat\n(\n  (define-fun s () (FiniteSet Int) (set.singleton 1))\n)\n(set.size s)\n",
                Interpreter.create().run("(declare-const s (FiniteSet" + rest));
    }

    @Test
    void coreIsMinimalOnRequest() {
        assertEquals("unsat\n(b)\n", run("""
                (set-option :smt.core.minimize true)
                (assert (! (= x 1) :named a)) (assert (! (and (or p (< x 0)) (or (not p) (< x 0)) (> x 0)) :named b))
                (check-sat) (get-unsat-core)"""));
    }

    @Test
    void assignmentListsTheNamedFormulas() {
        assertEquals("sat\n((big true) (small false))\n", run("""
                (assert (or (! (> (! (+ x 1) :named next) 5) :named big) (! (< x 0) :named small)))
                (assert (= next 9)) (check-sat) (get-assignment)"""));
    }

    @Test
    void resultLastsThroughDeclarationsButNotThroughAssertions() {
        assertEquals(
                "sat\n((y false))\n(error \"line 3 column 11: there is no model: the present assertions have not been checked\")\n",
                run("(check-sat)(declare-const y Bool)(get-value (y))\n(assert p)(get-model)"));
    }

    @Test
    void popDropsAssertionsAndDeclarations() {
        assertEquals("(:assertion-stack-levels 3)\nunsat\nsat\n(p)\n", run("""
                (assert p) (push) (declare-const y Int) (push 2) (assert (not p)) (get-info :assertion-stack-levels)
                (check-sat) (pop 3) (declare-const y Bool) (check-sat) (get-assertions)"""));
    }

    @Test
    void globalDeclarationsOutliveEverythingButReset() {
        assertEquals("sat\n(error \"line 3 column 59: unknown symbol 'y'\")\n", run("""
                (set-option :global-declarations true) (push) (declare-const y Bool) (pop) (assert (not y))
                (reset-assertions) (assert y) (check-sat) (reset) (assert y)"""));
    }

    @Test
    void successConfirmsOnlyTheCommandsWithNoOtherReply() {
        assertEquals(
                "success\nsuccess\nsuccess\nsat\ntrue\nsuccess\n",
                run("(set-option :print-success true)(set-option :smt.mbqi false)(assert p)(check-sat)"
                        + "(get-option :print-success)(reset)(set-logic ALL)(exit)(check-sat)"));
    }

    @Test
    void echoKeepsItsQuotesUnlessAskedToFollowZ3() {
        assertEquals("\"a \"\"b\"\"\"\n", run("(echo \"a \"\"b\"\"\")"));
        assertEquals(
                "a\"\n",
                Interpreter.create().withOption(":smtlib2_compliant", "false").run("(echo \"a\"\"\")"));
        assertThrows(IllegalArgumentException.class, () -> Interpreter.create().withOption(":timeout", "soon"));
    }

    @Test
    void limitsGiveUnknownWithAReasonAndSurviveResettingAssertions() {
        Interpreter endless = Interpreter.of(() -> Solver.with(goal -> {
            Budget budget = goal.budget();
            while (true) {
                budget.spend(1);
            }
        }));
        String check = "(declare-const p Bool)(assert p)(check-sat)(get-info :reason-unknown)";
        assertEquals("unknown\n(:reason-unknown \"timeout\")\n", endless.run("(set-option :timeout 1)" + check));
        assertEquals(
                "unknown\n(:reason-unknown \"resourceout\")\n",
                endless.run("(set-option :rlimit 1000)(reset-assertions)" + check));
    }

    @Test
    void tacticsCanBeAppliedWithoutChangingTheAssertions() {
        assertEquals("""
                (goals
                (goal
                  p
                  :precision precise)
                )
                p
                unknown
                sat
                ((and true (not (not p))))
                """, run("""
                (assert (and true (not (not p)))) (apply simplify) (simplify (or p false))
                (check-sat-using fail) (check-sat-using (then simplify smt)) (get-assertions)"""));
    }

    @Test
    void contradictoryRealBoundsInABranchGiveAnIntegerNoFraction() {
        assertEquals("unsat\n", run("""
                (declare-const low Real) (declare-const high Real)
                (assert (or (and (<= 1.0 low 0.5) (<= 0 x 30)) (and (<= 1.0 high 0.25) (<= 1 x 7))))
                (check-sat)"""));
    }

    @Test
    void appliedTacticKnowsThatTheUniverseHoldsEverySet() {
        assertEquals("(goals\n(goal\n  false\n  :precision precise)\n)\n", run("""
                (declare-const X (Set Int))
                (assert (= X (set.singleton 1))) (assert (not (set.member 1 (as set.universe (Set Int)))))
                (apply solve-eqs)"""));
    }

    @Test
    void coreHasTheAssertionThatPutsAReadIntoTheUniverse() {
        assertEquals(
                "sat\nunsat\n(filled outside read)\nunsat\n(filled outside (set.member 1 (select A 1)))\n", run("""
                (declare-const A (Array Int (Set Int)))
                (assert (! (= A ((as const (Array Int (Set Int))) (set.singleton 1))) :named filled))
                (assert (! (not (set.member 1 (as set.universe (Set Int)))) :named outside))
                (check-sat)
                (push) (assert (! (>= (set.card (select A 0)) 0) :named read)) (check-sat) (get-unsat-core) (pop)
                (check-sat-assuming ((set.member 1 (select A 1)))) (get-unsat-core)"""));
    }

    @Test
    void quantifierIsNotSatisfiedByAUniverseThatLacksANamedElement() {
        assertEquals("sat\nunknown\nunknown\nsat\n", run("""
                (declare-sort Node 0) (declare-const one Node) (declare-const other Node)
                (push) (assert (forall ((a Node) (b Node)) (= a b))) (check-sat)
                (check-sat-assuming ((distinct (as @Node_0 Node) (as @Node_1 Node))))
                (assert (= one (as @Node_0 Node))) (assert (= other (as @Node_1 Node))) (check-sat) (pop)
                (assert (= other (as @Node_1 Node))) (check-sat)"""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"smt", "(then simplify smt)", "(then split-clause simplify smt)"})
    void searchAsATacticDoesNotLoseANamedElementEither(String tactic) {
        String replies = run("""
                (declare-sort Node 0) (assert (forall ((a Node) (b Node)) (= a b))) (assert (or p q))
                (assert (distinct (as @Node_0 Node) (as @Node_1 Node))) (apply %s)""".formatted(tactic));
        assertTrue(replies.contains("the tactic failed: a quantifier"), replies);
    }

    @Test
    void versionIsTheProjects() throws IOException {
        assertTrue(Files.readString(Path.of("pom.xml")).contains("<version>" + Interpreter.version()));
        assertEquals(
                "(:version \"" + Interpreter.version() + "\")\nunsupported\n",
                run("(get-info :version)(get-info :colour)"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(assert (and false (! (> z 0) :named y)))",
                "(assert (! false :named y) extra)",
                "(declare-const y Int Int)",
                "(declare-datatypes ((D 0)) (((y) (x))))",
                "(declare-datatype Loop ((y (next Loop))))",
                "(define-fun-rec y ((x Bool)) Int x)",
                "(define-fun y () Int (let ((p 1) (p 2)) p))",
                "(push 9000000000)",
                "(push 1 1)",
                "(pop 1)",
                "(reset now)",
                "(set-option :print-success yes)",
                "(check-sat-assuming (x))",
                "(check-sat-using (then simplfy smt))",
                "(apply fail)",
                "(get-value ())",
                "(get-unsat-core)",
                "(get-proof)",
                "(assert (= ((_ repeat 2000000000) #xff) #xff))",
                "()",
                ")",
                "stray words here",
                "((check-sat))"
            })
    void badCommandGetsOneErrorAndChangesNothing(String command) {
        String replies = run("(assert (> x 0))" + command
                + "\n(declare-const y Real)(get-info :assertion-stack-levels)(check-sat)(assert (< x 0))(check-sat p)");
        assertTrue(
                replies.matches(
                        "\\(error \"line 2 column \\d+: [^\n]*\"\\)\n\\(:assertion-stack-levels 0\\)\nsat\nunsat\n"),
                replies);
        assertFalse(replies.contains("internal"), replies);
    }

    @Property(seed = "3", tries = 400)
    void damagedScriptsGiveNoInternalError(@ForAll long seed) {
        List<String> tokens = new ArrayList<>(List.of("""
                ( declare-datatypes ( ( L 1 ) ) ( ( par ( T ) ( ( nil ) ( cons ( h T ) ( t ( L T ) ) ) ) ) ) )
                ( define-sort S ( X ) ( Array X ( _ BitVec 4 ) ) ) ( declare-fun a ( ) ( S Int ) ) ( push 1 )
                ( define-fun-rec n ( ( l ( L Int ) ) ) Int ( match l ( ( nil 0 ) ( ( cons _ r ) 1 ) ) ) )
                ( assert ( ! ( let ( ( b ( select a 1 ) ) ) ( = ( ( _ extract 1 0 ) b ) #b01 ) ) :named c ) )
                ( simplify ( forall ( ( i Int ) ) ( < 1.5 ( n ( cons i ( as nil ( L Int ) ) ) ) ) ) ) ( pop 1 )""".split("\\s", -1)));
        Random random = new Random(seed);
        String other = tokens.get(random.nextInt(tokens.size()));
        int place = random.nextInt(tokens.size());
        tokens.set(place, List.of("", other, other + " " + tokens.get(place)).get(random.nextInt(3)));
        String replies = Interpreter.create().run(String.join(" ", tokens));
        assertFalse(replies.contains("internal"), replies);
    }

    @Test
    void eachReplyIsSentBeforeMoreIsRead() throws IOException {
        List<String> commands = List.of("(check-sat)", "(echo \"a\")", "(assert nothing)", "(exit)");
        ByteArrayOutputStream replies = new ByteArrayOutputStream();
        List<Long> linesAtEachCommand = new ArrayList<>();
        InputStream client = new InputStream() {
            private InputStream command = InputStream.nullInputStream();

            private InputStream current() throws IOException {
                if (command.available() == 0) {
                    command = new ByteArrayInputStream(
                            commands.get(linesAtEachCommand.size()).getBytes(UTF_8));
                    linesAtEachCommand.add(replies.toString(UTF_8).lines().count());
                }
                return command;
            }

            @Override
            public int read() throws IOException {
                return current().read();
            }

            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                return current().read(target, offset, length);
            }
        };
        assertFalse(Interpreter.create().converse(client, replies));
        assertEquals(List.of(0L, 1L, 2L, 3L), linesAtEachCommand);
    }

    @Test
    void namesOutliveTheSweepOfThoseThatWerePopped() {
        StringBuilder script = new StringBuilder("(assert p)");
        for (int i = 0; i < 70_000; i++) {
            script.append("(push)(declare-const y").append(i).append(" Int)(pop)");
        }
        assertEquals("unsat\n", run(script + "(check-sat (not p))"));
    }
}
