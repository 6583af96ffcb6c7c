package org.whittle.conversion;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.internal.Lifting;
import org.whittle.terms.Symbol;
import org.whittle.terms.model.Model;

/**
 * The steps that led from an input to a goal, and the fresh symbols that were introduced on the way. A trail is a
 * persistent log: adding to it takes constant time and leaves the shorter trail valid, so going back needs no undo.
 */
public final class Trail {
    private static final Trail EMPTY = new Trail(null, "");

    private final @Nullable Trail earlier;
    // A step, a fresh symbol or a retirement.
    private final Object event;

    private record Retirement(Step step) {}

    private Trail(@Nullable Trail earlier, Object event) {
        this.earlier = earlier;
        this.event = event;
    }

    public static Trail empty() {
        return EMPTY;
    }

    /** Whether nothing was recorded: no step and no fresh symbol. */
    public boolean isEmpty() {
        return earlier == null;
    }

    public Trail append(Step step) {
        return new Trail(this, step);
    }

    /** Records a fresh symbol, which lifting then leaves out of the model. */
    public Trail introduce(Symbol fresh) {
        return new Trail(this, fresh);
    }

    /** This trail without an earlier step, whose restoring formulas the caller asserts in its place. */
    public Trail retire(Step step) {
        return new Trail(this, new Retirement(step));
    }

    /** The steps that have not retired, oldest first. */
    public Seq<Step> steps() {
        Set<Step> retired = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Step> live = List.empty();
        for (Trail at = this; at.earlier != null; at = at.earlier) {
            if (at.event instanceof Retirement retirement) {
                retired.add(retirement.step());
            } else if (at.event instanceof Step step && (retired.isEmpty() || !retired.remove(step))) {
                live = live.prepend(step);
            }
        }
        return live;
    }

    /** The fresh symbols, oldest first. */
    public Seq<Symbol> introduced() {
        List<Symbol> fresh = List.empty();
        for (Trail at = this; at.earlier != null; at = at.earlier) {
            if (at.event instanceof Symbol symbol) {
                fresh = fresh.prepend(symbol);
            }
        }
        return fresh;
    }

    /**
     * Turns a model of the goal into a model of the input, in time linear in the steps' terms. A symbol that a step
     * needs and the model lacks gets its default. The fresh symbols of this trail are left out.
     */
    public Model lift(Model model) {
        if (isEmpty()) {
            return model;
        }
        Model.Builder lifted = model.toBuilder();
        Lifting.run(steps().reverse(), lifted);
        for (Symbol fresh : introduced()) {
            lifted.remove(fresh);
        }
        return lifted.build();
    }

    @Override
    public String toString() {
        return steps().mkString("\n");
    }
}
