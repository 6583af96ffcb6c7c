package org.whittle.tactics;

/** Tries tactics on the same goal until one does not fail. A goal is a value, so there is nothing to undo. */
final class OrElse extends Combinator {
    OrElse(Tactic... parts) {
        super("or-else", parts);
    }

    @Override
    public TacticResult apply(Goal goal) {
        TacticResult result = parts[0].apply(goal);
        for (int i = 1; i < parts.length && result.failure().isDefined(); i++) {
            goal.skipped(parts[i - 1].toString(), result.failure().get().message());
            result = parts[i].apply(goal);
        }
        return result;
    }
}
