package org.whittle.solver.script;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.Solver;
import org.whittle.terms.internal.smtlib.Lexer;

/**
 * Runs SMT-LIB scripts. A bad command gets an {@code (error ...)} reply and changes nothing, and the script goes on.
 * An interpreter is immutable, and each run starts afresh.
 */
public final class Interpreter {
    private final Setup setup;

    /** What each run starts from. */
    record Setup(
            Supplier<Solver> solvers,
            Map<String, String> options,
            @Nullable CheckWrapper wrapper,
            @Nullable OutputChannels channels,
            boolean inZ3Dialect) {}

    private Interpreter(
            Supplier<Solver> solvers,
            Map<String, String> options,
            @Nullable CheckWrapper wrapper,
            @Nullable OutputChannels channels,
            boolean inZ3Dialect) {
        this.setup = new Setup(solvers, options, wrapper, channels, inZ3Dialect);
    }

    /** Whittle's version, as {@code (get-info :version)} gives it. */
    public static String version() {
        return "0.1.0";
    }

    /** An interpreter over solvers with the standard pipeline. */
    public static Interpreter create() {
        return of(Solver::create);
    }

    /** An interpreter that takes a new solver for each run, and after each {@code reset} or {@code reset-assertions}. */
    public static Interpreter of(Supplier<Solver> solvers) {
        return new Interpreter(solvers, Map.of(), null, null, false);
    }

    /**
     * This interpreter with an option that holds from the start of a script, and again after a {@code reset}.
     *
     * @param keyword as in {@code set-option}, with its colon
     * @throws IllegalArgumentException if the option cannot take the value
     */
    public Interpreter withOption(String keyword, String value) {
        Options.check(keyword, value);
        Map<String, String> extended = new LinkedHashMap<>(setup.options);
        extended.put(keyword, value);
        return new Interpreter(setup.solvers, extended, setup.wrapper, setup.channels, setup.inZ3Dialect);
    }

    /** This interpreter with every check run through the wrapper, in place of any earlier one. */
    public Interpreter around(CheckWrapper checks) {
        return new Interpreter(setup.solvers, setup.options, checks, setup.channels, setup.inZ3Dialect);
    }

    /** This interpreter with Z3's behaviour and words where they differ from the standard's, for Z3's clients. */
    public Interpreter inZ3Dialect() {
        return new Interpreter(setup.solvers, setup.options, setup.wrapper, setup.channels, true);
    }

    /** This interpreter with leave for scripts to redirect their output. Without it, no script can write to a file. */
    public Interpreter withChannels(OutputChannels channels) {
        return new Interpreter(setup.solvers, setup.options, setup.wrapper, channels, setup.inZ3Dialect);
    }

    /** Runs a script and returns its replies. */
    public String run(String script) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        new ScriptRun(Lexer.of(script), new Replies(output, false), setup).run();
        return output.toString(StandardCharsets.UTF_8);
    }

    /**
     * Runs a script that is all there, such as a file; it may be UTF-8 or UTF-16, and compressed with gzip. Replies are
     * UTF-8, and may be held back for a moment so that they are written together. Neither stream is closed.
     *
     * @return whether every command succeeded
     */
    public boolean run(InputStream script, OutputStream replies) throws IOException {
        return run(script, new Replies(replies, false));
    }

    /** As {@link #run(InputStream, OutputStream)}, for a client that waits for replies: none is held back. */
    public boolean converse(InputStream commands, OutputStream replies) throws IOException {
        return run(commands, new Replies(replies, true));
    }

    private boolean run(InputStream input, Replies replies) throws IOException {
        try {
            return new ScriptRun(Lexer.of(replies.flushedBefore(input)), replies, setup).run();
        } catch (UncheckedIOException broken) {
            throw broken.getCause();
        }
    }
}
