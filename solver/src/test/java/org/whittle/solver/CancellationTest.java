package org.whittle.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.solver.Formulas.oddHandshakes;
import static org.whittle.solver.Formulas.sat;
import static org.whittle.solver.Formulas.term;
import static org.whittle.solver.Formulas.unknown;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.terms.Reason;

class CancellationTest {
    private final CountDownLatch running = new CountDownLatch(1);

    /** Its check would take hours. */
    private Solver busySolver(Settings settings) {
        Solver solver = Solver.with(goal -> {
                    running.countDown();
                    return goal;
                })
                .configure(settings);
        solver.push();
        solver.add(oddHandshakes(200));
        return solver;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void cancellingAFutureStopsItsCheckAndKeepsTheFlag(int threads) throws Exception {
        Solver solver = busySolver(Settings.defaults().withThreads(threads));
        CompletableFuture<String> seen = new CompletableFuture<>();
        ExecutorService executor = Executors.newSingleThreadExecutor();
        Future<?> task = executor.submit(
                () -> seen.complete(unknown(solver.check()).reason().kind() + " "
                        + Thread.currentThread().isInterrupted()));
        running.await();
        task.cancel(true);
        assertEquals("interrupted true", seen.get());
        executor.shutdown();
        solver.pop();
        sat(solver.check());
    }

    @Test
    void anInterruptedThreadGetsNoAnswerButCanReadAModel() {
        Solver solver = Solver.create();
        solver.add(term("(= x 3)"));
        Sat before = sat(solver.check());
        Thread.currentThread().interrupt();
        try {
            assertEquals(Reason.INTERRUPTED, unknown(solver.check()).reason());
            assertEquals(3, before.model().integer(term("x")).intValue());
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    @Test
    void aTokenStopsTheRunningCheckAndEveryLaterOne() throws Exception {
        CancellationToken token = CancellationToken.create();
        Solver solver = busySolver(Settings.defaults().withCancellation(token));
        CompletableFuture<Result> check = CompletableFuture.supplyAsync(solver::check);
        running.await();
        token.cancel();
        assertEquals(Reason.INTERRUPTED, unknown(check.get()).reason());
        solver.pop();
        assertEquals(Reason.INTERRUPTED, unknown(solver.check()).reason());
        sat(solver.configure(solver.settings().withoutCancellation()).check());
    }
}
