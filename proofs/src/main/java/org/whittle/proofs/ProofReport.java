package org.whittle.proofs;

import io.vavr.collection.IndexedSeq;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.TreeMap;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/** What the checker found. */
public final class ProofReport {
    private final IndexedSeq<ProofStep> steps;
    private final @Nullable String problem;

    ProofReport(IndexedSeq<ProofStep> steps, @Nullable String problem) {
        this.steps = steps;
        this.problem = problem;
    }

    /** Whether the inputs are refuted, provided that the trusted steps are true. */
    public boolean holds() {
        return problem == null;
    }

    /** Whether the proof holds, and nothing in it is trusted. */
    public boolean isComplete() {
        return holds() && trusted().isEmpty();
    }

    /** The first bad step, and what is wrong with it. */
    public Option<String> problem() {
        return Option.of(problem);
    }

    /** How many steps of each kind were trusted. */
    public Map<String, Integer> trusted() {
        return TreeMap.ofAll(steps.flatMap(ProofStep::trustedKind)
                .groupBy(kind -> kind)
                .mapValues(Seq::size)
                .toJavaMap());
    }

    @Override
    public String toString() {
        if (problem != null) {
            return "rejected: " + problem;
        }
        Map<String, Integer> trusted = trusted();
        String kinds = trusted.map(kind -> kind._1() + " " + kind._2()).mkString(", ");
        return steps.size() + " steps hold" + (trusted.isEmpty() ? "" : ", but these are trusted: " + kinds);
    }
}
