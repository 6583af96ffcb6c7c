package org.whittle.bench;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import org.whittle.bench.race.SolverCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code bench/run}. */
@Command(
        name = "bench/run",
        description = "Measures Whittle, alone and beside other solvers.",
        subcommands = {
            RaceCommand.class,
            ProgramsCommand.class,
            PlotCommand.class,
            RoundTripCommand.class,
            MemoryCommand.class
        })
public final class BenchMain {
    static final int SUCCEEDED = 0;
    static final int FAILED = 1;
    static final int WRONG_USAGE = 2;

    @Option(names = "--help", usageHelp = true, scope = ScopeType.INHERIT, description = "Show this help.")
    boolean help;

    private BenchMain() {}

    public static void main(String[] arguments) {
        // A solver would otherwise outlive a race that is killed, and run with no limit.
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly)));
        System.exit(commandLine().execute(arguments));
    }

    static CommandLine commandLine() {
        return new CommandLine(new BenchMain())
                .addSubcommand(new CommandLine(new JmhCommand()).setUnmatchedOptionsArePositionalParams(true))
                .registerConverter(SolverCommand.class, SolverCommand::parse)
                .setExecutionExceptionHandler(BenchMain::report);
    }

    private static int report(Exception problem, CommandLine line, ParseResult parsed) throws Exception {
        if (!(problem instanceof IOException || problem instanceof IllegalArgumentException)) {
            throw problem;
        }
        String cause = problem instanceof NoSuchFileException ? ": no such file or folder" : "";
        line.getErr().println("bench: " + problem.getMessage() + cause);
        return WRONG_USAGE;
    }
}
