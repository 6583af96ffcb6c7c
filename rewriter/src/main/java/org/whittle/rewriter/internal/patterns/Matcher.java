package org.whittle.rewriter.internal.patterns;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.patterns.Shape.Node;
import org.whittle.rewriter.internal.rules.core.CoreRules;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Ambient;
import org.whittle.terms.internal.theory.Op;

/**
 * Matches a shape against a term modulo associativity and commutativity, by backtracking. Each step takes what is left
 * to do as a continuation, and undoes its bindings if that fails.
 *
 * <p>A flat term may have more arguments than its pattern. They go to the {@code :rest} variable if there is one. At
 * the top they are otherwise left over, and stay beside the result; further in, the last variable takes them all. So
 * {@code (and a (or a b))} matches {@code (and p q (or r q s))} with {@code a = q}, {@code b = (or r s)}, and {@code p}
 * left over.
 */
final class Matcher {
    private final Shape shape;
    private final boolean ignoresSorts;
    private final Budget budget;

    /** Null for a variable that is not yet bound, or a {@code :rest} variable with no arguments. */
    private final @Nullable Term[] bindings;

    private final @Nullable Term[] matched;
    private List<Term> before = List.of();
    private List<Term> after = List.of();

    /** One that ignores sorts also takes any literal and any indices, and serves to find a schema's parameters. */
    Matcher(Shape shape, boolean ignoresSorts, Budget budget) {
        this.shape = shape;
        this.ignoresSorts = ignoresSorts;
        this.budget = budget;
        this.bindings = new Term[shape.holes.size()];
        this.matched = new Term[shape.nodes.size()];
    }

    /** Offers each match to the judge, which reads it from this matcher, until one is accepted. */
    boolean search(Term term, BooleanSupplier judge) {
        return match(shape.root, term, judge);
    }

    @Nullable
    Term binding(int hole) {
        return bindings[hole];
    }

    @Nullable
    Term termAt(Node node) {
        return node.isHole() ? bindings[node.hole] : matched[node.number];
    }

    /** The result of a match, among the arguments that were left over. */
    Term inContext(Term result) {
        if (before.isEmpty() && after.isEmpty()) {
            return result;
        }
        List<Term> all = new ArrayList<>(before);
        all.add(result);
        all.addAll(after);
        return join(shape.root.head, all);
    }

    private static Term join(Op head, List<Term> arguments) {
        return Filling.joined(head, arguments.toArray(new Term[0]));
    }

    /**
     * The operands of a nest of one binary operator, from left to right. A nest may be shared, and then have far more leaves
     * than the graph has nodes, so its links past a limit count as leaves.
     */
    static Term[] leavesOf(Term nest) {
        List<Term> leaves = new ArrayList<>();
        Deque<Term> pending = new ArrayDeque<>(List.of(nest));
        while (!pending.isEmpty()) {
            Term term = pending.pop();
            if (Op.of(term) == Op.of(nest) && leaves.size() + pending.size() < Shape.MOST_NODES) {
                pending.push(term.argument(1));
                pending.push(term.argument(0));
            } else {
                leaves.add(term);
            }
        }
        return leaves.toArray(new Term[0]);
    }

    private Term[] operandsOf(Node node, Term term) {
        Term[] operands = node.isRegrouped ? leavesOf(term) : term.argumentArray();
        budget.spend(node.isRegrouped ? operands.length : 0);
        return operands;
    }

