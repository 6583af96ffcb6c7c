package org.whittle.cli.resident;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.whittle.cli.Console;
import org.whittle.cli.Main;
import org.whittle.cli.RunControl;

/**
 * A run in a JVM that outlives it. It is over at once when it is halted, and its threads are then asked to end, by
 * cancelling its check. They are not interrupted, which could leave a class half initialised for every later run.
 */
final class HostedRun implements RunControl {
    /** The threads that a run starts join this group too. */
    private static final ThreadGroup THREADS = new ThreadGroup("whittle-run");

    private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private final IntConsumer onEnd;
    private final CountDownLatch over = new CountDownLatch(1);
    private @Nullable Thread stopHook;

    /** The listener gets the exit status, once, and must close the run's streams. */
    HostedRun(IntConsumer onEnd) {
        this.onEnd = onEnd;
    }

    void start(
            String[] arguments, InputStream in, OutputStream out, PrintStream err, boolean terminal, boolean namedZ3) {
        Console console = new Console(in, out, err, terminal, this);
        Runnable run = () -> {
            int status = Main.FAILED;
            try {
                status = Main.run(arguments, console, namedZ3);
            } finally {
                halt(status);
            }
        };
        new Thread(THREADS, run, "whittle-run").start();
    }

    @Override
    public synchronized void addStopHook(Thread hook) {
        stopHook = hook;
        if (isOver()) {
            startStopHook();
        }
    }

    @Override
    public synchronized void removeStopHook(Thread hook) {
        stopHook = null;
    }

    private synchronized @Nullable Thread startStopHook() {
        Thread hook = stopHook;
        stopHook = null;
        if (hook != null) {
            hook.start();
        }
        return hook;
    }

    /** Does what Ctrl-C does to a process. */
    void interrupt() {
        Thread hook = startStopHook();
        new Thread(() -> {
                    try {
                        if (hook != null) {
                            hook.join();
                        }
                    } catch (InterruptedException impatient) {
                        Thread.currentThread().interrupt();
                    }
                    halt(Main.INTERRUPTED);
                })
                .start();
    }

    @Override
    public synchronized void halt(int status) {
        if (!isOver()) {
            try {
                onEnd.accept(status);
                startStopHook();
            } finally {
                over.countDown();
            }
        }
    }

    boolean isOver() {
        return over.getCount() == 0;
    }

    boolean awaitEnd(long milliseconds) throws InterruptedException {
        return over.await(milliseconds, TimeUnit.MILLISECONDS);
    }

    /** False if a thread of the last run goes on, which only the end of the JVM can stop. */
    static boolean awaitThreads() throws InterruptedException {
        long start = System.nanoTime();
        Thread[] next = new Thread[1];
        while (THREADS.enumerate(next) > 0) {
            long left = GRACE_NANOS - (System.nanoTime() - start);
            if (left <= 0) {
                return false;
            }
            TimeUnit.NANOSECONDS.timedJoin(next[0], left);
        }
        return true;
    }
}
