package org.whittle.solver.engine.bv;

import static org.whittle.solver.engine.bv.OrderGraph.SIGNED;
import static org.whittle.solver.engine.bv.OrderGraph.STRICT;
import static org.whittle.solver.engine.bv.OrderGraph.UNSIGNED;
import static org.whittle.solver.engine.sat.contract.SatLiterals.negate;

import java.util.List;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.backtrack.UndoableInt;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermIndex;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;

/**
 * Knows that comparisons are transitive. The clauses know it too, but prove it again bit by bit for every chain:
 * {@code a < b}, {@code b = c} and {@code c ≤ a} take a conflict for each bit there, and one here.
 *
 * <p>It is a shortcut and need not be complete. So it wakes only once a search has proved hard, and it looks for cycles
 * only as long as finding them pays for the looking.
 */
final class WordComparisons {
    private static final int NARROWEST = 8;
    private static final int FEWEST_COMPARED = 3;
    private static final int RESTARTS_BETWEEN_SCANS = 2;

    /** The steps of search that each new edge earns, and each cycle found. */
    private static final int STEPS_PER_EDGE = 4;

    private static final int STEPS_PER_CYCLE = 20_000;

    private final TheoryContext context;
    private final OrderGraph graph;

    /** Each comparison and equality with its literal, and each {@code ite} with that of its condition. */
    private final TermIntMap candidates;

    private final TermSet watched;
    private final TermIndex nodes;
    private final List<Relation> relations;
    private final IntList relationOfVariable = new IntList();
    private final IntList cycle = new IntList();
    private final UndoableInt scanned;
    private int restarts;
    private int checkedEdges;
    private long earnedSteps = STEPS_PER_CYCLE;
    private long cycles;

    /** What an atom of this theory says when it is true: left is below right in an order, or equals it in both. */
    private record Relation(int left, int right, int orders) {}

    WordComparisons(TheoryContext context) {
        UndoStack scopes = context.scopes();
        this.context = context;
        this.graph = new OrderGraph(context.levels());
        this.candidates = scopes.terms(new TermIntMap());
        this.watched = scopes.terms(new TermSet());
        this.nodes = scopes.terms(new TermIndex());
        this.relations = scopes.newList();
        this.scanned = scopes.newInt();
    }

    /** Meets an atom or an {@code ite}. */
    void note(Term term, int literal) {
        Op op = Op.of(term);
        boolean relates = op == CoreOp.EQ || op == BitVectorOp.BV_ULT || op == BitVectorOp.BV_SLT;
        if ((op == CoreOp.ITE
                        || (relates
                                && !term.argument(0).isValue()
                                && !term.argument(1).isValue()))
                && term.argument(1).sort().width() >= NARROWEST) {
            candidates.put(term, literal);
        }
    }

    /** Starts to watch the comparisons, and the equalities and choices that touch a compared term. */
    void restarting() {
        if (scanned.get() == candidates.size() || ++restarts < RESTARTS_BETWEEN_SCANS + scanned.get() / 1024) {
            return;
        }
        restarts = 0;
        scanned.set(candidates.size());
        context.budget().charge(candidates.size());
        TermSet compared = new TermSet();
        for (int i = 0; i < candidates.size(); i++) {
            Term term = candidates.termAt(i);
            if (term.is(BitVectorOp.BV_ULT) || term.is(BitVectorOp.BV_SLT)) {
                compared.add(term.argument(0));
                compared.add(term.argument(1));
            }
        }
        for (int i = 0; i < candidates.size() && compared.size() >= FEWEST_COMPARED; i++) {
            Term term = candidates.termAt(i);
            boolean touches = compared.contains(term)
                    || compared.contains(term.argument(1))
                    || compared.contains(term.argument(term.is(CoreOp.ITE) ? 2 : 0));
            if (touches && watched.add(term)) {
                watch(term, candidates.valueAt(i));
            }
        }
    }

    private void watch(Term term, int literal) {
        if (term.is(CoreOp.ITE)) {
            mirror(literal, term, term.argument(1), UNSIGNED | SIGNED);
            mirror(negate(literal), term, term.argument(2), UNSIGNED | SIGNED);
            orderExtreme(term);
        } else if (!term.is(CoreOp.EQ)) {
            mirror(literal, term.argument(0), term.argument(1), orderOf(Op.of(term)));
        } else {
            mirror(literal, term.argument(0), term.argument(1), UNSIGNED | SIGNED);
            for (int side = 0; side < 2; side++) {
                addThirdCase(BitVectorOp.BV_ULT, literal, term.argument(side), term.argument(1 - side));
                addThirdCase(BitVectorOp.BV_SLT, literal, term.argument(side), term.argument(1 - side));
            }
        }
    }

