package org.whittle.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** The three standard streams. Answers go to {@code out}, and all else to {@code err}, which the launcher says is a terminal or not. */
public record Console(InputStream in, OutputStream out, PrintStream err, boolean isTerminal, RunControl control) {
    public Console {
        out = new NamedOutput("standard output", out);
    }

    Console(InputStream in, OutputStream out, PrintStream err, boolean isTerminal) {
        this(in, out, err, isTerminal, new RunControl.OfProcess());
    }

    /** Without the buffers of {@link System}, which would also hide that a pipe was closed. */
    static Console system() {
        return new Console(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                System.err,
                Boolean.getBoolean("whittle.terminal"));
    }

    void print(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    /** Reports a failure on one line, and returns the exit status for it. */
    int fail(String problem) {
        err.println("whittle: " + problem);
        return Main.FAILED;
    }
}
