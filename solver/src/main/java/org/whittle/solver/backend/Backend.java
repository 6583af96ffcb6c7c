package org.whittle.solver.backend;

import java.util.List;
import java.util.function.Supplier;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.model.Model;

/** Decides a stack of assertions. It takes any well-sorted formula, simplified or not. */
public interface Backend {
    /** Records an assertion in the innermost scope. Like {@link #push}, it does no work until a check. */
    void add(Assertion assertion);

    void push();

    void pop();

    /**
     * Decides the assertions together with the assumptions. An exhausted budget gives an unknown outcome and loses no
     * assertion; the next check keeps what this one learned.
     */
    Outcome check(List<Assertion> assumptions, Budget budget);

    /**
     * Copies the assignment of a check that has just found one, before any other call. The supplier builds the model
     * from the copy, at any later time. The model may hold fresh symbols, and lacks those that nothing constrains.
     */
    Supplier<Model> snapshot();

    /** Applies to the checks that follow. Another solver has options of its own. */
    default void instantiateWith(InstantiationOptions options) {}

    /** Stops a search that has gone on by itself since its check ran out of budget. */
    default void pause() {}

    /** Lets go of what is not just memory. A snapshot stays good. */
    default void close() {}

    void report(Counters counters);

    /** What a snapshot's supplier throws if another solver has answered sat and then given no model. */
    final class MissingModelException extends IllegalStateException {
        private static final long serialVersionUID = 1;

        public MissingModelException(String problem) {
            super(problem);
        }
    }
}
