package org.whittle.solver.tactics;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import org.whittle.solver.engine.Engine;
import org.whittle.solver.quant.QuantifierElimination;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameter;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.terms.Feature;

/** The tactic {@code qe}: a {@link QuantifierElimination} of each assertion, which keeps the goal equivalent. */
public final class EliminateQuantifiers extends NamedTactic {
    private static final Parameter<Integer> MAX_WORK = Parameter.natural(
            "max-work", 50_000_000, "the most work to spend on one quantifier; past it that one stays");

    public EliminateQuantifiers() {
        super("qe", "removes quantifiers over Booleans, linear arithmetic and bit-vectors", MAX_WORK);
    }

    @Override
    public Seq<String> aliases() {
        return Array.of("qe2", "qe_rec");
    }

    @Override
    protected TacticResult run(Goal goal, Parameters values) {
        if (!goal.uses(Feature.BINDERS)) {
            return goal;
        }
        QuantifierElimination elimination =
                new QuantifierElimination(() -> new Engine(0), goal.budget(), values.get(MAX_WORK));
        Goal result = goal.simplified().map(name(), elimination::transform).simplified();
        if (result.uses(Feature.BINDERS)) {
            elimination.obstacles().forEach(obstacle -> skip(goal, obstacle));
        }
        goal.count("qe.projections", elimination.projections());
        return result;
    }
}
