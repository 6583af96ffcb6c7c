package org.whittle.solver.engine.backtrack;

import org.whittle.terms.internal.IntList;

/**
 * Work on things that outlive the level at which it is done, such as entering a node that was made deep in the search in
 * a table. An item that was done at a level is pending again once that level is undone.
 */
public final class ReplayList implements Backtrackable {
    private final IntList pending = new IntList();
    private final IntList done = new IntList();

    public void add(int item) {
        pending.add(item);
    }

    public boolean hasPending() {
        return !pending.isEmpty();
    }

    /** The item that became pending last, which is done from now on. */
    public int takeNewest() {
        done.add(pending.last());
        return pending.pop();
    }

    /** Replaces the list by all pending items, oldest first, which are done from now on. */
    public void takeAll(IntList into) {
        into.clear();
        into.addAll(pending);
        done.addAll(pending);
        pending.clear();
    }

    /** Drops the pending items from this one up, which have gone with their scope. */
    public void dropFrom(int firstGone) {
        int kept = 0;
        for (int i = 0; i < pending.size(); i++) {
            if (pending.get(i) < firstGone) {
                pending.set(kept++, pending.get(i));
            }
        }
        pending.truncate(kept);
    }

    @Override
    public int mark() {
        return done.size();
    }

    @Override
    public void undoTo(int mark) {
        while (done.size() > mark) {
            pending.add(done.pop());
        }
    }
}
