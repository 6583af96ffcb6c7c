package org.whittle.solver.engine.theory;

/**
 * The levels of a final check. One runs only if every theory has accepted those before it. Within a level the theories
 * go in the order of the registry, so one that builds on another comes after it.
 */
public enum CheckEffort {
    /** Each theory that has values of its own finds them. */
    VALUES,

    /** The values are compared with the classes of congruence closure, which gives the candidate model. */
    COMBINATION,

    /**
     * The theories that read the candidate model add the lemmas that it breaks. Reaching it is dear, so all of them
     * run, even after an objection.
     */
    STRUCTURES,

    /** What takes the candidate model to be settled: counting elements, and building different values. */
    MODEL,

    /** What judges a finished model of the ground terms, and may add new ones. */
    INSTANTIATION
}
