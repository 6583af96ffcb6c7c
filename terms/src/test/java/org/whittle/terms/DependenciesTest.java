package org.whittle.terms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vavr.collection.List;
import org.junit.jupiter.api.Test;

class DependenciesTest {
    @Test
    void deepSharedJoinListsEachLabelOnce() {
        Dependencies left = Dependencies.on("a");
        Dependencies right = Dependencies.on("b");
        for (int i = 0; i < 200_000; i++) {
            Dependencies both = Dependencies.joinAll(left, right, Dependencies.on("a"));
            left = right;
            right = both;
        }
        assertEquals(List.of("a", "b"), right.labels().map(Object::toString).sorted());
    }

    @Test
    void dischargedHypothesisIsGone() {
        Dependencies both = Dependencies.on("input").join(Dependencies.on("hypothesis"));
        assertEquals(List.of("input"), both.without("hypothesis").labels());
        assertTrue(both.without("hypothesis").without("input").isEmpty());
    }

    @Test
    void derivedAssertionTakesOverItsPremisesDependencies() {
        Term p = Terms.constant("p", Sort.BOOL);
        Assertion derived =
                Assertion.tracked(p, "a").derive("resolve", Terms.FALSE, Assertion.tracked(Terms.not(p), "b"));
        assertEquals(List.of("a", "b"), derived.dependencies().labels());
    }
}
