package org.whittle.solver;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import io.vavr.collection.List;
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

    /** One more pigeon than holes: unsatisfiable, and hard to show. */
    static Term pigeons(int holes) {
        List<List<Term>> seats = List.rangeClosed(0, holes)
                .map(bird -> List.range(0, holes).map(hole -> Terms.constant("p" + bird + "_" + hole, Sort.BOOL)));
        List<Term> apart =
                List.transpose(seats).flatMap(hole -> hole.combinations(2).map(pair -> Terms.not(Terms.and(pair))));
        return Terms.and(seats.map(Terms::or).appendAll(apart));
    }
}
