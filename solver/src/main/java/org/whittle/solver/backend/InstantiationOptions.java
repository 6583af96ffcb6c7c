package org.whittle.solver.backend;

/**
 * How the engine instantiates quantifiers.
 *
 * @param patternsOnly whether to give up once the patterns have no more matches
 * @param eagerCost the greatest cost of a match that is instantiated during search; negative to leave it to the engine
 * @param mostInstances how many instances may be in force
 */
public record InstantiationOptions(boolean patternsOnly, int eagerCost, long mostInstances) {
    public static final InstantiationOptions DEFAULTS = new InstantiationOptions(false, -1, Long.MAX_VALUE);
}
