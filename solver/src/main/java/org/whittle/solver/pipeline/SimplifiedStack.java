package org.whittle.solver.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.Backend;
import org.whittle.solver.backend.Outcome;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;

/**
 * The assertions that have come out of the pipeline, by scope. Two things follow them only on demand: the backend,
 * when there is a search, and the index of their terms, when something else is simplified. So a backend can be dropped
 * at any time, and a query that is popped straight away is never indexed.
 */
final class SimplifiedStack {
    private final LaneResources resources;
    private final List<Assertion> assertions = new ArrayList<>();
    private final IntList ends = new IntList();
    private final HeldTerms held = new HeldTerms();
    // For each assertion that is indexed, the size of the index after it.
    private final IntList heldSizes = new IntList();
    private @Nullable Backend backend;
    private int sent;
    private int sentDepth;

    SimplifiedStack(LaneResources resources) {
        this.resources = resources;
    }

    int size() {
        return assertions.size();
    }

    void add(Assertion assertion) {
        assertions.add(assertion);
    }

    /** Takes back the newest assertions, which no backend has seen or whose scope it has left. */
    void truncate(int size) {
        while (assertions.size() > size) {
            assertions.remove(assertions.size() - 1);
        }
        heldSizes.truncate(size);
        dropPartOfIndex();
        sent = Math.min(sent, size);
    }

    private void dropPartOfIndex() {
        held.truncate(heldSizes.isEmpty() ? 0 : heldSizes.last());
    }

    void push() {
        ends.add(assertions.size());
    }

    void pop() {
        truncate(ends.pop());
        if (backend != null && sentDepth > ends.size()) {
            Backend popping = backend;
            // A backend that fails half way through is not used again.
            backend = null;
            popping.pop();
            sentDepth--;
            backend = popping;
        }
    }

    /** The terms and symbols of all the assertions. */
    HeldTerms held(Budget budget) {
        dropPartOfIndex();
        while (heldSizes.size() < assertions.size()) {
            held.hold(assertions.get(heldSizes.size()).formula(), budget);
            heldSizes.add(held.size());
        }
        return held;
    }

    Outcome check(List<Assertion> assumptions, Budget budget) {
        if (backend == null) {
            backend = resources.newBackend();
            sent = 0;
            sentDepth = 0;
        }
        // Empty inner scopes are sent too: what the backend builds for the assumptions then goes with them.
        while (sent < assertions.size() || sentDepth < ends.size()) {
            if (sentDepth < ends.size() && sent == ends.get(sentDepth)) {
                backend.push();
                sentDepth++;
            } else {
                backend.add(assertions.get(sent++));
            }
        }
        return backend.check(assumptions, budget);
    }

    @Nullable
    Backend backend() {
        return backend;
    }

    /** Forgets what the search has learned. The next one starts from the assertions. */
    void dropBackend() {
        Backend dropped = backend;
        backend = null;
        if (dropped != null) {
            dropped.close();
        }
    }

    void report(Counters counters) {
        if (backend != null) {
            backend.report(counters);
        }
    }
}
