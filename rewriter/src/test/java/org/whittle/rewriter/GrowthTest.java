package org.whittle.rewriter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.whittle.rewriter.Fixtures.term;
import static org.whittle.terms.Terms.add;
import static org.whittle.terms.Terms.and;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.not;
import static org.whittle.terms.Terms.or;
import static org.whittle.terms.Terms.store;
import static org.whittle.terms.Terms.sub;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** Large terms are simplified within a work limit that is linear in their graphs, and on the default stack. */
class GrowthTest {
    private static final int DEEP = 100_000;

    private static Term simplifyWithin(long work, Term term) {
        return Rewriter.standard().run(Budget.unlimited().limitedTo(work)).rewrite(term);
    }

    private static Term unknown(int number, Sort sort) {
        return Terms.constant("k" + number, sort);
    }

    @Test
    void deepSumsAndDifferencesAreFlattenedInOneVisit() {
        Term sum = term("x");
        for (int i = 0; i < DEEP; i++) {
            sum = i % 2 == 0 ? add(sum, unknown(i, Sort.INT)) : sub(unknown(i, Sort.INT), sum);
        }
        assertEquals(DEEP + 1, simplifyWithin(10L * DEEP, sum).arity());
    }

    @Test
    void deepNestOfOtherOperatorsNeedsNoStack() {
        Term formula = term("p");
        for (int i = 0; i < 5 * DEEP; i++) {
            formula = not(formula);
        }
        assertSame(term("p"), simplifyWithin(20L * DEEP, formula));
    }

    @Test
    void chainWhoseEveryLinkIsSharedIsNotCopiedForEach() {
        int links = 5000;
        Term conjunction = term("p");
        Term sum = term("x");
        List<Term> uses = new ArrayList<>();
        for (int i = 0; i < links; i++) {
            conjunction = and(conjunction, unknown(i, Sort.BOOL));
            sum = add(sum, unknown(i, Sort.INT));
            uses.add(or(conjunction, Terms.eq(Terms.select(term("m"), sum), term("y"))));
        }
        assertEquals(links, simplifyWithin(200L * links, and(uses)).arity());
    }

    @Test
    void graphThatIsExponentialAsATreeStaysSmall() {
        Term sum = term("x");
        Term product = term("x");
        Term choice = integer(0);
        for (int i = 0; i < 200; i++) {
            sum = add(sum, sum);
            product = Terms.mul(product, product);
            choice = Terms.ite(unknown(i, Sort.BOOL), choice, Terms.ite(unknown(-i, Sort.BOOL), integer(i), choice));
        }
        Term all = and(Terms.le(sum, product), Terms.eq(choice, integer(7)));
        assertEquals(2, simplifyWithin(20_000, all).arity());
    }

    @Test
    void longChainsOfCommutingStoresMeetInOneOrder() {
        int stores = 2000;
        Term rising = term("m");
        Term scattered = term("m");
        for (int i = 0; i < stores; i++) {
            int other = i * 7 % stores;
            rising = store(rising, add(term("x"), integer(i)), unknown(i, Sort.INT));
            scattered = store(scattered, add(integer(other), term("x")), unknown(other, Sort.INT));
        }
        assertSame(Terms.TRUE, simplifyWithin(30L * stores, Terms.eq(rising, scattered)));
    }

    @Test
    void pushingAReadThroughADeepChainIsNotTakenForALoop() {
        Term array = term("(lambda ((k Int)) k)");
        for (int i = 0; i < 5000; i++) {
            array = store(array, unknown(i, Sort.INT), integer(i));
        }
        assertFalse(Rewriter.simplify(Terms.select(array, term("x"))).uses(Feature.ARRAYS));
    }

    @Test
    void runThatExhaustsItsBudgetGoesOnWithAnother() {
        Term formula = term("(and (< (+ x 1) (- y z)) (=> p (xor q r)))");
        Rewriter.Run run = Rewriter.standard().run(Budget.unlimited().limitedTo(10));
        assertThrows(Budget.Exhausted.class, () -> run.rewrite(formula));
        run.chargeTo(Budget.unlimited());
        assertSame(Rewriter.simplify(formula), run.rewrite(formula));
    }
}
