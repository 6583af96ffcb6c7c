package org.whittle.examples;

import static org.whittle.terms.Terms.add;
import static org.whittle.terms.Terms.and;
import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.ite;
import static org.whittle.terms.Terms.le;
import static org.whittle.terms.Terms.or;
import static org.whittle.terms.Terms.sub;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import org.whittle.solver.Result;
import org.whittle.solver.Sat;
import org.whittle.solver.Solver;
import org.whittle.solver.Unknown;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.model.Model;

/**
 * Bounded model checking of two jugs that can be filled, emptied and poured into each other. One solver is given one
 * more step at a time, and the target is an assumption, so all that it has learned about the earlier steps is kept.
 */
public final class BoundedModelChecker {
    /** How much is in each jug. */
    public record State(int small, int large) {}

    private final Term smallCapacity;
    private final Term largeCapacity;

    public BoundedModelChecker(int smallCapacity, int largeCapacity) {
        this.smallCapacity = integer(smallCapacity);
        this.largeCapacity = integer(largeCapacity);
    }

    /** A shortest run from empty jugs to this amount in the large one; none if there is none within the bound. */
    public Option<Seq<State>> reach(int amount, int bound) {
        Solver solver = Solver.create();
        solver.add(holds(0, integer(0), integer(0)));
        for (int step = 0; step <= bound; step++) {
            Result result = solver.check(eq(large(step), integer(amount)));
            if (result instanceof Sat sat) {
                return Option.some(Array.tabulate(step + 1, at -> stateAt(at, sat.model())));
            }
            if (result instanceof Unknown unknown) {
                throw new IllegalStateException(unknown.reason().message());
            }
            solver.add(transition(step));
        }
        return Option.none();
    }

    private Term transition(int step) {
        Term small = small(step);
        Term large = large(step);
        Term total = add(small, large);
        Term intoSmall = ite(le(total, smallCapacity), total, smallCapacity);
        Term intoLarge = ite(le(total, largeCapacity), total, largeCapacity);
        return or(
                holds(step + 1, smallCapacity, large),
                holds(step + 1, small, largeCapacity),
                holds(step + 1, integer(0), large),
                holds(step + 1, small, integer(0)),
                holds(step + 1, intoSmall, sub(total, intoSmall)),
                holds(step + 1, sub(total, intoLarge), intoLarge));
    }

    private static Term holds(int step, Term inSmall, Term inLarge) {
        return and(eq(small(step), inSmall), eq(large(step), inLarge));
    }

    private static State stateAt(int step, Model model) {
        return new State(
                model.integer(small(step)).intValueExact(),
                model.integer(large(step)).intValueExact());
    }

    private static Term small(int step) {
        return constant("small_" + step, Sort.INT);
    }

    private static Term large(int step) {
        return constant("large_" + step, Sort.INT);
    }

    public static void main(String[] arguments) {
        new BoundedModelChecker(3, 5).reach(4, 10).get().forEach(System.out::println);
    }
}
