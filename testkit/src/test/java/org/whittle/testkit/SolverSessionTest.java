package org.whittle.testkit;

import io.vavr.collection.List;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;
import net.jqwik.api.statistics.StatisticsReport;
import org.whittle.solver.SolverTactics;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.Tactics;
import org.whittle.terms.DatatypeDeclaration;
import org.whittle.terms.Feature;
import org.whittle.terms.Operator;
import org.whittle.terms.Operators;
import org.whittle.terms.Sets;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.smtlib.SmtLib;
import org.whittle.testkit.Mirror.Reading;
import org.whittle.testkit.internal.core.CoreGenerator;
import org.whittle.testkit.internal.datatypes.DatatypeGenerator;

/**
 * Drives a solver through random sequences of calls, with random pipelines. Each model is evaluated on the original
 * assertions, and each core is solved again without a pipeline and, where the domains are small, by brute force.
 */
@StatisticsReport(onFailureOnly = true)
class SolverSessionTest {
    private static final int MOST_CALLS = 24;

    private record Call(Consumer<Mirror> action) {}

    private record Session(Tactic pipeline, java.util.List<Call> calls) {
        void run() {
            Mirror mirror = new Mirror(pipeline);
            try {
                calls.forEach(call -> call.action.accept(mirror));
                mirror.finish();
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError(failure + "\n" + mirror, failure);
            }
        }

        @Override
        public String toString() {
            return calls.size() + " calls";
        }
    }

    @Property(seed = "1", tries = 100, edgeCases = EdgeCasesMode.NONE)
    void answersAreRightOnSmallFiniteDomains(@ForAll("finite") Session session) {
        session.run();
    }

    @Property(seed = "2", tries = 200, edgeCases = EdgeCasesMode.NONE)
    void answersAreRightInEachTheory(@ForAll("single") Session session) {
        session.run();
    }

    @Property(seed = "3", tries = 150, edgeCases = EdgeCasesMode.NONE)
    void answersAreRightInMixturesOfTheories(@ForAll("mixed") Session session) {
        session.run();
    }

    @Property(seed = "4", tries = 200, edgeCases = EdgeCasesMode.NONE)
    void answersAreRightWhenDefinitionsBuildOnEachOther(@ForAll("chained") Session session) {
        session.run();
    }

    @Property(seed = "5", tries = 120, edgeCases = EdgeCasesMode.NONE)
    void answersAreRightOnSetsAndTheirUniverse(@ForAll("sets") Session session) {
        session.run();
    }

    @Property(seed = "6", tries = 120, edgeCases = EdgeCasesMode.NONE)
    void theUniverseHoldsSetsInDatatypesRecursionAndBinders(@ForAll("hiddenSets") Session session) {
        session.run();
    }

    @Property(seed = "7", tries = 60, edgeCases = EdgeCasesMode.NONE)
    void answersAreRightOnBags(@ForAll("bags") Session session) {
        session.run();
    }

    @Property(seed = "8", tries = 60, edgeCases = EdgeCasesMode.NONE)
    void answersAreRightOnRelations(@ForAll("relations") Session session) {
        session.run();
    }

    @Property(seed = "9", tries = 120, edgeCases = EdgeCasesMode.NONE)
    void answersAreRightOnStringsAndSequences(@ForAll("words") Session session) {
        session.run();
    }

    @Provide
    Arbitrary<Session> words() {
        return sessions(
                Generators.over(Feature.STRINGS).withSorts(Sort.string()).withConstants(2),
                Generators.over(Feature.STRINGS, Feature.FUNCTIONS).withConstants(3),
                Generators.over(Feature.SEQUENCES)
                        .withSorts(Sort.sequence(Sort.BOOL))
                        .withConstants(2),
                Generators.over(Feature.SEQUENCES)
                        .withSorts(Sort.sequence(Sort.bitVec(1)))
                        .withConstants(2),
                Generators.over(Feature.SEQUENCES)
                        .withSorts(Sort.sequence(Sort.INT), Sort.INT)
                        .withConstants(3));
    }

    @Provide
    Arbitrary<Session> bags() {
        return sessions(
                Generators.over(Feature.BAGS)
                        .withSorts(Sort.bag(Sort.BOOL), Sort.INT)
                        .withConstants(2),
                Generators.over(Feature.BAGS)
                        .withSorts(Sort.bag(Sort.INT), Sort.INT)
                        .withConstants(3));
    }

    @Provide
    Arbitrary<Session> relations() {
        return sessions(Generators.over(Feature.RELATIONS)
                .withSorts(Sort.relation(Sort.BOOL, Sort.BOOL), Sort.relation(Sort.BOOL))
                .withConstants(2));
    }

