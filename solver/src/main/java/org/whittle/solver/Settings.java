package org.whittle.solver;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.InstantiationOptions;
import org.whittle.tactics.TacticContext;
import org.whittle.terms.Budget;

/** How a solver runs its checks. Settings are immutable: each {@code with} method returns new ones. */
public final class Settings {
    private static final long UNLIMITED = Long.MAX_VALUE;
    private static final int MOST_THREADS = 256;
    private static final Settings DEFAULTS = new Settings();

    // Assigned only on a copy that has not been handed out yet.
    private @Nullable Duration timeLimit;
    private long workLimit = UNLIMITED;
    private List<String> backend = List.of();
    private long seed;
    private int threads = 1;
    private boolean checksModels;
    private boolean producesProofs;
    private boolean checksProofs;
    private InstantiationOptions instantiation = InstantiationOptions.DEFAULTS;
    private @Nullable TacticContext context;
    private @Nullable Budget outer;
    private @Nullable CancellationToken cancellation;

    private Settings() {}

    /** No limits, seed 0, one thread, the built-in rules, and no checking of models. */
    public static Settings defaults() {
        return DEFAULTS;
    }

    private Settings copy() {
        Settings copy = new Settings();
        copy.timeLimit = timeLimit;
        copy.workLimit = workLimit;
        copy.backend = backend;
        copy.seed = seed;
        copy.threads = threads;
        copy.checksModels = checksModels;
        copy.producesProofs = producesProofs;
        copy.checksProofs = checksProofs;
        copy.context = context;
        copy.instantiation = instantiation;
        copy.outer = outer;
        copy.cancellation = cancellation;
        return copy;
    }

    /** Each check gives up after this time. */
    public Settings withTimeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new IllegalArgumentException("a time limit cannot be negative");
        }
        Settings changed = copy();
        changed.timeLimit = limit;
        return changed;
    }

    public Settings withoutTimeLimit() {
        Settings changed = copy();
        changed.timeLimit = null;
        return changed;
    }

    /** Each check gives up after this much {@link Budget work}, at the same point on every machine. */
    public Settings withWorkLimit(long limit) {
        if (limit < 0) {
            throw new IllegalArgumentException("a work limit cannot be negative");
        }
        Settings changed = copy();
        changed.workLimit = limit;
        return changed;
    }

    public Settings withoutWorkLimit() {
        return withWorkLimit(UNLIMITED);
    }

    /** Each check gives up, with the reason {@code interrupted}, once the token is cancelled. */
    public Settings withCancellation(CancellationToken token) {
        Settings changed = copy();
        changed.cancellation = Objects.requireNonNull(token);
        return changed;
    }

    public Settings withoutCancellation() {
        Settings changed = copy();
        changed.cancellation = null;
        return changed;
    }

    /** The seed of the search's random choices. A change makes the solver forget what its search has learned. */
    public Settings withSeed(long seed) {
        Settings changed = copy();
        changed.seed = seed;
        return changed;
    }

    /**
     * Lets a hard check race this many searches, one of them on the caller's thread. With more than one, the model, the
     * core and the statistics can differ from run to run. A solver with a propagator or a backend uses one.
     */
    public Settings withThreads(int threads) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new IllegalArgumentException("the number of threads must be from 1 to " + MOST_THREADS);
        }
        Settings changed = copy();
        changed.threads = threads;
        return changed;
    }

    /** Whether a model is evaluated on the assertions first, and one that fails gives {@link Unknown}. */
    public Settings withModelChecking(boolean on) {
        Settings changed = copy();
        changed.checksModels = on;
        return changed;
    }

    /**
     * Whether quantifiers are instantiated by their patterns alone. A check then gives {@link Unknown}, with a candidate
     * model, as soon as the matches run out, which is how a verifier learns of an error.
     */
    public Settings withPatternsOnly(boolean on) {
        return with(new InstantiationOptions(on, instantiation.eagerCost(), instantiation.mostInstances()));
    }

    /** A match whose weight and generation add up to at most this is instantiated at once, and others when all else is done. */
    public Settings withEagerInstances(int cost) {
        if (cost < 0) {
            throw new IllegalArgumentException("the cost of an instance cannot be negative");
        }
        return with(new InstantiationOptions(instantiation.patternsOnly(), cost, instantiation.mostInstances()));
    }

    /** No quantifier is instantiated while this many instances are in force. A pop takes back those of its scope. */
    public Settings withInstanceLimit(long limit) {
        if (limit < 0) {
            throw new IllegalArgumentException("a limit on instances cannot be negative");
        }
        return with(new InstantiationOptions(instantiation.patternsOnly(), instantiation.eagerCost(), limit));
    }

    private Settings with(InstantiationOptions options) {
        Settings changed = copy();
        changed.instantiation = options;
        return changed;
    }

    InstantiationOptions instantiation() {
        return instantiation;
    }

    /** The rewriter that tactics simplify with, and a listener for what they do. */
    public Settings withContext(TacticContext context) {
        Settings changed = copy();
        changed.context = context;
        return changed;
    }

    /**
     * Searches with another SMT-LIB solver, run as a child process behind the pipeline.
     *
     * @param command the program and its arguments, such as {@code "z3", "-in"}; none for the built-in engine
     */
    public Settings withBackend(String... command) {
        Settings changed = copy();
        changed.backend = List.of(command);
        return changed;
    }

    /** The command of the solver that searches; empty for the built-in engine. */
    public Seq<String> backend() {
        return Array.ofAll(backend);
    }

    List<String> backendCommand() {
        return backend;
    }

    public Option<Duration> timeLimit() {
        return Option.of(timeLimit);
    }

    public Option<Long> workLimit() {
        return workLimit == UNLIMITED ? Option.none() : Option.some(workLimit);
    }

    public Option<CancellationToken> cancellation() {
        return Option.of(cancellation);
    }

    public long seed() {
        return seed;
    }

    public int threads() {
        return threads;
    }

    public boolean checksModels() {
        return checksModels;
    }

    /** Records each check, so that {@link Unsat#proof} can be asked for. Turning this on starts the solver's work afresh. */
    public Settings withProofs(boolean on) {
        Settings changed = copy();
        changed.producesProofs = on;
        return changed;
    }

    /** Builds and checks the proof of each {@code unsat}. If the checker rejects it, the answer is {@link Unknown}. */
    public Settings withProofChecking(boolean on) {
        Settings changed = copy();
        changed.checksProofs = on;
        return changed;
    }

    /** Whether proofs were asked for, or their checking. */
    public boolean producesProofs() {
        return producesProofs || checksProofs;
    }

    public boolean checksProofs() {
        return checksProofs;
    }

    public Option<TacticContext> context() {
        return Option.of(context);
    }

    /**
     * A budget with these limits, for running a tactic without a solver. Its time starts now, and an interrupt of the
     * calling thread ends it.
     */
    public Budget newBudget() {
        Thread caller = Thread.currentThread();
        // A part of its own, so that to interrupt one check does not end the outer budget.
        Budget own = outer == null ? Budget.unlimited() : outer.limitedTo(UNLIMITED);
        Budget budget = own.interruptedWhen(new BooleanSupplier() {
            @Override
            public boolean getAsBoolean() {
                return caller.isInterrupted() || (cancellation != null && cancellation.isCancelled());
            }
        });
        budget = timeLimit == null ? budget : budget.limitedTo(timeLimit);
        return workLimit == UNLIMITED ? budget : budget.limitedTo(workLimit);
    }

    /** Each check is a part of this budget. */
    Settings within(Budget whole) {
        Settings changed = copy();
        changed.outer = whole;
        return changed;
    }
}
