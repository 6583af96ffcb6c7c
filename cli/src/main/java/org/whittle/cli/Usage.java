package org.whittle.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import org.whittle.solver.script.Interpreter;
import org.whittle.terms.internal.Suggestions;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;

/** The whole grammar of the command line, with its help. A new subcommand is one line in {@link #commands}. */
final class Usage {
    /** Clients choose their flags and encodings by the version. This is Debian 12's, which its Why3 and Dafny know. */
    private static final String Z3_VERSION = "4.8.12";

    /** The shell launchers act on these before any JVM starts. */
    private static final String RESIDENT_HELP = "With --resident, or WHITTLE_RESIDENT=1, the shell launcher hands the"
            + " run to a warm JVM.%n'whittle resident status' lists those JVMs, and 'whittle resident stop' ends them.";

    private Usage() {}

    private static CommandLine commands(Console console, boolean namedZ3) {
        CommandLine whittle = new CommandLine(command(
                "whittle",
                "Runs an SMT-LIB script, or a DIMACS file whose name ends in .cnf or .dimacs.",
                request -> solve(request.withZ3AsDefault(namedZ3), console),
                SolveCommand.flags()));
        whittle.addSubcommand(command(
                SimplifyCommand.NAME,
                "Prints a simpler script with the same answer, in which eliminated symbols are defined.",
                request -> SimplifyCommand.run(request, console),
                SimplifyCommand.flags()));
        whittle.addSubcommand(command(
                "explain",
                "Shows what each tactic did in each check, and how the model was lifted.",
                request -> Explain.run(request, console),
                Explain.flags()));
        whittle.addSubcommand(new TacticList(console));
        whittle.addSubcommand(RulesCommand.commandLine(console));
        whittle.addSubcommand(new CommandLine(new ProofCommand(console)));
        whittle.getCommandSpec().usageMessage().footer(RESIDENT_HELP);
        if (namedZ3) {
            whittle.getCommandSpec()
                    .version("Z3 version " + Z3_VERSION + " - 64 bit; this is Whittle " + Interpreter.version()
                            + " in Z3's place");
        }
        return whittle;
    }

    static int run(List<String> arguments, Console console, boolean namedZ3) {
        CommandLine commands = commands(console, namedZ3)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpWidth(100)
                .setOut(new PrintWriter(new OutputStreamWriter(console.out(), StandardCharsets.UTF_8), true))
                .setParameterExceptionHandler((wrong, all) -> wrongUsage(wrong, all[0], console))
                .setExecutionExceptionHandler((fault, command, parsed) -> {
                    console.fail(
                            fault instanceof IllegalArgumentException || fault instanceof IOException
                                    ? String.valueOf(fault.getMessage())
                                    : "internal error: " + fault);
                    return fault instanceof IllegalArgumentException ? Main.WRONG_USAGE : Main.FAILED;
                });
        return commands.execute(arguments.toArray(new String[0]));
    }

    private static int wrongUsage(ParameterException wrong, String first, Console console) {
        CommandSpec command = wrong.getCommandLine().getCommandSpec();
        String hint = "";
        if (wrong instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            hint = unmatched.isUnknownOption()
                    ? Suggestions.didYouMean(
                            unmatched.getUnmatched().get(0),
                            command.optionsMap().keySet())
                    : Suggestions.didYouMean(first, command.subcommands().keySet());
        }
        console.fail(wrong.getMessage() + (hint.isEmpty() ? "; see '" + command.qualifiedName() + " --help'" : hint));
        return Main.WRONG_USAGE;
    }

    private static int solve(Request request, Console console) {
        String hint = Suggestions.didYouMean(
                request.file, commands(console, false).getSubcommands().keySet());
        if (!hint.isEmpty() && !WorkingFolder.resolve(request.file).exists()) {
            throw new IllegalArgumentException("no file or command '" + request.file + "'" + hint);
        }
        return new SolveCommand(request, console).run();
    }

    /** A command that takes these flags and one input. */
    private static CommandSpec command(String name, String description, ToIntFunction<Request> action, Flag... flags) {
        Action callable = new Action(request -> {
            request.allowOnly("'" + name + "'", flags);
            return action.applyAsInt(request);
        });
        CommandSpec command =
                callable.command.name(name).mixinStandardHelpOptions(true).version("Whittle " + Interpreter.version());
        command.usageMessage().description(description).abbreviateSynopsis(true).sortOptions(false);
        command.addPositional(PositionalParamSpec.builder()
                .paramLabel("FILE")
                .index("0")
                .arity("0..1")
                .type(String.class)
                .description("The input (default: standard input).")
                .build());
        for (Flag flag : flags) {
            OptionSpec.Builder option = OptionSpec.builder(flag.spelling).description(flag.description);
            command.addOption(
                    flag.takesValue()
                            ? option.paramLabel(flag.valueLabel)
                                    .type(String.class)
                                    .build()
                            : option.type(boolean.class).arity("0").build());
        }
        return command;
    }

    /** Hands the flags that picocli matched, also those before a subcommand's name, to an {@link Request}. */
    private static final class Action implements Callable<Integer> {
        final CommandSpec command = CommandSpec.wrapWithoutInspection(this);
        private final ToIntFunction<Request> action;

        Action(ToIntFunction<Request> action) {
            this.action = action;
        }

        @Override
        public Integer call() {
            Request request = new Request();
            for (CommandLine level :
                    command.root().commandLine().getParseResult().asCommandLineList()) {
                for (OptionSpec option : level.getParseResult().matchedOptionsSet()) {
                    Flag flag = Objects.requireNonNull(Flag.spelled(option.longestName(), Flag.values()));
                    for (String value : flag.takesValue() ? option.originalStringValues() : List.of("")) {
                        request.set(flag, value);
                    }
                }
            }
            request.file = command.commandLine().getParseResult().matchedPositionalValue(0, Request.STANDARD_INPUT);
            return action.applyAsInt(request);
        }
    }
}
