package org.whittle.solver.engine.arith.monomials;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.terms.Rational;

/** A number for each original unknown, apart from simplex. One that has not been given any is zero. */
public final class ArithmeticPoint {
    private @Nullable Rational[] values;

    public ArithmeticPoint() {
        this(new Rational[16]);
    }

    private ArithmeticPoint(@Nullable Rational[] values) {
        this.values = values;
    }

    public ArithmeticPoint copy() {
        return new ArithmeticPoint(values.clone());
    }

    public void set(SimplexVariable original, Rational value) {
        if (original.id >= values.length) {
            values = Arrays.copyOf(values, 2 * original.id);
        }
        values[original.id] = value;
    }

    public Rational valueOf(SimplexVariable original) {
        Rational value = original.id < values.length ? values[original.id] : null;
        return value == null ? Rational.ZERO : value;
    }

    public Rational valueOf(Sum sum) {
        Rational total = sum.constant;
        for (int i = 0; i < sum.size(); i++) {
            total = total.add(sum.coefficient(i).multiply(valueOf(sum.unknown(i))));
        }
        return total;
    }

    /** Gives each monomial the value that follows from the base unknowns. */
    public void multiplyOut(Monomials monomials) {
        for (Monomials.Monomial monomial : monomials.all()) {
            set(monomial.unknown(), valueOf(monomial.left()).multiply(valueOf(monomial.right())));
        }
    }
}
