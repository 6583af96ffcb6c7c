package org.whittle.tactics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.NumberValue;

/** Truth tables that give {@code x} a value under p, q and r, some of them flawed, against every assignment. */
class GuardTableTest {
    private static final List<String> GUARDS = List.of("p", "q", "r");
    private static final int ROWS = 1 << GUARDS.size();

    private enum Flaw {
        NONE,
        MISSING_ROW,
        OTHER_VALUE,
        SECOND_VALUE,
        ONE_SIDED,
        MISSING_GUARD
    }

    @Property(seed = "1", tries = 90, edgeCases = EdgeCasesMode.NONE)
    void theResultHasTheSameModels(
            @ForAll @Size(4) List<@IntRange(min = -2, max = 2) Integer> weights,
            @ForAll Flaw flaw,
            @ForAll @IntRange(max = 7) int flawedRow) {
        String[] table = table(weights, flaw, flawedRow);
        Goal result = Fixture.apply("learn-common", table);
        assertTrue(flaw != Flaw.NONE || result.size() < ROWS, "a sum replaces its table");
        Term before = Fixture.goal(table).toTerm();
        for (int row = 0; row < ROWS; row++) {
            for (int x = -10; x <= 10; x++) {
                assertEquals(valueAt(before, row, x), valueAt(result.toTerm(), row, x));
            }
        }
    }

    private static String[] table(List<Integer> weights, Flaw flaw, int flawed) {
        List<String> clauses = new ArrayList<>();
        for (int row = 0; row < ROWS; row++) {
            int sum = weights.get(GUARDS.size());
            for (int guard = 0; guard < GUARDS.size(); guard++) {
                sum += (row >> guard & 1) * weights.get(guard);
            }
            clauses.addAll(
                    switch (row == flawed ? flaw : Flaw.NONE) {
                        case NONE -> List.of(clause(row, 0, "=", sum));
                        case MISSING_ROW -> List.of();
                        case OTHER_VALUE -> List.of(clause(row, 0, "=", sum + 1));
                        case SECOND_VALUE -> List.of(clause(row, 0, "=", sum), clause(row, 0, "=", sum + 1));
                        case ONE_SIDED -> List.of(clause(row, 0, "<=", sum));
                        case MISSING_GUARD -> List.of(clause(row, 1, "=", sum));
                    });
        }
        return clauses.toArray(String[]::new);
    }

    private static String clause(int row, int firstGuard, String relation, int value) {
        StringBuilder guards = new StringBuilder();
        for (int guard = firstGuard; guard < GUARDS.size(); guard++) {
            guards.append((row >> guard & 1) == 1 ? " " + GUARDS.get(guard) : " (not " + GUARDS.get(guard) + ")");
        }
        return "(=> (and%s) (%s x (- %d 20)))".formatted(guards, relation, value + 20);
    }

    private static boolean valueAt(Term formula, int row, int x) {
        Model.Builder model = Model.builder().put(Fixture.symbol("x"), NumberValue.of(Rational.of(x), Sort.INT));
        for (int guard = 0; guard < GUARDS.size(); guard++) {
            model.put(Fixture.symbol(GUARDS.get(guard)), BoolValue.of((row >> guard & 1) == 1));
        }
        return Evaluator.withDefaults(model.build(), Budget.unlimited()).holds(formula);
    }
}
