package org.whittle.solver.engine.arith;

import java.util.ArrayList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.counting.Indicators;
import org.whittle.solver.engine.arith.linear.ArithInferences;
import org.whittle.solver.engine.arith.linear.AssertedBounds;
import org.whittle.solver.engine.arith.linear.Constraints;
import org.whittle.solver.engine.arith.linear.MinHeap;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.backtrack.Backtrackable;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;

/**
 * Keeps the sum that each term stands for, at a cost that is linear in the term graph.
 *
 * <p>A short sum is computed at once from those of the arguments. A long one is only recorded as a combination of its
 * arguments, and flattened when it is asked for, from the top down, so that a chain of a million additions costs one
 * pass. A part that many such passes run through gets an unknown of its own, which ends them.
 */
final class Linearizer {
    private static final int LONGEST_EAGER_SUM = 12;
    private static final int PASSES_BEFORE_NAMING = 16;

    private static final int MOST_NODES_COMPARED = 16;

    private final Constraints constraints;
    private final Indicators indicators;
    private final AssertedBounds bounds;
    private final TermMap<Node> nodes;
    private final MinHeap pending = new MinHeap();

    /** The nodes that were given an unknown, which may be younger than they are, and those still to be tied to it. */
    private final ArrayList<Node> named = new ArrayList<>();

    private int defined;

    private static final class Node {
        final int number;

        /** The short sum, or the unknown that names a long one. */
        @Nullable
        Sum sum;

        Node[] parts = {};
        Rational[] factors = {};

        /** What a long sum has beside its parts. */
        @Nullable
        Sum step;

        int passes;

        /** The coefficient with which the running pass has reached this node. */
        @Nullable
        Rational weight;

        Node(int number) {
            this.number = number;
        }
    }

    Linearizer(Constraints constraints, AssertedBounds bounds, Indicators indicators, UndoStack scopes) {
        this.indicators = indicators;
        this.constraints = constraints;
        this.bounds = bounds;
        this.nodes = scopes.terms(new TermMap<>());
        // A node outlives a name that it got in an inner scope.
        scopes.track(new Backtrackable() {
            @Override
            public int mark() {
                return defined;
            }

            @Override
            public void undoTo(int mark) {
                while (defined > mark) {
                    Node node = named.remove(--defined);
                    node.sum = null;
                    node.passes = 0;
                }
            }
        });
    }

    void define(Term term, Sum sum) {
        newNode(term).sum = sum;
    }

    /** Defines a term as a combination of known ones. */
    void define(Term term, Term[] parts, Rational[] factors) {
        Node[] partNodes = new Node[parts.length];
        int length = 0;
        for (int i = 0; i < parts.length; i++) {
            partNodes[i] = node(parts[i]);
            Sum sum = partNodes[i].sum;
            length += sum == null || partNodes[i].parts.length > 0 ? LONGEST_EAGER_SUM + 1 : sum.size();
        }
        Node node = newNode(term);
        if (length > LONGEST_EAGER_SUM) {
            node.parts = partNodes;
            node.factors = factors;
            return;
        }
        Sum.Builder builder = new Sum.Builder();
        for (int i = 0; i < parts.length; i++) {
            builder.add(Objects.requireNonNull(partNodes[i].sum), factors[i]);
        }
        node.sum = builder.build();
    }

    /** Defines a term as a known one plus a short sum. */
    void define(Term term, Term base, Sum step) {
        Node from = node(base);
        Node node = newNode(term);
        if (from.sum != null && from.parts.length == 0 && from.sum.size() < LONGEST_EAGER_SUM) {
            node.sum = from.sum.plus(step, Rational.ONE);
        } else {
            node.parts = new Node[] {from};
            node.factors = new Rational[] {Rational.ONE};
            node.step = step;
        }
    }

    /** The number by which one term exceeds another, if the tops of their sums show that. */
    @Nullable
    Rational constantDifference(Term minuend, Term subtrahend) {
        Sum.Builder builder = new Sum.Builder();
        reach(node(minuend), Rational.ONE);
        reach(node(subtrahend), Rational.MINUS_ONE);
        int room = MOST_NODES_COMPARED;
        while (!pending.isEmpty()) {
            Node node = nodes.valueAt(pending.pop());
            Rational weight = Objects.requireNonNull(node.weight);
            node.weight = null;
            room -= weight.isZero() ? 0 : node.parts.length;
            if (weight.isZero() || room < 0) {
                continue;
            }
            if (node.parts.length == 0) {
                builder.add(Objects.requireNonNull(node.sum), weight);
            } else {
                distribute(node, weight, builder);
            }
        }
        Sum difference = builder.build();
        return room >= 0 && difference.isConstant() ? difference.constant : null;
    }

    private Node newNode(Term term) {
        Node node = new Node(nodes.size());
        nodes.put(term, node);
        return node;
    }

    private Node node(Term term) {
        return Objects.requireNonNull(nodes.get(term), "a term must come after its arguments");
    }

    /** The number that a term is, if its short sum shows that. */
    @Nullable
    Rational constantOf(Term term) {
        Sum sum = node(term).sum;
        return sum != null && sum.isConstant() ? sum.constant : null;
    }

    /** The sum of a known term. It may add unknowns and lemmas. */
    Sum sumOf(Term term, Budget budget) {
        Node node = node(term);
        if (node.parts.length == 0) {
            return Objects.requireNonNull(node.sum);
        }
        Sum sum = flatten(node, budget);
        while (defined < named.size()) {
            Node part = named.get(defined++);
            Sum difference = flatten(part, budget).minus(Objects.requireNonNull(part.sum));
            bounds.lemma(ArithInferences.NAMED_SUM, constraints.isZero(indicators.bounded(difference)));
        }
        return sum;
    }

    /** Parents are younger than their parts, so taking the youngest node first visits each once. */
    private Sum flatten(Node root, Budget budget) {
        Sum.Builder builder = new Sum.Builder();
        budget.charge(root.parts.length);
        distribute(root, Rational.ONE, builder);
        while (!pending.isEmpty()) {
            Node node = nodes.valueAt(pending.pop());
            Rational weight = Objects.requireNonNull(node.weight);
            node.weight = null;
            if (node.sum == null && ++node.passes > PASSES_BEFORE_NAMING) {
                node.sum = Sum.of(constraints.newOriginal(nodes.termAt(node.number)));
                named.add(node);
            }
            if (node.sum != null) {
                builder.add(node.sum, weight);
            } else {
                budget.charge(node.parts.length);
                distribute(node, weight, builder);
            }
        }
        return builder.build();
    }

    private void distribute(Node node, Rational weight, Sum.Builder builder) {
        if (node.step != null) {
            builder.add(node.step, weight);
        }
        for (int i = 0; i < node.parts.length; i++) {
            reach(node.parts[i], weight.multiply(node.factors[i]));
        }
    }

    private void reach(Node part, Rational share) {
        if (part.weight == null) {
            pending.add(-part.number, part.number);
        }
        part.weight = part.weight == null ? share : part.weight.add(share);
    }
}
