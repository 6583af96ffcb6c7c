package org.whittle.solver;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.List;
import org.whittle.terms.model.Model;

/** What {@link Solver#optimize} found. It stays valid after the solver moves on. */
public final class Optimization {
    private final Result result;
    private final Seq<Optimum> optima;

    Optimization(Result result, List<Optimum> optima) {
        this.result = result;
        this.optima = Vector.ofAll(optima);
    }

    /**
     * {@link Sat} if every optimum is known, and {@link Unsat} if there is no model. {@link Unknown} has the best model
     * so far as its candidate, and none unless it is a model of the assertions.
     */
    public Result result() {
        return result;
    }

    /** The best model that was found, if any was. After {@link Solver#optimizeEach}, it is the first objective's. */
    public Option<Model> model() {
        if (!optima.isEmpty()) {
            return optima.head().model();
        }
        return result instanceof Sat sat ? Option.some(sat.model()) : Option.none();
    }

    /** One for each objective, in their order. */
    public Seq<Optimum> optima() {
        return optima;
    }

    /**
     * The optimum of one objective.
     *
     * @throws IllegalArgumentException if the solver did not have it
     */
    public Optimum optimum(Objective objective) {
        return optima.find(optimum -> optimum.objective().equals(objective))
                .getOrElseThrow(() -> new IllegalArgumentException(objective + " was not an objective"));
    }

    @Override
    public String toString() {
        return optima.mkString(result + " (", ", ", ")");
    }
}
