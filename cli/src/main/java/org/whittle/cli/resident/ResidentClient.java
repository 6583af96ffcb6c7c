package org.whittle.cli.resident;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.cli.Main;
import org.whittle.cli.WorkingFolder;

/**
 * The JVM's side of a conversation with {@code resident.sh}, over five named pipes that the client has made.
 *
 * <p>On {@code reply} the JVM says {@code accepted}, then {@code read} if the run wants standard input, and last
 * {@code exit STATUS}. On {@code request} the client sends fields that each end in a zero byte: its folder, whether
 * standard error is a terminal, whether it was called as Z3, whether both outputs go to one place, its limit on
 * processor time, and the arguments after their number. Any later byte is a signal, and the pipe's end is the client's.
 * The pipes {@code in}, {@code out} and {@code err} carry the run's streams.
 */
final class ResidentClient {
    private static final long WATCH_MILLISECONDS = 100;
    private static final Charset NAMES = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
    private static final Charset MESSAGES = Charset.forName(System.getProperty("native.encoding", "UTF-8"));

    private final String pipes;
    private final OutputStream reply;
    private final InputStream request;
    private final FileInputStream in;
    private final OutputStream out;
    private final OutputStream err;
    private volatile boolean outOfTime;

    /** Takes the pipes whose names start so. The first name goes at once, so that no other JVM can take them too. */
    ResidentClient(String pipes) throws IOException {
        this.pipes = pipes;
        request = new BufferedInputStream(NamedPipes.reader(Path.of(pipes + ".request")));
        Files.delete(Path.of(pipes + ".request"));
        reply = NamedPipes.writer(Path.of(pipes + ".reply"));
        in = NamedPipes.reader(Path.of(pipes + ".in"));
        out = NamedPipes.writer(Path.of(pipes + ".out"));
        err = NamedPipes.writer(Path.of(pipes + ".err"));
    }

    /**
     * Returns when the run is over for the client.
     *
     * @param beforeExit called before the client can exit, so that its successor does not find the JVM busy
     */
    void serve(Runnable beforeExit) throws IOException, InterruptedException {
        HostedRun run = new HostedRun(status -> {
            beforeExit.run();
            finish(status);
        });
        String cpuSeconds;
        try {
            cpuSeconds = start(run);
        } catch (IOException gone) {
            run.halt(Main.FAILED);
            request.close();
            return;
        } finally {
            for (String pipe : List.of(".reply", ".in", ".out", ".err")) {
                Files.deleteIfExists(Path.of(pipes + pipe));
            }
        }
        await(run, cpuSeconds.equals("unlimited") ? null : cpuTime().plusSeconds(Long.parseLong(cpuSeconds)));
    }

    /** Returns the client's limit on processor time. */
    private String start(HostedRun run) throws IOException {
        say("accepted");
        WorkingFolder.change(new File(field()));
        boolean terminal = Boolean.parseBoolean(field());
        boolean namedZ3 = Boolean.parseBoolean(field());
        PrintStream errors = new PrintStream(Boolean.parseBoolean(field()) ? out : err, true, MESSAGES);
        String cpuSeconds = field();
        String[] arguments = new String[Integer.parseInt(field())];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = field();
        }
        // For what picocli or a user's tactic prints.
        System.setOut(new PrintStream(out, true, MESSAGES));
        System.setErr(errors);
        new Thread(() -> listen(run), "whittle-client").start();
        run.start(arguments, new Input(), out, errors, terminal, namedZ3);
        return cpuSeconds;
    }

    private String field() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int next = request.read(); next != 0; next = request.read()) {
            if (next < 0) {
                throw new EOFException();
            }
            bytes.write(next);
        }
        return bytes.toString(NAMES);
    }

    private void listen(HostedRun run) {
        try (request) {
            if (request.read() >= 0) {
                run.interrupt();
                request.transferTo(OutputStream.nullOutputStream());
            }
        } catch (IOException gone) {
            // The same as the end of the pipe.
        } finally {
            run.halt(Main.FAILED);
        }
    }

    /** The system would count the client's own processor time, which is none, so the limit is kept here. */
    private void await(HostedRun run, @Nullable Duration cpuLimit) throws InterruptedException {
        while (!run.isOver()) {
            try {
                if (!run.awaitEnd(WATCH_MILLISECONDS)
                        && cpuLimit != null
                        && cpuTime().compareTo(cpuLimit) > 0) {
                    outOfTime = true;
                    run.halt(Main.FAILED);
                }
            } catch (OutOfMemoryError full) {
                // It is for the run to report that it has filled the heap.
            }
        }
    }

    private static Duration cpuTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    }

    private void finish(int status) {
        try (reply) {
            for (Closeable stream : new Closeable[] {out, err, in}) {
                stream.close();
            }
            say(outOfTime ? "exit XCPU" : "exit " + status);
        } catch (IOException gone) {
            // Nobody is left to tell.
        }
    }

    private void say(String line) throws IOException {
        reply.write((line + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** Asks for standard input on the first read. It reads through the channel, since closing that ends a wait. */
    private final class Input extends InputStream {
        private boolean asked;

        @Override
        public int read() throws IOException {
            byte[] single = new byte[1];
            return read(single, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(single[0]);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            if (!asked) {
                asked = true;
                say("read");
            }
            return in.getChannel().read(ByteBuffer.wrap(bytes, offset, length));
        }

        @Override
        public int available() throws IOException {
            return in.available();
        }
    }
}
