package org.whittle.solver;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import io.vavr.collection.List;
import java.util.Random;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

/** The vocabulary of the solver's tests. */
final class Formulas {
    private static final Script DECLARATIONS = SmtLib.parseScript("""
            (declare-sort U 0)(declare-const u U)(declare-const v U)(declare-const w U)
            (declare-const x Int)(declare-const y Int)(declare-const z Int)(declare-const c Int)
            (declare-const p Bool)(declare-const q Bool)(declare-const r Bool)(declare-fun f (Int) Int)
            (declare-const X (Set Int))(define-fun universe () (Set Int) (as set.universe (Set Int)))
            (define-fun-rec g ((n Int)) Int (ite (<= n 0) c (g (- n 1))))
            """);

    private Formulas() {}

    static Term term(String text) {
        return DECLARATIONS.term(text);
    }

    static Symbol symbol(String name) {
        return (Symbol) term(name).operator();
    }

    static Sat sat(Result result) {
        return assertInstanceOf(Sat.class, result);
    }

    static Core core(Result result) {
        return assertInstanceOf(Unsat.class, result).core();
    }

    static Unknown unknown(Result result) {
        return assertInstanceOf(Unknown.class, result);
    }

    /** Clauses that say that just one person shook an odd number of hands: unsatisfiable, and hard to show. */
    static Term oddHandshakes(int people) {
        int[] partners =
                new Random(people).ints(0, people).distinct().limit(people).toArray();
        return Terms.and(List.range(0, people).flatMap(person -> {
            List<Term> hands = List.of(
                            "ring" + person,
                            "ring" + (person + 1) % people,
                            "chord" + person,
                            "chord" + partners[person])
                    .map(name -> Terms.constant(name, Sort.BOOL));
            return List.range(0, 16)
                    .filter(signs -> (Integer.bitCount(signs) % 2 == 0) == (person == 0))
                    .map(signs ->
                            Terms.or(hands.zipWithIndex((hand, i) -> (signs >> i & 1) == 1 ? Terms.not(hand) : hand)));
        }));
    }
}
