package org.whittle.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.whittle.bench.plot.CactusPlot;
import org.whittle.bench.race.Run;
import org.whittle.bench.race.RunTable;
import org.whittle.bench.race.Scoreboard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "plot", description = "Draws the cactus plot of a saved race, and prints its scores again.")
final class PlotCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "TSV", description = "The runs, as 'race' wrote them.")
    Path table = Path.of("");

    @Parameters(index = "1", paramLabel = "SVG", description = "The file to write.")
    Path picture = Path.of("");

    @Override
    public Integer call() throws IOException {
        List<Run> runs = RunTable.read(table);
        Files.writeString(picture, CactusPlot.draw(runs));
        Scoreboard.lines(runs).forEach(out()::println);
        return BenchMain.SUCCEEDED;
    }
}
