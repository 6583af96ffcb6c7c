package org.whittle.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.solver.Result;
import org.whittle.solver.Sat;
import org.whittle.solver.Settings;
import org.whittle.solver.Solver;
import org.whittle.solver.Unsat;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.TacticParameters;
import org.whittle.tactics.Tactics;
import org.whittle.terms.DatatypeDeclaration;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Domains;

class ExpandTablesTest {
    private static final Sort COLOUR = DatatypeDeclaration.named("Colour")
            .constructor("red")
            .constructor("green")
            .constructor("blue")
            .sort();
    private static final Tactic EAGER = Tactics.expandTables().with(TacticParameters.EXPAND_TABLES_MIN_ROWS, 1);

    /** A negative key stands for an unknown. */
    record Row(int key, int secondKey, int result, Spelling spelling) {}

    enum Spelling {
        STORE,
        GUARDED,
        EITHER_PLACE,
        FROM_OLD_ELEMENT,
        GUARDED_BY_OLD_ELEMENT;

        Term write(Term array, Term key, Term value, Term guard, Term otherKey) {
            Term stored = Terms.store(array, key, value);
            Term old = Terms.select(array, key);
            return switch (this) {
                case STORE -> stored;
                case GUARDED -> Terms.ite(guard, array, stored);
                case EITHER_PLACE -> Terms.ite(guard, stored, Terms.store(array, otherKey, value));
                case FROM_OLD_ELEMENT ->
                    Terms.store(array, key, Terms.ite(Terms.eq(old, value), literal(value.sort(), 1), old));
                case GUARDED_BY_OLD_ELEMENT -> Terms.ite(Terms.eq(old, literal(value.sort(), 0)), stored, array);
            };
        }
    }

    record Problem(Sort index, Sort element, List<Row> facts, List<Row> stores, int wanted, boolean twoIndices) {
        List<Term> formulas() {
            Term j = Terms.constant("j", index);
            Term k = Terms.constant("k", index);
            Term array = Terms.constant("a", Sort.array(index, element));
            Symbol f = Symbol.function("f", List.of(index, index), element);
            List<Term> formulas = new ArrayList<>();
            for (Row row : facts) {
                Term key = literal(index, Math.abs(row.key));
                Term subject = twoIndices ? f.apply(key, literal(index, row.secondKey)) : Terms.select(array, key);
                formulas.add(Terms.eq(subject, literal(element, row.result)));
            }
            for (Row row : stores) {
                Term key = row.key < 0 ? Terms.constant("i" + -row.key, index) : literal(index, row.key);
                Term value = row.secondKey == 0 ? Terms.constant("v", element) : literal(element, row.result);
                array = row.spelling.write(
                        array, key, value, Terms.eq(j, literal(index, row.result)), literal(index, row.secondKey));
            }
            formulas.add(Terms.eq(twoIndices ? f.apply(j, k) : Terms.select(array, k), literal(element, wanted)));
            formulas.add(Terms.distinct(Terms.select(array, j), literal(element, wanted)));
            return formulas;
        }
    }

    private static Term literal(Sort sort, int ordinal) {
        Domains domains = Domains.largest();
        return domains.valueAt(sort, ordinal % domains.size(sort)).term();
    }

    @Provide
    Arbitrary<Problem> problems() {
        Arbitrary<Sort> sorts = Arbitraries.of(Sort.INT, Sort.REAL, Sort.BOOL, Sort.bitVec(3), COLOUR);
        Arbitrary<Integer> small = Arbitraries.integers().between(0, 7);
        Arbitrary<Row> rows = Combinators.combine(
                        Arbitraries.integers().between(-2, 7),
                        small,
                        small,
                        Arbitraries.oneOf(Arbitraries.just(Spelling.STORE), Arbitraries.of(Spelling.class)))
                .as(Row::new);
        return Combinators.combine(
                        sorts,
                        sorts,
                        rows.list().uniqueElements(row -> Math.abs(row.key)).ofMaxSize(7),
                        rows.list().ofMaxSize(7),
                        small,
                        Arbitraries.of(false, true))
                .as(Problem::new);
    }

