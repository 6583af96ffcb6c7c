package org.whittle.solver.engine.fp;

import java.math.BigInteger;
import java.util.*;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.fp.ExactArithmetic;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.internal.fp.FloatOrder;
import org.whittle.terms.internal.fp.FloatSort;
import org.whittle.terms.internal.fp.RoundingModeSort;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.RoundingModeValue;
import org.whittle.terms.model.Value;

/**
 * Looks for a solution by changing one free value at a time. A move follows a broken demand down to a free node, and tries
 * the value that would mend it if the operations on the way were exact, or else a step or a jump. It is kept unless the
 * demands are then further from being met. Those that stay broken come to weigh more.
 */
final class HillClimb {
    /** Moves without a gain, for each free node, before the weights change. */
    private static final int PATIENCE = 12;

    /** Changes of the weights before it starts from new values. */
    private static final int STALLS_PER_START = 12;

    private final Subproblem part;
    private final Box whole;
    private final Effort effort;
    private final Random random;
    private final double[] shortfalls;
    private final double[] weights;
    private final IntList broken = new IntList();
    private final BitSet stale = new BitSet();
    private final IntList changed = new IntList();
    private final List<Value> replaced = new ArrayList<>();
    private final Value[] best;
    private double leastShortfall = Double.POSITIVE_INFINITY;
    private int starts;

    HillClimb(Subproblem part, Box whole, Effort effort, Random random) {
        this.part = part;
        this.whole = whole;
        this.effort = effort;
        this.random = random;
        this.shortfalls = new double[part.size()];
        this.weights = new double[part.size()];
        this.best = part.values.clone();
    }

