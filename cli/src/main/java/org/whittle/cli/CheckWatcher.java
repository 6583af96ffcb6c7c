package org.whittle.cli;

import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.whittle.solver.CancellationToken;
import org.whittle.solver.Result;
import org.whittle.solver.Solver;
import org.whittle.solver.script.CheckWrapper;

/** Looks on from other threads while checks run: it shows a line of progress, and ends a check in order on Ctrl-C. */
final class CheckWatcher implements CheckWrapper, AutoCloseable {
    private static final long TICK_MILLISECONDS = 250;
    private static final long STOP_MILLISECONDS = 2000;

    private final Console console;
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread() {
        @Override
        public void run() {
            stopCheck();
        }
    };

    private final CancellationToken stop = CancellationToken.create();
    private volatile boolean running;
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

    CheckWatcher(Console console) {
        this.console = console;
        console.control().addStopHook(hook);
        if (console.isTerminal()) {
            Thread ticker = new Thread(this::tick);
            ticker.setDaemon(true);
            ticker.start();
        }
    }

    @Override
    public Result run(Solver solver, Supplier<Result> check) {
        if (solver.settings().cancellation().isEmpty()) {
            solver.configure(solver.settings().withCancellation(stop));
        }
        synchronized (this) {
            checks++;
            start = System.nanoTime();
            running = true;
        }
        Result result;
        try {
            result = check.get();
        } finally {
            endCheck();
        }
        if (stop.isCancelled()) {
            throw new UncheckedIOException(new Stopped(result));
        }
        return result;
    }

    private synchronized void endCheck() {
        running = false;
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
        if (running && seconds > 0) {
            console.err().print("\rcheck " + checks + ": " + seconds + " s; Ctrl-C stops it");
            lineShown = true;
        }
    }

    /** The run ends when this returns, so it waits, but not for long, until the answer and statistics are out. */
    void stopCheck() {
        boolean wasRunning = running;
        stop.cancel();
        if (wasRunning) {
            awaitClose(STOP_MILLISECONDS);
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
        console.control().removeStopHook(hook);
    }
}
