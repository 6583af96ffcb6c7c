package org.whittle.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.Rewriter;
import org.whittle.rewriter.Rule;
import org.whittle.testkit.internal.generation.TheoryGenerator.MiningDomain;
import org.whittle.testkit.internal.mining.Adequacy;
import org.whittle.testkit.internal.mining.Census;
import org.whittle.testkit.internal.mining.Grammar;
import org.whittle.testkit.internal.mining.Miner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code whittle rules mine}. Its whole output is a rule file, with the adequacy in comments. */
@Command(
        name = "mine",
        description = "Finds the equalities between small terms that the rules so far miss, and prints rules for them.",
        mixinStandardHelpOptions = true,
        sortOptions = false)
final class RuleMining implements Callable<Integer> {
    private static final String CLEAR_LINE = "\r\u001B[K";

    private final Console console;

    @Parameters(
            paramLabel = "THEORY",
            description = "One of ${COMPLETION-CANDIDATES}.",
            completionCandidates = DomainNames.class)
    String theory = "";

    @Option(names = "--operators", paramLabel = "TEXT", description = "Operators and literals, such as 'and not true'.")
    @Nullable
    String operators;

    @Option(names = "--variables", paramLabel = "N", description = "The number of variables (default: 3).")
    int variables = 3;

    @Option(names = "--size", paramLabel = "N", description = "The most operators and leaves in a term (default: 5).")
    int size = 5;

    @Option(names = "--from-scratch", description = "Start without the built-in rules.")
    boolean fromScratch;

    @Option(names = "--rules", paramLabel = "FILE", description = "Start with these rules too. May be repeated.")
    List<String> files = new ArrayList<>();

    @Option(names = "--measure", description = "Only report the adequacy of the starting rules.")
    boolean onlyMeasures;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the sample models (default: 0).")
    long seed;

    RuleMining(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        MiningDomain domain = Grammar.domainNamed(theory);
        String words = operators == null ? domain.operators() : operators;
        Rewriter start = fromScratch ? Miner.bare() : Rewriter.standard();
        for (String file : files) {
            start = start.with(RuleFiles.readNamed(file));
        }
        Census census = new Census(new Grammar(domain, words, variables), size, seed, this::showProgress);
        StringBuilder text = new StringBuilder("; Terms over ")
                .append(words.replaceAll("\\s+", " ") + " and " + variables + " variables, up to size " + size + ".\n")
                .append(report("of the starting rules", Adequacy.of(start, census)));
        if (!onlyMeasures) {
            List<Rule> rules = new Miner(census, start, this::showProgress).mine();
            text.append(report("with the " + rules.size() + " rules below", Adequacy.of(start.with(rules), census)));
            text.append(RulesCommand.FORMAT_LINE);
            rules.forEach(rule -> text.append('\n').append(rule).append('\n'));
        }
        showProgress("");
        console.print(text.toString());
        return Main.SUCCEEDED;
    }

    private static String report(String whose, Adequacy adequacy) {
        StringBuilder text = new StringBuilder("; Adequacy " + whose + ": " + adequacy + "\n");
        adequacy.smallestMissed()
                .forEach(equality -> text.append(";   misses ").append(equality).append('\n'));
        return text.toString();
    }

    /** The launcher says whether standard error is a terminal, which Java cannot tell while output goes to a file. */
    private void showProgress(String line) {
        if (console.isTerminal()) {
            console.err().print(CLEAR_LINE + line);
            console.err().flush();
        }
    }

    /** For the help text. */
    static final class DomainNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Grammar.domains().stream().map(MiningDomain::name).iterator();
        }
    }
}
