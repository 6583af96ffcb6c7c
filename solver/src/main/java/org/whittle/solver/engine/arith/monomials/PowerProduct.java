package org.whittle.solver.engine.arith.monomials;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.whittle.solver.engine.arith.linear.SimplexVariable;

/**
 * A product of unknowns, such as {@code x*x*y}. They are ordered by degree and then by their youngest unknowns, an order
 * that multiplication keeps.
 */
public final class PowerProduct implements Comparable<PowerProduct> {
    public static final PowerProduct ONE = new PowerProduct(new SimplexVariable[0]);

    /** In the order of their ids, each as often as it is a factor. */
    private final SimplexVariable[] factors;

    private final int hash;

    private PowerProduct(SimplexVariable[] factors) {
        this.factors = factors;
        int mixed = 0;
        for (SimplexVariable factor : factors) {
            mixed = mixed * 1_000_003 + factor.id + 1;
        }
        this.hash = mixed;
    }

    public static PowerProduct of(SimplexVariable unknown) {
        return new PowerProduct(new SimplexVariable[] {unknown});
    }

    public int degree() {
        return factors.length;
    }

    /** The factors are in order, with repeats. */
    public SimplexVariable factor(int position) {
        return factors[position];
    }

    /** Each factor once. */
    public List<SimplexVariable> unknowns() {
        List<SimplexVariable> distinct = new ArrayList<>(factors.length);
        for (int i = 0; i < factors.length; i++) {
            if (i == 0 || factors[i] != factors[i - 1]) {
                distinct.add(factors[i]);
            }
        }
        return distinct;
    }

    public int exponentOf(SimplexVariable unknown) {
        int exponent = 0;
        for (SimplexVariable factor : factors) {
            exponent += factor == unknown ? 1 : 0;
        }
        return exponent;
    }

    public boolean hasOnlyIntegers() {
        for (SimplexVariable factor : factors) {
            if (!factor.integer) {
                return false;
            }
        }
        return true;
    }

    public PowerProduct times(PowerProduct other) {
        SimplexVariable[] merged = new SimplexVariable[factors.length + other.factors.length];
        int mine = 0;
        int theirs = 0;
        for (int i = 0; i < merged.length; i++) {
            boolean takesMine = theirs == other.factors.length
                    || (mine < factors.length && factors[mine].id <= other.factors[theirs].id);
            merged[i] = takesMine ? factors[mine++] : other.factors[theirs++];
        }
        return new PowerProduct(merged);
    }

    public boolean divides(PowerProduct multiple) {
        int found = 0;
        for (int i = 0; i < multiple.factors.length && found < factors.length; i++) {
            found += multiple.factors[i] == factors[found] ? 1 : 0;
        }
        return found == factors.length;
    }

    /** What is left once the factors in common with another are taken out. */
    public PowerProduct without(PowerProduct other) {
        SimplexVariable[] left = new SimplexVariable[factors.length];
        int size = 0;
        int theirs = 0;
        for (SimplexVariable factor : factors) {
            while (theirs < other.factors.length && other.factors[theirs].id < factor.id) {
                theirs++;
            }
            if (theirs < other.factors.length && other.factors[theirs] == factor) {
                theirs++;
            } else {
                left[size++] = factor;
            }
        }
        return new PowerProduct(Arrays.copyOf(left, size));
    }

    /** The greatest product whose square divides this one. */
    PowerProduct half() {
        SimplexVariable[] half = new SimplexVariable[factors.length / 2];
        int size = 0;
        int next = 0;
        while (next + 1 < factors.length) {
            if (factors[next] == factors[next + 1]) {
                half[size++] = factors[next++];
            }
            next++;
        }
        return new PowerProduct(Arrays.copyOf(half, size));
    }

    @Override
    public int compareTo(PowerProduct other) {
        int order = Integer.compare(factors.length, other.factors.length);
        for (int i = factors.length - 1; order == 0 && i >= 0; i--) {
            order = Integer.compare(factors[i].id, other.factors[i].id);
        }
        return order;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof PowerProduct that && Arrays.equals(factors, that.factors);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
