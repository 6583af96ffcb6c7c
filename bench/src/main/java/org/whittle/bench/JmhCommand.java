package org.whittle.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "jmh", description = "Runs the microbenchmarks, with allocation per operation.")
final class JmhCommand extends Subcommand {
    @Parameters(paramLabel = "ARGUMENT", description = "Patterns and options for JMH; -h lists them.")
    List<String> arguments = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        List<String> all = new ArrayList<>(arguments);
        if (!all.contains("-prof")) {
            all.addAll(List.of("-prof", "gc"));
        }
        if (!all.contains("-foe")) {
            all.addAll(List.of("-foe", "true"));
        }
        org.openjdk.jmh.Main.main(all.toArray(String[]::new));
        return BenchMain.SUCCEEDED;
    }
}
