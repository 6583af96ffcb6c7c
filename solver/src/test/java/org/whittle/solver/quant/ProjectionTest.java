package org.whittle.solver.quant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.whittle.rewriter.Rewriter;
import org.whittle.solver.Sat;
import org.whittle.solver.Scope;
import org.whittle.solver.Solver;
import org.whittle.solver.SolverTactics;
import org.whittle.solver.Unsat;
import org.whittle.solver.engine.Engine;
import org.whittle.tactics.Goal;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Operator;
import org.whittle.terms.Operators;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.Value;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

class ProjectionTest {
    private static final int REACH = 2;
    private static final Sort BITS = Sort.bitVec(3);
    private static final Script SYMBOLS = SmtLib.parseScript("""
            (declare-const a Int) (declare-const b Int) (declare-const r Real) (declare-const s Real) (declare-const p Bool)
            (declare-const u (_ BitVec 32)) (declare-const v (_ BitVec 32)) (declare-fun f (Int) Int)
            """);

    /** A formula with quantifiers, and the same with each written out over its box. */
    private record Drawn(Term quantified, Term written) {}

    @Property(seed = "1", tries = 120, shrinking = ShrinkingMode.OFF)
    void eliminationAgreesWithTheEvaluatorOnABox(@ForAll long seed) {
        Random random = new Random(seed);
        List<Term> parameters = constants(
                "a", 2, random.nextInt(3) == 0 ? List.of(BITS) : List.of(Sort.INT, Sort.INT, Sort.REAL), random);
        Drawn drawn = nest(parameters, 1 + random.nextInt(3), random);
        Term result = qe(drawn.quantified);
        assertFalse(result.uses(Feature.BINDERS), drawn.quantified::toString);
        for (Model point : box(parameters)) {
            assertEquals(point.bool(drawn.written), point.bool(result), () -> drawn.quantified + " at " + point);
        }
    }

    @Property(seed = "2", tries = 60, shrinking = ShrinkingMode.OFF)
    void wrongValueOfAQuantifierGetsAValidLemmaThatTheModelFalsifies(@ForAll long seed) {
        Random random = new Random(seed);
        List<Term> parameters = constants("a", 2, random.nextBoolean() ? List.of(BITS) : List.of(Sort.INT), random);
        Drawn drawn = nest(parameters, 1 + random.nextInt(3), random);
        ProjectionCheck check = new ProjectionCheck(() -> new Engine(0));
        List<Model> box = box(parameters);
        for (int i = 0; i < 4; i++) {
            Model point = box.get(random.nextInt(box.size()));
            boolean truth = point.bool(drawn.written);
            Evaluator model = Evaluator.withDefaults(point);
            assertEquals(
                    new ProjectionCheck.Verdict(null, null),
                    check.check(drawn.quantified, truth, model, Budget.unlimited()));
            Term lemma = check.check(drawn.quantified, !truth, model, Budget.unlimited())
                    .lemma();
            assertNotNull(lemma);
            assertFalse(point.bool(lemma.substitute(drawn.quantified, Terms.bool(!truth))));
            Term valid = lemma.substitute(drawn.quantified, drawn.written);
            assertTrue(box.stream().allMatch(other -> other.bool(valid)), lemma::toString);
        }
    }