    /** A maximum is below neither branch, and a minimum above neither, whichever is taken. */
    private void orderExtreme(Term choice) {
        boolean negated = choice.argument(0).is(CoreOp.NOT);
        Term test = negated ? choice.argument(0).argument(0) : choice.argument(0);
        if (!test.is(BitVectorOp.BV_ULT) && !test.is(BitVectorOp.BV_SLT)) {
            return;
        }
        Term ifLess = choice.argument(negated ? 2 : 1);
        Term otherwise = choice.argument(negated ? 1 : 2);
        boolean minimum = test.argument(0) == ifLess && test.argument(1) == otherwise;
        boolean maximum = test.argument(1) == ifLess && test.argument(0) == otherwise;
        for (int side = 1; side <= 2 && (minimum || maximum); side++) {
            Term branch = choice.argument(side);
            int beyond = newAtom(maximum ? choice : branch, maximum ? branch : choice, orderOf(Op.of(test)));
            context.lemma(BitVectorInferences.EXTREME, negate(beyond));
        }
    }

    private static int orderOf(Op less) {
        return less == BitVectorOp.BV_ULT ? UNSIGNED : SIGNED;
    }

    /** A false equality is no edge by itself, but with a false comparison of the same terms it is a strict one. */
    private void addThirdCase(Op less, int equal, Term one, Term other) {
        int below = candidates.get(less.apply(one, other));
        if (below != TermIndex.ABSENT) {
            int above = newAtom(other, one, orderOf(less));
            context.lemma(BitVectorInferences.ORDER_ATOM, below, equal, above);
            context.lemma(BitVectorInferences.ORDER_ATOM, negate(above), negate(below));
            context.lemma(BitVectorInferences.ORDER_ATOM, negate(above), negate(equal));
        }
    }

    /** The core reports only this theory's own atoms, so a gate's literal gets one that equals it. */
    private void mirror(int literal, Term left, Term right, int orders) {
        if (!right.isValue()) {
            int atom = newAtom(left, right, orders);
            context.lemma(BitVectorInferences.ORDER_ATOM, negate(literal), atom);
            context.lemma(BitVectorInferences.ORDER_ATOM, literal, negate(atom));
        }
    }

    private int newAtom(Term left, Term right, int orders) {
        int atom = context.newAtom();
        relationOfVariable.padTo(SatLiterals.variable(atom) + 1, 0);
        relationOfVariable.set(SatLiterals.variable(atom), relations.size());
        relations.add(new Relation(nodes.intern(left), nodes.intern(right), orders));
        return atom;
    }

    void assign(int literal) {
        Relation relation = relations.get(relationOfVariable.get(SatLiterals.variable(literal)));
        boolean isEquality = relation.orders == (UNSIGNED | SIGNED);
        boolean holds = !SatLiterals.isNegative(literal);
        if (holds) {
            graph.add(relation.left, relation.right, isEquality ? relation.orders : relation.orders | STRICT, literal);
        }
        if (holds == isEquality) {
            graph.add(relation.right, relation.left, relation.orders, literal);
        }
    }

    void propagate() {
        long before = graph.steps();
        cycle.clear();
        while (checkedEdges < graph.size() && cycle.isEmpty()) {
            int edge = checkedEdges++;
            earnedSteps += STEPS_PER_EDGE;
            if (graph.steps() < earnedSteps
                    && (graph.findStrictCycle(edge, UNSIGNED, cycle) || graph.findStrictCycle(edge, SIGNED, cycle))) {
                earnedSteps += STEPS_PER_CYCLE;
                cycles++;
                context.conflict(BitVectorInferences.ORDER_CYCLE, cycle);
            }
        }
        context.budget().charge((graph.steps() - before) / 4);
    }

    void backtracked() {
        checkedEdges = Math.min(checkedEdges, graph.size());
    }

    void report(Counters counters) {
        counters.add("bv.order-cycles", cycles);
    }
}
