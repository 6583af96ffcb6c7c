package org.whittle.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.vavr.collection.Seq;
import io.vavr.control.Try;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.whittle.conversion.Definition;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Step;
import org.whittle.conversion.Trail;
import org.whittle.rewriter.Rewriter;
import org.whittle.rewriter.Rule;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.RewriteEngine;
import org.whittle.rewriter.internal.RuleTable;
import org.whittle.rewriter.internal.patterns.Schema;
import org.whittle.terms.Budget;
import org.whittle.terms.Operator;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.testkit.internal.generation.Mutations;
import org.whittle.testkit.internal.generation.RandomValues;
import org.whittle.testkit.internal.generation.Subterms;
import org.whittle.testkit.internal.proving.Claim;
import org.whittle.testkit.internal.proving.Prover;

/**
 * Breaks the results of each built-in inverter, and of each built-in rule that is code, and has the kits reject every
 * mutant that is wrong. A mutant is known to be wrong when the evaluator alone shows it, on terms from another seed than
 * the kit's.
 */
class CodeMutationTest {
    private static final int WITNESS_TERMS = 60;
    private static final int WITNESS_MODELS = 6;

    /** A kit stops at its first failure. It must outlast the witness, which may be lucky with a fault that seldom shows. */
    private static final int MOST_SAMPLES = 1000;

    /** One way to break any result: a change to the outermost or the innermost part that allows it. */
    private record Fault(String name, Function<Term, List<Term>> changes, boolean outermost) {
        Term applyTo(Term result) {
            List<Term> parts = Subterms.of(result);
            if (outermost) {
                Collections.reverse(parts);
            }
            return parts.stream()
                    .filter(part -> part.looseVariables() == 0)
                    .flatMap(part -> changes.apply(part).stream().limit(1).map(other -> result.substitute(part, other)))
                    .findFirst()
                    .orElse(result);
        }

        @Override
        public String toString() {
            return name + (outermost ? " outside" : " inside");
        }
    }

    private static final List<Fault> FAULTS = Stream.of(true, false)
            .flatMap(outermost -> Stream.of(
                    new Fault("swap", Mutations::swaps, outermost),
                    new Fault("operator", Mutations::otherOperators, outermost),
                    new Fault("literal", part -> part.isValue() ? Mutations.neighbours(part) : List.of(), outermost),
                    new Fault(
                            "negation",
                            part -> outermost && part.sort().isBool() ? List.of(Terms.not(part)) : List.of(),
                            outermost),
                    new Fault("constant", CodeMutationTest::inPlaceOfConstant, outermost)))
            .toList();

    /** For a result that is a bare variable, which no other change reaches. */
    private static List<Term> inPlaceOfConstant(Term part) {
        return part.isConstant()
                ? List.of(Domains.smallest().valueAt(part.sort(), 0).term())
                : List.of();
    }

    private record Inverted(Term term, Inversion inversion) {}

    /** The faults that give a wrong result, but only one of those that give the same results. */
    private static <R> List<Fault> wrongFaults(Function<Fault, List<R>> results, Predicate<R> isWrong) {
        Set<String> seen = new HashSet<>();
        return FAULTS.stream()
                .filter(fault -> {
                    List<R> broken = results.apply(fault);
                    return seen.add(broken.toString()) && broken.stream().anyMatch(isWrong);
                })
                .toList();
    }

    private static void assertAllRejected(List<Fault> wrong, Predicate<Fault> isRejected) {
        assertFalse(wrong.isEmpty(), "no mutant is wrong");
        assertEquals(List.of(), wrong.stream().filter(isRejected.negate()).toList(), "these wrong mutants pass");
    }

    @TestFactory
    Seq<DynamicTest> everyWrongMutantOfARuleIsRefuted() {
        return Rewriter.standard()
                .rules()
                .map(Declaration::of)
                .reject(Declaration::isDeclarative)
                .map(rule -> dynamicTest(rule.name(), () -> {
                    Random random = new Random(Explored.SEED + 1);
                    List<Claim> steps = stepsOf(rule, random);
                    assertAllRejected(
                            wrongFaults(
                                    fault -> steps.stream()
                                            .map(step -> new Claim(step.left(), fault.applyTo(step.right())))
                                            .toList(),
                                    step -> Prover.sample(step, WITNESS_MODELS, random)
                                                    .counterexample()
                                            != null),
                            fault -> RuleKit.standard()
                                    .withSamples(MOST_SAMPLES)
                                    .withSeed(Explored.SEED)
                                    .check(List.of(new Mutant(rule, fault)))
                                    .single()
                                    .isRefuted());
                }));
    }

