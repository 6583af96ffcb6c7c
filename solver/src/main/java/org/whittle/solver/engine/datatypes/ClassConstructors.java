package org.whittle.solver.engine.datatypes;

import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.backtrack.UndoableIntArray;
import org.whittle.solver.engine.equality.EGraph;
import org.whittle.solver.engine.equality.EqualityTheory;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.terms.Selector;
import org.whittle.terms.internal.datatypes.DatatypeOp;

/**
 * Keeps one constructor application for each class that has any. A second one clashes with it or has equal fields, and
 * a selector on the class is equal to its field.
 */
final class ClassConstructors implements EGraph.Listener {
    private final EqualityTheory equality;
    private final EGraph graph;
    private final Nodes nodes;
    private final UndoableIntArray byRoot;

    ClassConstructors(EqualityTheory equality, UndoStack levels) {
        this.byRoot = levels.newIntArray(Nodes.NONE);
        this.equality = equality;
        this.graph = equality.graph();
        this.nodes = graph.nodes();
    }

    /** The constructor application in the node's class, or {@link Nodes#NONE}. */
    int of(int node) {
        return ofRoot(graph.root(node));
    }

    private int ofRoot(int root) {

        return nodes.term(root).is(DatatypeOp.CONSTRUCTOR) ? root : byRoot.get(root);
    }

    @Override
    public void attached(int node) {
        if (nodes.term(node).is(DatatypeOp.SELECTOR)) {
            select(node, of(nodes.arguments(node)[0]));
        }
    }

    @Override
    public void merged(int absorbed, int kept) {
        int arriving = ofRoot(absorbed);
        int present = ofRoot(kept);
        if (arriving != Nodes.NONE && present != Nodes.NONE) {
            unify(arriving, present);
        } else if (present != Nodes.NONE) {
            selectFrom(absorbed, present);
        } else if (arriving != Nodes.NONE) {
            byRoot.set(kept, arriving);

            selectFrom(kept, arriving);
        }
    }

    private void unify(int left, int right) {
        if (nodes.term(left).operator() != nodes.term(right).operator()) {
            equality.clash(left, right);
            return;
        }
        for (int i = 0; i < nodes.arguments(left).length; i++) {
            graph.mergeBecause(nodes.arguments(left)[i], nodes.arguments(right)[i], left, right);
        }
    }

    private void selectFrom(int oldClass, int constructor) {
        int member = oldClass;
        do {
            for (int i = 0; i < nodes.parentCount(member); i++) {
                select(nodes.parent(member, i), constructor);
            }
            member = graph.next(member);
        } while (member != oldClass);
    }

    private void select(int application, int constructor) {
        if (constructor != Nodes.NONE
                && nodes.term(application).operator() instanceof Selector selector
                && selector.constructor() == nodes.term(constructor).operator()) {
            int field = nodes.arguments(constructor)[selector.position()];
            graph.mergeBecause(application, field, nodes.arguments(application)[0], constructor);
        }
    }
}
