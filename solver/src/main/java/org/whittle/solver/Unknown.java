package org.whittle.solver;

import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/** The check ended without an answer. The solver has lost nothing, and can be asked again. */
public final class Unknown implements Result {
    private final Reason reason;

    private final @Nullable Sat candidate;

    Unknown(Reason reason, @Nullable Sat candidate) {
        this.candidate = candidate;
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }

    /**
     * Where the search has ended at an assignment that it cannot vouch for, that assignment. It satisfies the instances
     * that were made, but perhaps not the quantifiers or the nonlinear terms. There is none after a limit has struck,
     * except in an {@link Optimization}, where it is the best model so far.
     */
    public Option<Model> candidate() {
        return Option.of(candidate).map(Sat::model);
    }

    /** The term's value in the {@link #candidate}, as {@link Sat#value} gives it; none if there is no candidate. */
    public Option<Value> candidateValue(Term term) {
        return candidate == null ? Option.none() : candidate.value(term);
    }

    public boolean hasCandidate() {
        return candidate != null;
    }

    /** Gives up the candidate, as {@link Sat#release} does a model. */
    public void release() {
        if (candidate != null) {
            candidate.release();
        }
    }

    @Override
    public String toString() {
        return "unknown";
    }
}
