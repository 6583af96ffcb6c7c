package org.whittle.solver.bv;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;

/** Shares a turn between methods that go on where they were stopped. */
final class TurnParts {
    private TurnParts() {}

    /** What a method gives within one of so many equal parts of the work that is left; null if that runs out. */
    static <T> @Nullable T inPart(Budget turn, int parts, Function<Budget, @Nullable T> method) {
        Budget part = turn.limitedTo(turn.remaining() / parts);
        try {
            return method.apply(part);
        } catch (Budget.Exhausted stopped) {
            if (stopped.budget() != part) {
                throw stopped;
            }
            return null;
        }
    }
}
