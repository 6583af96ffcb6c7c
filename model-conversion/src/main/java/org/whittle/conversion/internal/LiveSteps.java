package org.whittle.conversion.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Definition;
import org.whittle.conversion.Step;
import org.whittle.conversion.Trail;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;

/**
 * A solver's trail, indexed by symbol, with a log to go back by.
 *
 * <p>Each symbol has at most one live step. A symbol that is frozen for good has none, or is in {@link #due}. After
 * {@code x := k - y} has retired in an inner scope for the second time, {@code x} is frozen for good; the pop revives
 * the step, which is then due, and the next replay retires it in the outer scope.
 */
public final class LiveSteps {
    private static final int RETIREMENTS_BEFORE_FREEZING = 2;

    private final Map<Symbol, History> histories = new HashMap<>();
    private final Set<Symbol> pinned = new HashSet<>();
    private final List<Symbol> due = new ArrayList<>();
    private final List<Change> log = new ArrayList<>();
    private Trail trail = Trail.empty();
    private @Nullable Entry newest;
    private long credit;
    private long made;
    private boolean hasMetMacro;
    private long retired;
    private long revived;

    /** A place to go back to, here or in a {@link #copy}. The newest step is given by its position, or is -1. */
    public record Mark(int changes, Trail trail, int newest) {}

    /** A step on the trail. */
    public static final class Entry {
        final Step step;
        // Its place in the log.
        final int position;
        boolean dropped;
        // An equation's value with later equations substituted, good while the newest step of that time is there.
        @Nullable
        Term resolved;

        Dependencies resolvedFrom = Dependencies.NONE;

        @Nullable
        Entry resolvedUpTo;

        Entry(Step step, int position) {
            this.step = step;
            this.position = position;
        }
    }

    /** What has become of a symbol since its first step. It goes when that step does, so that sessions stay small. */
    private static final class History {
        final Entry first;

        @Nullable
        Entry live;

        int retirements;

        History(Entry first) {
            this.first = first;
        }
    }

    private record Change(Entry entry, boolean isRetirement) {}

    public Trail trail() {
        return trail;
    }

    /** Whether no symbol has a step, live or retired. */
    public boolean isEmpty() {
        return histories.isEmpty();
    }

    /** Appends the steps of a goal's trail. */
    public void record(Trail steps) {
        if (steps.isEmpty()) {
            return;
        }
        for (Step step : steps.steps()) {
            Entry entry = new Entry(step, log.size());
            made++;
            log.add(new Change(entry, false));
            for (Definition definition : step.definitions()) {
                History history = histories.get(definition.symbol());
                if (history == null) {
                    history = new History(entry);
                    histories.put(definition.symbol(), history);
                }
                history.live = entry;
            }
            hasMetMacro |= step instanceof Step.Equal equal && equal.symbol().arity() > 0;
            newest = entry;
            trail = trail.append(step);
        }
    }

    /** Whether some step, live or not, has given a function a body. */
    boolean hasMetMacro() {
        return hasMetMacro;
    }

    /** The steps recorded since there were this many {@link Mark#changes}. */
    public List<Step> recordedSince(int changes) {
        return log.subList(changes, log.size()).stream()
                .filter(change -> !change.isRetirement)
                .map(change -> change.entry.step)
                .toList();
    }

    /** Keeps all later steps off the symbol. The next replay retires the one that it has. */
    public void freezeForGood(Symbol symbol) {
        if (pinned.add(symbol) && stepOn(symbol) != null) {
            due.add(symbol);
        }
    }

    /** Freezes a symbol, whose step the caller retires, as a second retirement would. */
    void stopEliminating(Symbol symbol) {
        Objects.requireNonNull(histories.get(symbol)).retirements = RETIREMENTS_BEFORE_FREEZING;
    }

    /** Changes the number of terms that {@link Replay} may still substitute. */
    public void addCredit(long terms) {
        credit += terms;
    }

    boolean hasCredit() {
        return credit > 0;
    }

