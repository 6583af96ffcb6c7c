package org.whittle.solver.engine.arith.coverings;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.arith.polynomials.FactorTable;
import org.whittle.tactics.internal.arith.polynomials.PolynomialRing;
import org.whittle.tactics.internal.arith.samples.SimpleNumbers;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.arith.algebra.RealAlgebraic;

/**
 * Decides one system. It tries variable orders in rounds, and each round doubles the work that an order gets and adds
 * some orders. Resultants are kept, so a search that starts again soon gets to where it stopped. When the budget runs
 * out, a later call goes on with the same round.
 */
public final class CoveringSolver {
    /** The searches, and the arithmetic of polynomials, recurse on the variables. */
    public static final int MOST_VARIABLES = 400;

    private static final long FIRST_ALLOWANCE = 50_000;
    private static final int FIRST_ORDERS = 4;

    /** What a better answer may cost, beyond what the answer has. */
    private static final long POLISHING_ALLOWANCE = 40_000;

    /** The first rational points of the unit circle have 5 as their denominator, and the next 13. */
    private static final int LARGEST_NEARBY_DENOMINATOR = 13;

    /** Longer wishes make every polynomial above them long. */
    private static final int LONGEST_WISH = 40;

    private final PolynomialRing ring;
    private final RealSystem system;
    private final Formulations formulations;
    private @Nullable RealAnswer found;
    private int round;
    private int turn;

    /** Spends from the table's budget. */
    public CoveringSolver(FactorTable table, RealSystem system) {

        this.ring = table.ring;
        this.system = system;
        this.formulations = new Formulations(table, system);
    }

    /**
     * Spends from the table's budget until it has an answer.
     *
     * @throws Budget.Exhausted if that runs out first
     */
    public RealAnswer solve() {
        if (formulations.conflict != null) {
            return new RealAnswer.Refutation(formulations.conflict);
        }
        while (found == null) {
            long before = ring.budget().spent();
            RealAnswer answer = ring.within(
                    FIRST_ALLOWANCE << Math.min(round, 40),
                    () -> formulations.get(turn).solve(wishes()));
            if (answer != null) {
                found = polished(answer, POLISHING_ALLOWANCE + ring.budget().spent() - before);
            } else if (++turn == FIRST_ORDERS + round) {
                round++;
                turn = 0;
            }
        }
        return found;
    }

    /** Every other attempt does without, since wishes that suit the linear problem may lie among many small cells. */
    private @Nullable Rational[] wishes() {
        @Nullable Rational[] wishes = new Rational[system.variables() + 1];
        for (int variable = 1; (round + turn) % 2 == 0 && variable < wishes.length; variable++) {
            Rational wish = system.wishes().get(variable);
            wishes[variable] = SimpleNumbers.bitsOf(wish) <= LONGEST_WISH ? wish : null;
        }
        return wishes;
    }

    private RealAnswer polished(RealAnswer answer, long allowance) {
        long work = Math.min(allowance, ring.budget().remaining() / 2);
        if (answer instanceof RealAnswer.Refutation refutation) {
            BitSet premises = (BitSet) refutation.premises().clone();
            ring.within(work, () -> shrink(premises));
            return new RealAnswer.Refutation(premises);
        }
        List<RealAnswer> improvements = new ArrayList<>(List.of(answer));
        if (answer instanceof RealAnswer.Solution solution && !solution.isRational()) {
            ring.within(work, () -> simplerThan(solution, improvements));
        }
        return improvements.get(improvements.size() - 1);
    }

    /** Leaves out each premise in turn. The set is a refutation's at all times, so this may be stopped. */
    private RealAnswer shrink(BitSet premises) {
        OrderedSystem search = formulations.get(turn);
        for (int left = premises.length() - 1; left >= 0; left = premises.previousSetBit(left - 1)) {
            BitSet others = (BitSet) premises.clone();
            others.clear(left);
            if (search.solveOnly(others) instanceof RealAnswer.Refutation refutation) {
                premises.and(refutation.premises());
            }
        }
        return new RealAnswer.Refutation(premises);
    }

    /**
     * Looks for a solution that is rational, or else of lower degrees, which is cheaper to evaluate. It wishes for nothing,
     * and then for fractions near the solution, in several orders. Each improvement is noted, so this may be stopped.
     */
    private RealAnswer simplerThan(RealAnswer.Solution solution, List<RealAnswer> improvements) {
        RealAnswer.Solution best = solution;
        for (int denominator = 0; denominator <= LARGEST_NEARBY_DENOMINATOR; denominator++) {
            for (int attempt = denominator == 0 ? 1 : 0; attempt < FIRST_ORDERS && !best.isRational(); attempt++) {
                @Nullable Rational[] wishes = new Rational[solution.values().size()];
                for (int variable = 1; denominator > 0 && variable < wishes.length; variable++) {
                    int parts = system.whole().get(variable) ? 1 : denominator;
                    wishes[variable] = near(solution.values().get(variable), parts, attempt % 2 == 0);
                }
                OrderedSystem search = formulations.get(attempt < 2 ? turn : denominator);
                if (ring.within(ring.budget().remaining() / 2, () -> search.solve(wishes))
                                instanceof RealAnswer.Solution other
                        && other.degrees() < best.degrees()) {
                    best = other;
                    improvements.add(other);
                }
            }
        }
        return best;
    }

    private Rational near(RealAlgebraic value, int denominator, boolean above) {
        int bits = 16;
        Rational close = RealAlgebraic.binaryFraction(value.floor(bits, ring.budget()), bits);
        Rational scaled = close.multiply(Rational.of(denominator));
        return (above ? scaled.ceiling() : scaled.floor()).divide(Rational.of(denominator));
    }
}
