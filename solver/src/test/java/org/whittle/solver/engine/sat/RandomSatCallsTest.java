package org.whittle.solver.engine.sat;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.whittle.terms.internal.Counters;

class RandomSatCallsTest {
    @Property(seed = "1", tries = 1500)
    void everyModelAndRefutationOfASessionHolds(@ForAll long seed) {
        new RandomSatCalls(seed).run();
    }

    @Test
    void sessionsMakeEveryTechniqueFire() {
        Counters counters = new Counters();
        for (int seed = 0; seed < 300; seed++) {
            RandomSatCalls session = new RandomSatCalls(seed);
            session.run();
            session.core.report(counters);
        }
        for (String name : List.of(
                "clauses-simplified-by-facts",
                "eliminated-variables",
                "explanations",
                "mode-switches",
                "reductions",
                "rephasings",
                "restored-variables",
                "strengthened-clauses",
                "subsumed-clauses",
                "vivified-clauses")) {
            assertTrue(counters.view().getOrDefault("sat." + name, 0L) >= 10, name + " in " + counters.view());
        }
    }
}
