package org.whittle.solver.engine.quant;

import java.util.ArrayList;
import java.util.List;
import org.whittle.solver.engine.quant.instances.InstantiationStrategy;
import org.whittle.solver.engine.quant.models.ModelBasedStrategy;
import org.whittle.solver.engine.quant.projection.ProjectionStrategy;
import org.whittle.solver.engine.theory.TheoryContext;

/** What runs at a final check once matching has run out, in order of effort. */
final class Strategies {
    private Strategies() {}

    static List<InstantiationStrategy> create(TheoryContext context) {
        List<InstantiationStrategy> strategies = new ArrayList<>();
        strategies.add(new ProjectionStrategy(context));
        strategies.add(new ModelBasedStrategy(context));
        return strategies;
    }
}
