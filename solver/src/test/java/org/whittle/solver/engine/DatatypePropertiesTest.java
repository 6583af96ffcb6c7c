package org.whittle.solver.engine;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import org.whittle.solver.backend.Outcome;
import org.whittle.terms.Constructor;
import org.whittle.terms.Selector;
import org.whittle.terms.Sets;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

/** Random problems over random nested datatypes. Every model is evaluated, and unknown fails. */
class DatatypePropertiesTest {
    private static final int CONSTANTS = 3;
    private static final List<String> BASIC = List.of("Int", "Bool", "(_ BitVec 1)", "U");

    /** Records, enumerations and recursive types that hold each other, directly or in arrays and sets. */
    private static final class Problem {
        final Random random;
        final StringBuilder declarations = new StringBuilder("(declare-sort U 0)\n");
        final List<String> sorts = new ArrayList<>(BASIC);
        final Script script;
        final List<Term> constants = new ArrayList<>();
        final List<Sort> datatypes = new ArrayList<>();

        Problem(long seed) {
            random = new Random(seed);
            for (int group = random.nextInt(3); group >= 0; group--) {
                declareGroup(1 + random.nextInt(4) / 3);
            }
            for (int i = 0; i < CONSTANTS * sorts.size(); i++) {
                declarations.append("(declare-const x%d %s)".formatted(i, sorts.get(i / CONSTANTS)));
            }
            script = SmtLib.parseScript(declarations.toString());
            for (int i = 0; i < CONSTANTS * sorts.size(); i++) {
                constants.add(script.term("x" + i));
            }
            constants.stream()
                    .map(Term::sort)
                    .filter(Sort::isDatatype)
                    .distinct()
                    .forEach(datatypes::add);
        }

        private <T> T pick(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }

        /** Each first constructor uses earlier sorts only, so that every sort has a value. */
        private void declareGroup(int size) {
            List<String> group = new ArrayList<>();
            for (int i = 0; i < size; i++) {
                group.add("T" + (sorts.size() + i));
            }
            declarations.append("(declare-datatypes (");
            group.forEach(name -> declarations.append("(" + name + " 0)"));
            declarations.append(") (");
            for (String name : group) {
                declarations.append("(");
                for (int c = 0, count = 1 + random.nextInt(3); c < count; c++) {
                    declarations.append("(" + name + "c" + c);
                    for (int field = random.nextInt(3); field > 0; field--) {
                        String sort = c > 0 && random.nextBoolean() ? pick(group) : earlierSort();
                        declarations.append(" (%sc%df%d %s)".formatted(name, c, field, sort));
                    }
                    declarations.append(")");
                }
                declarations.append(")");
            }
            declarations.append("))\n");
            sorts.addAll(group);
            if (random.nextInt(3) == 0) {
                String holder = pick(List.of("(Array Int %s)", "(Array %s Bool)", "(Array Bool %s)", "(Set %s)"));
                sorts.add(holder.formatted(pick(group)));
            }
        }

        private String earlierSort() {
            return random.nextBoolean() ? sorts.get(sorts.size() - 1) : pick(sorts);
        }

        Term term(Sort sort, int depth) {
            int choice = depth == 0 ? 0 : random.nextInt(5);
            if (choice > 2 && sort.isDatatype()) {
                Constructor constructor = pick(sort.datatype().constructors().asJava());
                return constructor.apply(constructor
                        .selectors()
                        .map(field -> term(field.range(), depth - 1))
                        .toJavaList()
                        .toArray(new Term[0]));
            }
            if (choice > 2 && sort.isArray()) {
                return Terms.store(
                        term(sort, depth - 1), term(sort.index(), depth - 1), term(sort.element(), depth - 1));
            }
            if (choice > 2 && sort.isSet()) {
                return Sets.union(term(sort, depth - 1), Sets.singleton(term(sort.element(), depth - 1)));
            }
            List<Selector> selectors = datatypes.stream()
                    .flatMap(each -> each.datatype()
                            .constructors()
                            .flatMap(Constructor::selectors)
                            .toJavaStream())
                    .filter(selector -> selector.range() == sort)
                    .toList();
            if (choice > 0 && !selectors.isEmpty()) {
                Selector selector = pick(selectors);
                return selector.apply(term(selector.constructor().range(), depth - 1));
            }
            return pick(constants.stream().filter(each -> each.sort() == sort).toList());
        }

        Term literal() {
            Sort sort = pick(datatypes);
            Term left = term(sort, 3);
            return switch (random.nextInt(6)) {
                case 0, 1 ->
                    pick(sort.datatype().constructors().asJava()).tester().apply(left);
                case 2 -> Terms.eq(left, term(sort, 3));
                case 3 -> Terms.distinct(left, term(sort, 2), term(sort, 1));
                default -> Terms.not(Terms.eq(left, term(sort, 3)));
            };
        }

        Evaluator somePoint() {
            Domains domains = Domains.largest();
            Model.Builder model = Model.builder();
            for (Term constant : constants) {
                long ordinal = random.nextLong(Math.min(5, domains.size(constant.sort())));
                model.put((Symbol) constant.operator(), domains.valueAt(constant.sort(), ordinal));
            }

            return Evaluator.withDefaults(model.build());
        }

        String text(List<Term> formulas) {
            return declarations + "\n(assert " + Terms.and(formulas) + ")";
        }
    }

    /** It shrinks to fewer formulas. */
    private record Drawn(Problem problem, List<Term> formulas) {
        @Override
        public String toString() {
            return problem.text(formulas);
        }
    }

    private static Arbitrary<Drawn> drawn(Function<Problem, Supplier<Term>> source) {
        return Arbitraries.randomValue(random -> {
                    Problem problem = new Problem(random.nextLong());
                    return new Drawn(
                            problem,
                            Stream.generate(source.apply(problem)).limit(12).toList());
                })
                .flatMap(all -> Arbitraries.subsetOf(all.formulas)
                        .ofMinSize(1)
                        .withSizeDistribution(RandomDistribution.uniform())
                        .map(some -> new Drawn(all.problem, List.copyOf(some))));
    }

    @Provide
    Arbitrary<Drawn> trueAtAPoint() {
        return drawn(problem -> {
            Evaluator point = problem.somePoint();
            return () -> {
                Term literal = problem.literal();
                return point.holds(literal) ? literal : Terms.not(literal);
            };
        });
    }

    @Property(seed = "1", tries = 400)
    void whatHoldsAtAPointIsSatisfiable(@ForAll("trueAtAPoint") Drawn drawn) {
        EngineRun.expect("sat", drawn.toString());
    }

    @Provide
    Arbitrary<Drawn> clauses() {
        return drawn(problem -> () ->
                problem.random.nextInt(3) == 0 ? Terms.or(problem.literal(), problem.literal()) : problem.literal());
    }

    @Property(seed = "2", tries = 400)
    void everyProblemIsDecided(@ForAll("clauses") Drawn drawn) {
        Problem problem = drawn.problem;
        List<Term> formulas = drawn.formulas;
        String text = problem.text(formulas);
        Outcome outcome = new EngineRun(text).outcome;
        if (!(outcome instanceof Outcome.Satisfied)) {
            assertInstanceOf(Outcome.Refuted.class, outcome, () -> outcome + " for " + text);
            for (int i = 0; i < 10; i++) {
                assertFalse(problem.somePoint().holds(Terms.and(formulas)), text);
            }
        }
    }
}