    public boolean isFrozenForGood(Symbol symbol) {
        History history = histories.get(symbol);
        return (history != null && history.retirements >= RETIREMENTS_BEFORE_FREEZING) || pinned.contains(symbol);
    }

    /** Whether a replay is needed even if there is no new assertion. */
    public boolean hasRetirementsDue() {
        return !due.isEmpty();
    }

    /** The live step of some symbol that is frozen for good, which the caller must retire; null if there is none. */
    @Nullable
    Entry nextDue() {
        while (!due.isEmpty()) {
            Symbol symbol = due.get(due.size() - 1);
            Entry entry = stepOn(symbol);
            if (entry != null && isFrozenForGood(symbol)) {
                return entry;
            }
            due.remove(due.size() - 1);
        }
        return null;
    }

    @Nullable
    Entry stepOn(Symbol symbol) {
        History history = histories.get(symbol);
        return history == null ? null : history.live;
    }

    @Nullable
    Entry newest() {
        return newest;
    }

    void retire(Entry entry) {
        log.add(new Change(entry, true));
        trail = trail.retire(entry.step);
        retired++;
        for (Definition definition : entry.step.definitions()) {
            History history = histories.get(definition.symbol());
            if (history != null) {
                history.live = null;
                history.retirements++;
            }
        }
    }

    /** The same steps with a future of their own, and counts that start at zero. The trail itself is shared. */
    public LiveSteps copy() {
        LiveSteps copy = new LiveSteps();
        for (Change change : log) {
            Entry entry = change.isRetirement
                    ? copy.twinOf(change.entry)
                    : new Entry(change.entry.step, change.entry.position);
            copy.log.add(new Change(entry, change.isRetirement));
        }
        for (Change change : log) {
            Entry entry = change.entry;
            if (entry.resolvedUpTo != null && !entry.resolvedUpTo.dropped) {
                Entry twin = copy.twinOf(entry);
                twin.resolved = entry.resolved;
                twin.resolvedFrom = entry.resolvedFrom;
                twin.resolvedUpTo = copy.twinOf(entry.resolvedUpTo);
            }
        }
        for (Map.Entry<Symbol, History> ofSymbol : histories.entrySet()) {
            History history = ofSymbol.getValue();
            History twin = new History(copy.twinOf(history.first));
            twin.live = history.live == null ? null : copy.twinOf(history.live);
            twin.retirements = history.retirements;
            copy.histories.put(ofSymbol.getKey(), twin);
        }
        copy.hasMetMacro = hasMetMacro;
        copy.pinned.addAll(pinned);
        copy.due.addAll(due);
        copy.trail = trail;
        copy.newest = newest == null ? null : copy.twinOf(newest);
        copy.credit = credit;
        return copy;
    }

    private Entry twinOf(Entry original) {
        return log.get(original.position).entry;
    }

    public Mark mark() {
        return new Mark(log.size(), trail, newest == null ? -1 : newest.position);
    }

    /** Drops the steps recorded since the mark, and revives those retired since. */
    public void undoTo(Mark mark) {
        while (log.size() > mark.changes) {
            Change change = log.remove(log.size() - 1);
            if (change.isRetirement) {
                revive(change.entry);
            } else {
                drop(change.entry);
            }
        }
        trail = mark.trail;
        newest = mark.newest < 0 ? null : log.get(mark.newest).entry;
    }

    private void revive(Entry entry) {
        revived++;
        for (Definition definition : entry.step.definitions()) {
            History history = histories.get(definition.symbol());
            if (history != null) {
                history.live = entry;
            }
            if (isFrozenForGood(definition.symbol())) {
                due.add(definition.symbol());
            }
        }
    }

    private void drop(Entry entry) {
        entry.dropped = true;
        entry.resolvedUpTo = null;
        for (Definition definition : entry.step.definitions()) {
            History history = histories.get(definition.symbol());
            if (history != null && history.first == entry) {
                histories.remove(definition.symbol());
            } else if (history != null) {
                history.live = null;
            }
        }
    }

    public void report(Counters counters) {
        counters.add("steps.made", made);
        counters.add("steps.retired", retired);
        counters.add("steps.revived", revived);
    }
}
