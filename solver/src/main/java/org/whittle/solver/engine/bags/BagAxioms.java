package org.whittle.solver.engine.bags;

import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.ge;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.or;

import java.util.List;
import org.whittle.solver.engine.backtrack.PairTable;
import org.whittle.solver.engine.backtrack.UndoableInt;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Bags;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.bags.BagFormulas;
import org.whittle.terms.internal.bags.BagOp;

/**
 * The lemmas that a term of bags brings with it. Defining one count brings in those of the operands, so they are queued
 * rather than added from within each other: a bag expression may be of any depth.
 */
final class BagAxioms {
    private static final InferenceKind COUNT = InferenceKind.named("bag-count", "bag");
    private static final InferenceKind CHOICE = InferenceKind.named("bag-choice", "bag");
    private static final InferenceKind EXTENSIONALITY = InferenceKind.named("bag-extensionality", "extensionality");

    private final TheoryContext context;
    private final CandidateModel candidate;
    private final List<Term> queued;
    private final UndoableInt done;
    private final PairTable witnessed;

    BagAxioms(TheoryContext context, CandidateModel candidate) {
        this.context = context;
        this.candidate = candidate;
        this.queued = context.scopes().newList();
        this.done = context.scopes().newInt();
        this.witnessed = context.scopes().track(new PairTable());
    }

    void queue(Term term) {
        if (term.is(BagOp.BAG_COUNT) || term.is(BagOp.BAG_MAKE) || term.is(BagOp.BAG_CHOOSE)) {
            queued.add(term);
        }
    }

    /** Returns whether there were any. */
    boolean addQueued() {
        int before = done.get();
        while (done.get() < queued.size()) {
            context.budget().spend(4);
            Term term = queued.get(done.advance());
            if (term.is(BagOp.BAG_COUNT)) {
                define(term);
            } else if (term.is(BagOp.BAG_MAKE)) {
                count(term.argument(0), term);
            } else {
                Term bag = term.argument(0);
                context.state(CHOICE, or(BagFormulas.isEmpty(bag), ge(count(term, bag), integer(1))));
            }
        }
        return done.get() > before;
    }

    private void define(Term count) {
        Term element = count.argument(0);
        Term bag = count.argument(1);
        context.state(COUNT, ge(count, integer(0)));
        if (BagFormulas.isOperation(bag)) {
            context.budget().spend(bag.arity());
            context.state(
                    COUNT, eq(count, BagFormulas.countIn(element, bag, operand -> countInOperand(element, operand))));
        }
    }

    /** A listed bag would otherwise need a node for each pair of its elements. */
    private Term countInOperand(Term element, Term operand) {
        return operand.is(BagOp.BAG_MAKE) ? BagFormulas.countIn(element, operand, bag -> bag) : count(element, operand);
    }

    private Term count(Term element, Term bag) {
        Term count = Bags.bagCount(element, bag);
        context.internalize(count);
        return count;
    }

    /** Makes two bags equal, or different at a witness. Returns false if that had been done. */
    boolean extensionality(Term left, Term right) {
        int one = candidate.nodes().of(left);
        int another = candidate.nodes().of(right);
        if (!witnessed.add(Math.min(one, another), Math.max(one, another))) {
            return false;
        }
        Term witness = context.witness("diff", left.sort().element());
        Term inLeft = count(witness, left);
        Term inRight = count(witness, right);
        context.lemma(
                EXTENSIONALITY,
                context.equality(left, right),
                context.literal(Terms.lt(inLeft, inRight)),
                context.literal(Terms.lt(inRight, inLeft)));
        return true;
    }
}
