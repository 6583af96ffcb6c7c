package org.whittle.solver.optimization.arith;

import java.util.ArrayDeque;
import java.util.Deque;
import org.whittle.terms.Rational;

/** Picks short numbers to aim at. They keep simplex fast, and an optimum is mostly one of them. */
final class Fractions {
    private Fractions() {}

    /** A number with the least denominator between two, both included. It follows their continued fractions. */
    static Rational simplestIn(Rational least, Rational greatest) {
        Deque<Rational> wholeParts = new ArrayDeque<>();
        Rational low = least;
        Rational high = greatest;
        while (low.ceiling().compareTo(high) > 0) {
            Rational whole = low.floor();
            wholeParts.push(whole);
            Rational nextLow = high.subtract(whole).reciprocal();
            high = low.subtract(whole).reciprocal();
            low = nextLow;
        }
        Rational simplest = low.ceiling();
        for (Rational whole : wholeParts) {
            simplest = whole.add(simplest.reciprocal());
        }
        return simplest;
    }
}
