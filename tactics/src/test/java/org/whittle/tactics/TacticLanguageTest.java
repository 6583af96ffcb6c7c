package org.whittle.tactics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Try;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whittle.terms.smtlib.SmtLibException;

class TacticLanguageTest {
    private static String problem(String text) {
        return assertThrows(SmtLibException.class, () -> Tactics.parse(text)).getMessage();
    }

    @Test
    void tacticPrintsAsTextThatParsesBack() {
        String text = "(then (repeat (or-else simplify fail) 3) (repeat skip) (par-or nnf (try-for solve-eqs 50))"
                + " (par-then split-clause (try-for-work skip 9)) (fail-if (not is-qfbv))"
                + " (when (and (<= size 2.5) has-arrays) (using-params ackermannize :max-lemmas 7 :arrays false))"
                + " (cond (= depth (- 0 1)) skip fail))";
        assertEquals(text, Tactics.parse(text).toString());
        String standard = Tactics.standard().toString();
        assertEquals(standard, Tactics.parse(standard).toString());
    }

    @Test
    void namesOfZ3AreAccepted() {
        assertEquals(
                "(then elim-unconstrained propagate-bounds break-symmetries ackermannize"
                        + " (cond size (using-params solve-eqs :context-solve false) skip))",
                Tactics.parse("(and-then elim-uncnstr propagate-ineqs symmetry-reduce ackermannize_bv"
                                + " (if size (! solve-eqs :context_solve false) skip))")
                        .toString());
    }

    @Test
    void parameterReachesEachTacticInsideThatHasIt() {
        assertEquals(
                "(then (using-params solve-eqs :max-rounds 1) nnf (using-params propagate-values :max-rounds 2))",
                Tactics.parse("(using-params (then solve-eqs nnf (with propagate-values :max-rounds 2)) :max-rounds 1)")
                        .toString());
    }

    @Test
    void unknownNameGetsItsPlaceAndTheNearestMatch() {
        assertEquals(
                "line 1 column 12: unknown tactic 'solve-eq'; did you mean 'solve-eqs'?",
                problem("(then skip solve-eq)"));
        assertTrue(problem("(repaet skip)").endsWith("did you mean 'repeat'?"));
        assertTrue(problem("(when num-expr skip)").endsWith("did you mean 'num-exprs'?"));
        assertTrue(problem("(using-params solve-eqs :max-round 1)").endsWith("did you mean ':max-rounds'?"));
    }

    @Test
    void malformedTextIsRefusedWithItsCause() {
        assertTrue(problem("(using-params solve-eqs :max-rounds true)").contains("must be a number"));
        assertTrue(problem("(using-params solve-eqs :max-rounds)").contains("each have a value"));
        assertTrue(problem("(repeat skip many)").contains("expected a number"));
        assertTrue(problem("(then)").contains("one or more tactics"));
        assertTrue(problem("()").contains("expected a name"));
        assertTrue(problem("(when (< size) skip)").contains("two probes"));
        assertTrue(problem("(then ".repeat(5000) + "skip" + ")".repeat(5000)).contains("at most 200 deep"));
    }

    @Test
    void parameterOfAnotherTacticOrOutOfRangeIsRefused() {
        Parameter<Integer> rounds = TacticParameters.SOLVE_EQS_MAX_ROUNDS;
        assertThrows(IllegalArgumentException.class, () -> Tactics.nnf().with(rounds, 1));
        assertThrows(IllegalArgumentException.class, () -> Tactics.solveEqs().with(rounds, -1));
    }

    /** A tactic as a user's jar would have it. */
    public static final class Reverse extends NamedTactic {
        public Reverse() {
            super("reverse", "turns the order of the assertions round");
        }

        @Override
        protected TacticResult run(Goal goal, Parameters values) {
            Derivation next = goal.derive();
            goal.assertions().reverse().forEach(next::add);
            return next.build();
        }
    }

    /** A probe as a user's jar would have it. */
    public static final class IsPair extends NamedProbe {
        public IsPair() {
            super("is-pair", "whether there are two assertions");
        }

        @Override
        public double measure(Goal goal) {
            return goal.size() == 2 ? 1 : 0;
        }
    }

    @Test
    void tacticAndProbeOfAUserJoinByAServiceLine(@TempDir Path jar) throws IOException {
        Path services = Files.createDirectories(jar.resolve("META-INF/services"));
        Files.writeString(services.resolve(NamedTactic.class.getName()), Reverse.class.getName());
        Files.writeString(services.resolve(NamedProbe.class.getName()), IsPair.class.getName());
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader withJar = new URLClassLoader(new URL[] {jar.toUri().toURL()}, usual)) {
            Thread.currentThread().setContextClassLoader(withJar);
            assertEquals(
                    Fixture.term("(and q p)"),
                    Fixture.apply("(when is-pair reverse)", "p", "q").toTerm());
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }

    @Test
    void everyBuiltInTacticIsListedUnderANameOfItsOwn() throws IOException {
        Set<String> declared;
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/whittle/tactics/internal"))) {
            declared = List.ofAll(files)
                    .filter(Files::isRegularFile)
                    .filter(file -> Try.of(() -> Files.readString(file)).get().contains(" extends NamedTactic "))
                    .map(file -> file.getFileName().toString().replace(".java", ""))
                    .toJavaSet();
        }
        Seq<NamedTactic> listed =
                Tactics.available().filter(tactic -> tactic.getClass().getName().startsWith("org.whittle.tactics."));
        assertEquals(
                declared,
                listed.map(tactic -> tactic.getClass().getSimpleName()).toJavaSet());
        assertEquals(listed, listed.distinctBy(NamedTactic::name));
    }
}