    @Property(seed = "3", tries = 80, shrinking = ShrinkingMode.OFF)
    @SuppressWarnings("try")
    void unboundedVariablesLeaveJustThePointsThatTheSolverCanExtend(@ForAll long seed) {
        Random random = new Random(seed);
        List<Sort> sorts = random.nextBoolean() ? List.of(Sort.REAL) : List.of(Sort.INT, Sort.INT, Sort.REAL);
        List<Term> parameters = constants("a", 2, sorts, random);
        List<Term> variables = constants("x", 1 + random.nextInt(2), sorts, random);
        Term body = new LinearFormulas(random)
                .formula(Array.ofAll(parameters).appendAll(variables).asJava(), 3);
        Term result = SolverTactics.eliminate(variables, body);
        Solver solver = Solver.with(Tactics.skip());
        solver.add(body);
        List<Model> box = box(parameters);
        for (Model point : Array.fill(8, () -> box.get(random.nextInt(box.size())))) {
            try (Scope unused = solver.push()) {
                parameters.forEach(parameter -> solver.add(
                        Terms.eq(parameter, point.evaluate(parameter).get().term())));
                assertEquals(solver.check() instanceof Sat, point.bool(result), () -> body + " at " + point);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (exists ((x Real)) (< r x s)); (< r s)
            (exists ((x Int)) (= (* 2 x) (+ (f a) 1))); (= (mod (+ (f a) 1) 2) 0)
            (exists ((x Int) (y Int)) (= (+ (* 6 x) (* 10 y)) a)); (= (mod a 2) 0)
            (forall ((x Int)) (exists ((y Int)) (and (< x y) (= (mod y 1000003) a)))); (and (<= 0 a) (<= a 1000002))
            (forall ((x Real)) (exists ((n Int)) (< x n (+ x r)))); (> r 1.0)
            (exists ((x (_ BitVec 32))) (and (bvult u x) (bvult x v))); (and (bvult u v) (distinct (bvadd u #x00000001) v))
            (forall ((x (_ BitVec 32))) (exists ((y (_ BitVec 32))) (= (bvadd (bvnot y) x) u))); true
            (exists ((x (_ BitVec 32))) (= (bvand x u) v)); (= (bvand u v) v)
            (forall ((q Bool) (x Int)) (or p (< x a) (> (ite q x b) b) (not q))); (or p (> a b))
            """)
    void eliminationTakesFewRoundsHoweverLargeTheNumbers(String formula, String expected) {
        Term result = SolverTactics.qe()
                .apply(Goal.of(SYMBOLS.term(formula))
                        .withBudget(Budget.unlimited().limitedTo(3_000_000)))
                .subgoals()
                .single()
                .toTerm();
        assertFalse(result.uses(Feature.BINDERS));
        Solver solver = Solver.with(Tactics.standard());
        solver.add(Terms.xor(result, SYMBOLS.term(expected)));
        assertTrue(solver.check() instanceof Unsat, result::toString);
    }

    @Test
    void innerQuantifierGoesWhereTheOuterMustStay() {
        assertSame(
                Rewriter.simplify(SYMBOLS.term("(forall ((i Int)) (< (+ i 1) (f i)))")),
                qe(SYMBOLS.term("(forall ((i Int)) (exists ((j Int)) (< i j (f i))))")));
        assertNull(PureFormula.of(SYMBOLS.term("(exists ((i Int)) (< (* i a) b))"), Goal.of()));
    }

    private static Term qe(Term formula) {
        return SolverTactics.qe().apply(Goal.of(formula)).subgoals().single().toTerm();
    }

    private static List<Term> constants(String stem, int count, List<Sort> sorts, Random random) {
        return Array.tabulate(count, i -> Terms.constant(stem + i, sorts.get(random.nextInt(sorts.size()))))
                .asJava();
    }

    private static Drawn nest(List<Term> outer, int depth, Random random) {
        LinearFormulas formulas = new LinearFormulas(random);
        Sort sort = random.nextInt(6) == 0 ? Sort.BOOL : outer.get(0).sort() == BITS ? BITS : Sort.INT;
        Term variable = Terms.constant("x" + depth, sort);
        List<Term> all = Array.ofAll(outer).append(variable).append(variable).asJava();
        Term own = formulas.formula(all, depth == 1 ? 2 : 0);
        Drawn inner = depth == 1 ? new Drawn(Terms.TRUE, Terms.TRUE) : nest(all, depth - 1, random);
        Operator joiner = depth == 1 ? Operators.AND : formulas.any(List.of(Operators.AND, Operators.OR, Operators.EQ));
        Term body = joiner.apply(own, inner.quantified);
        Term written = joiner.apply(own, inner.written);
        List<Term> instances = values(sort).stream()
                .map(value -> written.substitute(variable, value.term()))
                .toList();
        Term inBox = sort == Sort.INT
                ? Operators.LE.apply(Terms.integer(-REACH), variable, Terms.integer(REACH))
                : Terms.TRUE;
        return random.nextBoolean()
                ? new Drawn(Terms.exists(variable, Terms.and(inBox, body)), Terms.or(instances))
                : new Drawn(Terms.forall(variable, Terms.implies(inBox, body)), Terms.and(instances));
    }

    private static List<Value> values(Sort sort) {
        Domains domains = Domains.largest();
        return sort.isNumeric()
                ? Array.rangeClosed(-REACH, REACH)
                        .<Value>map(
                                n -> NumberValue.of(sort == Sort.INT ? Rational.of(n) : Rational.of(2L * n, 3), sort))
                        .asJava()
                : Array.range(0, domains.size(sort))
                        .map(ordinal -> domains.valueAt(sort, ordinal))
                        .asJava();
    }

    private static List<Model> box(List<Term> parameters) {
        Seq<Model> points = Array.of(Model.empty());
        for (Term parameter : parameters) {
            points = points.flatMap(
                    point -> Array.ofAll(values(parameter.sort())).map(value -> point.toBuilder()
                            .put((Symbol) parameter.operator(), value)
                            .build()));
        }
        return points.asJava();
    }
}
