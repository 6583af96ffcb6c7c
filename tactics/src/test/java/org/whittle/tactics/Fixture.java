package org.whittle.tactics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.vavr.collection.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.whittle.rewriter.Rewriter;
import org.whittle.terms.Assertion;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

/** Symbols of every sort, and goals over them written as text. Assertion {@code i} is tracked by the label {@code i}. */
final class Fixture {
    static final Script SYMBOLS = SmtLib.parseScript("""
            (declare-sort U 0)
            (declare-const a U) (declare-const b U) (declare-const c U) (declare-const d U) (declare-fun h (U) U)
            (declare-const p Bool) (declare-const q Bool) (declare-const r Bool)
            (declare-const x Int) (declare-const y Int) (declare-const z Int) (declare-const n Int)
            (declare-const s Real) (declare-const t Real)
            (declare-fun f (Int) Int) (declare-fun g (Int Int) Int)
            (declare-const u (_ BitVec 8)) (declare-const v (_ BitVec 8)) (declare-const w (_ BitVec 8))
            (declare-const bit (_ BitVec 1)) (declare-const m (Array Int Int))
            (declare-datatype Pair ((pair (fst Int) (snd Int)))) (declare-const both Pair)
            (declare-datatype Box ((box (inside Pair)))) (declare-const boxed Box)
            (declare-datatype Ints ((nil) (cons (head Int) (tail Ints)))) (declare-const list Ints)
            (declare-datatype Colour ((red) (green) (blue))) (declare-const ink Colour) (declare-const paper Colour)
            (define-fun-rec down ((i Int)) Int (ite (<= i 0) n (down (- i 1))))
            """);

    private Fixture() {}

    static Term term(String text) {
        return SYMBOLS.term(text);
    }

    static Symbol symbol(String constant) {
        return (Symbol) term(constant).operator();
    }

    static Goal goal(String... formulas) {
        return Goal.of(Array.tabulate(formulas.length, i -> Assertion.tracked(term(formulas[i]), i)));
    }

    /** The one subgoal that a tactic leaves. */
    static Goal apply(Tactic tactic, Goal goal) {
        return tactic.apply(goal).subgoals().single();
    }

    static Goal apply(String tactic, String... formulas) {
        return apply(Tactics.parse(tactic), goal(formulas));
    }

    static Set<String> names(Goal goal) {
        return goal.toTerm()
                .freeSymbols()
                .reject(Symbol::isFresh)
                .map(Symbol::symbolName)
                .toJavaSet();
    }

    static Set<Object> labels(Dependencies dependencies) {
        return dependencies.labels().toJavaSet();
    }

    /** That the goal has just these formulas, up to simplification and order. */
    static void assertFormulas(Goal goal, String... expected) {
        assertEquals(
                goal(expected).simplified().assertions().map(Assertion::formula).toSet(),
                goal.simplified().assertions().map(Assertion::formula).toSet());
    }

    /** The notes of the tactics that were skipped, each as the tactic, a colon and the reason. */
    static List<String> skips(Tactic tactic, Goal goal) {
        List<String> notes = new ArrayList<>();
        tactic.apply(goal.withContext(TacticContext.of(Rewriter.standard(), new TacticListener() {
            @Override
            public void skipped(String name, String reason) {
                notes.add(name + ": " + reason);
            }
        })));
        return notes;
    }
}
