package org.whittle.solver.engine.fp;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.fp.ranges.AtomRanges;
import org.whittle.solver.engine.fp.ranges.Interval;
import org.whittle.solver.engine.fp.ranges.OperandRanges;
import org.whittle.solver.engine.fp.ranges.ResultRanges;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.Value;

/**
 * A range for each float of a subproblem, which holds in all its solutions that respect the splits made so far. Each range
 * knows its grounds: a bit for each premise and each split that it follows from.
 */
final class Box {
    /** Places share the bits for premises, which only makes the explanations of a huge subproblem longer. */
    private static final int PREMISE_BITS = 1 << 10;

    /** Two strict comparisons in a cycle would creep on, a step at a time. */
    private static final int MOST_SWEEPS = 12;

    private static final BitSet NO_GROUNDS = new BitSet();

    private final Subproblem part;
    private final Effort effort;
    private final @Nullable Interval[] ranges;
    /** A set is never changed once it is stored. */
    private final BitSet[] grounds;

    private final boolean[] pending;
    private @Nullable BitSet conflict;

    /** The box of all solutions. */
    Box(Subproblem part, Effort effort) {
        this.part = part;
        this.effort = effort;
        this.ranges = new Interval[part.size()];
        this.grounds = new BitSet[part.size()];
        this.pending = new boolean[part.size()];
        for (int place = 0; place < ranges.length; place++) {
            if (part.sort(place).isFloat()) {
                ranges[place] = part.nodes[place].kind == FloatNode.Kind.LITERAL
                        ? Interval.of(part.number(place))
                        : Interval.all(part.sort(place));
            }
            grounds[place] = NO_GROUNDS;
            pending[place] = true;
        }
        propagate();
    }

    private Box(Box wider) {
        this.part = wider.part;
        this.effort = wider.effort;
        this.ranges = wider.ranges.clone();
        this.grounds = wider.grounds.clone();
        this.pending = wider.pending.clone();
        effort.spend(1 + ranges.length / 16);
    }

    /** The part of this box in which a float is in a range. The depth counts the splits before this one. */
    Box split(int place, Interval range, int depth) {
        Box narrower = new Box(this);
        BitSet split = new BitSet();
        split.set(splitBit(depth));
        narrower.narrow(place, range, split);
        narrower.propagate();
        return narrower;
    }

    int splitBit(int depth) {
        return Math.min(part.size(), PREMISE_BITS) + depth;
    }

    Interval range(int place) {
        return Objects.requireNonNull(ranges[place]);
    }

    BitSet grounds(int place) {
        return grounds[place];
    }

    /** The grounds of an empty range; null if none is empty. */
    @Nullable
    BitSet conflict() {
        return conflict;
    }

    /** The negations of the premises among some grounds, which have no splits. */
    IntList clause(BitSet of) {
        IntList clause = new IntList();
        for (int bit = of.nextSetBit(0); bit >= 0; bit = of.nextSetBit(bit + 1)) {
            for (int place = bit; place < part.size(); place += PREMISE_BITS) {
                if (part.premises[place] != SatLiterals.NONE) {
                    clause.add(SatLiterals.negate(part.premises[place]));
                }
            }
        }
        return clause;
    }

    private void propagate() {
        boolean moved = true;
        for (int sweep = 0; moved && sweep < MOST_SWEEPS; sweep++) {
            moved = false;
            for (int i = 0; i < pending.length && conflict == null; i++) {
                int place = sweep % 2 == 0 ? i : pending.length - 1 - i;
                if (pending[place]) {
                    revise(place);
                    pending[place] = false;
                    moved = true;
                }
            }
        }
    }

    /** Narrows a result by its operands, and then each operand by the rest. */
    private void revise(int place) {
        FloatNode node = part.nodes[place];
        if (!node.isComputed() || node.term.sort().isBitVec()) {
            return;
        }
        int[] operands = part.operands[place];
        int first = 0;
        while (first < operands.length && ranges[operands[first]] == null) {
            first++;
        }
        Interval[] known = new Interval[Math.min(operands.length, node.term.arity()) - first];
        for (int i = 0; i < known.length; i++) {
            known[i] = range(operands[first + i]);
        }
        effort.spend(2 + 2L * known.length);
        boolean isChoice = node.kind == FloatNode.Kind.CHOICE;
        if (ranges[place] != null) {
            conclude(place, isChoice ? known[0] : forward(node, known), place);
        }
        for (int i = 0; i < known.length && conflict == null; i++) {
            if (part.nodes[operands[first + i]].kind != FloatNode.Kind.LITERAL || ranges[place] == null) {
                conclude(operands[first + i], isChoice ? range(place) : backward(place, known, i), place);
            }
        }
    }

    /** On single values it is exact, so that splitting ends in a solution or a conflict. */
    private static Interval forward(FloatNode node, Interval[] known) {
        Term term = node.term;
        boolean isLoose = term.is(FloatOp.FP_REM)
                || (term.is(FloatOp.FP_FMA) && term.argument(0).isValue());
        Value[] values = new Value[isLoose ? term.arity() : 0];
        for (int i = 0; i < values.length; i++) {
            int position = i - (values.length - known.length);
            Value only = position < 0 ? node.operands[0].value : known[position].only();
            if (only == null) {
                return ResultRanges.of(term, known);
            }
            values[i] = only;
        }
        return isLoose ? Interval.of((FloatValue) node.apply(values)) : ResultRanges.of(term, known);
    }

    private Interval backward(int place, Interval[] known, int position) {
        Term term = part.nodes[place].term;
        return ranges[place] == null
                ? AtomRanges.of(term, part.wanted[place] == BoolValue.TRUE, known, position)
                : OperandRanges.of(term, range(place), known, position);
    }

    /** Narrows a range on the strength of one node, its premise and its operands. */
    private void conclude(int target, Interval range, int source) {
        if (range(target).meet(range) == ranges[target]) {
            return;
        }
        BitSet reasons = (BitSet) grounds[source].clone();
        for (int operand : part.operands[source]) {
            reasons.or(grounds[operand]);
        }
        if (part.premises[source] != SatLiterals.NONE) {
            reasons.set(source % PREMISE_BITS);
        }
        narrow(target, range, reasons);
    }

    private void narrow(int place, Interval range, BitSet reasons) {
        reasons.or(grounds[place]);
        grounds[place] = reasons;
        ranges[place] = range(place).meet(range);
        conflict = range(place).isEmpty() ? reasons : conflict;
        pending[place] = true;
        for (int user : part.users[place]) {
            pending[user] = true;
        }
    }
}
