package org.whittle.solver.quant;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.whittle.solver.Sat;
import org.whittle.solver.Settings;
import org.whittle.solver.Solver;
import org.whittle.solver.Unsat;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.ElementValue;
import org.whittle.terms.model.FunctionTable;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;
import org.whittle.terms.smtlib.SmtLib;

class ModelBasedTest {
    private static final Sort U = SmtLib.parseScript("(declare-sort U 0)(declare-const a U)")
            .term("a")
            .sort();
    private static final Symbol A = Symbol.constant("a", U);
    private static final Symbol B = Symbol.constant("b", U);
    private static final Symbol P = Symbol.function("p", List.of(U), Sort.BOOL);

    /** Two nested variables can tell at most two elements on each side of the predicate from the two constants. */
    private static final int ENOUGH_ELEMENTS = 6;

    @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
    void formulasThatBoundASortAgreeWithBruteForceUnderPushAndPop(@ForAll long seed) {
        Random random = new Random(seed);
        Solver solver = random.nextBoolean() ? Solver.create() : Solver.with(Tactics.skip());
        solver.configure(Settings.defaults().withModelChecking(true).withWorkLimit(20_000_000));
        List<Model> structures = structures();
        for (int step = 0; step < 6; step++) {
            if (solver.depth() > 0 && random.nextInt(3) == 0) {
                solver.pop();
            }
            solver.push();
            solver.add(formula(List.of(A.apply(), B.apply()), 3, random));
            Term all = Terms.and(solver.assertions());
            Class<?> expected = structures.stream().anyMatch(model -> model.bool(all)) ? Sat.class : Unsat.class;
            assertInstanceOf(expected, solver.check(), solver::toScript);
        }
    }

    private static Term formula(List<Term> terms, int depth, Random random) {
        int kind = depth == 0 ? 0 : random.nextInt(5);
        Term result;
        if (kind == 0) {
            Term term = terms.get(random.nextBoolean() ? terms.size() - 1 : random.nextInt(terms.size()));
            result = random.nextInt(3) == 0 ? P.apply(term) : Terms.eq(term, terms.get(random.nextInt(terms.size())));
        } else if (kind <= 2 && terms.size() < 4) {
            List<Term> inner = new ArrayList<>(terms);
            Term variable = Terms.constant("x" + terms.size(), U);
            inner.add(variable);
            result = Terms.forall(variable, formula(inner, depth, random));
        } else {
            result = Terms.or(formula(terms, depth - 1, random), formula(terms, depth - 1, random));
        }
        return random.nextInt(3) == 0 ? Terms.not(result) : result;
    }

    /** All up to isomorphism: the predicate holds of a prefix, and each constant is at or next to an end. */
    private static List<Model> structures() {
        List<Model> all = new ArrayList<>();
        for (int size = 1; size <= ENOUGH_ELEMENTS; size++) {
            Map<List<Value>, Value> rows = new HashMap<>();
            for (int prefix = 0; prefix <= size; prefix++) {
                for (int a : new int[] {0, size - 1}) {
                    for (int b : new int[] {0, 1 % size, Math.max(0, size - 2), size - 1}) {
                        all.add(Model.builder()
                                .put(P, FunctionTable.of(rows, BoolValue.FALSE))
                                .put(A, ElementValue.of(U, a))
                                .put(B, ElementValue.of(U, b))
                                .universe(U, size)
                                .build());
                    }
                }
                rows.put(List.of(ElementValue.of(U, prefix)), BoolValue.TRUE);
            }
        }
        return all;
    }
}
