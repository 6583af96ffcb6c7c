package org.whittle.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.whittle.proofs.Proof;
import org.whittle.proofs.ProofReport;
import org.whittle.proofs.ProofStep;
import org.whittle.proofs.internal.ProofRules;
import org.whittle.proofs.internal.bv.BitReader;
import org.whittle.proofs.internal.bv.BitTerms;
import org.whittle.proofs.internal.bv.WordAxiom;
import org.whittle.rewriter.Rewriter;
import org.whittle.solver.Sat;
import org.whittle.solver.Settings;
import org.whittle.solver.Solver;
import org.whittle.solver.Unsat;
import org.whittle.tactics.Tactics;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.model.Model;
import org.whittle.testkit.internal.generation.RandomValues;
import org.whittle.testkit.internal.generation.Subterms;

/** Holds the checker against the evaluator and the solver, with which it shares no reasoning. */
class ProofSoundnessTest {
    private static final Settings BOUNDED = Settings.defaults().withWorkLimit(1_000_000);
    private static final int MUTANTS_PER_PROOF = 25;

    @Provide
    Arbitrary<Term> words() {
        Generators theory =
                Generators.over(Feature.BIT_VECTORS).withSorts(Sort.bitVec(1), Sort.bitVec(3), Sort.bitVec(8));
        return theory.formulas();
    }

    @Property(seed = "1", tries = 1500, edgeCases = EdgeCasesMode.NONE)
    void circuitsAndConversionsMeanWhatTheEvaluatorSays(@ForAll("words") Term formula, @ForAll long seed) {
        Model model =
                new RandomValues(new Random(seed)).model(formula.freeSymbols().toJavaSet());
        BitReader reader = new BitReader(new TermSet());
        for (Term term : Subterms.of(formula)) {
            if (term.sort().isBitVec()) {
                assertTrue(model.bool(Terms.eq(term, BitTerms.word(reader.bitsOf(term)))), term::toString);
                for (WordAxiom axiom : WordAxiom.values()) {
                    axiom.formulas(term, BitVectors.bvNeg(term))
                            .forEach(fact -> assertTrue(model.bool(fact), fact::toString));
                }
            } else if (term.sort().isBool()) {
                assertEquals(model.bool(term), model.bool(reader.gateOf(term)), term::toString);
            }
        }
    }

    @Provide
    Arbitrary<List<Term>> problems() {
        return Arbitraries.of(
                        Generators.over(Feature.FUNCTIONS, Feature.UNINTERPRETED_SORTS),
                        Generators.over(Feature.REALS),
                        Generators.over(Feature.INTEGERS, Feature.ARRAYS),
                        Generators.over(Feature.BIT_VECTORS).withSorts(Sort.bitVec(3)),
                        Generators.over(Feature.DATATYPES))
                .flatMap(theory -> theory.withConstants(2).formulas().list().ofSize(12));
    }

    @Property(seed = "2", tries = 120, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void mutantThatTheCheckerTakesIsValid(@ForAll("problems") List<Term> problem, @ForAll long seed) {
        Solver solver = Solver.create().configure(BOUNDED.withProofs(true));
        problem.stream()
                .filter(formula -> !Rewriter.simplify(formula).isValue())
                .forEach(solver::add);
        if (!(solver.check() instanceof Unsat unsat)) {
            return;
        }
        List<ProofStep> steps = unsat.proof()
                .steps()
                .filter(step -> ProofRules.named(step.rule()) != null
                        && step.witnesses().isEmpty())
                .asJava();
        tryMutants(steps, new Random(seed));
    }

    @Property(seed = "3", tries = 150, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void caseTablesAreProvedWholeAndNoFalseStepAboutThemPasses(@ForAll long seed) {
        Random random = new Random(seed);
        ValueNests nests = new ValueNests(random);
        Solver solver = Solver.with(Tactics.elimValueIte()).configure(BOUNDED.withProofs(true));
        Stream.generate(nests::formula)
                .limit(12)
                .filter(formula -> !Rewriter.simplify(formula).isValue())
                .forEach(solver::add);
        if (solver.check() instanceof Unsat unsat) {
            ProofReport report = unsat.proof().check();
            assertTrue(report.isComplete(), report::toString);
            tryMutants(
                    unsat.proof()
                            .steps()
                            .filter(step -> step.rule().equals("values"))
                            .asJava(),
                    random);
        }
    }

    private static void tryMutants(List<ProofStep> steps, Random random) {
        for (int i = 0; i < MUTANTS_PER_PROOF && !steps.isEmpty(); i++) {
            ProofStep mutant = mutated(steps.get(random.nextInt(steps.size())), random);
            boolean isTaken = Proof.of(
                            List.of(),
                            mutant.premises().append(mutant).append(ProofStep.trust(Terms.FALSE, "end", List.of())))
                    .check()
                    .holds();
            Statistics.label("mutant").collect(isTaken);
            if (isTaken) {
                Solver referee = Solver.create().configure(BOUNDED);
                mutant.premises().forEach(premise -> referee.add(premise.formula()));
                assertFalse(
                        referee.check(Terms.not(mutant.formula())) instanceof Sat,
                        () -> mutant + " from " + mutant.premises());
            }
        }
        Statistics.label("mutant").coverage(seen -> {
            seen.check(true).count(count -> count > 20);
            seen.check(false).count(count -> count > 200);
        });
    }

    /** One change to a step. Its premises become trusted, so that it can be checked alone. */
    private static ProofStep mutated(ProofStep step, Random random) {
        List<Term> premises = step.premises().map(ProofStep::formula).toJavaList();
        List<Term> arguments = step.arguments().toJavaList();
        List<Term> conclusion = new ArrayList<>(List.of(step.formula()));
        List<Term> changed = List.of(premises, arguments, conclusion).get(random.nextInt(3));
        changed = changed.isEmpty() ? conclusion : changed;
        int position = random.nextInt(changed.size());
        if (changed != conclusion && random.nextInt(3) == 0) {
            changed.remove(position);
        } else {
            changed.set(position, mutated(changed.get(position), random));
        }
        return ProofStep.infer(
                conclusion.get(0),
                step.rule(),
                premises.stream()
                        .map(premise -> ProofStep.trust(premise, "given", List.of()))
                        .toList(),
                arguments);
    }

    private static Term mutated(Term whole, Random random) {
        List<Term> parts = new ArrayList<>();
        Subterms.of(whole).forEach(parts::add);
        parts.removeIf(part -> part.looseVariables() > 0);
        Term part = parts.get(random.nextInt(parts.size()));
        parts.removeIf(other -> other == part || other.sort() != part.sort());
        if (part.sort().isBool() && (parts.isEmpty() || random.nextBoolean())) {
            return whole.substitute(part, Terms.not(part));
        }
        return whole.substitute(
                part, parts.isEmpty() ? Terms.constant("other", part.sort()) : parts.get(random.nextInt(parts.size())));
    }
}
