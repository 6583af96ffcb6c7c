package org.whittle.solver;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.optimization.SoftConstraint;

/** A solver's objectives and soft constraints, as a list that forks share: the newest, and those before it. */
final class Agenda {
    private final @Nullable Agenda earlier;
    private final Objective objective;
    private final @Nullable SoftConstraint soft;
    private final int scope;

    private Agenda(@Nullable Agenda earlier, Objective objective, @Nullable SoftConstraint soft, int scope) {
        this.earlier = earlier;
        this.objective = objective;
        this.soft = soft;
        this.scope = scope;
    }

    static Agenda with(@Nullable Agenda earlier, Objective objective, @Nullable SoftConstraint soft, int scope) {
        return new Agenda(earlier, Objects.requireNonNull(objective), soft, scope);
    }

    /** What is left once the scopes deeper than this are popped. */
    @Nullable
    Agenda within(int depth) {
        Agenda kept = this;
        while (kept != null && kept.scope > depth) {
            kept = kept.earlier;
        }
        return kept;
    }

    /** Each objective once, in order of first mention, with its soft constraints. */
    Map<Objective, List<SoftConstraint>> byObjective() {
        Deque<Agenda> entries = new ArrayDeque<>();
        for (Agenda entry = this; entry != null; entry = entry.earlier) {
            entries.addFirst(entry);
        }
        Map<Objective, List<SoftConstraint>> grouped = new LinkedHashMap<>();
        for (Agenda entry : entries) {
            List<SoftConstraint> constraints = grouped.computeIfAbsent(entry.objective, first -> new ArrayList<>());
            if (entry.soft != null) {
                constraints.add(entry.soft);
            }
        }
        return grouped;
    }

    Seq<Objective> objectives() {
        return Vector.ofAll(byObjective().keySet());
    }
}