    /** Whether the subproblem's values have been made a solution. */
    boolean run() {
        while (effort.isLeft() && !part.free.isEmpty()) {
            start();
            for (int stalls = 0; stalls < STALLS_PER_START && effort.isLeft() && !broken.isEmpty(); stalls++) {
                climb();
            }
            if (broken.isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Gives the subproblem the values that came nearest to a solution. */
    void restoreBest() {
        System.arraycopy(best, 0, part.values, 0, best.length);
    }

    /**
     * The free floats are fixed one after another, each within what intervals leave of its range. The first start keeps
     * the values that they have, where it can.
     */
    private void start() {
        boolean keeps = starts++ == 0;
        Box box = whole;
        int count = part.free.size();
        int first = random.nextInt(count);
        for (int i = 0; i < count; i++) {
            int place = part.free.get((first + i) % count);
            if (!part.sort(place).isFloat()) {
                continue;
            }
            if (!keeps || !box.range(place).contains(part.number(place))) {
                part.values[place] = anyIn(box.range(place));
            }
            Box fixed = effort.isLeft() && i < count - 1 ? box.split(place, Interval.of(part.number(place)), 0) : box;
            box = fixed.conflict() == null ? fixed : box;
        }
        effort.spend(part.size());
        part.evaluate();
        Arrays.fill(weights, 1);
        for (int i = 0; i < part.demands.size(); i++) {
            shortfalls[part.demands.get(i)] = Shortfall.of(part, part.demands.get(i));
        }
        listBroken();
    }

    private void listBroken() {
        effort.spend(1 + part.demands.size() / 16);
        broken.clear();
        double total = 0;
        for (int i = 0; i < part.demands.size(); i++) {
            if (shortfalls[part.demands.get(i)] > 0) {
                broken.add(part.demands.get(i));
                total += shortfalls[part.demands.get(i)];
            }
        }
        if (total < leastShortfall) {
            leastShortfall = total;
            System.arraycopy(part.values, 0, best, 0, best.length);
        }
    }

    private void climb() {
        int patience = PATIENCE * Math.min(part.free.size(), 2 + broken.size());
        for (int idle = 0; idle < patience && effort.isLeft() && !broken.isEmpty(); idle++) {
            idle = move(broken.get(random.nextInt(broken.size()))) ? idle / 2 : idle;
        }
        for (int i = 0; i < broken.size(); i++) {
            weights[broken.get(i)] *= 2;
        }
    }

    /** Whether it gained. */
    private boolean move(int demand) {
        int position = Shortfall.floatOperand(part, demand, random.nextBoolean());
        if (isFixed(part.operands[demand][position])) {
            position = random.nextInt(part.operands[demand].length);
        }
        int place = part.operands[demand][position];
        FloatValue target = part.sort(place).isFloat() ? Shortfall.target(part, demand, position) : null;
        while (part.nodes[place].isComputed()) {
            effort.spend(1);
            position = anyOperand(place);
            int operand = part.operands[place][position];
            target = target != null && part.sort(operand).isFloat()
                    ? Shortfall.inverse(part, place, position, target)
                    : null;
            place = operand;
        }
        effort.spend(2);
        if (isFixed(place)) {
            return false;
        }
        if (target == null) {
            return attempt(
                    place,
                    RoundingModeSort.modes()
                            .get(random.nextInt(RoundingModeSort.modes().size())));
        }
        return switch (random.nextInt(8)) {
            case 0, 1 -> attempt(place, target);
            case 2 -> attempt(place, stepped(target, anyStep(target.sort())));
            case 3 -> attempt(place, anyIn(whole.range(place)));
            default -> walk(place);
        };
    }

    private boolean isFixed(int place) {
        return !part.nodes[place].isComputed() && part.nodes[place].kind != FloatNode.Kind.FREE;
    }

    private int anyOperand(int place) {
        int[] operands = part.operands[place];
        int open = 0;
        int chosen = 0;
        for (int i = 0; i < operands.length; i++) {
            chosen = !isFixed(operands[i]) && random.nextInt(++open) == 0 ? i : chosen;
        }
        return chosen;
    }

    /** Steps that double while they gain, and then halve, which finds a target in as many steps as it has bits. */
    private boolean walk(int place) {
        BigInteger step = anyStep(part.sort(place));
        if (!step(place, step)) {
            step = step.negate();
            if (!step(place, step)) {
                return false;
            }
        }
        do {
            step = step.shiftLeft(1);
        } while (step(place, step));
        for (step = step.abs().shiftRight(1);
                step.signum() > 0 && effort.isLeft() && !broken.isEmpty();
                step = step.shiftRight(1)) {
            if (!step(place, step)) {
                step(place, step.negate());
            }
        }
        return true;
    }

    private boolean step(int place, BigInteger step) {
        return !broken.isEmpty() && attempt(place, stepped(part.number(place), step));
    }

    private BigInteger anyStep(Sort sort) {
        int length = random.nextBoolean()
                ? random.nextInt(FloatSort.width(sort))
                : Math.max(0, sort.significandWidth() + 2 - random.nextInt(10));
        BigInteger size = new BigInteger(length, random).setBit(length);
        return random.nextBoolean() ? size : size.negate();
    }

    private static FloatValue stepped(FloatValue value, BigInteger step) {
        return FloatOrder.at(value.sort(), FloatOrder.position(value).add(step));
    }

    /** Most floats are huge or tiny, so ends, zeros, moderate sizes and an even spread over the reals get their turns. */
    private FloatValue anyIn(Interval range) {
        Sort sort = range.sort();
        if (!range.hasNumbers() || (range.nan && random.nextInt(12) == 0)) {
            return FloatValue.nan(sort);
        }
        BigInteger digits = new BigInteger(sort.significandWidth(), random);
        FloatValue guess =
                switch (random.nextInt(10)) {
                    case 0 -> range.low;
                    case 1 -> range.high;
                    case 2 -> FloatValue.zero(sort, false);
                    case 3 -> FloatOrder.powerOfTwo(sort, random.nextInt(3));
                    case 4, 5 ->
                        ExactArithmetic.scaled(
                                sort,
                                RoundingModeValue.NEAREST_EVEN,
                                digits,
                                random.nextInt(8) - (long) sort.significandWidth());
                    case 6, 7 ->
                        OperandRanges.nearest(
                                FloatOp.FP_MUL,
                                sort,
                                range.abs().high,
                                ExactArithmetic.scaled(
                                        sort, RoundingModeValue.NEAREST_EVEN, digits, -sort.significandWidth()));
                    default -> FloatValue.nan(sort);
                };
        guess = random.nextBoolean() && range.contains(guess.negate()) ? guess.negate() : guess;
        if (!guess.isNaN() && range.contains(guess)) {
            return guess;
        }
        BigInteger low = FloatOrder.position(range.low);
        BigInteger count = FloatOrder.position(range.high).subtract(low).add(BigInteger.ONE);
        return FloatOrder.at(sort, low.add(new BigInteger(count.bitLength() + Byte.SIZE, random).mod(count)));
    }

    /** Keeps the value unless it loses, and says whether it gained. */
    private boolean attempt(int free, Value value) {
        effort.spend(2);
        if (value.equals(part.values[free])
                || (value instanceof FloatValue number && !whole.range(free).contains(number))) {
            return false;
        }
        change(free, value);
        double loss = 0;
        double[] updated = new double[changed.size()];
        for (int i = 0; i < updated.length; i++) {
            int place = changed.get(i);
            updated[i] = Shortfall.of(part, place);
            loss += weights[place] * (updated[i] - shortfalls[place]);
        }
        for (int i = 0; i < updated.length; i++) {
            if (loss > 0) {
                part.values[changed.get(i)] = replaced.get(i);
            } else {
                shortfalls[changed.get(i)] = updated[i];
            }
        }
        if (loss <= 0) {
            listBroken();
        }
        return loss < 0;
    }

    /** Computes again what depends on a free value, and notes what was there. */
    private void change(int free, Value value) {
        changed.clear();
        replaced.clear();
        for (int place = free; place >= 0; place = stale.nextSetBit(place)) {
            stale.clear(place);
            Value old = part.values[place];
            changed.add(place);
            replaced.add(old);
            if (place == free) {
                part.values[place] = value;
            } else {
                part.evaluate(place);
            }
            if (!old.equals(part.values[place])) {
                for (int user : part.users[place]) {
                    stale.set(user);
                }
            }
        }
        effort.spend(2L * changed.size());
    }
}
