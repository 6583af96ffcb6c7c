package org.whittle.rewriter.internal.rules.arrays;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.rules.RuleRegistry;
import org.whittle.rewriter.internal.rules.TheoryRules;
import org.whittle.rewriter.internal.rules.core.CoreRules;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Op;

/**
 * Compares simplified array indices that differ by a constant, such as {@code p}, {@code (+ p 1)} and {@code (+ p 4)},
 * or that are both literals. Writes at such indices commute, and are kept in rising order of the constant.
 */
final class StoreOrder {
    private StoreOrder() {}

    /** Whether the two are the same but for their constants. If they are not one term, their values then differ. */
    static boolean areComparable(Term one, Term another) {
        if (one.isValue() && another.isValue()) {
            return true;
        }
        int count = variablePartSize(one);
        if (count != variablePartSize(another)) {
            return false;
        }
        for (int i = 0; i < count; i++) {
            if (variablePart(one, i) != variablePart(another, i)) {
                return false;
            }
        }
        return one == another || compare(one, another) != 0;
    }

    /** Orders comparable indices. */
    static int compare(Term one, Term another) {
        Term left = offset(one);
        Term right = offset(another);
        if (left == right) {
            return 0;
        }
        TheoryRules theory = RuleRegistry.of(one.sort());
        if (left == null || right == null) {
            return left == null ? -theory.signOf(Objects.requireNonNull(right)) : theory.signOf(left);
        }
        return theory.compareLiterals(left, right);
    }

    private static boolean isSum(Term index) {
        return index.arity() > 1 && RuleRegistry.of(Op.of(index)).isAddition(Op.of(index));
    }

    private static @Nullable Term offset(Term index) {
        if (!isSum(index)) {
            return CoreRules.isLiteral(index) ? index : null;
        }
        Term last = index.argument(index.arity() - 1);
        return index.argument(0).isValue() ? index.argument(0) : last.isValue() ? last : null;
    }

    private static int variablePartSize(Term index) {
        return (isSum(index) ? index.arity() : 1) - (offset(index) == null ? 0 : 1);
    }

    private static Term variablePart(Term index, int position) {
        return isSum(index) ? index.argument(index.argument(0).isValue() ? position + 1 : position) : index;
    }

    /**
     * Sorts each stretch of writes whose indices are comparable. Writes at one index keep their order.
     *
     * @param chain an array, then the index and element of each write, oldest first
     * @return the positions of the indices in the chain
     */
    static int[] sorted(Term[] chain) {
        Write[] writes = new Write[chain.length / 2];
        int start = 0;
        for (int i = 0; i < writes.length; i++) {
            writes[i] = new Write(chain[1 + 2 * i], 1 + 2 * i);
            if (!areComparable(writes[start].index, writes[i].index)) {
                Arrays.sort(writes, start, i);
                start = i;
            }
        }
        Arrays.sort(writes, start, writes.length);
        int[] positions = new int[writes.length];
        for (int i = 0; i < writes.length; i++) {
            positions[i] = writes[i].position;
        }
        return positions;
    }

    private record Write(Term index, int position) implements Comparable<Write> {
        @Override
        public int compareTo(Write other) {
            return compare(index, other.index);
        }
    }
}
