package org.whittle.testkit.internal.shrinking;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ShrinkingDistance;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.Value;
import org.whittle.testkit.internal.generation.TheoryGenerators;

/** Moves a value towards its sort's default, in the steps that its theory gives. */
public enum ValueShrinker implements Shrinker<Value> {
    VALUES;

    @Override
    public Stream<Value> simpler(Value value) {
        Value plainest = Domains.smallest().valueAt(value.sort(), 0);
        if (value.equals(plainest)) {
            return Stream.empty();
        }
        return Stream.concat(Stream.of(plainest), TheoryGenerators.of(value.sort()).simpler(value).stream())
                .filter(other -> !other.equals(value))
                .distinct();
    }

    /** jqwik takes steps of equal distance too, so this need only tell the end from the way. */
    @Override
    public ShrinkingDistance distance(Value value) {
        return ShrinkingDistance.of(simpler(value).findAny().isPresent() ? 1 : 0);
    }

    /** Zero, then half-way to the number, then three quarters of the way, and so on. */
    public static List<BigInteger> nearerZero(BigInteger number) {
        List<BigInteger> nearer = new ArrayList<>();
        for (BigInteger step = number; step.signum() != 0; step = step.divide(BigInteger.TWO)) {
            nearer.add(number.subtract(step));
        }
        return nearer;
    }
}
