package org.whittle.solver.engine.arith.simplex;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import org.whittle.solver.engine.arith.linear.BoundAtom;
import org.whittle.solver.engine.arith.linear.DeltaRational;
import org.whittle.solver.engine.arith.linear.Longs;
import org.whittle.solver.engine.arith.linear.Row;
import org.whittle.solver.engine.arith.linear.SeededRandom;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.TermMap;

/**
 * Improves a model without search, by moving one non-basic unknown at a time. No move breaks a bound or a disequality,
 * or makes a whole value of an integer fractional.
 */
public final class ModelRepair {
    private static final int MOVERS_TRIED = 8;
    private static final long NO_PERIOD = 0;
    private static final int WIDEST_JUMP = 1 << 20;
    private static final Rational FINER = Rational.of(1, 16);

    private final Simplex simplex;
    private final SeededRandom random;
    private final DeltaRational trial = new DeltaRational();
    private final ArrayList<SimplexVariable> followers = new ArrayList<>();
    private int moversLeft;
    private long work;
    public long moves;

    public ModelRepair(Simplex simplex, SeededRandom random) {
        this.simplex = simplex;
        this.random = random;
    }

    /** Moves apart shared terms that have one value. */
    public void spread(TermMap<Sum> shared, Budget budget) {
        HashSet<DeltaRational> taken = new HashSet<>();
        // A term that cannot move keeps its value, so those go first.
        for (int i = 0; i < shared.size(); i++) {
            if (shared.valueAt(i).isConstant()) {
                taken.add(shared.valueAt(i).evaluate());
            }
        }
        for (int i = 0; i < shared.size() && !budget.isExhausted(); i++) {
            Sum sum = shared.valueAt(i);
            if (!sum.isConstant() && !taken.add(sum.evaluate()) && nudge(sum, shared.size(), budget)) {
                taken.add(sum.evaluate());
            }
        }
    }

    /** Tries to change the value of a sum, by enough that it is unlikely to meet any of so many others. */
    public boolean nudge(Sum sum, int others, Budget budget) {
        int reach = (int) Math.min(WIDEST_JUMP, 4 + (long) others * others);
        DeltaRational before = sum.evaluate();
        moversLeft = MOVERS_TRIED;
        boolean changed = false;
        for (int i = sum.size() - 1; i >= 0 && !changed && moversLeft > 0; i--) {
            changed = moveOriginal(sum.unknown(i), reach) && sum.evaluate().compare(before) != 0;
        }
        budget.charge(work + sum.size());
        work = 0;
        return changed;
    }

    private boolean moveOriginal(SimplexVariable original, int reach) {
        Row row = original.row;
        if (original.isFixed() || row == null) {
            return jump(original, reach);
        }
        for (int slot = 1; slot < row.size() && moversLeft > 0; slot++) {
            if (jump(row.unknown(slot), reach)) {
                return true;
            }
        }
        return false;
    }

    /** Tries ever shorter moves, both ways. */
    private boolean jump(SimplexVariable mover, int reach) {
        work++;
        if (mover.isFixed()) {
            return false;
        }
        moversLeft--;
        if (!(hasRoom(mover, true) || hasRoom(mover, false)) || !collectGroup(mover)) {
            return false;
        }
        long period = period(mover);
        if (period == NO_PERIOD) {
            return false;
        }
        for (int limit = reach; limit > 0; limit = limit == 1 ? 0 : Math.max(1, limit / 16)) {
            if (tryEitherWay(mover, Rational.of(period).multiply(Rational.of(1L + random.below(limit))))) {
                return true;
            }
        }
        Rational fraction = Rational.of(1L + random.below(15)).multiply(FINER);
        return !mover.integer && (tryEitherWay(mover, fraction) || tryEitherWay(mover, fraction.multiply(FINER)));
    }

    /**
     * Finds the originals that must move with this one, because of equalities that the tableau does not hold, as while
     * the difference solver runs. False if one of them is fixed.
     */
    private boolean collectGroup(SimplexVariable mover) {
        followers.clear();
        mover.mark = 0;
        boolean movable = true;
        for (int next = -1; next < followers.size() && movable; next++) {
            SimplexVariable member = next < 0 ? mover : followers.get(next);
            movable = !member.isFixed();
            work += member.uses.size() / 4;
            for (SimplexVariable slack : member.uses) {
                if (slack.dormant && slack.isFixed()) {
                    Sum pair = slack.expanded();
                    follow(pair.unknown(pair.unknown(0) == member ? 1 : 0));
                }
            }
        }
        mover.mark = SimplexVariable.UNMARKED;
        for (SimplexVariable follower : followers) {
            follower.mark = SimplexVariable.UNMARKED;
        }
        return movable;
    }

    private void follow(SimplexVariable follower) {
        if (follower.mark == SimplexVariable.UNMARKED) {
            follower.mark = 0;
            followers.add(follower);
        }
    }

