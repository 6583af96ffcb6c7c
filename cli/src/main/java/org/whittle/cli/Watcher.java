package org.whittle.cli;

import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.Result;
import org.whittle.solver.Solver;
import org.whittle.solver.script.CheckWrapper;

/** Looks on from other threads while checks run: it shows a line of progress, and ends a check in order on Ctrl-C. */
final class Watcher implements CheckWrapper, AutoCloseable {
    private static final long TICK_MILLISECONDS = 250;
    private static final long STOP_MILLISECONDS = 20;
    private static final int STOP_ATTEMPTS = 100;

    private final Console console;
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread() {
        @Override
        public void run() {
            stopCheck();
        }
    };

    private volatile @Nullable Solver running;
    private volatile boolean stopping;
    private long checks;
    private long start;
    private boolean lineShown;

    /** Carries the answer of the check that was running out of the script. */
    static final class Stopped extends InterruptedIOException {
        private static final long serialVersionUID = 1;

        Stopped(Result answer) {
            super(answer.toString());
        }
    }

    Watcher(Console console) {
        this.console = console;
        Runtime.getRuntime().addShutdownHook(hook);
        if (console.isTerminal()) {
            Thread ticker = new Thread(this::tick);
            ticker.setDaemon(true);
            ticker.start();
        }
    }

    @Override
    public Result run(Solver solver, Supplier<Result> check) {
        synchronized (this) {
            checks++;
            start = System.nanoTime();
            running = solver;
        }
        Result result;
        try {
            result = check.get();
        } finally {
            endCheck();
        }
        if (stopping) {
            throw new UncheckedIOException(new Stopped(result));
        }
        return result;
    }

    private synchronized void endCheck() {
        running = null;
        if (lineShown) {
            console.err().print("\r\033[K");
            lineShown = false;
        }
    }

    private void tick() {
        while (!awaitClose(TICK_MILLISECONDS)) {
            showProgress(System.nanoTime());
        }
    }

    synchronized void showProgress(long now) {
        long seconds = TimeUnit.NANOSECONDS.toSeconds(now - start);
        if (running != null && seconds > 0) {
            console.err().print("\rcheck " + checks + ": " + seconds + " s; Ctrl-C stops it");
            lineShown = true;
        }
    }

    /** The JVM ends when this returns, so it waits, but not for long, until the answer and statistics are out. */
    void stopCheck() {
        Solver solver = running;
        stopping = true;
        for (int attempt = 0; solver != null && attempt < STOP_ATTEMPTS; attempt++) {
            // An interrupt that comes just before the check has begun is lost, so it is repeated.
            solver.interrupt();
            if (awaitClose(STOP_MILLISECONDS)) {
                return;
            }
        }
    }

    private boolean awaitClose(long milliseconds) {
        try {
            return closed.await(milliseconds, TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            return true;
        }
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyShuttingDown) {
            // The hook is running, and has just been let go.
        }
    }
}
