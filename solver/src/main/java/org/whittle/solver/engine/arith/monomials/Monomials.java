package org.whittle.solver.engine.arith.monomials;

import io.vavr.Lazy;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.linear.Constraints;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.linear.SumTerms;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.backtrack.UndoableMap;
import org.whittle.terms.Rational;

/**
 * Gives each power product one unknown of simplex. An original that is no monomial is a <em>base</em> unknown, and only
 * those are factors. Each monomial is the product of two older unknowns.
 */
public final class Monomials {
    private final Constraints constraints;
    private final UndoableMap<PowerProduct, SimplexVariable> byPowers;
    private final UndoableMap<SimplexVariable, Monomial> byUnknown;
    private final List<Monomial> all;

    /** {@code unknown = left * right}, which is {@code powers} when multiplied out. */
    public record Monomial(SimplexVariable unknown, PowerProduct powers, SimplexVariable left, SimplexVariable right) {}

    Monomials(Constraints constraints, UndoStack scopes) {
        this.constraints = constraints;
        this.byPowers = scopes.track(new UndoableMap<>());
        this.byUnknown = scopes.track(new UndoableMap<>());
        this.all = scopes.newList();
    }

    /** Each after its parts. */
    public List<Monomial> all() {
        return all;
    }

    /** Null for a base unknown. */
    public @Nullable Monomial definitionOf(SimplexVariable original) {
        return byUnknown.get(original);
    }

    /** A base unknown is its own only factor. */
    public PowerProduct powersOf(SimplexVariable original) {
        Monomial monomial = byUnknown.get(original);
        return monomial == null ? PowerProduct.of(original) : monomial.powers();
    }

    /** The unknown of a product that is not empty, if it has one. */
    @Nullable
    public SimplexVariable find(PowerProduct powers) {
        return powers.degree() == 1 ? powers.factor(0) : byPowers.get(powers);
    }

    /** Recurses on the degree, which {@link NonlinearTerms} keeps low. */
    private SimplexVariable unknownOf(PowerProduct powers) {
        SimplexVariable known = find(powers);
        if (known != null) {
            return known;
        }
        PowerProduct part = firstPart(powers);
        SimplexVariable left = unknownOf(part);
        SimplexVariable right = unknownOf(powers.without(part));
        Monomial monomial = new Monomial(constraints.newOriginal(powers.hasOnlyIntegers()), powers, left, right);
        if (constraints.isProving()) {
            monomial.unknown().meaning = Lazy.of(() -> SumTerms.product(left, right));
        }
        byPowers.add(powers, monomial.unknown());
        byUnknown.add(monomial.unknown(), monomial);
        all.add(monomial);
        return monomial.unknown();
    }

    /** Keeps squares whole, since their sign is known, and otherwise leaves a part that has an unknown already. */
    private PowerProduct firstPart(PowerProduct powers) {
        PowerProduct half = powers.half();
        PowerProduct odd = powers.without(half.times(half));
        if (odd.degree() == 0) {
            return half;
        }
        for (SimplexVariable factor : odd.unknowns()) {
            if (find(powers.without(PowerProduct.of(factor))) != null) {
                return PowerProduct.of(factor);
            }
        }
        return PowerProduct.of(odd.factor(odd.degree() - 1));
    }

    /** The sum over base unknowns. */
    public SparsePolynomial expand(Sum sum) {
        TreeMap<PowerProduct, Rational> summands = new TreeMap<>();
        for (int i = 0; i < sum.size(); i++) {
            summands.put(powersOf(sum.unknown(i)), sum.coefficient(i));
        }
        if (!sum.constant.isZero()) {
            summands.put(PowerProduct.ONE, sum.constant);
        }
        return SparsePolynomial.of(summands);
    }

    /** The polynomial as a sum of unknowns, which are made if they are new. */
    public Sum linearize(SparsePolynomial polynomial) {
        Sum.Builder builder = new Sum.Builder();
        for (int i = polynomial.size() - 1; i >= 0; i--) {
            if (polynomial.powers(i).degree() == 0) {
                builder.add(polynomial.coefficient(i));
            } else {
                builder.add(unknownOf(polynomial.powers(i)), polynomial.coefficient(i));
            }
        }
        return builder.build();
    }

    /** How many of its power products have no unknown yet. */
    public int missingFrom(SparsePolynomial polynomial) {
        int missing = 0;
        for (int i = 0; i < polynomial.size(); i++) {
            missing += polynomial.powers(i).degree() > 1 && find(polynomial.powers(i)) == null ? 1 : 0;
        }
        return missing;
    }
}
