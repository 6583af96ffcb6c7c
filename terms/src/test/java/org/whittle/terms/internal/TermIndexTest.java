package org.whittle.terms.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

class TermIndexTest {
    @Property(seed = "1", tries = 50)
    void behavesLikeAListWithoutRepeats(@ForAll long seed) {
        Random random = new Random(seed);
        TermIndex index = new TermIndex();
        List<Term> list = new ArrayList<>();
        for (int step = 0; step < 1000; step++) {
            Term term = Terms.integer(random.nextInt(200));
            assertEquals(list.indexOf(term), index.numberOf(term));
            if (!list.contains(term)) {
                list.add(term);
            }
            assertEquals(list.indexOf(term), index.intern(term));
            if (random.nextInt(60) == 0) {
                int kept = random.nextInt(list.size());
                list.subList(kept, list.size()).clear();
                index.truncate(kept);
            }
        }
    }
}
