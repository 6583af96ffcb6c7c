package org.whittle.cli;

import io.vavr.collection.Seq;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.Rewriter;
import org.whittle.rewriter.Rule;
import org.whittle.testkit.internal.rules.CheckSettings;
import org.whittle.testkit.internal.rules.Finding;
import org.whittle.testkit.internal.rules.RuleChecker;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code whittle rules}, with its subcommands {@code list} and {@code check}; {@link RuleMining} is the third. */
@Command(name = "rules", description = "Lists, checks and mines rewrite rules.", mixinStandardHelpOptions = true)
final class RulesCommand {
    static final String FORMAT_LINE = "(set-info :rule-format 1)\n";

    private RulesCommand() {}

    static CommandLine commandLine(Console console) {
        return new CommandLine(new RulesCommand())
                .addSubcommand(new Listing(console))
                .addSubcommand(new Check(console))
                .addSubcommand(new RuleMining(console));
    }

    @Command(
            name = "list",
            description = "Prints the built-in rules as a rule file. Those that are code are comments.",
            mixinStandardHelpOptions = true)
    private static final class Listing implements Callable<Integer> {
        private final Console console;

        Listing(Console console) {
            this.console = console;
        }

        @Override
        public Integer call() throws IOException {
            console.print(Rewriter.standard().rules().mkString(FORMAT_LINE, "\n", "\n"));
            return Main.SUCCEEDED;
        }
    }

    @Command(
            name = "check",
            description = "Has the solver prove or refute each rule, or each sampled step of one that is code.",
            mixinStandardHelpOptions = true,
            sortOptions = false)
    private static final class Check implements Callable<Integer> {
        private final Console console;

        @Parameters(paramLabel = "FILE", arity = "0..1", description = "A rule file (default: the built-in rules).")
        @Nullable
        String file;

        @Option(
                names = "--widths",
                paramLabel = "N",
                split = ",",
                description = "Widths to prove at, besides the usual.")
        List<Integer> widths = new ArrayList<>();

        @Option(names = "--seed", paramLabel = "N", description = "The seed of the samples (default: 0).")
        long seed = CheckSettings.DEFAULTS.seed();

        @Option(
                names = "--work-limit",
                paramLabel = "N",
                description = "The solver's work on a rule at one width (default: ${DEFAULT-VALUE}).")
        long workLimit = CheckSettings.DEFAULTS.workLimit();

        @Option(
                names = "--samples",
                paramLabel = "N",
                description = "Random terms for each rule (default: ${DEFAULT-VALUE}).")
        int samples = CheckSettings.DEFAULTS.samples();

        Check(Console console) {
            this.console = console;
        }

        @Override
        public Integer call() throws IOException {
            CheckSettings settings = new CheckSettings(seed, widths, workLimit, samples);
            Seq<Rule> rules;
            try {
                rules = file == null ? Rewriter.standard().rules() : RuleFiles.read(file, console);
            } catch (IllegalArgumentException bad) {
                return console.fail(String.valueOf(bad.getMessage()));
            }
            RuleChecker checker = new RuleChecker(rules, settings);
            int failures = 0;
            for (Rule rule : rules) {
                Finding finding = checker.check(rule);
                console.print(finding + "\n");
                failures += finding.passes() ? 0 : 1;
            }
            return failures == 0 ? Main.SUCCEEDED : console.fail(failures + " of " + rules.size() + " rules failed");
        }
    }
}