    /** A quick test of the heads two levels down, which allocates nothing. */
    static boolean mayMatch(Node node, Term term) {
        if (node.isRegrouped) {
            return Op.of(term) == node.head;
        }
        int needed = node.children.size();
        if (Op.of(term) != node.head || (node.head.isAssociative() ? term.arity() < needed : term.arity() != needed)) {
            return false;
        }
        boolean anywhere = node.head.isCommutative() || node.head.isAssociative();
        for (int i = 0; i < needed; i++) {
            Node child = node.children.get(i);
            if (!child.isHole()
                    && (anywhere ? !hasArgument(term, child.head) : Op.of(term.argument(i)) != child.head)) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasArgument(Term term, Op head) {
        for (int i = 0; i < term.arity(); i++) {
            if (Op.of(term.argument(i)) == head) {
                return true;
            }
        }
        return false;
    }

    private boolean match(Node node, Term term, BooleanSupplier next) {
        budget.spend(1);
        if (node.isHole()) {
            return bind(node, term, next);
        }
        if (!mayMatch(node, term) || !hasSameOperator(node, term)) {
            return false;
        }
        matched[node.number] = term;
        if (node.head.isCommutative()) {
            Term[] operands = operandsOf(node, term);
            return inAnyOrder(node, operands, new boolean[operands.length], 0, next);
        }
        int spare = term.arity() - node.children.size();
        return spare == 0 ? inOrder(node, term, 0, 0, next) : node == shape.root && inWindow(term, spare, next);
    }

    private boolean hasSameOperator(Node node, Term term) {
        boolean hasOneSort = node.term.operator() instanceof Symbol symbol && !Ambient.is(symbol);
        return (ignoresSorts && !hasOneSort) || term.is(node.term.operator());
    }

    private boolean bind(Node hole, Term term, BooleanSupplier next) {
        if (bindings[hole.hole] != null) {
            return bindings[hole.hole] == term && next.getAsBoolean();
        }
        if ((!ignoresSorts && term.sort() != hole.term.sort())
                || (shape.kindOf(hole) == Hole.Kind.VALUE && !CoreRules.isLiteral(term))) {
            return false;
        }
        bindings[hole.hole] = term;
        boolean accepted = next.getAsBoolean();
        bindings[hole.hole] = null;
        return accepted;
    }

    private boolean inOrder(Node node, Term term, int offset, int position, BooleanSupplier next) {
        if (position == node.children.size()) {
            return next.getAsBoolean();
        }
        return match(
                node.children.get(position),
                term.argument(offset + position),
                () -> inOrder(node, term, offset, position + 1, next));
    }

    private boolean inWindow(Term term, int spare, BooleanSupplier next) {
        List<Term> arguments = List.of(term.argumentArray());
        for (int offset = 0; offset <= spare; offset++) {
            before = arguments.subList(0, offset);
            after = arguments.subList(offset + shape.root.children.size(), arguments.size());
            if (inOrder(shape.root, term, offset, 0, next)) {
                return true;
            }
        }
        return false;
    }

    private boolean inAnyOrder(Node node, Term[] operands, boolean[] used, int position, BooleanSupplier next) {
        if (position == node.children.size()) {
            return placeRemainder(node, unused(operands, used), next);
        }
        Node child = node.children.get(position);
        BooleanSupplier others = () -> inAnyOrder(node, operands, used, position + 1, next);
        Term bound = child.isHole() ? bindings[child.hole] : null;
        if (node.isFlat()
                && bound != null
                && Op.of(bound) == node.head
                && spread(operandsOf(node, bound), operands, used, others)) {
            return true;
        }
        boolean takesAll = child.isHole() && node != shape.root && node.rest == null;
        if (takesAll && node.head.isAssociative() && position == node.children.size() - 1 && bound == null) {
            List<Term> remainder = unused(operands, used);
            return !remainder.isEmpty() && bind(child, join(node.head, remainder), next);
        }
        budget.spend(used.length / 8);
        for (int i = 0; i < used.length; i++) {
            if (!used[i] && (bound == null || bound == operands[i])) {
                used[i] = true;
                boolean accepted = match(child, operands[i], others);
                used[i] = false;
                if (accepted) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Matches a term that was flattened into its parent, by finding each of its arguments there. */
    private boolean spread(Term[] flattened, Term[] operands, boolean[] used, BooleanSupplier next) {
        boolean[] earlier = used.clone();
        boolean found = true;
        for (int i = 0; i < flattened.length && found; i++) {
            found = take(flattened[i], operands, used);
        }
        boolean accepted = found && next.getAsBoolean();
        System.arraycopy(earlier, 0, used, 0, used.length);
        return accepted;
    }

    private boolean take(Term wanted, Term[] operands, boolean[] used) {
        budget.spend(1 + used.length / 8);
        for (int i = 0; i < used.length; i++) {
            if (!used[i] && operands[i] == wanted) {
                used[i] = true;
                return true;
            }
        }
        return false;
    }

    private List<Term> unused(Term[] operands, boolean[] used) {
        budget.spend(used.length / 8);
        List<Term> remainder = new ArrayList<>();
        for (int i = 0; i < used.length; i++) {
            if (!used[i]) {
                remainder.add(operands[i]);
            }
        }
        return remainder;
    }

    private boolean placeRemainder(Node node, List<Term> remainder, BooleanSupplier next) {
        if (node == shape.root && node.rest == null) {
            after = remainder;
            return next.getAsBoolean();
        }
        if (remainder.isEmpty()) {
            return next.getAsBoolean();
        }
        return node.rest != null && bind(node.rest, join(node.head, remainder), next);
    }
}
