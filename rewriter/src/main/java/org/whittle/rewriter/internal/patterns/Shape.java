package org.whittle.rewriter.internal.patterns;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.rules.RuleRegistry;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermIndex;
import org.whittle.terms.internal.theory.Op;

/** A pattern as a tree, ready for {@link Matcher}. Patterns are small, so code may recurse on them. */
final class Shape {
    static final int MOST_NODES = 500;

    final SchemaInstance instance;
    final Node root;

    /** Every node, by its number. */
    final List<Node> nodes = new ArrayList<>();

    /** The variables' constants, numbered as the instance lists them. */
    final TermIndex holes = new TermIndex();

    /** How often each variable occurs. */
    final int[] occurrences;

    /** One place in the pattern. */
    static final class Node {
        final Term term;
        final Op head;
        final int number;

        /** The variable that stands here, or {@link TermIndex#ABSENT}. */
        final int hole;

        /** Without the {@code :rest} variable. If their order is free, the most selective come first. */
        final List<Node> children = new ArrayList<>();

        @Nullable
        Node rest;

        /** Whether the children are the leaves of a nest of a binary operator, which a {@code :rest} variable asks for. */
        boolean isRegrouped;

        Node(Term term, int number, int hole) {
            this.term = term;
            this.head = Op.of(term);
            this.number = number;
            this.hole = hole;
        }

        /** Whether the grouping of the arguments is ignored. */
        boolean isFlat() {
            return isRegrouped || head.isAssociative();
        }

        boolean isHole() {
            return hole != TermIndex.ABSENT;
        }
    }

    /** Throws {@link IllegalArgumentException} if the pattern is too large. */
    Shape(SchemaInstance instance) {
        this.instance = instance;
        for (Hole hole : instance.holes()) {
            holes.intern(hole.constant());
        }
        this.occurrences = new int[holes.size()];
        if (instance.pattern().height() >= MOST_NODES) {
            throw tooLarge();
        }
        this.root = node(instance.pattern());
        for (Node node : nodes) {
            if (node.head.isCommutative()) {
                orderChildren(node);
            }
        }
    }

    private static IllegalArgumentException tooLarge() {
        return new IllegalArgumentException("a pattern has at most " + MOST_NODES + " subterms");
    }

    Hole.Kind kindOf(Node hole) {
        return instance.holes().get(hole.hole).kind();
    }

    private Node node(Term term) {
        if (nodes.size() == MOST_NODES) {
            throw tooLarge();
        }
        Node node = new Node(term, nodes.size(), holes.numberOf(term));
        nodes.add(node);
        if (node.isHole()) {
            occurrences[node.hole]++;
        }
        node.isRegrouped = !node.head.isAssociative()
                && !instance.isFormatOne()
                && RuleRegistry.of(node.head).regroups(node.head)
                && hasRestAmongLeaves(term);
        addChildren(node, term);
        return node;
    }

    private boolean hasRestAmongLeaves(Term nest) {
        for (Term leaf : Matcher.leavesOf(nest)) {
            int hole = holes.numberOf(leaf);
            if (hole != TermIndex.ABSENT && instance.holes().get(hole).kind() == Hole.Kind.REST) {
                return true;
            }
        }
        return false;
    }

    private void addChildren(Node parent, Term term) {
        for (int i = 0; i < term.arity(); i++) {
            Term argument = term.argument(i);
            if (parent.isFlat() && Op.of(argument) == parent.head) {
                addChildren(parent, argument);
                continue;
            }
            Node child = node(argument);
            boolean takesRest = parent.isFlat() && parent.head.isCommutative() && parent.rest == null;
            if (takesRest && child.isHole() && kindOf(child) == Hole.Kind.REST) {
                parent.rest = child;
            } else {
                parent.children.add(child);
            }
        }
    }

    private void orderChildren(Node parent) {
        List<Node> written = new ArrayList<>(parent.children);
        parent.children.clear();
        for (int rank = 0; rank < 3; rank++) {
            for (Node child : written) {
                if (freedomOf(child) == rank) {
                    parent.children.add(child);
                }
            }
        }
    }

    private int freedomOf(Node node) {
        return !node.isHole() ? 0 : occurrences[node.hole] > 1 || kindOf(node) == Hole.Kind.VALUE ? 1 : 2;
    }
}
