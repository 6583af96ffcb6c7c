package org.whittle.tactics.internal.arith;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.rules.arith.LinearForm;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.terms.Assertion;
import org.whittle.terms.Binder;
import org.whittle.terms.Feature;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Machine arithmetic written over integers chooses between sums that differ by a multiple of the modulus. {@code (ite c
 * (+ x y) (+ x y -256))} becomes {@code x + y - 256 + 256 * (ite c 1 0)}, where divisibility shows without a case split.
 *
 * <p>It is made for one kind of problem: equivalences of sums modulo a word size, which are not solved without it. It is
 * no rewrite rule because it parts a branch from its condition, and so hides the bounds that {@code bound-choices} finds.
 */
public final class LiftWrapAround extends NamedTactic {
    private static final String NAME = "lift-wrap-around";

    /** Along a chain of such choices the common part keeps growing, and the whole would be quadratic. */
    private static final int WIDEST_BRANCH = 64;

    /** The modulus becomes a coefficient, and a greater one would push the rows of simplex out of machine words. */
    private static final Rational GREATEST_MODULUS = Rational.of(1L << 32);

    public LiftWrapAround() {
        super(NAME, "moves the common part out of a choice between integer sums that differ by multiples of a modulus");
    }

    @Override
    protected TacticResult run(Goal input, Parameters values) {
        if (!input.uses(Feature.INTEGERS) || !input.uses(Feature.TERM_ITE)) {
            return skip(input, "there is no choice between integers");
        }
        Goal goal = input.simplified();
        Transformer lifter = new Transformer(goal.budget()) {
            @Override
            protected @Nullable Term before(Term term) {
                return term.uses(Feature.TERM_ITE) && !(term instanceof Binder) ? null : term;
            }

            @Override
            protected Term after(Term original, Term rebuilt) {
                if (!rebuilt.is(CoreOp.ITE)) {
                    return rebuilt;
                }
                Term choice = rebuilt == original ? rebuilt : goal.simplify(rebuilt);
                Term lifted = choice.is(CoreOp.ITE) ? liftCommonPart(choice) : null;
                return lifted == null ? choice : lifted;
            }
        };
        Derivation next = goal.derive();
        List<Assertion> lifted = new ArrayList<>();
        boolean changed = false;
        for (int i = 0; i < goal.size(); i++) {
            Term formula = lifter.transform(goal.formula(i));
            changed |= formula != goal.formula(i);
            lifted.add(goal.assertion(i).derive(NAME, formula));
        }
        for (int i = 0; changed && i < lifted.size(); i++) {
            next.addSimplified(lifted.get(i));
        }
        return changed ? next.build() : goal;
    }

    private static @Nullable Term liftCommonPart(Term ite) {
        if (ite.sort() != Sort.INT || !isShortSum(ite.argument(1)) || !isShortSum(ite.argument(2))) {
            return null;
        }
        LinearForm then = LinearForm.of(ite.argument(1));
        LinearForm otherwise = LinearForm.of(ite.argument(2));
        LinearForm common = commonMonomials(then, otherwise).withConstant(otherwise.constant());
        // A choice between offsets from one unknown is difference logic, and would not stay so.
        if (common.size() == 0 || (common.size() == 1 && common.content().isOne())) {
            return null;
        }
        LinearForm first = then.minus(common);
        LinearForm second = otherwise.minus(common);
        Rational modulus = first.content().gcd(second.content()).gcd(first.constant());
        if (modulus.isZero() || modulus.isOne() || modulus.compareTo(GREATEST_MODULUS) > 0) {
            return null;
        }
        Term wraps = Terms.ite(
                ite.argument(0),
                first.times(modulus.reciprocal()).toTerm(),
                second.times(modulus.reciprocal()).toTerm());
        return new LinearForm.Builder(Sort.INT)
                .add(Rational.ONE, common)
                .add(modulus, wraps)
                .build()
                .toTerm();
    }

    private static boolean isShortSum(Term branch) {
        return branch.is(ArithOp.ADD)
                ? branch.arity() <= WIDEST_BRANCH
                : branch.is(ArithOp.MUL)
                        && branch.arity() == 2
                        && branch.argument(0).isValue();
    }

    private static LinearForm commonMonomials(LinearForm one, LinearForm other) {
        LinearForm.Builder common = new LinearForm.Builder(one.sort());
        for (int i = 0; i < one.size(); i++) {
            if (one.coefficient(i).equals(other.coefficientOf(one.atom(i)))) {
                common.addAtom(one.coefficient(i), one.atom(i));
            }
        }
        return common.build();
    }
}
