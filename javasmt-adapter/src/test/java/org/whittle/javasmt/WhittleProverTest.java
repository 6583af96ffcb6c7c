package org.whittle.javasmt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sosy_lab.java_smt.api.SolverContext.ProverOptions.GENERATE_MODELS;
import static org.sosy_lab.java_smt.api.SolverContext.ProverOptions.GENERATE_UNSAT_CORE_OVER_ASSUMPTIONS;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sosy_lab.common.ShutdownManager;
import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.common.configuration.Configuration;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.common.log.LogManager;
import org.sosy_lab.common.rationals.Rational;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.BooleanFormulaManager;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.FunctionDeclaration;
import org.sosy_lab.java_smt.api.IntegerFormulaManager;
import org.sosy_lab.java_smt.api.Model;
import org.sosy_lab.java_smt.api.NumeralFormula.IntegerFormula;
import org.sosy_lab.java_smt.api.NumeralFormula.RationalFormula;
import org.sosy_lab.java_smt.api.OptimizationProverEnvironment;
import org.sosy_lab.java_smt.api.OptimizationProverEnvironment.OptStatus;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverException;
import org.sosy_lab.java_smt.api.visitors.DefaultFormulaVisitor;

class WhittleProverTest extends Managers {
    private static BooleanFormula pigeons(FormulaManager manager) {
        BooleanFormulaManager logic = manager.getBooleanFormulaManager();
        IntegerFormulaManager numbers = manager.getIntegerFormulaManager();
        List<IntegerFormula> birds = IntStream.range(0, 30)
                .mapToObj(i -> numbers.makeVariable("bird" + i))
                .toList();
        return logic.and(
                numbers.distinct(birds),
                birds.stream()
                        .map(bird -> IntStream.range(1, 30)
                                .mapToObj(i -> numbers.equal(bird, numbers.makeVariable("hole" + i)))
                                .collect(logic.toDisjunction()))
                        .collect(logic.toConjunction()));
    }

    @Test
    void modelListsTheCellsThatAreReadAndCompletesTheRest() throws Exception {
        BooleanFormula formula = formulas.parse("""
                (declare-fun f (Int) Int) (declare-fun g (Int) Int) (declare-const a (Array Int (Array Int Int))) (declare-const b (Array Int Int))
                (assert (and (= x 3) (= (f x) 0) (= (select (select a 5) x) 0) (= (select (store b 6 1) 5) 0)
                  (exists ((k Int)) (and (= k 2) (= (g k) 1)))))""");
        Model model = modelOf(formula);
        Set<String> listed = model.asList().stream().map(Object::toString).collect(Collectors.toSet());
        assertTrue(listed.containsAll(Set.of("x: 3", "f(3): 0", "a(5, 3): 0", "b(5): 0", "g(2): 1")), listed::toString);
        assertTrue(isValid(bools.implication(
                model.asList().stream()
                        .map(Model.ValueAssignment::getAssignmentAsFormula)
                        .collect(bools.toConjunction()),
                formula)));
        assertEquals(BigInteger.ZERO, model.evaluate(y));
        model.close();
        assertThrows(IllegalStateException.class, () -> model.evaluate(y));
    }

    @Test
    void irrationalNumberIsExactOnlyAsAFormula() throws Exception {
        RationalFormula root = (RationalFormula) formulas.visit(
                formulas.parse("(assert (< 0.0 (root-obj (+ (^ x 2) (- 2)) 2)))"),
                new DefaultFormulaVisitor<Formula>() {
                    @Override
                    public Formula visitFunction(
                            Formula formula, List<Formula> arguments, FunctionDeclaration<?> head) {
                        return arguments.get(1);
                    }

                    @Override
                    protected Formula visitDefault(Formula formula) {
                        return formula;
                    }
                });
        Model model = modelOf();
        assertNull(model.evaluate(root));
        assertEquals(Math.sqrt(2), model.evaluate((Formula) root));
        assertEquals(Rational.ofLong(2), model.evaluate(reals.multiply(model.eval(root), root)));
    }

