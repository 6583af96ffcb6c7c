package org.whittle.cli;

import java.io.IOException;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.whittle.tactics.NamedProbe;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameter;
import org.whittle.tactics.Probes;
import org.whittle.tactics.Tactics;
import org.whittle.tactics.internal.language.Z3Names;
import org.whittle.tactics.internal.language.Z3Parameters;
import picocli.CommandLine.Command;

/** {@code whittle tactics}. */
@Command(
        name = "tactics",
        description = "Lists the tactics and probes, with their parameters.",
        mixinStandardHelpOptions = true)
final class TacticList implements Callable<Integer> {
    private static final int NAME_WIDTH = 24;
    private static final int LINE_WIDTH = 100;
    private static final String COMBINATORS = """
            Combinators, of tactics t, probes p and numbers n:
              (then t ...)  (or-else t ...)  (par-or t ...)  (par-then t t)  (repeat t)  (repeat t n)
              (when p t)  (cond p t t)  (fail-if p)  (try-for t milliseconds)  (try-for-work t n)
              (slice t)  (using-params t :parameter value ...)
            """;

    private final Console console;
    private final StringBuilder text = new StringBuilder();

    TacticList(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        text.append("Tactics:\n");
        for (NamedTactic tactic : Tactics.available()) {
            String aliases = tactic.aliases().isEmpty() ? "" : tactic.aliases().mkString(" (also ", ", ", ")");
            entry("  " + tactic.name(), tactic.description() + aliases);
            for (Parameter<?> parameter : tactic.parameters()) {
                entry(
                        "    :" + parameter.name(),
                        parameter.description() + " (default " + parameter.defaultValue() + ")");
            }
        }
        entry("  standard", "the default pipeline: " + Tactics.standard());
        text.append("\nProbes:\n");
        for (NamedProbe probe : Probes.available()) {
            entry("  " + probe.name(), probe.description());
        }
        text.append('\n').append(COMBINATORS);
        listZ3Names();
        console.print(text.toString());
        return Main.SUCCEEDED;
    }

    private void listZ3Names() {
        text.append("\nZ3's names that are only aliases:\n");
        new TreeMap<>(Z3Names.TACTICS).forEach((name, tactic) -> entry("  " + name, "runs " + tactic));
        new TreeMap<>(Z3Names.PROBES).forEach((name, probe) -> entry("  " + name, "measures " + probe));
        entry("  (then standard smt)", "is run by " + String.join(", ", Z3Names.STRATEGIES));
        entry("  :random-seed", "sets :seed");
        entry("  :timeout, :rlimit", "limit any tactic, as try-for and try-for-work do");
        text.append("\nZ3's names that do nothing:\n");
        entry("  tactics", String.join(", ", Z3Names.IDLE));
        entry(
                "  parameters",
                "unless the tactic has one of that name, " + String.join(", ", Z3Parameters.IGNORED)
                        + "; and all that begin with a group and a dot");
        entry("  groups", String.join(", ", Z3Parameters.IGNORED_GROUPS));
    }

    /** A name, and its description wrapped in a column beside it. */
    private void entry(String name, String description) {
        text.append(name).append(" ".repeat(Math.max(0, NAME_WIDTH - name.length())));
        int column = Math.max(NAME_WIDTH, name.length());
        for (String word : description.split(" ", -1)) {
            if (column + 1 + word.length() > LINE_WIDTH) {
                text.append('\n').append(" ".repeat(NAME_WIDTH));
                column = NAME_WIDTH;
            }
            text.append(' ').append(word);
            column += 1 + word.length();
        }
        text.append('\n');
    }
}
