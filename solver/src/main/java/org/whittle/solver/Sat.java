package org.whittle.solver;

import io.vavr.control.Option;
import org.whittle.conversion.Trail;
import org.whittle.solver.pipeline.LazyModel;
import org.whittle.terms.Term;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/** The assertions and assumptions have a model. It is built when it is first asked for. */
public final class Sat implements Result {
    private final LazyModel lazyModel;

    Sat(LazyModel lazyModel) {
        this.lazyModel = lazyModel;
    }

    /**
     * A model with a value for every symbol of the assertions and assumptions.
     *
     * @throws IllegalStateException after {@link #release}, or if another solver as the backend gave no model
     */
    public Model model() {
        return lazyModel.model();
    }

    /**
     * The term's value in {@link #model}, with defaults for symbols that it lacks; none if the evaluator cannot tell.
     * Until the solver's next check or pop, this computes only the values that the term needs.
     *
     * @throws IllegalStateException after {@link #release}
     */
    public Option<Value> value(Term term) {
        return lazyModel.value(term);
    }

    Trail trail() {
        return lazyModel.trail();
    }

    /** Gives up the model, which saves the solver from copying its assignment before it moves on. */
    public void release() {
        lazyModel.release();
    }

    @Override
    public String toString() {
        return "sat";
    }
}
