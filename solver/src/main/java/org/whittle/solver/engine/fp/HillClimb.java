package org.whittle.solver.engine.fp;

import java.math.BigInteger;
import java.util.*;
import org.whittle.solver.engine.fp.ranges.Interval;
import org.whittle.solver.engine.fp.ranges.OperandRanges;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.internal.fp.FloatOrder;
import org.whittle.terms.internal.fp.RoundingModeSort;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.Value;

/**
 * Looks for a solution by changing one free value at a time. A move follows a broken demand down to a free node, and tries
 * the value that would mend it if the operations on the way were exact, or else a step or a jump. It is kept unless the
 * demands are then further from being met. Those that stay broken come to weigh more.
 */
final class HillClimb {
    /** Moves without a gain, for each free node, before the weights change. */
    private static final int PATIENCE = 8;

    /** Changes of the weights before it starts from new values. */
    private static final int STALLS_PER_START = 12;

    /** Steps in a row that gain nothing end a line. */
    private static final int MISSES = 6;

    /** This many moves go straight for their targets, which leaves the most room for later demands. */
    private static final int FIRST_MOVES = 8;

    private final Subproblem part;
    private final Box whole;
    private final Effort effort;
    private final Random random;
    private final Guesses guesses;
    private final double[] shortfalls;
    private final double[] weights;
    private final IntList broken = new IntList();
    private final BitSet stale = new BitSet();
    private final IntList changed = new IntList();
    private final List<Value> replaced = new ArrayList<>();
    private final Value[] best;
    /** Where it goes on, since others use the subproblem's values in between. */
    private final Value[] paused;

    private int fewestBroken = Integer.MAX_VALUE;
    private int starts;
    private int stalls;
    private int moves;
    /** The values at the last extrapolation. */
    private Value[] anchor;

    HillClimb(Subproblem part, Box whole, Effort effort, Random random) {
        this.part = part;
        this.whole = whole;
        this.effort = effort;
        this.random = random;
        this.guesses = new Guesses(random);
        this.shortfalls = new double[part.size()];
        this.weights = new double[part.size()];
        this.best = part.values.clone();
        this.anchor = part.values.clone();
        this.paused = part.values.clone();
    }

    /** Whether the subproblem's values have been made a solution. */
    boolean run() {
        while (effort.isLeft() && !part.free.isEmpty()) {
            if (stalls % STALLS_PER_START == 0) {
                start();
            } else {
                System.arraycopy(paused, 0, part.values, 0, paused.length);
            }
            climb();
            if (broken.isEmpty()) {
                return true;
            }
            stalls++;
            System.arraycopy(part.values, 0, paused, 0, paused.length);
        }
        return false;
    }

    /** Gives the subproblem the values that came nearest to a solution. */
    void restoreBest() {
        System.arraycopy(best, 0, part.values, 0, best.length);
    }

    /**
     * The free floats are fixed one after another, each within what intervals leave of its range. The first start only moves
     * those that are out of range, so that a new demand on an old solution costs little.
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
                part.values[place] =
                        keeps ? box.range(place).nearest(part.number(place)) : guesses.anyIn(box.range(place));
            }
            Box fixed = !keeps && effort.isLeft() && i < count - 1
                    ? box.split(place, Interval.of(part.number(place)), 0)
                    : box;
            box = fixed.conflict() == null ? fixed : box;
        }
        effort.spend(part.size());
        part.evaluate();
        Arrays.fill(weights, 1);
        for (int i = 0; i < part.demands.size(); i++) {
            shortfalls[part.demands.get(i)] = shortfall(part.demands.get(i));
        }
        listBroken();
    }

    private double shortfall(int place) {
        return Shortfall.of(part, place, starts % 2 == 0);
    }

    private void listBroken() {
        effort.spend(1 + part.demands.size() / 16);
        broken.clear();

        for (int i = 0; i < part.demands.size(); i++) {
            if (shortfalls[part.demands.get(i)] > 0) {
                broken.add(part.demands.get(i));
            }
        }
        if (broken.size() <= fewestBroken) {
            fewestBroken = broken.size();
            System.arraycopy(part.values, 0, best, 0, best.length);
        }
    }

    private void climb() {
        int patience = PATIENCE * Math.min(part.free.size(), 2 + broken.size());
        int end = moves + 8 * patience;
        for (int idle = 0; idle < patience && moves < end && isOpen(); idle++) {
            idle = move(broken.get(random.nextInt(broken.size()))) ? idle - 1 : idle;
            if (++moves % (4 * part.free.size()) == 0) {
                extrapolate();
            }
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
        return switch (moves < FIRST_MOVES ? 0 : random.nextInt(8)) {
            case 0, 1 -> attempt(place, target);
            case 2 -> attempt(place, stepped(target, guesses.anyStep(target.sort())));
            case 3 -> attempt(place, guesses.anyIn(whole.range(place)));
            case 4, 5 -> slide(IntList.of(place), new FloatValue[] {difference(target, part.number(place))});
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

    /** Steps along the line of floats, which double while they gain, and else halve and turn. */
    private boolean walk(int place) {
        BigInteger step = guesses.anyStep(part.sort(place));
        boolean gained = false;
        for (int misses = 0; misses < (gained ? MISSES : 2) && step.signum() != 0 && isOpen(); misses++) {
            boolean gains = attempt(place, stepped(part.number(place), step));
            step = gains ? step.shiftLeft(1) : step.negate().divide(BigInteger.TWO);
            misses = gains ? 0 : misses;
            gained |= gains;
        }
        return gained;
    }

