package org.whittle.proofs.internal.arith;

import java.util.List;
import java.util.Map;
import org.whittle.proofs.internal.CheckMemory;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.proofs.internal.core.TruthValues;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.core.CoreOp;

/**
 * A comparison in normal form: a polynomial is at most zero, below it, equal to it or not. The coefficients of the unknowns
 * are coprime integers, and over integers the constant is rounded, so {@code 4x - 6y < 9} is {@code 2x - 3y - 4 ≤ 0}.
 */
public record SumRelation(MonomialSum sum, Sign sign) {
    /** How the sum compares with zero. */
    public enum Sign {
        AT_MOST,
        BELOW,
        EQUAL,
        DIFFERENT
    }

    private record BothWays(SumRelation holds, SumRelation fails) {}

    public static boolean isComparison(Term atom) {
        return atom.is(ArithOp.LE)
                || atom.is(ArithOp.LT)
                || atom.is(ArithOp.GE)
                || atom.is(ArithOp.GT)
                || (atom.is(CoreOp.EQ) && atom.argument(0).sort().isNumeric());
    }

    /** What it means that a comparison or a truth value, under any negations, is true or false. */
    public static SumRelation of(Term formula, boolean truth, CheckMemory memory) {
        BothWays both = memory.read(BothWays.class, TruthValues.atomOf(formula), SumRelation::read);
        return truth == TruthValues.isPositive(formula) ? both.holds : both.fails;
    }

    private static BothWays read(Term atom) {
        if (atom.isValue()) {
            return new BothWays(truth(atom == Terms.TRUE), truth(atom != Terms.TRUE));
        }
        ProofRule.require(isComparison(atom));
        int lesser = atom.is(ArithOp.GE) || atom.is(ArithOp.GT) ? 1 : 0;
        MonomialSum sum = new NumberSums(new TermSet()).difference(atom.argument(lesser), atom.argument(1 - lesser));
        if (atom.is(CoreOp.EQ)) {
            return new BothWays(normal(sum, Sign.EQUAL), normal(sum, Sign.DIFFERENT));
        }
        boolean strict = atom.is(ArithOp.LT) || atom.is(ArithOp.GT);
        return new BothWays(
                normal(sum, strict ? Sign.BELOW : Sign.AT_MOST),
                normal(sum.map(Rational::negate), strict ? Sign.AT_MOST : Sign.BELOW));
    }

    private static SumRelation truth(boolean holds) {
        return new SumRelation(new MonomialSum(), holds ? Sign.AT_MOST : Sign.BELOW);
    }

    private static SumRelation normal(MonomialSum sum, Sign sign) {
        if (sum.isConstant()) {
            return truth(new SumRelation(sum, sign).isTrue());
        }
        Map<List<Term>, Rational> unknowns = sum.unknowns();
        Rational content = unknowns.values().stream().reduce(Rational.ZERO, Rational::gcd);
        boolean isEquation = sign == Sign.EQUAL || sign == Sign.DIFFERENT;

        MonomialSum scaled = sum.map(coefficient -> coefficient.divide(content));
        if (!unknowns.keySet().stream().allMatch(SumRelation::isInteger)) {
            return new SumRelation(scaled, sign);
        }
        Rational constant = scaled.constant();
        if (isEquation) {
            return constant.isInteger() ? new SumRelation(scaled, sign) : truth(sign == Sign.DIFFERENT);
        }
        scaled.add((sign == Sign.BELOW ? constant.floor().add(Rational.ONE) : constant.ceiling()).subtract(constant));
        return new SumRelation(scaled, Sign.AT_MOST);
    }

    public static boolean isInteger(List<Term> monomial) {
        return monomial.stream().allMatch(factor -> factor.sort() == Sort.INT);
    }

    /** Whether the two are the same, but perhaps for the sides of an equation. */
    boolean meansTheSameAs(SumRelation other) {
        boolean isEquation = sign == Sign.EQUAL || sign == Sign.DIFFERENT;
        return sign == other.sign
                && (sum.equals(other.sum) || (isEquation && sum.equals(other.sum.map(Rational::negate))));
    }

    /** Only for a constant sum. */
    public boolean isTrue() {
        int signum = sum.constant().signum();
        return switch (sign) {
            case AT_MOST -> signum <= 0;
            case BELOW -> signum < 0;
            case EQUAL -> signum == 0;
            case DIFFERENT -> signum != 0;
        };
    }
}
