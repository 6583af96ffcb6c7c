package org.whittle.solver.engine.arith;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/** Sessions that shrink to fewer steps, fewer scopes and smaller formulas. */
final class ArithmeticSteps {
    private ArithmeticSteps() {}

    enum Scope {
        STAY,
        PUSH,
        POP
    }

    /** Changes the scope, asserts something, and perhaps checks. */
    record Turn<T>(Scope scope, T asserted, boolean checks) {}

    static <T> Arbitrary<List<Turn<T>>> of(Arbitrary<T> assertions, int mostSteps) {
        return Combinators.combine(
                        Arbitraries.of(Scope.STAY, Scope.STAY, Scope.PUSH, Scope.PUSH, Scope.POP),
                        assertions,
                        Arbitraries.of(true, true, true, false))
                .as(Turn<T>::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(mostSteps)
                .withSizeDistribution(RandomDistribution.uniform())
                .withoutEdgeCases();
    }
}
