package org.whittle.tactics;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.internal.Threads;

/** Applies tactics to goals on several threads, until a result wins or all are in. No thread outlives the run. */
final class TacticRace {
    private final Goal owner;
    private final Predicate<TacticResult> wins;
    private final TacticListener listener;
    private final List<Job> jobs = new ArrayList<>();
    private final AtomicInteger nextJob = new AtomicInteger();
    private final AtomicReference<Job> winner = new AtomicReference<>();
    // The first exception: those of the jobs that it stops come later.
    private final AtomicReference<Throwable> thrown = new AtomicReference<>();

    private static final class Job {
        final Tactic tactic;
        final Goal goal;

        @Nullable
        TacticResult result;

        Job(Tactic tactic, Goal goal) {
            this.tactic = tactic;
            this.goal = goal;
        }
    }

    TacticRace(Goal owner, Predicate<TacticResult> wins) {
        this.owner = owner;
        this.wins = wins;
        this.listener = new SynchronizedListener(owner.context().listener());
    }

    void add(Tactic tactic, Goal goal) {
        TacticContext context = TacticContext.of(owner.context().rewriter(), listener);
        jobs.add(new Job(tactic, goal.withContext(context, owner.budget().forAnotherThread())));
    }

    /** The winning result alone, or else all results in the order of their jobs. */
    List<TacticResult> run(int threadCount) {
        List<Thread> threads = new ArrayList<>();
        for (int i = 1; i < Math.min(threadCount, jobs.size()); i++) {
            Thread thread = new Thread(this::work, "whittle-tactic-" + i);
            thread.setDaemon(true);
            thread.start();
            threads.add(thread);
        }
        work();
        threads.forEach(Threads::awaitEnd);
        Job won = winner.get();
        List<TacticResult> results = new ArrayList<>();
        for (Job job : won == null ? jobs : List.of(won)) {
            // Before anything is rethrown, so that a work limit is reported as the owner's and not as a job's.
            owner.budget().spend(job.goal.budget().spent());
            if (job.result != null) {
                results.add(job.result.mapGoals(goal -> goal.withContext(owner.context(), owner.budget())));
            }
        }
        if (won == null && thrown.get() instanceof RuntimeException exception) {
            throw exception;
        }
        if (won == null && thrown.get() instanceof Error error) {
            throw error;
        }
        return results;
    }

    private void work() {
        for (int next = nextJob.getAndIncrement(); next < jobs.size(); next = nextJob.getAndIncrement()) {
            Job job = jobs.get(next);
            try {
                job.goal.budget().spend(1);
                job.result = job.goal.then(job.tactic);
                if (wins.test(job.result) && winner.compareAndSet(null, job)) {
                    stopAll();
                }
            } catch (RuntimeException | Error problem) {
                thrown.compareAndSet(null, problem);
                stopAll();
            }
        }
    }

    private void stopAll() {
        nextJob.set(jobs.size());
        jobs.forEach(job -> job.goal.budget().interrupt());
    }
}
