package org.whittle.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vavr.collection.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.whittle.solver.Result;
import org.whittle.solver.Sat;
import org.whittle.solver.Solver;
import org.whittle.solver.Unsat;
import org.whittle.tactics.Tactics;
import org.whittle.terms.DatatypeDeclaration;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;
import org.whittle.terms.smtlib.SmtLib;

/** Each theory that builds on congruence closure, without a pipeline, against all assignments over small sorts. */
class EngineBruteForceTest {
    private static final Sort COLOUR = DatatypeDeclaration.named("Colour")
            .constructor("red")
            .constructor("green")
            .constructor("blue")
            .sort();
    private static final Sort PAIR = DatatypeDeclaration.named("Pair")
            .constructor("pair")
            .field("flag", Sort.BOOL)
            .field("colour", COLOUR)
            .sort();

    private static Arbitrary<java.util.List<Term>> over(Feature theory, Sort... sorts) {
        return Generators.over(theory, Feature.DATATYPES)
                .withSorts(sorts)
                .withConstants(2)
                .formulas()
                .list()
                .ofMinSize(2)
                .ofMaxSize(5);
    }

    @Provide
    Arbitrary<java.util.List<Term>> arrays() {
        return over(Feature.ARRAYS, Sort.array(COLOUR, Sort.BOOL));
    }

    @Provide
    Arbitrary<java.util.List<Term>> datatypes() {
        return over(Feature.DATATYPES, PAIR);
    }

    @Provide
    Arbitrary<java.util.List<Term>> sets() {
        return over(Feature.SETS, Sort.set(COLOUR));
    }

    @Property(seed = "1", tries = 150)
    void arraysAgreeWithBruteForce(@ForAll("arrays") java.util.List<Term> formulas) {
        compare(formulas);
    }

    @Property(seed = "2", tries = 150)
    void datatypesAgreeWithBruteForce(@ForAll("datatypes") java.util.List<Term> formulas) {
        compare(formulas);
    }

    @Property(seed = "3", tries = 150)
    void setsAgreeWithBruteForce(@ForAll("sets") java.util.List<Term> formulas) {
        compare(formulas);
    }

    private static void compare(java.util.List<Term> formulas) {
        Term all = Terms.and(formulas);
        List<Symbol> symbols = all.freeSymbols().toList();
        Assume.that(symbols.forAll(
                symbol -> !symbol.isUniverse() && Domains.largest().size(symbol.range()) < 10));
        Solver solver = Solver.with(Tactics.skip());
        formulas.forEach(solver::add);
        Result result = solver.check();
        if (result instanceof Sat sat) {
            assertTrue(sat.model().bool(all), () -> SmtLib.print(formulas));
        } else {
            assertTrue(
                    result instanceof Unsat && !hasModel(all, symbols, Model.builder()), () -> SmtLib.print(formulas));
        }
    }

    private static boolean hasModel(Term formula, List<Symbol> open, Model.Builder chosen) {
        if (open.isEmpty()) {
            return Evaluator.of(chosen.build()).holds(formula);
        }
        Domains domains = Domains.largest();
        Sort sort = open.head().range();
        return List.range(0, domains.size(sort))
                .exists(ordinal ->
                        hasModel(formula, open.tail(), chosen.put(open.head(), domains.valueAt(sort, ordinal))));
    }
}
