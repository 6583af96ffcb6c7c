package org.whittle.solver.pipeline;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.Backend;
import org.whittle.terms.internal.Counters;

/** A backend with the stack that it has been sent, from which it can be taken to any other by pops and pushes. */
final class LoadedBackend {
    final Backend backend;
    private final Map<String, Long> handedOver = new HashMap<>();
    private StackEntry top = StackEntry.BOTTOM;
    private @Nullable LazyModel reader;

    LoadedBackend(Backend backend) {
        this.backend = backend;
    }

    /** The number of entries that would be popped on the way to the stack; negative if pops cannot get there. */
    int lossOnTheWayTo(StackEntry target) {
        StackEntry shared = top.sharedWith(target);
        // An assertion goes only with its scope.
        boolean stuck = shared != top && shared.scopes == 0 && top.above(shared.height())[0].assertion != null;
        return stuck ? -1 : top.height() - shared.height();
    }

    /** Pops until all that is left is a part of the stack, which must be within reach. */
    void popTowards(StackEntry target) {
        releaseReader();
        int shared = top.sharedWith(target).height();
        while (top.height() > shared) {
            while (top.assertion != null) {
                top = top.below();
            }
            top = top.below();
            backend.pop();
        }
    }

    /** Empty inner scopes are sent too: what the backend builds for a check's assumptions then goes with them. */
    void load(StackEntry target) {
        popTowards(target);
        for (StackEntry entry : target.above(top.height())) {
            if (entry.assertion == null) {
                backend.push();
            } else {
                backend.add(entry.assertion);
            }
            top = entry;
        }
    }

    /** Notes a model that has not yet copied the backend's assignment. */
    void isReadBy(LazyModel model) {
        reader = model;
    }

    /** Must come before the backend changes, which its last user may not be the one to cause. */
    private void releaseReader() {
        if (reader != null) {
            reader.leaveBackend();
            reader = null;
        }
    }

    void close() {
        releaseReader();
        backend.close();
    }

    /** Moves the counts that have grown since the last call to the solver that caused them. */
    void handCountsTo(LaneResources resources) {
        Counters counters = new Counters();
        backend.report(counters);
        for (Map.Entry<String, Long> count : counters.view().entrySet()) {
            Long before = handedOver.put(count.getKey(), count.getValue());
            resources.add(count.getKey(), Math.max(0, count.getValue() - (before == null ? 0 : before)));
        }
    }
}
