package org.whittle.testkit.internal.shrinking;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCases;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** The ways to make a thing simpler. */
public interface Shrinker<T> {
    /** Bounds the time for values as wide as a million bits, which shrink by halves. */
    int MOST_STEPS = 2000;

    /** The boldest steps first. No chain of them is endless. */
    Stream<T> simpler(T thing);

    /** It does not grow with a step. */
    ShrinkingDistance distance(T thing);

    /** A thing that still fails, and that no single step makes simpler. */
    default T smallest(T failing, Predicate<T> fails) {
        T smallest = failing;
        for (int step = 0; step < MOST_STEPS; step++) {
            Optional<T> smaller = simpler(smallest).filter(fails).findFirst();
            if (smaller.isEmpty()) {
                break;
            }
            smallest = smaller.get();
        }
        return smallest;
    }

    default Shrinkable<T> shrinkable(T thing) {
        return new Shrinkable<>() {
            @Override
            public T value() {
                return thing;
            }

            @Override
            public Stream<Shrinkable<T>> shrink() {
                return simpler(thing).map(Shrinker.this::shrinkable);
            }

            @Override
            public ShrinkingDistance distance() {
                return Shrinker.this.distance(thing);
            }
        };
    }

    /**
     * An arbitrary whose things shrink this way.
     *
     * @param source gives a new way of drawing for each run, which may learn from its own draws
     */
    default Arbitrary<T> arbitrary(Supplier<Function<Random, T>> source, Supplier<List<T>> edges) {
        return new Arbitrary<>() {
            @Override
            public RandomGenerator<T> generator(int size) {
                Function<Random, T> draw = source.get();
                return random -> shrinkable(draw.apply(random));
            }

            @Override
            public EdgeCases<T> edgeCases(int most) {
                return EdgeCases.fromSuppliers(edges.get().stream()
                        .limit(Math.max(0, most))
                        .<Supplier<Shrinkable<T>>>map(edge -> () -> shrinkable(edge))
                        .toList());
            }

            @Override
            public boolean isGeneratorMemoizable() {
                return false;
            }
        };
    }

    default Arbitrary<T> arbitrary(Function<Random, T> draw) {
        return arbitrary(() -> draw, List::of);
    }
}
