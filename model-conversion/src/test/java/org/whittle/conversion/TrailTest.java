package org.whittle.conversion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.terms.Terms.add;
import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.integer;

import io.vavr.collection.List;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

class TrailTest {
    private final Term x = constant("x", Sort.INT);
    private final Term y = constant("y", Sort.INT);

    private static Step equal(Term constant, Term value) {
        return Step.equal((Symbol) constant.operator(), value, Dependencies.NONE);
    }

    private static Model modelWith(Term constant, long value) {
        return Model.builder()
                .put((Symbol) constant.operator(), (Value) integer(value).operator())
                .build();
    }

    @Test
    void stepsRunFromLastToFirstAndOverrideStaleValues() {
        Trail trail = Trail.empty().append(equal(x, add(y, integer(1)))).append(equal(y, integer(5)));
        assertEquals(BigInteger.valueOf(6), trail.lift(modelWith(y, 99)).integer(x));
    }

    @Test
    void aMissingSymbolKeepsTheDefaultThatAStepUsed() {
        Model lifted = Trail.empty().append(equal(x, y)).lift(Model.empty());
        assertTrue(lifted.evaluate(y).isDefined());
        assertEquals(lifted.evaluate(y), lifted.evaluate(x));
    }

    @Test
    void retiringLeavesTheShorterTrailAsItWas() {
        Step step = equal(x, integer(1));
        Trail before = Trail.empty().append(step);
        assertEquals(BigInteger.TWO, before.retire(step).lift(modelWith(x, 2)).integer(x));
        assertEquals(List.of(step), before.steps());
    }

    @Test
    void onlyTheTrailsOwnFreshSymbolsAreDropped() {
        Symbol own = Symbol.fresh("k", 0, x);
        Symbol foreign = Symbol.fresh("k", 0, x);
        Model lifted = Trail.empty()
                .introduce(own)
                .append(equal(x, add(own.apply(), foreign.apply())))
                .lift(Model.empty());
        assertFalse(lifted.has(own));
        assertTrue(lifted.has(foreign));
    }

    @Test
    void aTableIsEvaluatedRowByRow() {
        Symbol f = Symbol.function("f", List.of(Sort.INT), Sort.INT);
        Definition table = Definition.table(
                f, List.of(Definition.row(List.of(y), integer(7)), Definition.row(List.of(integer(4)), y)));
        Model lifted =
                Trail.empty().append(Step.chosen(List.of(table), List.empty())).lift(modelWith(y, 3));
        assertEquals(BigInteger.valueOf(7), lifted.integer(f.apply(f.apply(integer(4)))));
    }

    @Test
    void aValueThatCannotAlwaysBeComputedIsRefused() {
        Term p = constant("p", Sort.BOOL);
        assertThrows(IllegalArgumentException.class, () -> equal(p, Terms.forall(x, Terms.lt(x, y))));
    }

    // The values share one growing term, and all are stale in the model: evaluating each afresh would never end.
    @Test
    void aLongTrailOfSharedTermsLifts() {
        int length = 200_000;
        Model.Builder stale = Model.builder();
        Trail trail = Trail.empty();
        Term value = y;
        for (int i = 1; i <= length; i++) {
            value = add(value, integer(1));
            trail = trail.append(equal(constant("x" + i, Sort.INT), value));
            stale.put(Symbol.constant("x" + i, Sort.INT), (Value) integer(0).operator());
        }
        assertEquals(BigInteger.valueOf(length), trail.lift(stale.build()).integer(constant("x" + length, Sort.INT)));
    }
}
