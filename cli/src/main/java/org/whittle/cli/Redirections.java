package org.whittle.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.whittle.solver.script.OutputChannels;

/** Where a script has sent its replies and diagnostics. A file is added to, as the standard says. */
final class Redirections implements OutputChannels, AutoCloseable {
    private final Console console;
    private final Map<String, OutputStream> files = new HashMap<>();
    private OutputStream diagnostics;

    Redirections(Console console) {
        this.console = console;
        this.diagnostics = console.err();
    }

    @Override
    public OutputStream regular(String name) throws IOException {
        // In a resident JVM the devices would be its own, and not the client's.
        if (name.equals("stdout") || name.equals("/dev/stdout")) {
            return console.out();
        }
        if (name.equals("stderr") || name.equals("/dev/stderr")) {
            return console.err();
        }
        OutputStream file = files.get(name);
        if (file == null) {
            file = new NamedOutput(name, WorkingFolder.write(name, true));
            files.put(name, file);
        }
        return file;
    }

    @Override
    public void diagnostic(String name) throws IOException {
        diagnostics = regular(name);
    }

    void printDiagnostics(String text) throws IOException {
        diagnostics.write(text.getBytes(StandardCharsets.UTF_8));
        diagnostics.flush();
    }

    @Override
    public void close() throws IOException {
        for (OutputStream file : files.values()) {
            file.close();
        }
    }
}
