package org.whittle.testkit.internal.generation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Steers draws towards the things on which something fires. It draws again until one does, and half of those draws are
 * changes to things that fired before, since whatever is rare by chance is common near an earlier hit.
 */
public final class Steering<T> {
    private final Function<Random, T> fresh;
    private final BiFunction<T, Random, T> mutation;
    private final Predicate<T> fires;
    private final List<T> hits = new ArrayList<>();
    private final Set<T> given = new HashSet<>();

    public Steering(Function<Random, T> fresh, BiFunction<T, Random, T> mutation, Predicate<T> fires) {
        this.fresh = fresh;
        this.mutation = mutation;
        this.fires = fires;
    }

    /** Changes start from this too. */
    public void suggest(T thing) {
        hits.add(thing);
    }

    /** A new thing that fires if one of this many draws is one, or else the last draw. */
    public T next(Random random, int draws) {
        T candidate = draw(random);
        for (int i = 1; !isNewHit(candidate) && i < draws; i++) {
            candidate = draw(random);
        }
        return candidate;
    }

    private T draw(Random random) {
        return hits.isEmpty() || random.nextBoolean()
                ? fresh.apply(random)
                : mutation.apply(hits.get(random.nextInt(hits.size())), random);
    }

    private boolean isNewHit(T candidate) {
        return !given.contains(candidate) && fires.test(candidate) && given.add(candidate) && hits.add(candidate);
    }
}
