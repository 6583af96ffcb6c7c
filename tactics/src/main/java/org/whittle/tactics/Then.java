package org.whittle.tactics;

/** Runs tactics one after another. */
final class Then extends Combinator {
    Then(Tactic... parts) {
        super("then", parts);
    }

    @Override
    public TacticResult apply(Goal goal) {
        TacticResult result = goal;
        for (Tactic part : parts) {
            result = result.then(part);
        }
        return result;
    }
}
