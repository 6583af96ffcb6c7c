package org.whittle.tactics;

/** Runs a tactic, and then another on its subgoals at the same time. A model of one stops the others. */
final class ParallelThen extends Combinator {
    ParallelThen(Tactic first, Tactic second) {
        super("par-then", first, second);
    }

    @Override
    public TacticResult apply(Goal goal) {
        TacticResult first = parts[0].apply(goal);
        if (!(first instanceof Cases cases)) {
            return first.then(parts[1]);
        }
        TacticRace race = new TacticRace(goal, result -> result.model().isDefined());
        for (Goal branch : cases.subgoals()) {
            race.add(parts[1], branch);
        }
        Cases.Join join = cases.resume();
        race.run(Runtime.getRuntime().availableProcessors()).forEach(join::add);
        return join.result();
    }
}
