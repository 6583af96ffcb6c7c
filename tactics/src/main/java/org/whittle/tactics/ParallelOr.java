package org.whittle.tactics;

/** Runs tactics on the same goal, each on a thread of its own. The first that does not fail stops the others. */
final class ParallelOr extends Combinator {
    ParallelOr(Tactic... parts) {
        super("par-or", parts);
    }

    @Override
    public TacticResult apply(Goal goal) {
        TacticRace race = new TacticRace(goal, result -> result.failure().isEmpty());
        for (Tactic part : parts) {
            race.add(part, goal);
        }
        return race.run(parts.length).get(0);
    }
}
