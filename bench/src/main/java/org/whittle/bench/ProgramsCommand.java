package org.whittle.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.whittle.bench.programs.Delivery;
import org.whittle.bench.programs.Numbers;
import org.whittle.bench.programs.Program;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "programs", description = "Writes small programs, unrolled as verifiers encode them, for a race.")
final class ProgramsCommand extends Subcommand {
    @Parameters(paramLabel = "FOLDER", description = "Gets a folder for each encoding, delivery and length.")
    Path folder = Path.of("");

    @Option(names = "--steps", paramLabel = "N", split = ",", description = "The lengths (default: 20,200).")
    List<Integer> lengths = List.of(20, 200);

    @Override
    public Integer call() throws IOException {
        require(lengths.stream().allMatch(steps -> steps > 0), "--steps must be positive");
        for (Numbers numbers : Numbers.values()) {
            for (Delivery delivery : Delivery.values()) {
                for (int steps : lengths) {
                    write(numbers, delivery, steps);
                }
            }
        }
        return BenchMain.SUCCEEDED;
    }

    private void write(Numbers numbers, Delivery delivery, int steps) throws IOException {
        String name = (numbers + "-" + delivery + "-" + steps)
                .toLowerCase(Locale.ROOT)
                .replace('_', '-');
        Path group = Files.createDirectories(folder.resolve(name));
        for (Program program : Program.all()) {
            Files.writeString(
                    group.resolve(program.name() + ".smt2"),
                    program.unroll(steps, numbers, delivery).script());
        }
        out().println(group);
    }
}
