package org.whittle.javasmt;

import com.google.common.base.Preconditions;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.WeakHashMap;
import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.common.configuration.Configuration;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.common.log.LogManager;
import org.sosy_lab.java_smt.SolverContextFactory;
import org.sosy_lab.java_smt.api.InterpolatingProverEnvironment;
import org.sosy_lab.java_smt.api.OptimizationProverEnvironment;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverContext.ProverOptions;
import org.sosy_lab.java_smt.api.SolverException;
import org.sosy_lab.java_smt.basicimpl.AbstractSolverContext;
import org.whittle.solver.Settings;
import org.whittle.solver.Solver;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.Tactics;

/**
 * Whittle as a JavaSMT solver. JavaSMT's list of solvers is closed, so these factories take the place of its own, and
 * {@link #getSolverName} has no answer. There is no interpolation and no separation logic.
 *
 * <p>A check that gives up throws {@link SolverException} with the reason, or {@link InterruptedException} after a
 * request to shut down. A model gives a symbol that it lacks false, zero or the like. Formulas and models stay valid
 * after their prover or context is closed.
 */
public final class WhittleSolverContext extends AbstractSolverContext {
    private final WhittleFormulaCreator creator;
    private final WhittleOptions options;
    private final Shutdown shutdown;
    private final Tactic pipeline;
    private final Settings settings;
    private final Set<WhittleProver> open = Collections.newSetFromMap(new WeakHashMap<>());
    private final Map<String, Long> countsOfClosed = new TreeMap<>();
    private boolean closed;

    private WhittleSolverContext(
            WhittleFormulaCreator creator,
            WhittleOptions options,
            Shutdown shutdown,
            Tactic pipeline,
            Settings settings) {
        super(new WhittleFormulaManager(creator, options, shutdown));
        this.creator = creator;
        this.options = options;
        this.shutdown = shutdown;
        this.pipeline = Objects.requireNonNull(pipeline);
        this.settings = settings.withCancellation(shutdown.token());
    }

    /** With the standard pipeline. */
    public static SolverContext create() {
        return create(Tactics.standard());
    }

    public static SolverContext create(Tactic pipeline) {
        return create(pipeline, Settings.defaults(), ShutdownNotifier.createDummy());
    }

    /** The settings hold for every prover. The notifier takes the place of their cancellation token. */
    public static SolverContext create(Tactic pipeline, Settings settings, ShutdownNotifier notifier) {
        return new WhittleSolverContext(
                new WhittleFormulaCreator(), WhittleOptions.defaults(), new Shutdown(notifier), pipeline, settings);
    }

    /**
     * As {@code SolverContextFactory.createSolverContext}. Under {@code solver}, it reads {@code randomSeed},
     * {@code floatingPointRoundingMode}, {@code nonLinearArithmetic}, {@code useLogger}, {@code synchronize} and
     * {@code collectStatistics}; under {@code solver.whittle}, {@code tactic}, {@code threads} and
     * {@code objectivePrioritizationMode}.
     */
    public static SolverContext create(Configuration configuration, LogManager logger, ShutdownNotifier notifier)
            throws InvalidConfigurationException {
        return create(
                configuration,
                logger,
                notifier,
                WhittleOptions.of(configuration).pipeline());
    }

    /** As {@link #create(Configuration, LogManager, ShutdownNotifier)}, with this pipeline whatever the options say. */
    public static SolverContext create(
            Configuration configuration, LogManager logger, ShutdownNotifier notifier, Tactic pipeline)
            throws InvalidConfigurationException {
        WhittleOptions options = WhittleOptions.of(configuration);
        SolverContext plain = new WhittleSolverContext(
                new WhittleFormulaCreator(), options, new Shutdown(notifier), pipeline, options.settings());
        return options.wrap(plain, configuration, logger, notifier);
    }

    @Override
    protected synchronized ProverEnvironment newProverEnvironment0(Set<ProverOptions> wanted) {
        return opened(new WhittleProver(newSolver(), creator, shutdown, wanted, this::retire));
    }

    @Override
    protected synchronized OptimizationProverEnvironment newOptimizationProverEnvironment0(Set<ProverOptions> wanted) {
        return opened(new WhittleOptimizingProver(
                newSolver(), creator, shutdown, wanted, this::retire, options.optimizesInOrder()));
    }

    @Override
    protected InterpolatingProverEnvironment<?> newProverEnvironmentWithInterpolation0(Set<ProverOptions> wanted) {
        throw new UnsupportedOperationException("Whittle does not support interpolation");
    }

    private Solver newSolver() {
        Preconditions.checkState(!closed, "the context is closed");
        return Solver.with(pipeline).configure(settings);
    }

    private <P extends WhittleProver> P opened(P prover) {
        open.add(prover);
        return prover;
    }

    private synchronized void retire(WhittleProver prover) {
        open.remove(prover);
        prover.addCountsTo(countsOfClosed);
    }

    @Override
    protected boolean supportsAssumptionSolving() {
        return true;
    }

    @Override
    public String getVersion() {
        String version = WhittleSolverContext.class.getPackage().getImplementationVersion();
        return version == null ? "Whittle" : "Whittle " + version;
    }

    /**
     * Has no answer, since any would make the caller take Whittle for another solver.
     *
     * @throws UnsupportedOperationException always
     */
    @Override
    public SolverContextFactory.Solvers getSolverName() {
        throw new UnsupportedOperationException("Whittle is not in JavaSMT's list of solvers; use getVersion()");
    }

    /** The sums over this context's provers. */
    @Override
    public synchronized ImmutableMap<String, String> getStatistics() {
        Map<String, Long> counts = new TreeMap<>(countsOfClosed);
        open.forEach(prover -> prover.addCountsTo(counts));
        return ImmutableMap.copyOf(Maps.transformValues(counts, String::valueOf));
    }

    /** Provers that are open stay usable. */
    @Override
    public synchronized void close() {
        closed = true;
    }
}
