package org.whittle.solver.engine.quant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.whittle.solver.Settings;
import org.whittle.solver.Solver;
import org.whittle.solver.Statistics;
import org.whittle.solver.Trace;
import org.whittle.solver.Unknown;
import org.whittle.solver.Unsat;
import org.whittle.solver.script.Interpreter;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Quantifier;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

class EMatchingTest {
    private static final Sort U = Sort.uninterpreted("U");
    private static final Symbol F = Symbol.function("f", List.of(U), U);
    private static final Symbol G = Symbol.function("g", List.of(U, U), U);
    private static final Symbol SEEN = Symbol.function("seen", List.of(U), Sort.BOOL);
    private static final Symbol FOUND = Symbol.function("found", List.of(U, U), Sort.BOOL);
    private static final Term X = Terms.constant("x", U);
    private static final Term Y = Terms.constant("y", U);
    private static final String DECLARED = "(declare-fun f (Int) Int) (declare-fun g (Int) Int) (declare-const c Int)";

    private static Solver matching() {
        return Solver.with(Tactics.parse("skip")).configure(Settings.defaults().withPatternsOnly(true));
    }

    private static Statistics run(String expected, String script) {
        Solver solver = Solver.with(Tactics.parse("skip"));
        assertEquals(
                expected,
                Interpreter.of(() -> solver)
                        .run(DECLARED + script + "(check-sat)")
                        .strip());
        return solver.statistics();
    }

    @Test
    void manyInstancesAtTheInputsOwnTermsDoNotWaitAsALoopDoes() {
        StringBuilder script = new StringBuilder("""
                (declare-sort S 0) (declare-fun next (S S) Bool) (declare-fun on (S) Bool) (declare-fun wire (S) Bool)
                (assert (forall ((a S) (b S)) (! (=> (next a b) (= (on b) (wire a))) :pattern ((next a b)))))
                (assert (forall ((a S)) (! (= (wire a) (on a)) :pattern ((wire a)))))
                (declare-const s0 S) (assert (on s0))""");
        for (int i = 1; i <= 200; i++) {
            script.append("(declare-const s%d S) (assert (next s%d s%d))".formatted(i, i - 1, i));
        }
        assertEquals(0, run("unsat", script + "(assert (not (on s200)))").count("engine.final-checks"));
    }

    private static Term constant(Random random) {
        return Terms.constant("c" + random.nextInt(3), U);
    }

    /** A term in which the leaf occurs. */
    private static Term around(Term leaf, Random random) {
        Term term = leaf;
        for (int depth = 1 + random.nextInt(2); depth > 0; depth--) {
            Term other = random.nextBoolean() ? leaf : constant(random);
            term = random.nextBoolean()
                    ? F.apply(term)
                    : random.nextBoolean() ? G.apply(term, other) : G.apply(other, term);
        }
        return term;
    }

    /** The term with each part replaced by a new constant, which one of the equations defines. */
    private static Term flattened(Term term, List<Term> equations, List<Term> mentions) {
        Term[] arguments = term.argumentArray();
        for (int i = 0; i < arguments.length; i++) {
            Term part = flattened(arguments[i], equations, mentions);
            arguments[i] = Terms.constant("part" + equations.size(), U);
            equations.add(Terms.eq(arguments[i], part));
        }
        Term flat = arguments.length == 0 ? term : term.withArguments(arguments);
        mentions.add(SEEN.apply(flat));
        return flat;
    }

    /** The terms, the merges that make them match, and the quantifier come in any order, at any scope or level. */
    @Property(tries = 300, seed = "16")
    void plantedMatchIsFoundWhicheverPartComesLast(@ForAll long seed) {
        Random random = new Random(seed);
        Term[] pattern = random.nextBoolean()
                ? new Term[] {G.apply(around(X, random), around(Y, random))}
                : new Term[] {around(X, random), G.apply(around(X, random), Y)};
        Term left = Terms.constant("left", U);
        Term right = Terms.constant("right", U);
        List<Term> facts = new ArrayList<>();
        List<Term> mentions = new ArrayList<>();
        for (Term term : pattern) {
            flattened(term.substitute(X, left).substitute(Y, right), facts, mentions);
        }
        facts.addAll(mentions);
        facts.add(Terms.not(FOUND.apply(left, right)));
        facts.add(Quantifier.forall(List.of(X, Y), FOUND.apply(X, Y))
                .withPattern(pattern)
                .toTerm());
        java.util.Collections.shuffle(facts, random);
        Solver solver = matching();
        for (int round = 0; round < 2; round++) {
            solver.push();
            List<Term> assumed = new ArrayList<>();
            for (Term fact : facts) {
                switch (random.nextInt(4)) {
                    case 0 -> assumed.add(fact);
                    case 1 -> {
                        solver.check();
                        solver.push();
                        solver.add(fact);
                    }
                    default -> solver.add(fact);
                }
            }
            assertInstanceOf(Unsat.class, solver.check(assumed), solver::toScript);
            while (solver.depth() > 0) {
                solver.pop();
            }
            assertFalse(solver.check(Terms.not(FOUND.apply(left, right))) instanceof Unsat);
        }
    }

    @Test
    void inferredPatternDoesNotFeedItself() {
        Statistics counts = run(
                "unknown",
                "(set-option :smt.mbqi false) (assert (forall ((x Int)) (> (f x) (f (g x))))) (assert (> (f (g c)) 0))");
        assertEquals(1, counts.count("quant.instances"));
    }

    @Test
    void noPatternIsNotInferred() {
        String script =
                "(set-option :smt.mbqi false) (assert (forall ((x Int)) (! (> (f x) (g x) 0) %s))) (assert (< (f c) 0))";
        run("unsat", script.formatted(":no-pattern (g x)"));
        run("unknown", script.formatted(":no-pattern (f x)"));
    }

    @Test
    void falsifiedInstanceGoesBeforeCheaperOnes() {
        Statistics counts = run("unsat", """
                (set-option :smt.mbqi false) (set-option :smt.qi.eager_threshold 0)
                (assert (forall ((x Int)) (! (> (f x) (f (g x))) :pattern ((f x)))))
                (assert (forall ((x Int)) (! (> (f x) 0) :pattern ((f x)) :weight 9)))
                (assert (< (f c) 0))""");
        assertEquals(1, counts.count("lemmas.falsified-instance"));
        assertEquals(1, counts.count("quant.instances"));
    }

    @Test
    void matchingLoopIsNamedWithItsPatterns() {
        Solver solver = matching();
        solver.add(Quantifier.forall(List.of(X), SEEN.apply(G.apply(X, X)))
                .withPattern(F.apply(X))
                .withId("pair")
                .toTerm());
        solver.add(Quantifier.forall(List.of(X), FOUND.apply(X, F.apply(X)))
                .withPattern(SEEN.apply(X))
                .withId("step")
                .toTerm());
        solver.add(SEEN.apply(Y));
        // This never matches, and keeps the candidate from being a model by chance.
        solver.add(Quantifier.forall(List.of(X), Terms.not(SEEN.apply(X)))
                .withPattern(G.apply(X, F.apply(X)))
                .toTerm());
        Trace trace = Trace.of(solver, solver::check);
        assertTrue(assertInstanceOf(Unknown.class, trace.result()).candidate().isDefined());
        assertEquals(10, trace.statistics().count("quant.instances.pair"));
        assertEquals(20, trace.statistics().count("quant.generation.pair"));
        assertTrue(
                trace.toString().matches("(?s).*matching loop, 10 turns: pair \\{\\(f .*} -> step \\{\\(seen .*"),
                trace::toString);
    }
}
