package org.whittle.bench;

import java.util.Locale;
import org.whittle.bench.measure.TermFootprint;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "memory", description = "Measures the heap that distinct binary terms retain, table included.")
final class MemoryCommand extends Subcommand {
    @Option(names = "--terms", paramLabel = "N", description = "How many to build (default: ${DEFAULT-VALUE}).")
    int terms = 1_000_000;

    @Override
    public Integer call() {
        require(terms > 0, "--terms must be positive");
        out().printf(Locale.ROOT, "%.1f bytes for each of %d terms%n", TermFootprint.bytesPerTerm(terms), terms);
        return BenchMain.SUCCEEDED;
    }
}