    @Test
    void whatWasNotAskedForOrFoundIsRefused() throws Exception {
        ProverEnvironment prover = context.newProverEnvironment(GENERATE_MODELS, GENERATE_UNSAT_CORE_OVER_ASSUMPTIONS);
        assertThrows(IllegalStateException.class, prover::getModel);
        assertThrows(IllegalStateException.class, prover::pop);
        prover.addConstraint(p);
        assertEquals(
                Optional.of(List.of(bools.not(p))),
                prover.unsatCoreOverAssumptions(List.of(ints.equal(x, y), bools.not(p))));
        assertThrows(IllegalStateException.class, prover::getUnsatCore);
        assertThrows(IllegalStateException.class, prover::getModel);
        assertEquals(Optional.empty(), prover.unsatCoreOverAssumptions(List.of(p)));
        Map<String, String> statistics = prover.getStatistics();
        assertFalse(statistics.isEmpty());
        prover.close();
        prover.close();
        assertEquals(statistics, context.getStatistics());
        assertThrows(IllegalStateException.class, prover::isUnsat);
        assertThrows(UnsupportedOperationException.class, context::newProverEnvironmentWithInterpolation);
        context.close();
        assertThrows(IllegalStateException.class, context::newProverEnvironment);
    }

    @Test
    void optimumMayBeApproachedOrUnboundedAndEndsWithItsScope() throws Exception {
        RationalFormula r = reals.makeVariable("r");
        try (OptimizationProverEnvironment prover = context.newOptimizationProverEnvironment(GENERATE_MODELS)) {
            prover.addConstraint(reals.lessThan(r, n(1)));
            int greatest = prover.maximize(r);
            prover.push();
            int least = prover.minimize(r);
            assertEquals(OptStatus.OPT, prover.check());
            assertEquals(Optional.of(Rational.ofString("9/10")), prover.upper(greatest, Rational.ofString("1/10")));
            assertEquals(Optional.empty(), prover.lower(least, Rational.ZERO));
            assertTrue(prover.getModel().evaluate(r).compareTo(Rational.ONE) < 0);
            prover.pop();
            assertThrows(IllegalArgumentException.class, () -> prover.lower(least, Rational.ZERO));
            prover.addConstraint(reals.equal(r, n(2)));
            assertEquals(OptStatus.UNSAT, prover.check());
        }
    }

    @Test
    void shutdownStopsARunningCheck() throws Exception {
        ShutdownManager manager = ShutdownManager.create();
        SolverContext stoppable = WhittleSolverContext.create(
                Configuration.defaultConfiguration(),
                LogManager.createNullLogManager(),
                manager.getNotifier(),
                goal -> {
                    manager.requestShutdown("enough");
                    return goal;
                });
        ProverEnvironment prover = stoppable.newProverEnvironment();
        prover.addConstraint(pigeons(stoppable.getFormulaManager()));
        assertEquals(
                "enough",
                assertThrows(InterruptedException.class, prover::isUnsat).getMessage());
        assertThrows(
                InterruptedException.class, () -> stoppable.getFormulaManager().simplify(p));
    }

    @Test
    void limitGivesASolverException() throws Exception {
        SolverContext limited = WhittleSolverContext.create(
                org.whittle.tactics.Tactics.standard(),
                org.whittle.solver.Settings.defaults().withWorkLimit(100),
                ShutdownNotifier.createDummy());
        OptimizationProverEnvironment prover = limited.newOptimizationProverEnvironment();
        prover.addConstraint(pigeons(limited.getFormulaManager()));
        assertThrows(SolverException.class, prover::isUnsat);
        int handle = prover.maximize(x);
        assertEquals(OptStatus.UNDEF, prover.check());
        assertEquals(Optional.empty(), prover.upper(handle, Rational.ZERO));
    }

    @Test
    void configurationChoosesTheOrderOfObjectivesAndThePipeline() throws Exception {
        Configuration configuration = Configuration.builder()
                .setOption("solver.whittle.objectivePrioritizationMode", "lex")
                .setOption("solver.whittle.tactic", "simplify")
                .setOption("solver.synchronize", "true")
                .setOption("solver.useLogger", "true")
                .build();
        OptimizationProverEnvironment prover = WhittleSolverContext.create(
                        configuration, LogManager.createNullLogManager(), ShutdownNotifier.createDummy())
                .newOptimizationProverEnvironment();
        prover.addConstraint(formulas.parse("(assert (<= 0 x (- 9 y) 9))"));
        assertEquals(List.of(0, 1), List.of(prover.maximize(x), prover.maximize(y)));
        assertEquals(OptStatus.OPT, prover.check());
        assertEquals(Optional.of(Rational.ZERO), prover.upper(1, Rational.ZERO));
        assertThrows(
                InvalidConfigurationException.class,
                () -> WhittleSolverContext.create(
                        Configuration.builder()
                                .setOption("solver.whittle.tactic", "no-such")
                                .build(),
                        LogManager.createNullLogManager(),
                        ShutdownNotifier.createDummy()));
    }
}
