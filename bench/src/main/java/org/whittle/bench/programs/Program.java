package org.whittle.bench.programs;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/** A small loop with a property, which can be unrolled to any length. */
public record Program(String name, ObjIntConsumer<Unrolling> body) {
    public static List<Program> all() {
        return Stream.of(Accumulators.ALL, CounterPrograms.ALL, Orderings.ALL, Scanners.ALL, Memories.ALL)
                .flatMap(List::stream)
                .toList();
    }

    public Unrolling unroll(int steps, Numbers numbers, Delivery delivery) {
        Unrolling run = new Unrolling(numbers, delivery);
        body.accept(run, steps);
        return run;
    }
}
