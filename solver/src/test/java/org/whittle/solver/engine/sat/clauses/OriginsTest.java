package org.whittle.solver.engine.sat.clauses;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.whittle.terms.Dependencies;

class OriginsTest {
    @Property(seed = "2", tries = 30)
    void joinsAreUnionsAcrossCollections(@ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int inputs) {
        Random random = new Random(seed);
        Origins origins = new Origins();
        List<Integer> held = new ArrayList<>();
        List<Set<Object>> expected = new ArrayList<>();
        for (int input = 0; input < inputs; input++) {
            held.add(origins.ofInput(0, Dependencies.on(input)));
            expected.add(new HashSet<>(Set.of(input)));
        }
        for (int step = 0; step < 1000; step++) {
            int target = random.nextInt(Math.min(inputs, 20));
            int source = random.nextInt(inputs);
            held.set(target, origins.join(held.get(target), held.get(source)));
            expected.get(target).addAll(expected.get(source));
            if (random.nextInt(300) == 0) {
                origins.collect(replacement -> held.replaceAll(replacement::applyAsInt));
            }
        }
        for (int i = 0; i < inputs; i++) {
            assertEquals(
                    expected.get(i), origins.dependencies(held.get(i)).labels().toJavaSet());
        }
    }
}
