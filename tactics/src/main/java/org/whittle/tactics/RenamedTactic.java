package org.whittle.tactics;

import java.util.Objects;

/** Any tactic under a name. */
final class RenamedTactic extends NamedTactic {
    private final Tactic tactic;

    RenamedTactic(String name, Tactic tactic) {
        super(Objects.requireNonNull(name), "a tactic that was given this name");
        this.tactic = Objects.requireNonNull(tactic);
    }

    @Override
    public boolean splitsOrSolves() {
        return tactic.splitsOrSolves();
    }

    @Override
    protected TacticResult run(Goal goal, Parameters values) {
        return tactic.apply(goal);
    }
}
