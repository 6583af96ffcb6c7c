package org.whittle.solver.optimization.bv;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.optimization.OptimumSearch;
import org.whittle.solver.optimization.Trials;
import org.whittle.terms.Assertion;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.Evaluator;

/** Settles a bit-vector from its top bit down. A bit that is already right in the best model needs no check. */
public final class BitSearch extends OptimumSearch {
    private final Term vector;
    private final boolean greatest;
    private final boolean signed;
    private final int width;

    /** The gain of the worst value. Any other's is greater by the number that its right bits spell. */
    private final BigInteger worst;

    public BitSearch(Term vector, boolean greatest, boolean signed) {
        this.vector = vector;
        this.greatest = greatest;
        this.signed = signed;
        this.width = vector.sort().width();
        BigInteger span = BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
        BigInteger least = signed ? BigInteger.ONE.shiftLeft(width - 1).negate() : BigInteger.ZERO;
        this.worst = greatest ? least : least.add(span).negate();
        lowerCeiling(Rational.of(worst.add(span)));
    }

    @Override
    protected @Nullable Rational gainIn(Evaluator model) {
        if (!(model.evaluate(vector).getOrNull() instanceof BitVecValue value)) {
            return null;
        }
        BigInteger number = signed ? value.signed() : value.unsigned();
        return Rational.of(greatest ? number : number.negate());
    }

    @Override
    public List<Term> run(Trials trials) {
        List<Assertion> settled = new ArrayList<>();
        BigInteger rightBits = rightBits();
        for (int position = width - 1; position >= 0; position--) {
            settled.add(Assertion.input(isRight(position)));
            if (rightBits.testBit(position)) {
                continue;
            }
            if (trials.decide(settled) instanceof Outcome.Satisfied) {
                improve(trials);
                rightBits = rightBits();
            } else {
                settled.set(settled.size() - 1, Assertion.input(Terms.not(isRight(position))));
                BigInteger below = BigInteger.ONE.shiftLeft(position).subtract(BigInteger.ONE);
                lowerCeiling(Rational.of(worst.add(rightBits.or(below))));
            }
        }
        end(Ending.REACHED);
        BigInteger gain = requireAchieved().numerator();
        return List.of(Terms.eq(vector, BitVectors.bitVec(greatest ? gain : gain.negate(), width)));
    }

    private BigInteger rightBits() {
        return requireAchieved().numerator().subtract(worst);
    }

    private Term isRight(int position) {
        boolean wantsOne = greatest != (signed && position == width - 1);
        return Terms.eq(BitVectors.extract(position, position, vector), BitVectors.bitVec(wantsOne ? 1 : 0, 1));
    }
}