    private boolean tryEitherWay(SimplexVariable mover, Rational distance) {
        return tryMove(mover, distance) || tryMove(mover, distance.negate());
    }

    /** The least whole move that moves every integer in the column by a whole number, unless it is huge. */
    private static long period(SimplexVariable mover) {
        long period = 1;
        for (int i = 0; i < mover.columnSize; i++) {
            Row row = mover.columnRows[i];
            long denominator = row.basic().integer ? row.rateDenominator(mover.columnSlots[i]) : 1;
            long factor = denominator / Longs.gcd(period, denominator);
            if (!Longs.productFits(period, factor)) {
                return NO_PERIOD;
            }
            period *= factor;
        }
        return period;
    }

    /** Tries to make a basic integer whole by moving one integer in its row. */
    public boolean patch(Row row, Budget budget) {
        boolean patched = false;
        followers.clear();
        for (int slot = 1; slot < row.size() && !patched && row.basic().value.epsilonSign() == 0; slot++) {
            SimplexVariable mover = row.unknown(slot);
            patched = mover.integer
                    && !mover.isFixed()
                    && patchWith(mover, row.rate(slot), row.basic().value.real());
        }
        budget.charge(work + row.cost());
        work = 0;
        return patched;
    }

    /** Solves {@code value + rate * move = 0 (mod 1)} for the two whole moves nearest to zero. */
    private boolean patchWith(SimplexVariable mover, Rational rate, Rational value) {
        BigInteger modulus = rate.denominator();
        Rational scaled = value.multiply(Rational.of(modulus));
        if (!scaled.isInteger()) {
            return false;
        }
        BigInteger up = scaled.numerator()
                .negate()
                .multiply(rate.numerator().modInverse(modulus))
                .mod(modulus);
        BigInteger down = up.subtract(modulus);
        boolean upIsNearer = up.compareTo(down.negate()) <= 0;
        return tryMove(mover, Rational.of(upIsNearer ? up : down))
                || tryMove(mover, Rational.of(upIsNearer ? down : up));
    }

    private boolean tryMove(SimplexVariable mover, Rational distance) {
        DeltaRational move = new DeltaRational(distance, 0);
        if (!hasRoom(mover, distance.signum() > 0) || !suitsColumn(mover, move)) {
            return false;
        }
        shift(mover, move);
        boolean fine = isFineAround(mover);
        for (int i = 0; i < followers.size() && fine; i++) {
            fine = isFineAround(followers.get(i));
        }
        for (int i = 0; i < mover.columnSize && fine; i++) {
            fine = isFineAround(mover.columnRows[i].basic());
        }
        if (fine) {
            moves++;
        } else {
            move.negate();
            shift(mover, move);
        }
        return fine;
    }

    /** Most moves fail on an unknown that sits on its bound, and to see that takes no arithmetic on large numbers. */
    private boolean hasRoom(SimplexVariable mover, boolean up) {
        int passed = 0;
        for (; passed < mover.columnSize; passed++) {
            Row row = mover.columnRows[passed];
            if (!row.basic().canMove(row.isPositive(mover.columnSlots[passed]) == up)) {
                break;
            }
        }
        work += 1 + passed / 4;
        return passed == mover.columnSize && mover.canMove(up);
    }

    private void shift(SimplexVariable mover, DeltaRational move) {
        simplex.shift(mover, move);
        for (SimplexVariable follower : followers) {
            simplex.shift(follower, move);
        }
    }

    /** Whether the mover and the basic unknowns that follow it would stay within bounds, and whole if they are. */
    private boolean suitsColumn(SimplexVariable mover, DeltaRational move) {
        work += mover.columnSize / 2;
        trial.set(mover.value);
        trial.add(move);
        boolean suits = mover.violatedBy(trial) == null;
        for (int i = 0; i < mover.columnSize && suits; i++) {
            SimplexVariable basic = mover.columnRows[i].basic();
            trial.set(basic.value);
            mover.columnRows[i].addResponse(trial, 0, mover.columnSlots[i], move);
            suits = basic.violatedBy(trial) == null
                    && (trial.isInteger() || !basic.integer || !basic.value.isInteger());
        }
        return suits;
    }

    /** Checks a moved unknown, and the slacks over it that the tableau does not hold. */
    private boolean isFineAround(SimplexVariable moved) {
        work += moved.uses.size() / 4;
        for (int i = 0; i < moved.uses.size(); i++) {
            SimplexVariable slack = moved.uses.get(i);
            if (slack.dormant && (slack.disequalities > 0 || !slack.isFree()) && !isFine(slack)) {
                return false;
            }
        }
        return isFine(moved);
    }

    private static boolean isFine(SimplexVariable unknown) {
        DeltaRational value = unknown.currentValue();
        BoundAtom equality = unknown.disequalities == 0 ? null : unknown.atoms.find(value, true);
        return unknown.violatedBy(value) == null && (equality == null || !equality.isDisequality());
    }
}