    @Provide
    Arbitrary<Session> hiddenSets() {
        Sort set = Sort.set(Sort.BOOL);
        Sort box = DatatypeDeclaration.named("Box")
                .constructor("empty")
                .constructor("box")
                .field("items", set)
                .sort();
        return Arbitraries.of(Feature.FUNCTIONS, Feature.RECURSION, Feature.BINDERS)
                .flatMap(feature -> {
                    Generators theory = Generators.over(feature).withSorts(box).withConstants(2);
                    Arbitrary<Term> outside = Arbitraries.of(Terms.TRUE, Terms.FALSE)
                            .map(element -> Terms.not(Sets.member(element, Sets.universe(Sort.BOOL))));
                    return sessions(
                            calls(theory, Arbitraries.frequencyOf(Tuple.of(5, formulas(theory)), Tuple.of(1, outside))),
                            MOST_CALLS);
                });
    }

    @Provide
    Arbitrary<Session> sets() {
        return Arbitraries.of(Sort.INT, CoreGenerator.UNINTERPRETED, Sort.BOOL).flatMap(element -> {
            Generators theory = Generators.over(Feature.SETS)
                    .withSorts(Sort.set(element), Sort.INT)
                    .withConstants(4);
            Term last = theory.symbols().filter(it -> it.range().isSet()).last().apply();
            Arbitrary<Term> plain = formulas(theory);
            Arbitrary<Term> formulas = Arbitraries.frequencyOf(
                    Tuple.of(6, plain), Tuple.of(1, plain.map(it -> it.substitute(last, Sets.universe(element)))));
            return sessions(calls(theory, formulas), MOST_CALLS);
        });
    }

    @Provide
    Arbitrary<Session> chained() {
        Generators theory = Generators.over(Feature.INTEGERS).withConstants(6);
        Arbitrary<Term> constants = constantsOf(theory).filter(constant -> constant.sort() == Sort.INT);
        Arbitrary<Term> numbers = Arbitraries.of(-1, 0, 1, 2).map(Terms::integer);
        Term call = SmtLib.parseScript("(declare-const int0 Int)"
                        + "(define-fun-rec down ((n Int)) Int (ite (<= n 0) int0 (+ 1 (down (- n 1)))))")
                .term("(down 1)");
        Arbitrary<Term> values = Arbitraries.frequencyOf(
                Tuple.of(4, constants),
                Tuple.of(4, numbers),
                Tuple.of(4, Combinators.combine(constants, numbers).as(Terms::add)),
                Tuple.of(1, Arbitraries.just(call)));
        Arbitrary<Operator> relations = Arbitraries.of(Operators.EQ, Operators.EQ, Operators.LT, Operators.GE);
        Arbitrary<Term> atoms =
                Combinators.combine(relations, constants, values).as(Operator::apply);
        return sessions(calls(theory, atoms), 2 * MOST_CALLS);
    }

    @Provide
    Arbitrary<Session> finite() {
        return sessions(
                Generators.over().withConstants(8),
                Generators.over(Feature.BIT_VECTORS).withSorts(Sort.bitVec(2)),
                Generators.over(Feature.DATATYPES).withSorts(DatatypeGenerator.COLOUR),
                Generators.over(Feature.ARRAYS)
                        .withSorts(Sort.array(Sort.BOOL, Sort.BOOL))
                        .withConstants(3));
    }

    @Provide
    Arbitrary<Session> single() {
        return sessions(
                Generators.over(Feature.FUNCTIONS, Feature.UNINTERPRETED_SORTS).withConstants(4),
                Generators.over(Feature.REALS).withConstants(6),
                Generators.over(Feature.INTEGERS).withConstants(6),
                Generators.over(Feature.BIT_VECTORS).withConstants(4),
                Generators.over(Feature.ARRAYS, Feature.UNINTERPRETED_SORTS),
                Generators.over(Feature.DATATYPES));
    }

    @Provide
    Arbitrary<Session> mixed() {
        return sessions(
                Generators.over(Feature.FUNCTIONS, Feature.INTEGERS, Feature.REALS),
                Generators.over(Feature.FUNCTIONS, Feature.INTEGERS, Feature.ARRAYS),
                Generators.over(Feature.FUNCTIONS, Feature.BIT_VECTORS, Feature.ARRAYS),
                Generators.over(Feature.FUNCTIONS, Feature.DATATYPES, Feature.INTEGERS),
                Generators.over(Feature.DATATYPES, Feature.UNINTERPRETED_SORTS, Feature.ARRAYS),
                Generators.over(Feature.BIT_VECTORS, Feature.INTEGERS),
                Generators.all().withConstants(2));
    }

