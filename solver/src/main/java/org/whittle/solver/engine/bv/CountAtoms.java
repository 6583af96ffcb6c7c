package org.whittle.solver.engine.bv;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.backtrack.UndoableInt;
import org.whittle.solver.engine.sat.contract.LinearRow;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.tactics.internal.bv.blasting.Blaster;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Gives a comparison of {@link WordCounts} that cannot wrap to the SAT core as a constraint on a sum, so that no adder
 * is encoded for it. Once something else needs the adder of a long count, the comparisons are tied to their circuits
 * too, since the search could not relate the two.
 */
final class CountAtoms {
    private static final InferenceKind COUNT = InferenceKind.definition("word-count");

    /** The adder of a shorter count propagates about as well. */
    private static final int LEAST_SUMMANDS = 8;

    /** Comparing a counter at each of its steps would be quadratic, so the sums may be only so much longer than the circuit. */
    private static final int SUMMANDS_PER_TERM = 32;

    private final TheoryContext context;
    private final Blaster blaster;
    private final WireEncoding encoding;
    private final WordCounts counts;
    private final List<Term> atoms;
    private final IntList literals;
    private final UndoableInt tied;
    private final UndoableInt summands;
    private final UndoableInt otherUses;

    CountAtoms(TheoryContext context, Blaster blaster, WireEncoding encoding, WordCounts counts) {
        this.context = context;
        this.blaster = blaster;
        this.encoding = encoding;
        this.counts = counts;
        this.atoms = context.scopes().newList();
        this.literals = context.scopes().newIntList();
        this.tied = context.scopes().newInt();
        this.summands = context.scopes().newInt();
        this.otherUses = context.scopes().newInt();
    }

    /** {@link SatLiterals#NONE} if the atom is no such comparison. */
    int literal(Term atom) {
        if (atom.arity() != 2 || !(counts.isSum(atom.argument(0)) || counts.isSum(atom.argument(1)))) {
            return SatLiterals.NONE;
        }
        WireCount left = counts.of(atom.argument(0));
        WireCount right = counts.of(atom.argument(1));
        int literal = left == null || right == null ? SatLiterals.NONE : compare(atom, left, right);
        if (literal != SatLiterals.NONE) {
            atoms.add(atom);
            literals.add(literal);
        } else {
            noteUse(atom);
        }
        return literal;
    }

    /** Meets a term or an atom that reads the wires of its arguments, unless it is a count itself. */
    void noteUse(Term term) {
        if (otherUses.get() == 0 && !counts.isSum(term) && counts.hasArgumentSpanning(term, LEAST_SUMMANDS)) {
            otherUses.advance();
        }
    }

    /** The rewriter leaves no other comparisons than these three. */
    private int compare(Term atom, WireCount left, WireCount right) {
        int width = atom.argument(0).sort().width();
        if (atom.is(CoreOp.EQ)) {
            WireCount difference = counts.combined(left, 1, right, -1);
            return difference == null ? SatLiterals.NONE : isMultiple(difference, width);
        }
        boolean signed = atom.is(BitVectorOp.BV_SLT);
        WireCount less = signed || atom.is(BitVectorOp.BV_ULT) ? left.within(width, signed) : null;
        WireCount greater = right.within(width, signed);
        WireCount gap = less == null || greater == null ? null : counts.combined(greater, 1, less, -1);
        LinearRow row = gap == null ? null : rowOf(gap, 1);
        return row == null ? SatLiterals.NONE : context.literal(row);
    }

    /** Whether a count is a multiple of 2^width, provided that it can be only one. */
    private int isMultiple(WireCount count, int width) {
        int bits = Math.min(width, Long.SIZE - 4);
        long multiple = count.greatest() >> bits << bits;
        LinearRow row =
                multiple - (1L << bits) < count.least() ? rowOf(count, Math.max(multiple, count.least() - 1)) : null;
        if (row == null) {
            return SatLiterals.NONE;
        }
        int enough = context.literal(row);
        int tooMany = context.literal(new LinearRow(row.columns, row.weights, row.least + 1));
        int exactly = context.newLiteral();
        context.lemma(COUNT, SatLiterals.negate(exactly), enough);
        context.lemma(COUNT, SatLiterals.negate(exactly), SatLiterals.negate(tooMany));
        context.lemma(COUNT, exactly, SatLiterals.negate(enough), tooMany);
        return exactly;
    }

    /** Null if the count is short, or so steep that it is a binary number rather than a count. */
    private @Nullable LinearRow rowOf(WireCount count, long least) {
        long room = (long) SUMMANDS_PER_TERM * blaster.size() - summands.get();
        Map<Integer, Long> weights = count.tally == null ? null : count.tally.weights(context.budget(), room);
        if (weights == null) {
            summands.set(summands.get() + (count.tally == null ? 0 : (int) Math.max(0, room)));
            return null;
        }
        long heaviest = 0;
        long lightest = Long.MAX_VALUE;
        for (long weight : weights.values()) {
            heaviest = Math.max(heaviest, Math.abs(weight));
            lightest = Math.min(lightest, Math.abs(weight));
        }
        if (weights.size() < LEAST_SUMMANDS
                || (heaviest / lightest) >> Math.min(Long.SIZE - 1, weights.size() / 2) > 0) {
            return null;
        }
        summands.set(summands.get() + weights.size());
        int[] columns = new int[weights.size()];
        long[] factors = new long[columns.length];
        int next = 0;
        for (Map.Entry<Integer, Long> entry : weights.entrySet()) {
            columns[next] = encoding.encoder().literal(entry.getKey());
            factors[next++] = entry.getValue();
        }
        return new LinearRow(columns, factors, least - count.offset);
    }

    void tieToAdders() {
        while (otherUses.get() > 0 && tied.get() < atoms.size()) {
            int literal = literals.get(tied.get());
            int circuit = encoding.encoder().literal(blaster.predicate(atoms.get(tied.advance())));
            context.lemma(COUNT, SatLiterals.negate(literal), circuit);
            context.lemma(COUNT, literal, SatLiterals.negate(circuit));
        }
    }
}
