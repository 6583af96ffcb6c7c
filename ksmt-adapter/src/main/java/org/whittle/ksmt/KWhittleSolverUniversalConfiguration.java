package org.whittle.ksmt;

import io.ksmt.solver.KSolverUniversalConfigurationBuilder;
import io.ksmt.solver.KTheory;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The configuration with which KSMT's runner and portfolio register a solver that runs in another process. */
public final class KWhittleSolverUniversalConfiguration implements KWhittleSolverConfiguration {
    private final KSolverUniversalConfigurationBuilder builder;

    public KWhittleSolverUniversalConfiguration(KSolverUniversalConfigurationBuilder builder) {
        this.builder = builder;
    }

    @Override
    public void setBoolParameter(String name, boolean value) {
        builder.buildBoolParameter(name, value);
    }

    @Override
    public void setIntParameter(String name, int value) {
        builder.buildIntParameter(name, value);
    }

    @Override
    public void setStringParameter(String name, String value) {
        builder.buildStringParameter(name, value);
    }

    @Override
    public void setDoubleParameter(String name, double value) {
        builder.buildDoubleParameter(name, value);
    }

    @Override
    public void optimizeForTheories(@Nullable Set<? extends KTheory> theories, boolean quantifiersAllowed) {
        builder.buildOptimizeForTheories(theories, quantifiersAllowed);
    }
}
