package org.whittle.terms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.terms.Terms.add;
import static org.whittle.terms.Terms.and;
import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.exists;
import static org.whittle.terms.Terms.forall;
import static org.whittle.terms.Terms.implies;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.lt;
import static org.whittle.terms.Terms.neg;
import static org.whittle.terms.Terms.real;
import static org.whittle.terms.Terms.sub;
import static org.whittle.terms.Terms.toReal;

import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import java.lang.ref.WeakReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.whittle.terms.model.Model;

class TermTest {
    private static final Term X = constant("x", Sort.INT);
    private static final Term Y = constant("y", Sort.INT);
    private static final Term P = constant("p", Sort.BOOL);
    private static final Term Q = constant("q", Sort.BOOL);

    private static Term negations(int count, Term innermost) {
        Term term = innermost;
        for (int i = 0; i < count; i++) {
            term = neg(term);
        }
        return term;
    }

    @Test
    void equalTermsAreOneObjectOnEveryThread() {
        Term leaf = constant("raced", Sort.INT);
        var built = IntStream.range(0, 8)
                .parallel()
                .mapToObj(i -> negations(5000, leaf))
                .toList();
        built.forEach(term -> assertSame(built.get(0), term));
    }

    @Test
    void unreachableTermIsCollected() {
        WeakReference<Term> reference = new WeakReference<>(add(constant("garbage", Sort.INT), integer(12345)));
        for (int attempt = 0; attempt < 10 && !reference.refersTo(null); attempt++) {
            System.gc();
        }
        assertTrue(reference.refersTo(null));
    }

    @Test
    void constructorsDoNotSimplify() {
        assertEquals("(+ x 0)", add(X, integer(0)).toString());
    }

    @Test
    void abbreviationsAreReadAsTheStandardDefinesThem() {
        assertSame(and(lt(X, Y), lt(Y, X)), Operators.LT.apply(X, Y, X));
        assertSame(sub(sub(X, Y), X), Operators.SUB.apply(X, Y, X));
        assertSame(implies(P, implies(Q, P)), Operators.IMPLIES.apply(P, Q, P));
        assertSame(neg(X), Operators.SUB.apply(X));
        assertSame(X, add(X));
    }

    @Test
    void integerAmongRealsIsConverted() {
        Term r = constant("r", Sort.REAL);
        assertEquals(
                List.of(r, toReal(X), real(2)),
                add(r, X, integer(2)).arguments().toList());
    }

    @Test
    void illSortedTermNamesItsCause() {
        assertEquals(
                "argument 2 of 'and' must be Bool, not Int",
                assertThrows(SortException.class, () -> and(P, X)).getMessage());
        assertThrows(SortException.class, () -> and(X));
        assertThrows(SortException.class, () -> lt(X, Y).withArguments(X, P));
        assertThrows(SortException.class, () -> Sort.bitVec(Sort.MAX_WIDTH + 1L));
        assertThrows(SortException.class, () -> BitVectors.extract(8, 0, BitVectors.bitVec(0, 8)));
    }

    @Test
    void indexedOperatorIsTakenApartAndRebuilt() {
        Term slice = BitVectors.extract(5, 2, constant("v", Sort.bitVec(8)));
        assertTrue(slice.is(Operators.EXTRACT) && slice.is(Operators.extract(5, 2)));
        assertFalse(slice.is(Operators.extract(5, 1)));
        assertEquals(List.of(5, 2), slice.operator().indices());
        Term wider = constant("w", Sort.bitVec(16));
        assertSame(BitVectors.extract(5, 2, wider), slice.withArguments(wider));
    }

    @Test
    void substitutionIsSimultaneous() {
        assertSame(lt(Y, X), lt(X, Y).substitute(HashMap.of(X, Y, Y, X)));
    }

    @Test
    void foldVisitsASharedTermOnce() {
        Term doubled = X;
        for (int i = 0; i < 60; i++) {
            doubled = add(doubled, doubled);
        }
        long leaves = doubled.<Long>fold((term, parts) -> parts.isEmpty() ? 1L : parts.reduce(Long::sum));
        assertEquals(1L << 60, leaves);
    }

    @Test
    void termAMillionDeepNeedsNoStack() {
        Term deep = negations(1_000_000, X);
        assertEquals(HashSet.of(X.operator()), HashSet.ofAll(deep.freeSymbols()));
        assertEquals(7, Model.empty().integer(deep.substitute(X, integer(7))).intValue());
    }

    @Test
    void bindersAreEqualUpToNamesAndDoNotCapture() {
        assertSame(forall(X, lt(X, integer(0))), forall(Y, lt(Y, integer(0))));
        Binder outer = (Binder) forall(X, exists(Y, lt(X, Y)));
        Term z = constant("z", Sort.INT);
        assertSame(exists(z, lt(Y, z)), outer.instantiate(Y));
        assertTrue(outer.freeSymbols().isEmpty());
    }

    @Test
    void freshSymbolsWithOneNumberStayApartAndOrdered() {
        Term first = neg(Symbol.fresh("k", 0, X).apply());
        Term second = neg(Symbol.fresh("k", 0, X).apply());
        assertNotSame(first, second);
        assertTrue(first.compareTo(second) < 0 && second.compareTo(first) > 0);
    }

    @Test
    void datatypesAreComparedByTheirWholeDeclaration() {
        DatatypeDeclaration box = DatatypeDeclaration.named("Box").constructor("box");
        assertSame(
                box.field("item", Sort.INT).sort(), box.field("item", Sort.INT).sort());
        assertNotSame(
                box.field("item", Sort.INT).sort(), box.field("item", Sort.BOOL).sort());
    }

    @Test
    void datatypeWithoutAFiniteValueIsRefused() {
        DatatypeDeclaration stream = DatatypeDeclaration.named("Stream").constructor("more");
        assertThrows(SortException.class, () -> stream.field("rest", Sort.uninterpreted("Stream"))
                .sort());
        assertTrue(stream.field("rest", Sort.set(Sort.uninterpreted("Stream")))
                .sort()
                .isDatatype());
    }

    @Test
    void freeSymbolsReachIntoRecursiveBodies() {
        Symbol g = Symbol.function("g", List.of(Sort.INT), Sort.INT);
        RecursiveFunction function = RecursiveFunction.define(g, List.of(X), Terms.ite(eq(X, Y), Y, g.apply(neg(X))));
        assertEquals(
                List.of(Y.operator()), function.apply(integer(1)).freeSymbols().toList());
    }
}
