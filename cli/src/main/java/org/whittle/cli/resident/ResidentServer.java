package org.whittle.cli.resident;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ref.SoftReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.whittle.cli.Main;
import org.whittle.cli.RunControl;
import org.whittle.cli.WorkingFolder;

/**
 * A resident JVM, which serves the runs of {@code resident.sh} one at a time. One thread answers the door, and the main
 * one looks after the runs. Whenever the JVM is in doubt between two runs, it ends: a client that has not been accepted
 * yet notices that, and starts another.
 */
public final class ResidentServer {
    private static final long IDLE_SECONDS = Long.getLong("whittle.resident.idle", 600);

    /** A client that starts a process for each goal is back sooner, and should not wait for housework. */
    private static final long QUIET_MILLISECONDS = 300;

    private static final long WARM_UP_POLL_MILLISECONDS = 10;

    /** The exit status on which the launcher starts a new JVM. */
    private static final int REPLACE_ME = 75;

    private final Path pool;
    private final Path launcher;
    private final ResidentSlot slot;
    private final BuildStamp build;
    private final WarmUp warmUp;
    private final BlockingQueue<String> admitted = new LinkedBlockingQueue<>();
    private final AtomicInteger runs = new AtomicInteger();
    private volatile boolean busy;
    private volatile boolean stopping;

    private ResidentServer(Path pool, Path launcher, ResidentSlot slot) throws IOException {
        this.pool = pool;
        this.launcher = launcher;
        this.slot = slot;
        this.build = new BuildStamp(launcher);
        this.warmUp = new WarmUp(launcher);
    }

    /** Takes the pool's folder, the launcher's folder and, unless it replaces another JVM, the first client's name. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        try {
            Path pool = Path.of(arguments[0]);
            ResidentSlot slot = ResidentSlot.take(pool);
            if (slot != null) {
                new ResidentServer(pool, Path.of(arguments[1]), slot)
                        .serveFrom(arguments.length > 2 ? arguments[2] : null);
            }
        } finally {
            exit();
        }
    }

    private static void exit() {
        new RunControl.OfProcess().halt(Main.SUCCEEDED);
    }

    private void retire() {
        new RunControl.OfProcess().halt(stopping ? Main.SUCCEEDED : REPLACE_ME);
    }

    private void serveFrom(@Nullable String first) throws IOException, InterruptedException {
        busy = first != null;
        new Thread(this::answerDoor, "whittle-door").start();
        String client = first != null ? first : nextClient();
        while (client != null && build.isCurrent()) {
            boolean fit = serve(client);
            if (stopping) {
                return;
            }
            if (!fit) {
                retire();
            }
            client = nextClient();
        }
    }

    /** Returns whether the JVM is fit for another run. */
    private boolean serve(String name) throws IOException, InterruptedException {
        // The collector clears this before it gives up. A full heap may have struck in the initialiser of a class.
        SoftReference<Object> roomToSpare = new SoftReference<>(new Object());
        ResidentClient client;
        try {
            client = new ResidentClient(pool.resolveSibling(name).toString());
        } catch (IOException gone) {
            busy = false;
            return true;
        }
        runs.incrementAndGet();
        client.serve(() -> busy = false);
        WorkingFolder.change(null);
        return HostedRun.awaitThreads() && roomToSpare.get() != null;
    }

    /** Does the housework while it waits. Null if nobody came. */
    private @Nullable String nextClient() throws InterruptedException {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(IDLE_SECONDS);
        String client = admitted.poll(QUIET_MILLISECONDS, TimeUnit.MILLISECONDS);
        while (client == null && !warmUp.isDone() && end - System.nanoTime() > 0) {
            HostedRun run = warmUp.startNext();
            while (client == null && !run.isOver()) {
                client = admitted.poll(WARM_UP_POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            }
            run.halt(Main.INTERRUPTED);
            if (!HostedRun.awaitThreads()) {
                retire();
            }
        }
        if (client != null) {
            return client;
        }
        // Nothing refers to the last run any more, but an idle JVM would never collect it.
        System.gc();
        return admitted.poll(end - System.nanoTime(), TimeUnit.NANOSECONDS);
    }

    /** A knock is a line with a purpose and the client's name. */
    private void answerDoor() {
        try {
            String knock = null;
            while (true) {
                try {
                    knock = knock != null ? knock : slot.door().readLine();
                    int space = knock.indexOf(' ');
                    answer(knock.substring(0, space), knock.substring(space + 1));
                    knock = null;
                } catch (OutOfMemoryError full) {
                    // The run has filled the heap, and is about to let go of it.
                    Thread.sleep(QUIET_MILLISECONDS);
                }
            }
        } catch (IOException | InterruptedException | RuntimeException deaf) {
            exit();
        }
    }

    private void answer(String purpose, String client) {
        if (purpose.equals("run") && !busy) {
            busy = true;
            admitted.add(client);
            return;
        }
        if (purpose.equals("stop")) {
            stopping = true;
        }
        boolean endsNow = stopping && !busy;
        try (OutputStream reply = NamedPipes.writer(pool.resolveSibling(client + ".reply"))) {
            reply.write((purpose.equals("run") ? "busy\n" : describe(endsNow)).getBytes(StandardCharsets.UTF_8));
            if (endsNow) {
                // With the pipe still open, so that the client returns only when this process has gone.
                exit();
            }
        } catch (IOException gone) {
            if (endsNow) {
                exit();
            }
        }
    }

    private String describe(boolean endsNow) {
        String state = stopping ? "stops after its run" : busy ? "busy" : warmUp.isDone() ? "idle" : "warming up";
        return "process " + ProcessHandle.current().pid() + ": " + (endsNow ? "stopped" : state) + ", runs: " + runs
                + ", from " + launcher + "\n";
    }
}
