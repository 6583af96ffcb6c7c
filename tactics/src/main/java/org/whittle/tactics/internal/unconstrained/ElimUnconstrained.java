package org.whittle.tactics.internal.unconstrained;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import org.whittle.conversion.Inverter;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.Inspector;

/** Removes what symbols that occur once, or only on one side, can always make come out right. */
public final class ElimUnconstrained extends NamedTactic {
    private final List<Inverter> usersInverters;

    public ElimUnconstrained() {
        this(List.empty());
    }

    /** With inverters that are tried before the built-in ones. */
    public ElimUnconstrained(Iterable<Inverter> usersInverters) {
        super(Elimination.NAME, "removes terms that free symbols can steer, pure literals and one-sided bounds");
        this.usersInverters = List.ofAll(usersInverters);
    }

    @Override
    public Seq<String> aliases() {
        return List.of("elim-uncnstr");
    }

    @Override
    protected TacticResult run(Goal goal, Parameters values) {
        if (goal.context().listener() instanceof Inspector inspector) {
            inspector.handedInverters(usersInverters);
        }
        return goal.size() == 0 ? goal : new Elimination(goal, usersInverters).run();
    }
}