    private static Arbitrary<Session> sessions(Generators... theories) {
        return Arbitraries.of(theories).flatMap(theory -> sessions(calls(theory, formulas(theory)), MOST_CALLS));
    }

    private static Arbitrary<Session> sessions(Arbitrary<Call> calls, int mostCalls) {
        var sequences = calls.list().ofMaxSize(mostCalls).withSizeDistribution(RandomDistribution.uniform());
        return Combinators.combine(pipelines(), sequences).as(Session::new);
    }

    private static Arbitrary<Tactic> pipelines() {
        List<Tactic> all = List.<Tactic>narrow(Tactics.available().toList())
                .filter(tactic -> !tactic.splitsOrSolves())
                .map(tactic -> tactic.orElse(Tactics.skip()));
        Arbitrary<Tactic> eliminating =
                Arbitraries.of(Tactics.simplify(), Tactics.solveEqs(), Tactics.elimUnconstrained());
        Arbitrary<Tactic> composed = Arbitraries.oneOf(eliminating, Arbitraries.of(all.asJava()))
                .list()
                .ofMinSize(1)
                .ofMaxSize(6)
                .map(parts -> Tactics.then(parts.toArray(new Tactic[0])));
        Tactic splitting = Tactics.splitClause().orElse(Tactics.skip());
        return Arbitraries.frequencyOf(
                Tuple.of(10, composed),
                Tuple.of(4, Arbitraries.just(Tactics.standard())),
                Tuple.of(1, composed.map(first -> first.then(splitting, first))),
                Tuple.of(1, composed.map(first -> first.then(splitting, SolverTactics.smt()))));
    }

    private static Arbitrary<Call> calls(Generators theory, Arbitrary<Term> formulas) {
        Arbitrary<Boolean> named = Arbitraries.of(false, true);
        Arbitrary<List<Term>> assumptions = Arbitraries.oneOf(
                Arbitraries.just(List.empty()), formulas.list().ofMaxSize(3).map(List::ofAll));
        Arbitrary<Reading> readings = Arbitraries.of(Reading.class);
        Arbitrary<Long> work = Arbitraries.longs().between(0, 400);
        return Arbitraries.frequencyOf(
                Tuple.of(14, Combinators.combine(formulas, named).as((f, n) -> new Call(it -> it.add(f, n)))),
                Tuple.of(10, Combinators.combine(assumptions, readings).as((a, r) -> new Call(it -> it.check(a, r)))),
                Tuple.of(5, Arbitraries.just(new Call(Mirror::push))),
                Tuple.of(4, Arbitraries.just(new Call(Mirror::pop))),
                Tuple.of(2, Arbitraries.just(new Call(Mirror::startProofs))),
                Tuple.of(2, Arbitraries.just(new Call(Mirror::fork))),
                Tuple.of(3, Arbitraries.just(new Call(Mirror::takeTurns))),
                Tuple.of(2, Combinators.combine(work, assumptions).as((w, a) -> new Call(it -> it.checkWithin(w, a)))),
                Tuple.of(1, assumptions.map(a -> new Call(it -> it.checkAfresh(a)))),
                Tuple.of(1, Arbitraries.of(theory.symbols().asJava()).map(s -> new Call(it -> it.freeze(s)))));
    }

    private static Arbitrary<Term> constantsOf(Generators theory) {
        return Arbitraries.of(theory.symbols()
                .filter(symbol -> symbol.arity() == 0)
                .<Term>map(Symbol::apply)
                .asJava());
    }

    /** Small formulas and definitions: large random ones leave nothing free, and so would make no steps. */
    private static Arbitrary<Term> formulas(Generators theory) {
        Arbitrary<Term> definitions = constantsOf(theory)
                .flatMap(
                        constant -> theory.withDepth(1).terms(constant.sort()).map(value -> Terms.eq(constant, value)));
        Arbitrary<Term> plain = Arbitraries.frequencyOf(
                Tuple.of(3, theory.withDepth(1).formulas()),
                Tuple.of(3, theory.withDepth(2).formulas()),
                Tuple.of(1, theory.withDepth(3).formulas()),
                Tuple.of(3, definitions));
        return Arbitraries.frequencyOf(
                Tuple.of(6, plain),
                Tuple.of(1, plain.map(Terms::not)),
                Tuple.of(2, Combinators.combine(plain, plain).as(Terms::or)));
    }
}
