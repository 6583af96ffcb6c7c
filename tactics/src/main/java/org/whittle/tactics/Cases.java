package org.whittle.tactics;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Dependencies;

/**
 * The open branches of a split, and of the splits of its branches.
 *
 * <p>The branches, open and closed, cover every model of the parent. So once the last one closes, the parent's core is
 * the join of theirs without the hypotheses. After {@code a: p or q} splits, with {@code p} refuted by {@code b} and
 * {@code q} by {@code c}, it is {@code a, b, c}. A core without any hypothesis refutes the parent by itself.
 */
final class Cases extends TacticResult {
    private final Goal parent;
    private final List<Goal> open;
    private final Set<Object> hypotheses;
    private final Dependencies closed;

    private Cases(Goal parent, List<Goal> open, Set<Object> hypotheses, Dependencies closed) {
        this.parent = parent;
        this.open = open;
        this.hypotheses = hypotheses;
        this.closed = closed;
    }

    @Override
    public Seq<Goal> subgoals() {
        return Array.ofAll(open);
    }

    @Override
    public TacticResult then(Tactic next) {
        Join join = resume();
        for (int i = 0; i < open.size() && !join.isDecided(); i++) {
            join.add(next.apply(open.get(i)));
        }
        return join.result();
    }

    /** A join that lacks only the results of the open branches. */
    Join resume() {
        Join join = new Join(parent);
        join.absorb(this);
        return join;
    }

    @Override
    TacticResult mapGoals(UnaryOperator<Goal> change) {
        List<Goal> changed = new ArrayList<>(open);
        changed.replaceAll(change);
        return new Cases(change.apply(parent), changed, hypotheses, closed);
    }

    @Override
    public String toString() {
        return subgoals().mkString("\n");
    }

    /** Gathers the results of branches. */
    static final class Join {
        private final Goal parent;
        private final List<Goal> open = new ArrayList<>();
        private final Set<Object> hypotheses = Collections.newSetFromMap(new IdentityHashMap<>());
        private Dependencies closed = Dependencies.NONE;
        private @Nullable TacticResult verdict;
        private @Nullable TacticResult failure;

        Join(Goal parent) {
            this.parent = parent;
        }

        /** A new label for the hypothesis of one branch. */
        Dependencies hypothesis() {
            Object label = new Hypothesis();
            hypotheses.add(label);
            return Dependencies.on(label);
        }

        /** Takes over all of a split but its open branches. */
        void absorb(Cases cases) {
            hypotheses.addAll(cases.hypotheses);
            // A closed branch of an inner split may have used a hypothesis of this one.
            closed = closed.join(hypothesesIn(cases.closed).foldLeft(cases.closed, Dependencies::without));
        }

        void add(TacticResult result) {
            if (result instanceof Cases cases) {
                absorb(cases);
                open.addAll(cases.open);
            } else if (result.refutation().isDefined()) {
                close(result.refutation().get());
            } else if (result instanceof Goal goal) {
                open.add(goal);
            } else if (result.model().isDefined()) {
                verdict = result;
            } else if (failure == null) {
                failure = result;
            }
        }

        /** Whether the remaining branches no longer matter. A failure is not final: another may have a model. */
        boolean isDecided() {
            return verdict != null;
        }

        private Seq<Object> hypothesesIn(Dependencies core) {
            return core.labels().filter(hypotheses::contains);
        }

        private void close(Dependencies core) {
            Seq<Object> used = hypothesesIn(core);
            if (used.isEmpty()) {
                verdict = TacticResult.unsat(parent, core);
            }
            closed = closed.join(used.foldLeft(core, Dependencies::without));
        }

        TacticResult result() {
            if (verdict != null) {
                return verdict;
            }
            if (failure != null) {
                return failure;
            }
            if (open.isEmpty()) {
                return TacticResult.unsat(parent, closed);
            }
            return hypotheses.isEmpty() ? open.get(0) : new Cases(parent, open, hypotheses, closed);
        }
    }

    private static final class Hypothesis {
        @Override
        public String toString() {
            return "hypothesis";
        }
    }
}
