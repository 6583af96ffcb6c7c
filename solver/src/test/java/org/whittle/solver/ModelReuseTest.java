package org.whittle.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

/** Long sessions that stay satisfiable for the most part, so that checks extend the last model. */
class ModelReuseTest {
    private static final int STEPS = 150;

    // N is the step's number, O an earlier one's and K a small number.
    private static final List<String> COMMON = List.of(
            "(> xN (+ xO K))",
            "(= xN (ite (< xO K) (f xO) (+ xO 1)))",
            "(> (f xN) (f (+ xO K)))",
            "(distinct (f (f xN)) xO K)",
            "(or (> (f K) xN) (= xO K))",
            "(bvult wO (bvadd wN #x01))",
            "(=> pN (< xN xO))",
            "(or (not pO) (> (div xN xO) K))",
            "(= lN (cons xO lO))",
            "(> (head lO) xN)");
    private static final List<String> ARRAYS = List.of(
            "(> (select a0 xN) xO)",
            "(< (select aO (+ xO K)) xN)",
            "(= aN (store aO xO xN))",
            "(distinct aN aO)",
            "(= (select (store aO xN K) xO) (select aN N))");
    private static final List<String> ELEMENTS = List.of(
            "(distinct uN uO)",
            "(distinct (h uN) (h uO) uO)",
            "(or (= uN (h uO)) (= uN uO))",
            "(= (size uN) (+ xO N))");
    private static final Script DECLARATIONS = declarations();

    private record Answer(Sat sat, List<Term> formulas) {}

    private static Script declarations() {
        StringBuilder text = new StringBuilder("""
                (declare-sort U 0)(declare-datatype L ((nil) (cons (head Int) (tail L))))
                (declare-fun f (Int) Int)(declare-fun h (U) U)(declare-fun size (U) Int)""");
        for (int i = 0; i <= STEPS; i++) {
            text.append("""
                    (declare-const xN Int)(declare-const wN (_ BitVec 8))(declare-const pN Bool)
                    (declare-const aN (Array Int Int))(declare-const uN U)(declare-const lN L)""".replace("N", "" + i));
        }
        return SmtLib.parseScript(text.toString());
    }

    private static Term draw(List<String> shapes, int step, Random random) {
        return DECLARATIONS.term(shapes.get(random.nextInt(shapes.size()))
                .replace("N", "" + step)
                .replace("O", "" + random.nextInt(step))
                .replace("K", "" + random.nextInt(5)));
    }

    @Property(tries = 8, seed = "1")
    void extendedModelsHoldAtOnceAndAfterTheSolverHasMovedOn(@ForAll long seed, @ForAll boolean arrays) {
        Random random = new Random(seed);
        List<String> shapes = new ArrayList<>(COMMON);
        shapes.addAll(arrays ? ARRAYS : ELEMENTS);
        Solver solver = random.nextBoolean() ? Solver.create() : Solver.with(Tactics.skip());
        List<Answer> answers = new ArrayList<>();
        List<List<Term>> scopes = new ArrayList<>(List.of(new ArrayList<>()));
        for (int step = 1; step <= STEPS; step++) {
            if (scopes.size() == 1 || random.nextInt(3) == 0) {
                solver.push();
                scopes.add(new ArrayList<>());
            }
            Term added = draw(shapes, step, random);
            solver.add(added);
            scopes.get(scopes.size() - 1).add(added);
            if (random.nextInt(4) == 0) {
                continue;
            }
            List<Term> assumed = random.nextInt(4) == 0 ? List.of(draw(shapes, step, random)) : List.of();
            Result result = solver.check(assumed.toArray(new Term[0]));
            if (result instanceof Sat sat) {
                List<Term> all = new ArrayList<>(assumed);
                scopes.forEach(all::addAll);
                assertEquals(BoolValue.TRUE, sat.value(Terms.and(all)).get());
                answers.add(new Answer(sat, all));
            }
            if (!(result instanceof Sat) || random.nextInt(10) == 0) {
                solver.pop();
                scopes.remove(scopes.size() - 1);
            }
        }
        assertFalse(answers.isEmpty());
        answers.forEach(answer -> assertTrue(answer.sat.model().bool(Terms.and(answer.formulas))));
        assertTrue(solver.statistics().count("models.extended") > 0);
    }
}
