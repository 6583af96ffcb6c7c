package org.whittle.solver.script;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/**
 * Collects replies, and sends them before anything that may take long: a wait for input, or a check. A client
 * therefore has each reply before it can depend on it, and a script of many small commands is not slowed by a write
 * for each.
 */
final class Replies {
    private static final int MOST_HELD = 1 << 16;
    private static final int PROMPT_CHECKS = 1000;
    private static final long LONGEST_DELAY_NANOS = 20_000_000;

    private final boolean interactive;
    private final StringBuilder held = new StringBuilder();
    private OutputStream output;
    private long count;
    private long checks;
    private long lastFlush;

    /** Unless a client is waiting, a long run of quick checks is answered in batches. */
    Replies(OutputStream output, boolean interactive) {
        this.output = output;
        this.interactive = interactive;
    }

    /** The number of replies so far. */
    long count() {
        return count;
    }

    void line(CharSequence reply) {
        count++;
        held.append(reply).append('\n');
        if (held.length() > MOST_HELD) {
            flush();
        }
    }

    void error(String message) {
        line("(error " + quoted(message.replace('\n', ' ').replace('\r', ' ')) + ")");
    }

    static String quoted(String text) {
        return "\"" + text.replace("\"", "\"\"") + "\"";
    }

    static String unquoted(String literal) {
        return literal.substring(1, literal.length() - 1).replace("\"\"", "\"");
    }

    /** Sends later replies elsewhere. */
    void redirect(OutputStream channel) {
        flush();
        output = channel;
    }

    void beforeLongWork() {
        if (interactive || ++checks < PROMPT_CHECKS || System.nanoTime() - lastFlush > LONGEST_DELAY_NANOS) {
            flush();
        }
    }

    void flush() {
        if (held.length() == 0) {
            return;
        }
        byte[] bytes = held.toString().getBytes(StandardCharsets.UTF_8);
        held.setLength(0);
        try {
            output.write(bytes);
            output.flush();
        } catch (IOException closed) {
            throw new UncheckedIOException(closed);
        }
        lastFlush = System.nanoTime();
    }

    /** The same input, with the replies sent before each read from it. */
    InputStream flushedBefore(InputStream input) {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                flush();
                return input.read();
            }

            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                flush();
                return input.read(target, offset, length);
            }
        };
    }
}
