package org.whittle.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A backend that misbehaves the first time that it is run, and is Whittle after that. */
public final class FaultyChild {
    private FaultyChild() {}

    /** The arguments are the fault, and a file that is there until the first run writes its process id to it. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path marker = Path.of(arguments[1]);
        if (Files.size(marker) > 0) {
            Main.main(new String[0]);
            return;
        }
        Files.writeString(marker, Long.toString(ProcessHandle.current().pid()));
        if (!arguments[0].equals("die")) {
            System.out.println(arguments[0].equals("hang") ? "" : arguments[0]);
            Thread.sleep(60_000);
        }
    }
}
