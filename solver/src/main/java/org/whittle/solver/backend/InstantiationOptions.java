package org.whittle.solver.backend;

/**
 * How the engine instantiates quantifiers.
 *
 * @param patternsOnly whether to give up once the patterns have no more matches
 * @param eagerCost the greatest cost of a match that is instantiated during search; negative to leave it to the engine
 * @param mostInstances how many instances may be in force
 * @param projects whether variables may be eliminated, which gives lemmas that are no instances
 */
public record InstantiationOptions(boolean patternsOnly, int eagerCost, long mostInstances, boolean projects) {
    public static final InstantiationOptions DEFAULTS = new InstantiationOptions(false, -1, Long.MAX_VALUE);

    public InstantiationOptions(boolean patternsOnly, int eagerCost, long mostInstances) {
        this(patternsOnly, eagerCost, mostInstances, true);
    }

    public InstantiationOptions withoutProjection() {
        return new InstantiationOptions(patternsOnly, eagerCost, mostInstances, false);
    }
}
