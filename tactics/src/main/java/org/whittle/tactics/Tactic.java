package org.whittle.tactics;

/**
 * Turns a goal into subgoals, a verdict or a failure. Every tactic keeps three contracts:
 *
 * <ol>
 *   <li>each formula that it derives follows from its dependencies and the untracked inputs;
 *   <li>every model of a subgoal lifts to a model of the input;
 *   <li>a subgoal, with the equations and restore formulas of its steps, implies the input.
 * </ol>
 */
@FunctionalInterface
public interface Tactic {
    /**
     * Applies this tactic.
     *
     * @throws org.whittle.terms.Budget.Exhausted if the goal's budget runs out
     */
    TacticResult apply(Goal goal);

    /** Whether this tactic may split a goal or find a model, so that a solver must give it the whole problem. */
    default boolean splitsOrSolves() {
        return false;
    }

    /** This tactic, and then the others in turn on each subgoal. */
    default Tactic then(Tactic... others) {
        return Tactics.then(thisAnd(others));
    }

    /** The first of this tactic and the others that does not fail. */
    default Tactic orElse(Tactic... others) {
        return Tactics.orElse(thisAnd(others));
    }

    /** This tactic again and again, until it changes nothing. */
    default Tactic repeat() {
        return Tactics.repeat(this);
    }

    /** As {@link #repeat()}, at most this many times. */
    default Tactic repeat(int times) {
        return Tactics.repeat(this, times);
    }

    private Tactic[] thisAnd(Tactic[] others) {
        Tactic[] all = new Tactic[others.length + 1];
        all[0] = this;
        System.arraycopy(others, 0, all, 1, others.length);
        return all;
    }
}
