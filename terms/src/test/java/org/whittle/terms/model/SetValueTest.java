package org.whittle.terms.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.vavr.collection.HashSet;
import io.vavr.collection.Set;
import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.whittle.terms.Rational;
import org.whittle.terms.Sets;
import org.whittle.terms.Sort;
import org.whittle.terms.Terms;

class SetValueTest {
    private static final Sort REALS = Sort.set(Sort.REAL);

    /** Halves, so that some elements are in runs and some are not. */
    private static Value element(Random random) {
        return NumberValue.of(Rational.of(random.nextInt(16) - 8, 2), Sort.REAL);
    }

    @Property(seed = "1", tries = 300)
    void operationsAgreeWithPlainSets(@ForAll long seed) {
        Random random = new Random(seed);
        Set<Value> left = HashSet.fill(random.nextInt(20), () -> element(random));
        Set<Value> right = HashSet.fill(random.nextInt(20), () -> element(random));
        SetValue one = SetValue.of(REALS, left);
        SetValue another = SetValue.of(REALS, right);
        assertEquals(SetValue.of(REALS, left.union(right)), one.union(another));
        assertEquals(SetValue.of(REALS, left.intersect(right)), one.intersection(another));
        assertEquals(SetValue.of(REALS, left.diff(right)), one.difference(another));
        assertEquals(left, HashSet.ofAll(one.elements()));
        assertEquals(left.size(), one.size().intValue());
        assertEquals(SetValue.of(REALS, one.elements().take(5)), one.take(BigInteger.valueOf(5)));
        right.forEach(element -> assertEquals(left.contains(element), one.contains(element)));
        assertEquals(one, Model.empty().set(one.term()));
    }

    @Test
    void billionElementsAreOneRun() {
        SetValue set = Model.empty()
                .set(Sets.difference(
                        Sets.range(Terms.integer(0), Terms.integer(1_000_000_000)), Sets.singleton(Terms.integer(0))));
        assertEquals(1_000_000_000, set.size().intValue());
        assertEquals("(set.range 1 1000000000)", set.toString());
    }
}
