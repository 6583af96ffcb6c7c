package org.whittle.solver.bv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.bv.algebra.EqualWords;
import org.whittle.solver.bv.circuits.AllInputs;
import org.whittle.solver.bv.circuits.CircuitAnswer;
import org.whittle.solver.bv.circuits.Netlist;
import org.whittle.solver.bv.circuits.RootedCircuit;
import org.whittle.solver.bv.circuits.Sweep;
import org.whittle.solver.bv.circuits.SweptSearch;
import org.whittle.solver.bv.local.LocalSearch;
import org.whittle.solver.engine.Engine;
import org.whittle.solver.engine.SpecialistPace;
import org.whittle.terms.Assertion;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Model;

/** Each method against the evaluator on every assignment, in turns so short that each is stopped many times. */
class WordMethodsTest {
    private static final List<Model> MODELS = RandomWords.everyModel();

    @Property(seed = "1", tries = 150)
    void allInputsAndSweptSearchAgreeWithTheEvaluator(@ForAll long seed) {
        List<Assertion> assertions = problem(seed);
        Netlist netlist = new Netlist(Budget.unlimited());
        RootedCircuit circuit = circuit(netlist, formulas(assertions)).trimmed(Map.of(), Budget.unlimited());
        RootedCircuit swept = inShortTurns(new Sweep(circuit, Budget.unlimited())::run);
        for (CircuitAnswer answer : List.of(
                inShortTurns(new AllInputs(circuit, assertions)::run),
                inShortTurns(new AllInputs(swept, assertions)::run),
                inShortTurns(new SweptSearch(swept, assertions)::run))) {
            if (answer instanceof CircuitAnswer.Solution solution) {
                assertTrue(
                        netlist.model(solution.trueInputs()).bool(Terms.and(formulas(assertions))),
                        formulas(assertions)::toString);
            } else {
                List<Term> core = ((CircuitAnswer.Contradiction) answer)
                        .dependencies()
                        .labels()
                        .map(Term.class::cast)
                        .toJavaList();
                assertFalse(hasModel(core), formulas(assertions)::toString);
            }
        }
    }

    @Property(seed = "2", tries = 150)
    void localSearchFindsOnlyModels(@ForAll long seed) {
        List<Term> formulas = formulas(problem(seed));
        LocalSearch search = new LocalSearch(formulas, seed);
        Model model = null;
        for (int turn = 0; turn < 2000 && model == null; turn++) {
            model = inTurn(40, search::run);
        }
        if (model != null) {
            assertTrue(model.bool(Terms.and(formulas)), formulas::toString);
        }
        if (hasModel(formulas)) {
            net.jqwik.api.statistics.Statistics.collect(model != null);
            net.jqwik.api.statistics.Statistics.coverage(
                    found -> found.check(true).percentage(share -> share > 90));
        }
    }

    /** The words differ at one assignment or none, which simulation alone would often miss. */
    @Property(seed = "3", tries = 200)
    void wordsAreMergedOnlyIfTheyAreEqual(@ForAll long seed, @ForAll boolean differs) {
        RandomWords random = new RandomWords(seed);
        Term a = random.word(RandomWords.WIDTH, 2);
        Term b = random.word(RandomWords.WIDTH, 2);
        Term c = random.word(RandomWords.WIDTH, 1);
        Term rare = Terms.eq(Terms.constant("rare", Sort.bitVec(30)), BitVectors.bitVec(seed, 30));
        Term left = BitVectors.bvMul(a, BitVectors.bvAdd(b, differs ? Terms.ite(rare, BitVectors.bvNot(c), c) : c));
        Term right = BitVectors.bvAdd(BitVectors.bvMul(c, a), BitVectors.bvMul(a, b));
        Term unequal = Terms.not(Terms.eq(left, right));

        Netlist netlist = new Netlist(Budget.unlimited());
        RootedCircuit circuit = circuit(netlist, List.of(unequal));
        EqualWords words = new EqualWords(netlist, Budget.unlimited());
        words.run(Budget.unlimited());
        RootedCircuit merged = circuit.trimmed(words.replacements(), Budget.unlimited());
        CircuitAnswer answer = new SweptSearch(merged, List.of(Assertion.input(unequal))).run(Budget.unlimited());
        assertEquals(
                hasModel(List.of(unequal.substitute(rare, Terms.TRUE))),
                answer instanceof CircuitAnswer.Solution,
                unequal::toString);
        if (!differs) {
            net.jqwik.api.statistics.Statistics.collect(merged.falseRoot() >= 0);
            net.jqwik.api.statistics.Statistics.coverage(
                    found -> found.check(true).percentage(share -> share > 90));
        }
    }

    @Property(seed = "4", tries = 60)
    void engineThatAsksFirstKeepsItsScopesRight(@ForAll long seed) {
        RandomWords random = new RandomWords(seed);
        Engine engine = new Engine(seed);
        engine.consultAt(SpecialistPace.FIRST);
        Term base = random.formula(2);
        engine.add(Assertion.input(base));
        for (int round = 0; round < 4; round++) {
            Term inner = random.formula(2);
            Term assumed = random.formula(1);
            engine.push();
            engine.add(Assertion.input(inner));
            Outcome outcome = engine.check(List.of(Assertion.input(assumed)), Budget.unlimited());
            Term all = Terms.and(base, inner, assumed);
            assertEquals(hasModel(List.of(all)), outcome instanceof Outcome.Satisfied, all::toString);
            assertTrue(
                    outcome instanceof Outcome.Refuted
                            || engine.snapshot().get().bool(all),
                    all::toString);
            engine.pop();
        }
    }

    private static List<Assertion> problem(long seed) {
        RandomWords random = new RandomWords(seed);
        return Stream.generate(() -> random.formula(2))
                .limit(4)
                .map(formula -> Assertion.tracked(formula, formula))
                .toList();
    }

    private static List<Term> formulas(List<Assertion> assertions) {
        return assertions.stream().map(Assertion::formula).toList();
    }

    private static boolean hasModel(List<Term> formulas) {
        return MODELS.stream().anyMatch(model -> formulas.stream().allMatch(model::bool));
    }

    private static RootedCircuit circuit(Netlist netlist, List<Term> formulas) {
        return inShortTurns(turn -> netlist.circuitOf(formulas, turn));
    }

    private static <T> T inShortTurns(Function<Budget, T> method) {
        T result = null;
        for (int work = 1; result == null; work += 1 + work / 8) {
            result = inTurn(work, method);
        }
        return result;
    }

    /** Null if the work runs out. */
    private static <T> T inTurn(long work, Function<Budget, T> method) {
        try {
            return method.apply(Budget.unlimited().limitedTo(work));
        } catch (Budget.Exhausted stopped) {
            return null;
        }
    }
}
