package org.whittle.solver.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The backends that a solver and its forks take turns with, each for the length of a check. A new backend would have to
 * encode the whole stack, which makes a path of forks quadratic; a borrowed one pops to where the stacks part, as if the
 * user had called push and pop. On one thread there is only ever one.
 */
final class BackendPool {
    private record Idle(LoadedBackend backend, long thread) {}

    private final List<Idle> idle = new ArrayList<>();

    /** Null if a new one is needed, or is the better choice. */
    @Nullable
    LoadedBackend borrow(StackEntry stack) {
        LoadedBackend taken = take(stack);
        if (taken != null && taken.lossOnTheWayTo(stack) < 0) {
            taken.close();
            return null;
        }
        return taken;
    }

    /** A thread takes back its own. It leaves another's, which is between two checks, unless nothing of it is lost. */
    private synchronized @Nullable LoadedBackend take(StackEntry stack) {
        for (int i = 0; i < idle.size(); i++) {
            if (idle.get(i).thread == Thread.currentThread().getId()) {
                return idle.remove(i).backend;
            }
        }
        for (int i = 0; i < idle.size(); i++) {
            if (idle.get(i).backend.lossOnTheWayTo(stack) == 0) {
                return idle.remove(i).backend;
            }
        }
        // With more backends than processors, the one that has waited longest is likely to have lost its thread.
        return idle.size() > Runtime.getRuntime().availableProcessors() ? idle.remove(0).backend : null;
    }

    synchronized void giveBack(LoadedBackend backend) {
        idle.add(new Idle(backend, Thread.currentThread().getId()));
    }

    /** Closes the backends that no check is using. */
    void closeIdle() {
        List<Idle> closing;
        synchronized (this) {
            closing = List.copyOf(idle);
            idle.clear();
        }
        for (Idle each : closing) {
            each.backend.close();
        }
    }
}
