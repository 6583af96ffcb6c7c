package org.whittle.solver.script;

import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.Solver;
import org.whittle.solver.backend.Backend;
import org.whittle.terms.Reason;
import org.whittle.terms.internal.NumberSize;
import org.whittle.terms.internal.smtlib.CommandReader;
import org.whittle.terms.internal.smtlib.Lexer;
import org.whittle.terms.internal.smtlib.ReadingLimit;
import org.whittle.terms.smtlib.SmtLibException;

/** One run of a script: the state that the {@link Command}s work on, and what happens when one fails. */
final class ScriptRun {
    private static final String NO_MEMORY = "memory ran out; give Java more with -Xmx";

    final CommandReader reader;
    final Lexer lexer;
    final Replies replies;
    final AssertionStack stack;
    final Options options;
    final Notation notation;
    final Checks checks;
    final LostCommands losses = new LostCommands();
    final HeapHeadroom headroom = new HeapHeadroom();

    private final CommandTable commands = new CommandTable();
    private final boolean inZ3Dialect;
    private final long startNanos = System.nanoTime();
    private boolean failed;
    private boolean finished;

    ScriptRun(Lexer lexer, Replies replies, Interpreter.Setup setup) {
        this.lexer = lexer;
        this.reader = new CommandReader(lexer);
        this.replies = replies;
        this.inZ3Dialect = setup.inZ3Dialect();
        reader.environment().allowEscapedBars(inZ3Dialect);
        this.stack = new AssertionStack(this, setup.solvers());
        this.checks = new Checks(this, setup.wrapper());
        this.options = new Options(this, setup.options(), setup.channels());
        this.notation = new Notation(reader.environment(), options);
    }

    Solver solver() {
        return stack.solver();
    }

    boolean isInZ3Dialect() {
        return inZ3Dialect;
    }

    long elapsedNanos() {
        return System.nanoTime() - startNanos;
    }

    /** Reads no further command. */
    void finish() {
        finished = true;
    }

    /** Runs to the end; false if a command failed. */
    boolean run() {
        try {
            options.reset();
            while (!finished) {
                runNext();
            }
        } finally {
            replies.flush();
        }
        return !failed;
    }

    private void runNext() {
        String name = null;
        try {
            name = reader.next();
            if (name == null) {
                finished = true;
            } else {
                runCommand(name);
            }
        } catch (SmtLibException error) {
            fail(error);
            if (reader.refusedAssertion()) {
                recordLoss(name, Reason.incomplete("an assertion over a sort parameter was left out"));
            }
        } catch (UncheckedIOException broken) {
            throw broken;
        } catch (IllegalArgumentException | Backend.MissingModelException refused) {
            fail(reader.error(String.valueOf(refused.getMessage())));
        } catch (ReadingLimit.Reached late) {
            reader.dropScratch();
            abandon(name, Reason.TIMEOUT, String.valueOf(late.getMessage()));
        } catch (NumberSize.Exceeded tooLarge) {
            abandon(name, NumberSize.TOO_LARGE, NumberSize.TOO_LARGE.message());
        } catch (OutOfMemoryError exhausted) {
            headroom.releaseReserve();
            reader.dropScratch();
            abandon(name, Reason.OUT_OF_MEMORY, NO_MEMORY);
            headroom.measure();
        } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError fault) {
            fail(reader.error(described(fault)));
            recordLoss(name, Reason.failure(described(fault)));
        }
    }

    /** Gives up a command that a limit has stopped. */
    private void abandon(@Nullable String name, Reason reason, String problem) {
        Command.Stake stake = name == null ? Command.Stake.SCOPES : stakeOf(name);
        if (stake == Command.Stake.ANSWER) {
            reader.recover();
            checks.giveUp(reason);
            return;
        }
        fail(reader.error(problem));
        if (stake == Command.Stake.SCOPES) {
            // The reader's scopes and the solver's may no longer be in step, so no later answer could be trusted.
            finished = true;
        } else {
            recordLoss(name, reason);
        }
    }

    private void recordLoss(@Nullable String name, Reason reason) {
        if (name != null && addsToTheProblem(name)) {
            checks.forget();
            // An assertion can declare too, by naming a term.
            int scope = reader.hasGlobalDeclarations() ? LostCommands.GLOBAL : reader.scopes();
            losses.record(reason, scope, CommandReader.isDeclaration(name));
        }
    }

    private Command.Stake stakeOf(String name) {
        Command command = commands.named(name);
        return command == null ? Command.Stake.REPLY : command.stake();
    }

    private boolean addsToTheProblem(String name) {
        return stakeOf(name) == Command.Stake.ASSERTION || CommandReader.isDeclaration(name);
    }

    private static String described(Throwable fault) {
        StackTraceElement[] trace = fault.getStackTrace();
        String place = trace.length == 0 ? "" : " at " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
        return "internal error" + place + ": " + (fault.getMessage() != null ? fault.getMessage() : fault);
    }

    private void fail(SmtLibException error) {
        failed = true;
        replies.error(String.valueOf(error.getMessage()));
        reader.recover();
    }

    private void runCommand(String name) {
        if (!headroom.admitsMore() && addsToTheProblem(name)) {
            abandon(name, Reason.OUT_OF_MEMORY, NO_MEMORY);
            return;
        }
        reader.limit().set(solver().settings().timeLimit().getOrNull());
        long repliesBefore = replies.count();
        Command command = commands.named(name);
        if (command != null) {
            command.run(this);
        } else if (!reader.declaration(name)) {
            throw reader.unknownCommand(name, commands.names());
        }
        if (options.printsSuccess() && replies.count() == repliesBefore) {
            replies.line("success");
        }
    }

    /** Follows a pop or a reset, which may have made room in a full heap. */
    void reclaimMemory() {
        if (headroom.isFull()) {
            reader.forgetUnusedNames();
            headroom.measure();
        }
    }
}
