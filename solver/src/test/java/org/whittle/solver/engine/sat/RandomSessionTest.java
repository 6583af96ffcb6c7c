package org.whittle.solver.engine.sat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RandomSessionTest {
    @Property(seed = "1", tries = 1500)
    void everyModelAndRefutationOfASessionHolds(@ForAll long seed) {
        new RandomSession(seed).run();
    }
}