    /** The indices are then fixed one after the other, so that single rows decide the answer. */
    @Property(seed = "14", tries = 250)
    void answersAndModelsAgreeWithTheSearchAlone(
            @ForAll("problems") Problem problem, @ForAll("points") List<Integer> point) {
        List<Term> formulas = problem.formulas();
        Solver expanding = Solver.with(EAGER);
        Solver plain = Solver.with(Tactics.skip());
        formulas.forEach(expanding::add);
        formulas.forEach(plain::add);
        for (int i = 0; i <= point.size(); i++) {
            Result result = expanding.check();
            assertEquals(plain.check().getClass(), result.getClass());
            if (result instanceof Sat sat) {
                assertTrue(sat.model().bool(Terms.and(formulas)));
            }
            if (i < point.size()) {
                Term fixed = Terms.eq(
                        Terms.constant(i == 0 ? "j" : "k", problem.index), literal(problem.index, point.get(i)));
                expanding.add(fixed);
                plain.add(fixed);
            }
        }
    }

    @Provide
    Arbitrary<List<Integer>> points() {
        return Arbitraries.integers().between(0, 8).list().ofSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"facts", "literal stores", "unknown stores", "many reads", "facts in an outer scope"})
    void workGrowsWithTheTableAndNotWithItsSquare(String kind) {
        assertTrue(work(kind, 400) < 25 * work(kind, 40));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCellThatIsCountedUpIsBoundedWithNoSearch(boolean saturating) {
        Term j = Terms.constant("j", Sort.INT);
        Term counts = Terms.constant("a", Sort.array(Sort.INT, Sort.INT));
        Solver solver =
                Solver.with(Tactics.standard()).configure(Settings.defaults().withWorkLimit(200_000));
        solver.add(Terms.eq(Terms.select(counts, j), Terms.integer(0)));
        for (int i = 0; i < 100; i++) {
            Term place = Terms.constant("i" + i, Sort.INT);
            Term old = Terms.select(counts, place);
            Term counted = Terms.store(counts, place, Terms.add(old, Terms.integer(1)));
            counts = saturating ? Terms.ite(Terms.lt(old, Terms.integer(7)), counted, counts) : counted;
        }
        solver.add(Terms.gt(Terms.select(counts, j), Terms.integer(saturating ? 7 : 100)));
        assertInstanceOf(Unsat.class, solver.check());
    }

    private static long work(String kind, int rows) {
        Term j = Terms.constant("j", Sort.INT);
        Term base = Terms.constant("a", Sort.array(Sort.INT, Sort.INT));
        Solver solver = Solver.with(Tactics.standard());
        Term array = base;
        List<Term> claims = new ArrayList<>();
        for (int i = 0; i < rows; i++) {
            Term value = Terms.integer(i * 7L % rows);
            if (kind.startsWith("facts")) {
                solver.add(Terms.eq(Terms.select(base, Terms.integer(i)), value));
            } else {
                array = Terms.store(
                        array,
                        kind.startsWith("literal") ? Terms.integer(i) : Terms.constant("i" + i, Sort.INT),
                        value);
            }
            if (kind.equals("many reads") || i == rows - 1) {
                Term place = i == rows - 1 ? j : Terms.constant("j" + i, Sort.INT);
                Term inside = kind.startsWith("facts")
                        ? Terms.and(Terms.le(Terms.integer(0), place), Terms.lt(place, Terms.integer(rows)))
                        : Terms.eq(Terms.select(base, place), Terms.integer(0));
                claims.add(Terms.and(inside, Terms.ge(Terms.select(array, place), Terms.integer(rows))));
            }
        }
        if (kind.endsWith("scope")) {
            assertInstanceOf(Sat.class, solver.check());
            solver.push();
        }
        solver.add(Terms.or(claims));
        assertInstanceOf(Unsat.class, solver.check());
        return solver.statistics().count("work");
    }
}
