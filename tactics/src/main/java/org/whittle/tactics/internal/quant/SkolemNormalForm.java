package org.whittle.tactics.internal.quant;

import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.clauses.Nnf;

/** Z3's {@code snf}: after {@code nnf} every quantifier has one sign, so only universal ones remain. */
public final class SkolemNormalForm extends NamedTactic {
    public SkolemNormalForm() {
        super("snf", "nnf and then skolemize");
    }

    @Override
    protected TacticResult run(Goal goal, Parameters values) {
        return new Nnf().then(new Skolemize()).apply(goal);
    }
}