    private static List<Claim> stepsOf(Rule rule, Random random) {
        List<Claim> steps = new ArrayList<>();
        RewriteEngine engine = new RewriteEngine(RuleTable.STANDARD, Budget.unlimited());
        engine.reportTo((fired, before, after) -> {
            if (fired.name().equals(rule.name())) {
                steps.add(new Claim(before, after));
            }
        });
        Generators.instancesOf(rule).generator(WITNESS_TERMS).stream(random)
                .limit(WITNESS_TERMS)
                .forEach(instance -> engine.rewrite(instance.value().term()));
        return steps;
    }

    private static final class Mutant extends Declaration {
        private final Declaration original;
        private final Fault fault;

        Mutant(Declaration original, Fault fault) {
            super(original.name());
            this.original = original;
            this.fault = fault;
        }

        @Override
        public Term apply(Term term, Context context) {
            return fault.applyTo(Objects.requireNonNullElse(original.apply(term, context), term));
        }

        @Override
        public List<Schema> schemas() {
            return original.schemas();
        }

        @Override
        public boolean isDeclarative() {
            return false;
        }

        @Override
        public boolean isBuiltIn() {
            return true;
        }
    }

    @TestFactory
    Seq<DynamicTest> everyWrongMutantOfAnInverterIsRejected() {
        return Inverter.standard()
                .map(inverter -> dynamicTest(inverter.name(), () -> {
                    Map<Term, Inversion> inversions = inversionsOf(inverter);
                    Random random = new Random(Explored.SEED + 1);
                    for (boolean inReplacement : List.of(false, true)) {
                        List<Fault> wrong = wrongFaults(
                                fault -> inversions.entrySet().stream()
                                        .map(each -> new Inverted(
                                                each.getKey(),
                                                broken(each.getValue(), each.getKey(), fault, inReplacement)))
                                        .toList(),
                                each -> missesItsValue(each.term, each.inversion, random));
                        assertAllRejected(wrong, fault -> Try.run(InverterTest.withExample(
                                                TacticKit.of(Inverter.of(
                                                        "mutant",
                                                        site -> inverter.invert(site)
                                                                .map(it ->
                                                                        broken(it, site.term(), fault, inReplacement)),
                                                        inverter.families().toJavaArray(Operator[]::new))),
                                                inverter)
                                        .withTries(MOST_SAMPLES)
                                        .withSeed(Explored.SEED)::check)
                                .failed()
                                .exists(failure -> failure.getMessage().contains("' inverts ")));
                    }
                }));
    }

    private static Map<Term, Inversion> inversionsOf(Inverter inverter) {
        Map<Term, Inversion> inversions = new LinkedHashMap<>();
        Inverter recording = Inverter.of(
                "recording",
                site -> inverter.invert(site).peek(inversion -> inversions.put(site.term(), inversion)),
                inverter.families().toJavaArray(Operator[]::new));
        InverterTest.withExample(TacticKit.of(recording), inverter)
                .withSeed(Explored.SEED + 1)
                .withTries(WITNESS_TERMS / 2)
                .check();
        return inversions;
    }

    /** The replacement is broken, or else every definition. */
    private static Inversion broken(Inversion inversion, Term term, Fault fault, boolean inReplacement) {
        Term replacement = inversion.replacement();
        return inversion
                .definitions()
                .foldRight(
                        Inversion.to(inReplacement ? fault.applyTo(replacement) : replacement), (definition, sofar) -> {
                            Term value = definition.otherwise().get();
                            Symbol symbol = definition.symbol();
                            return sofar.defining(
                                    symbol.arity() == 0 ? symbol.apply() : term,
                                    inReplacement ? value : fault.applyTo(value));
                        });
    }

    private static boolean missesItsValue(Term term, Inversion inversion, Random random) {
        Trail trail = Trail.empty().append(Step.chosen(inversion.definitions(), List.of()));
        List<Term> terms = inversion
                .definitions()
                .flatMap(Definition::otherwise)
                .append(term)
                .append(inversion.replacement())
                .asJava();
        return Stream.generate(() -> new RandomValues(random).modelOf(terms))
                .limit(WITNESS_MODELS)
                .anyMatch(model -> !model.evaluateWithDefaults(inversion.replacement())
                        .equals(trail.lift(model).evaluateWithDefaults(term)));
    }
}
