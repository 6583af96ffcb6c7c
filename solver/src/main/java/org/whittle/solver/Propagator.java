package org.whittle.solver;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.model.Value;

/**
 * A theory of your own, which {@link Solver#attach} puts inside the search. It hears what the search decides about its
 * registered terms, and answers through the {@link Propagation} that comes with each callback.
 *
 * <p>The search backtracks. Whatever a propagator was told since a {@link #push} is taken back by the matching {@link
 * #pop}, {@link #created} included, and is told again if it still holds. So a propagator keeps all its state on one
 * undo trail.
 *
 * <p>An exception from a callback ends the check and passes to its caller. The solver stays usable, and goes on with a
 * {@link #fresh} copy.
 */
public interface Propagator {
    /** The terms to register from the start. Their symbols are frozen, so that no tactic eliminates them. */
    default Seq<Term> terms() {
        return List.empty();
    }

    /**
     * The functions whose meaning this theory gives. They are frozen, and each application of one is registered. The
     * solver itself knows only that they are functions.
     */
    default Seq<Symbol> functions() {
        return List.empty();
    }

    /** An application of one of the {@link #functions} has been registered. */
    default void created(Propagation propagation, Term application) {}

    /**
     * A registered term has a value. Formulas, numbers and bit-vectors all have one by the {@link #finalCheck}, and a
     * datatype term if it equals a constructor without fields.
     */
    default void fixed(Propagation propagation, Term term, Value value) {}

    /** Two registered terms that are not formulas have become equal. What follows by transitivity is not told. */
    default void equal(Propagation propagation, Term left, Term right) {}

    /** An equality between two registered terms has become false, or a {@code distinct} over them true. */
    default void disequal(Propagation propagation, Term left, Term right) {}

    /** A formula to try next. The search chooses for itself if there is none, or if its truth is settled. */
    default Option<Term> decide(Propagation propagation) {
        return Option.none();
    }

    /**
     * Every other theory accepts the assignment. So does this one, unless it raises a conflict or propagates something
     * new. Registered terms of an uninterpreted sort differ unless they were told to be equal.
     */
    default void finalCheck(Propagation propagation) {}

    /** Marks a point to come back to. */
    void push();

    /** Forgets everything since the mark that is this many back, and drops those marks. */
    void pop(int marks);

    /** A propagator for the same theory that has been told nothing, for another engine. */
    Propagator fresh();
}