    /** The same with real distances, which cross zero at no cost, for any number of free floats at once. */
    private boolean slide(IntList places, FloatValue[] distances) {
        boolean gained = false;
        Value[] moved = new Value[distances.length];
        for (int misses = 0; misses < MISSES && isOpen(); misses++) {
            for (int i = 0; i < moved.length; i++) {
                moved[i] = difference(part.number(places.get(i)), distances[i].negate());
            }
            boolean gains = attempt(places, moved);
            for (int i = 0; i < moved.length; i++) {
                Sort sort = distances[i].sort();
                distances[i] = OperandRanges.nearest(
                        FloatOp.FP_MUL, sort, distances[i], FloatOrder.powerOfTwo(sort, gains ? 1 : -2));
            }
            misses = gains ? misses - 1 : misses + 1;
            gained |= gains;
        }
        return gained;
    }

    /** Single moves zigzag through a narrow valley, and their sum points along it. */
    private void extrapolate() {
        IntList places = new IntList();
        List<FloatValue> distances = new ArrayList<>();
        for (int i = 0; i < part.free.size(); i++) {
            int place = part.free.get(i);
            if (anchor[place] instanceof FloatValue old && old.isFinite() && !old.equals(part.values[place])) {
                places.add(place);
                distances.add(difference(part.number(place), old));
            }
        }
        anchor = part.values.clone();
        if (places.size() > 1) {
            slide(places, distances.toArray(new FloatValue[0]));
        }
    }

    private static FloatValue difference(FloatValue left, FloatValue right) {
        return OperandRanges.nearest(FloatOp.FP_SUB, left.sort(), left, right);
    }

    private boolean isOpen() {
        return effort.isLeft() && !broken.isEmpty();
    }

    private static FloatValue stepped(FloatValue value, BigInteger step) {
        return FloatOrder.at(value.sort(), FloatOrder.position(value).add(step));
    }

    private boolean attempt(int free, Value value) {
        return attempt(IntList.of(free), new Value[] {value});
    }

    /** Keeps the values, for places in ascending order, unless they lose; and says whether they gained. */
    private boolean attempt(IntList places, Value[] values) {
        effort.spend(2L * values.length);
        for (int i = 0; i < values.length; i++) {
            if (values[i] instanceof FloatValue number
                    && !whole.range(places.get(i)).contains(number)) {
                return false;
            }
        }
        change(places, values);
        double loss = 0;
        double[] updated = new double[changed.size()];
        for (int i = 0; i < updated.length; i++) {
            int place = changed.get(i);
            updated[i] = shortfall(place);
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

    /** Computes again what depends on some free values, and notes what was there. */
    private void change(IntList places, Value[] values) {
        changed.clear();
        replaced.clear();
        for (int i = 0; i < values.length; i++) {
            stale.set(places.get(i));
        }
        int given = 0;
        for (int place = stale.nextSetBit(0); place >= 0; place = stale.nextSetBit(place)) {
            stale.clear(place);
            Value old = part.values[place];
            changed.add(place);
            replaced.add(old);
            if (part.nodes[place].isComputed()) {
                part.evaluate(place);
            } else {
                part.values[place] = values[given++];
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
