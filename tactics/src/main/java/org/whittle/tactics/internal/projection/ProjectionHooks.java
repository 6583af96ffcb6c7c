package org.whittle.tactics.internal.projection;

import java.util.List;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Dependents;
import org.whittle.terms.model.Evaluator;

/** What {@link Projection} asks a theory. All terms are simplified. */
public interface ProjectionHooks {
    /** How the variables of a sort are removed. */
    enum Method {
        NONE,
        /** By a term that {@link #witness} gives. Any value would do in the end, so the sort is finite. */
        SUBSTITUTION,
        /** All together, by {@link #resolve}, once those of the finite sorts are gone. */
        RESOLUTION
    }

    default Method projection() {
        return Method.NONE;
    }

    /** Whether a variable may occur below this application of one of the theory's operators. */
    default boolean projectsThrough(Term term) {
        return false;
    }

    /**
     * A term without the variable that keeps the literals true in the model when it takes the variable's place. The more
     * other models it serves, the better.
     *
     * @param literals those that hold the variable, with no {@code ite} above it
     */
    default Term witness(Term variable, List<Term> literals, Evaluator model, Budget budget) {
        return model.evaluate(variable).get().term();
    }

    /**
     * Literals without the variables that are true in the model, and imply that some values of the variables satisfy the
     * given literals. Over all models there are finitely many results.
     */
    default List<Term> resolve(Dependents variables, List<Term> literals, Evaluator model) {
        throw new IllegalStateException("a theory that projects by resolution must resolve");
    }
}
