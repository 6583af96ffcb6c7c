package org.whittle.tactics.internal.symmetry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.whittle.tactics.Goal;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Fold;
import org.whittle.terms.internal.Hashing;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;

/**
 * Tests whether a goal is the same under all permutations of some constants, up to the order and nesting of commutative
 * operators. One swap and one rotation generate them all. Terms are numbered by their shape, so that none is built.
 */
final class Permutations {
    private static final int WIDEST_FLATTENED = 256;

    private final Goal goal;
    private final Map<Shape, Shape> shapes = new HashMap<>();

    private static final class Shape {
        final Object head;
        final int[] arguments;
        int number;

        Shape(Object head, int[] arguments) {
            this.head = head;
            this.arguments = arguments;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Shape that && head.equals(that.head) && Arrays.equals(arguments, that.arguments);
        }

        @Override
        public int hashCode() {
            long hash = head.hashCode();
            for (int argument : arguments) {
                hash = Hashing.combine(hash, argument);
            }
            return (int) hash;
        }
    }

    private Permutations(Goal goal) {
        this.goal = goal;
    }

    static boolean leaveUnchanged(Goal goal, List<Term> constants) {
        Permutations test = new Permutations(goal);
        BitSet original = test.assertionsRotating(List.of());
        return original.equals(test.assertionsRotating(constants.subList(0, 2)))
                && (constants.size() == 2 || original.equals(test.assertionsRotating(constants)));
    }

    /** The shapes of the assertions when each of these constants takes the place of the one before. */
    private BitSet assertionsRotating(List<Term> cycle) {
        TermMap<Term> images = new TermMap<>();
        for (int i = 0; i < cycle.size(); i++) {
            images.put(cycle.get(i), cycle.get((i + 1) % cycle.size()));
        }
        Fold<Shape> shaper = new Fold<>(goal.budget()) {
            @Override
            protected Shape combine(Term term) {
                if (term.arity() == 0) {
                    Term image = images.get(term);
                    return intern(image == null ? term : image, new int[0]);
                }
                IntList arguments = new IntList(term.arity());
                for (int i = 0; i < term.arity(); i++) {
                    addArgument(term, resultOf(term.argument(i)), arguments);
                }
                if (Op.of(term).isCommutative()) {
                    arguments.sort();
                }
                return intern(term.operator(), arguments.toArray());
            }
        };
        BitSet assertions = new BitSet();
        for (int i = 0; i < goal.size(); i++) {
            assertions.set(shaper.fold(goal.formula(i)).number);
        }
        return assertions;
    }

    private static void addArgument(Term parent, Shape argument, IntList arguments) {
        boolean nested = (parent.is(CoreOp.AND) || parent.is(CoreOp.OR)) && argument.head == parent.operator();
        if (nested && argument.arguments.length <= WIDEST_FLATTENED) {
            arguments.addAll(IntList.of(argument.arguments));
        } else {
            arguments.add(argument.number);
        }
    }

    private Shape intern(Object head, int[] arguments) {
        Shape shape = new Shape(head, arguments);
        shape.number = shapes.size();
        Shape known = shapes.putIfAbsent(shape, shape);
        return known == null ? shape : known;
    }
}
