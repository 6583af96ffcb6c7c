package org.whittle.javasmt;

import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.common.configuration.Configuration;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.common.configuration.Option;
import org.sosy_lab.common.configuration.Options;
import org.sosy_lab.common.log.LogManager;
import org.sosy_lab.java_smt.api.FloatingPointRoundingMode;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.basicimpl.AbstractNumeralFormulaManager.NonLinearArithmetic;
import org.sosy_lab.java_smt.delegate.logging.LoggingSolverContext;
import org.sosy_lab.java_smt.delegate.statistics.StatisticsSolverContext;
import org.sosy_lab.java_smt.delegate.synchronize.SynchronizedSolverContext;
import org.whittle.solver.Settings;
import org.whittle.tactics.Tactics;
import org.whittle.terms.smtlib.SmtLibException;

/** The options of JavaSMT's configuration that concern Whittle. */
@Options(prefix = "solver")
@SuppressWarnings("FieldCanBeFinal") // The configuration sets them.
final class WhittleOptions {
    @Option(secure = true, description = "The seed of the search's random choices.")
    private long randomSeed = 0;

    @Option(secure = true, description = "The rounding mode of operations on floats that name none.")
    private FloatingPointRoundingMode floatingPointRoundingMode = FloatingPointRoundingMode.NEAREST_TIES_TO_EVEN;

    @Option(secure = true, description = "Whether products of unknowns are replaced by uninterpreted functions.")
    private NonLinearArithmetic nonLinearArithmetic = NonLinearArithmetic.USE;

    @Option(secure = true, description = "Logs each call of a prover.")
    private boolean useLogger = false;

    @Option(secure = true, description = "Lets one thread at a time into the context.")
    private boolean synchronize = false;

    @Option(secure = true, description = "Counts and times the calls of the context.")
    private boolean collectStatistics = false;

    @Option(secure = true, name = "whittle.tactic", description = "The pipeline, in the tactic language.")
    private String tactic = "standard";

    @Option(secure = true, name = "whittle.threads", description = "How many searches race on a hard check.")
    private int threads = 1;

    @Option(
            secure = true,
            name = "whittle.objectivePrioritizationMode",
            values = {"box", "lex"},
            description = "Whether objectives are optimised each alone, or in their order.")
    private String priority = "box";

    static WhittleOptions defaults() {
        return new WhittleOptions();
    }

    static WhittleOptions of(Configuration configuration) throws InvalidConfigurationException {
        WhittleOptions options = new WhittleOptions();
        configuration.inject(options);
        return options;
    }

    FloatingPointRoundingMode rounding() {
        return floatingPointRoundingMode;
    }

    NonLinearArithmetic products() {
        return nonLinearArithmetic;
    }

    boolean optimizesInOrder() {
        return priority.equals("lex");
    }

    org.whittle.tactics.Tactic pipeline() throws InvalidConfigurationException {
        try {
            return Tactics.parse(tactic);
        } catch (SmtLibException unreadable) {
            throw new InvalidConfigurationException("solver.whittle.tactic: " + unreadable.getMessage(), unreadable);
        }
    }

    Settings settings() throws InvalidConfigurationException {
        try {
            return Settings.defaults().withSeed(randomSeed).withThreads(threads);
        } catch (IllegalArgumentException outOfRange) {
            throw new InvalidConfigurationException("solver.whittle.threads: " + outOfRange.getMessage(), outOfRange);
        }
    }

    /** Adds JavaSMT's own layers, as its factory does. */
    SolverContext wrap(SolverContext plain, Configuration configuration, LogManager logger, ShutdownNotifier notifier)
            throws InvalidConfigurationException {
        SolverContext context = useLogger ? new LoggingSolverContext(logger, plain) : plain;
        context = synchronize ? new SynchronizedSolverContext(configuration, logger, notifier, context) : context;
        return collectStatistics ? new StatisticsSolverContext(context) : context;
    }
}
