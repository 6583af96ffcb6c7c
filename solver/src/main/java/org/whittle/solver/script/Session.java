package org.whittle.solver.script;

import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.Solver;
import org.whittle.solver.backend.Backend;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.internal.smtlib.CommandReader;
import org.whittle.terms.internal.smtlib.Lexer;
import org.whittle.terms.internal.smtlib.ReadingLimit;
import org.whittle.terms.internal.smtlib.Token;
import org.whittle.terms.internal.theory.Spelling;
import org.whittle.terms.smtlib.SmtLibException;

/**
 * One run of a script. Every handler reads its whole command, closing bracket included, before it acts, so a bad
 * command changes nothing.
 */
final class Session {
    private static final String NO_MEMORY = "memory ran out; give Java more with -Xmx";

    final CommandReader reader;
    final Lexer lexer;
    final Replies replies;
    final Options options;
    final Checks checks;
    final Losses losses = new Losses();
    final Headroom headroom = new Headroom();

    private final Supplier<Solver> solvers;
    private Solver solver;
    private boolean failed;
    private boolean finished;

    Session(
            Lexer lexer,
            Replies replies,
            Supplier<Solver> solvers,
            Map<String, String> presetOptions,
            @Nullable CheckWrapper wrapper) {
        this.lexer = lexer;
        this.reader = new CommandReader(lexer);
        this.replies = replies;
        this.solvers = solvers;
        this.solver = solvers.get();
        this.checks = new Checks(this, wrapper);
        this.options = new Options(this, presetOptions);
    }

    Solver solver() {
        return solver;
    }

    Spelling spelling() {
        return reader.environment().spelling();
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
        } catch (UncheckedIOException broken) {
            throw broken;
        } catch (IllegalArgumentException | Backend.MissingModelException refused) {
            fail(reader.error(String.valueOf(refused.getMessage())));
        } catch (ReadingLimit.Reached late) {
            reader.dropScratch();
            abandon(name, Reason.TIMEOUT, String.valueOf(late.getMessage()));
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
        Command command = name == null ? null : Command.named(name);
        if (command != null && command.isCheck()) {
            reader.recover();
            checks.giveUp(reason);
            return;
        }
        fail(reader.error(problem));
        if (name == null || (command != null && command.changesScopes())) {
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
            int scope = reader.hasGlobalDeclarations() ? Losses.GLOBAL : reader.scopes();
            losses.record(reason, scope, CommandReader.isDeclaration(name));
        }
    }

    private static boolean addsToTheProblem(String name) {
        return Command.named(name) == Command.ASSERT || CommandReader.isDeclaration(name);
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
        reader.limit().set(solver.settings().timeLimit().getOrNull());
        long repliesBefore = replies.count();
        boolean wasConfirming = options.printsSuccess();
        Command command = Command.named(name);
        if (command != null) {
            handle(command);
        } else if (!reader.declaration(name)) {
            throw reader.unknownCommand(name, Command.names());
        }
        boolean confirming = options.printsSuccess() || (wasConfirming && command == Command.RESET);
        if (confirming && replies.count() == repliesBefore) {
            replies.line("success");
        }
    }

    private void handle(Command command) {
        switch (command) {
            case ASSERT -> addAssertion();
            case PUSH -> push();
            case POP -> pop();
            case RESET, RESET_ASSERTIONS -> reset(command == Command.RESET);
            case CHECK_SAT -> checks.check();
            case CHECK_SAT_ASSUMING -> checks.checkAssuming();
            case CHECK_SAT_USING -> checks.checkUsing(TacticCommands.readTactic(this));
            case GET_MODEL -> ModelCommands.getModel(this);
            case GET_VALUE -> ModelCommands.getValue(this);
            case GET_ASSIGNMENT -> ModelCommands.getAssignment(this);
            case EVAL -> ModelCommands.eval(this);
            case GET_UNSAT_CORE -> checks.getCore(true);
            case GET_UNSAT_ASSUMPTIONS -> checks.getCore(false);
            case GET_PROOF -> throw reader.error("Whittle produces no proofs");
            case GET_ASSERTIONS -> InfoCommands.getAssertions(this);
            case GET_INFO -> InfoCommands.getInfo(this);
            case SET_INFO -> setInfo();
            case GET_OPTION -> options.get();
            case SET_OPTION -> options.set();
            case SET_LOGIC -> setLogic();
            case ECHO -> InfoCommands.echo(this);
            case APPLY -> TacticCommands.apply(this);
            case SIMPLIFY -> TacticCommands.simplify(this);
            case EXIT -> {
                reader.end();
                finished = true;
            }
        }
    }

    private void addAssertion() {
        Term formula = reader.formula();
        reader.end();
        checks.forget();
        String label = reader.label();
        if (label == null) {
            solver.add(formula);
        } else {
            solver.add(label, formula);
        }
    }

    private void push() {
        for (int left = reader.push(); left > 0; left--) {
            checks.forget();
            solver.push();
        }
    }

    private void pop() {
        for (int left = reader.pop(); left > 0; left--) {
            checks.forget();
            solver.pop();
        }
        losses.keepUpTo(reader.scopes());
        reclaimMemory();
    }

    private void reset(boolean everything) {
        reader.end();
        checks.forget();
        solver = solvers.get();
        if (everything) {
            reader.reset();
            losses.reset();
            options.reset();
        } else {
            reader.resetAssertions();
            losses.keepUpTo(Losses.GLOBAL);
            options.reapply();
        }
        reclaimMemory();
    }

    /** Follows a pop or a reset, which may have made room in a full heap. */
    private void reclaimMemory() {
        if (headroom.isFull()) {
            reader.forgetUnusedNames();
            headroom.measure();
        }
    }

    private void setLogic() {
        String logic = lexer.symbol("a logic").text();
        reader.end();
        reader.environment().setLogic(logic);
    }

    private void setInfo() {
        lexer.take(Token.KEYWORD, "a keyword");
        reader.skipRest();
    }
}
