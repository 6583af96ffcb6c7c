package org.whittle.tactics.internal.bv;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.whittle.tactics.Goal;
import org.whittle.tactics.internal.equations.Solutions;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Joins the equations on disjoint slices of one bit-vector constant into a definition, with fresh constants in the
 * gaps: {@code x[7:4] = a} and {@code x[1:0] = b} give {@code x = concat(a, k, b)}.
 */
final class ExtractEquations {
    private ExtractEquations() {}

    private record Slice(int high, int low, Term value, int position) {}

    static void solve(IntList positions, Goal goal, Solutions solutions) {
        BitSet taken = solutions.usedPositions();
        TermMap<List<Slice>> byConstant = new TermMap<>();
        for (int i = 0; i < positions.size(); i++) {
            int position = positions.get(i);
            if (!taken.get(position) && goal.formula(position).is(CoreOp.EQ)) {
                collect(goal.formula(position), position, solutions, byConstant);
            }
        }
        for (int i = 0; i < byConstant.size(); i++) {
            define(byConstant.termAt(i), byConstant.valueAt(i), solutions);
        }
    }

    private static void collect(Term equation, int position, Solutions solutions, TermMap<List<Slice>> byConstant) {
        for (int side = 0; side < 2; side++) {
            Term slice = equation.argument(side);
            Term value = equation.argument(1 - side);
            // With a compound value, the definition would hide the word behind its pieces and gain little.
            if (slice.is(BitVectorOp.EXTRACT) && solutions.isOpen(slice.argument(0)) && value.arity() == 0) {
                List<Slice> slices = byConstant.get(slice.argument(0));
                if (slices == null) {
                    slices = new ArrayList<>();
                    byConstant.put(slice.argument(0), slices);
                }
                slices.add(new Slice(slice.index(0), slice.index(1), value, position));
                return;
            }
        }
    }

    private static void define(Term constant, List<Slice> slices, Solutions solutions) {
        slices.sort((one, other) -> Integer.compare(other.high, one.high));
        List<Term> parts = new ArrayList<>();
        IntList positions = new IntList();
        int next = constant.sort().width() - 1;
        for (Slice slice : slices) {
            if (slice.high <= next) {
                fillGap(constant, next, slice.high + 1, parts, solutions);
                parts.add(slice.value);
                positions.add(slice.position);
                next = slice.low - 1;
            }
        }
        fillGap(constant, next, 0, parts, solutions);
        solutions.propose(constant, BitVectors.concat(parts.toArray(new Term[0])), positions.toArray());
    }

    private static void fillGap(Term constant, int high, int low, List<Term> parts, Solutions solutions) {
        if (high >= low) {
            parts.add(solutions.derivation().fresh("slice", BitVectors.extract(high, low, constant)));
        }
    }
}
