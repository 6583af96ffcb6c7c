package org.whittle.solver.engine.sets;

import java.util.ArrayList;
import java.util.List;
import org.whittle.proofs.internal.sets.SetWitness;
import org.whittle.solver.engine.backtrack.PairTable;
import org.whittle.solver.engine.backtrack.UndoableInt;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.Certified;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.Justification;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Constructor;
import org.whittle.terms.Reason;
import org.whittle.terms.Sets;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.sets.SetOp;
import org.whittle.terms.internal.theory.Op;

/**
 * The lemmas that a set term brings with it. Defining one membership brings in those of the operands, so they are
 * queued rather than added from within each other: a set expression may be of any depth.
 */
final class SetAxioms {
    private static final InferenceKind MEMBERSHIP = InferenceKind.named("set-membership", "set");
    private static final InferenceKind SIZE = InferenceKind.named("set-size", "set");
    private static final InferenceKind CHOICE = InferenceKind.named("set-choice", "set");
    private static final InferenceKind EXTENSIONALITY = InferenceKind.named("set-extensionality", "extensionality");

    /** Each range doubles the intersections whose size has to be given. */
    private static final int MOST_RANGES = 6;

    /** Looking through so many operands is one unit of work. */
    private static final int OPERANDS_PER_STEP = 4;

    private static final Reason MANY_RANGES =
            Reason.incomplete("sizes are counted for at most " + MOST_RANGES + " ranges");
    private static final Reason OTHER_RANGE = Reason.incomplete("only ranges of integers are supported");

    private final TheoryContext context;
    private final CandidateModel candidate;
    private final List<Term> queued;
    private final List<Term> ranges;
    private final PairTable witnessed;
    private final UndoableInt done;

    SetAxioms(TheoryContext context, CandidateModel candidate) {
        this.context = context;
        this.candidate = candidate;
        this.queued = context.scopes().newList();
        this.ranges = context.scopes().newList();
        this.witnessed = context.scopes().track(new PairTable());
        this.done = context.scopes().newInt();
    }

    void queue(Term term) {
        boolean isDefined =
                term.is(SetOp.SET_MEMBER) && term.argument(1).family() instanceof SetOp set && set != SetOp.SET_CHOOSE;
        if (isDefined || term.is(SetOp.SET_CARD) || term.is(SetOp.SET_RANGE) || term.is(SetOp.SET_CHOOSE)) {
            queued.add(term);
        }
    }

    /** Returns whether there were any. */
    boolean addQueued() {
        int before = done.get();
        while (done.get() < queued.size()) {
            context.budget().spend(4);
            Term term = queued.get(done.advance());
            if (term.is(SetOp.SET_MEMBER)) {
                defineMembership(term);
            } else if (term.is(SetOp.SET_CARD)) {
                context.state(SIZE, Terms.ge(term, Terms.integer(0)));
            } else if (term.is(SetOp.SET_CHOOSE)) {
                context.state(CHOICE, Terms.or(Sets.isEmpty(term.argument(0)), Sets.member(term, term.argument(0))));
            } else {
                countRange(term);
            }
        }
        return done.get() > before;
    }

    private void defineMembership(Term membership) {
        int literal = context.literal(membership);
        Term element = membership.argument(0);
        Term set = membership.argument(1);
        if (listsTerm(set, element)) {
            defineConjunction(literal);
            return;
        }
        switch ((SetOp) set.family()) {
            case SET_EMPTY -> defineConjunction(literal, SatLiterals.FALSE);
            case SET_SINGLETON -> defineConjunction(literal, literalOfMembership(element, set));
            case SET_RANGE -> defineRange(literal, element, set);
            case SET_MEMBER, SET_SUBSET, SET_CARD, SET_CHOOSE ->
                throw new IllegalStateException(set.operator() + " has no definition by membership");
            case SET_UNION, SET_INTER, SET_MINUS -> {
                int[] operands = new int[set.arity()];
                for (int i = 0; i < operands.length; i++) {
                    boolean negated = set.is(SetOp.SET_UNION) || (set.is(SetOp.SET_MINUS) && i == 1);
                    operands[i] = SatLiterals.negateIf(negated, literalOfMembership(element, set.argument(i)));
                }
                defineConjunction(SatLiterals.negateIf(set.is(SetOp.SET_UNION), literal), operands);
            }
        }
    }

    /** A listed set would otherwise need an atom for each pair of its elements. */
    private int literalOfMembership(Term element, Term set) {
        if (!set.is(SetOp.SET_SINGLETON)) {
            int membership = context.literal(Sets.member(element, set));
            if (set.family() instanceof Op head && head.membersNeedWitnesses()) {
                // The rows of the witnesses come here again, while a row that stays out needs nothing.
                context.prefer(SatLiterals.negate(membership));
            }
            return membership;
        }
        return differPlainly(element, set.argument(0)) ? SatLiterals.FALSE : context.equality(element, set.argument(0));
    }

    /** Whether the terms are different literals, or one constructor with different literals in some field. */
    static boolean differPlainly(Term left, Term right) {
        for (int i = 0; left.operator() instanceof Constructor && left.is(right.operator()) && i < left.arity(); i++) {
            if (areDifferentLiterals(left.argument(i), right.argument(i))) {
                return true;
            }
        }
        return areDifferentLiterals(left, right);
    }

    private static boolean areDifferentLiterals(Term left, Term right) {
        return left != right
                && left.arity() == 0
                && right.arity() == 0
                && ((left.isValue() && right.isValue())
                        || (left.operator() instanceof Constructor && right.operator() instanceof Constructor));
    }

    private boolean listsTerm(Term set, Term element) {
        context.budget().spend(set.arity() / OPERANDS_PER_STEP);
        for (int i = 0; set.is(SetOp.SET_UNION) && i < set.arity(); i++) {
            if (set.argument(i).is(SetOp.SET_SINGLETON) && set.argument(i).argument(0) == element) {
                return true;
            }
        }
        return false;
    }

    private void defineRange(int literal, Term element, Term range) {
        if (element.sort() == Sort.INT) {
            defineConjunction(
                    literal,
                    context.literal(Terms.le(range.argument(0), element)),
                    context.literal(Terms.le(element, range.argument(1))));
        }
    }

    private void defineConjunction(int literal, int... conjuncts) {
        IntList converse = IntList.of(literal);
        for (int conjunct : conjuncts) {
            if (conjunct != SatLiterals.TRUE) {
                context.lemma(MEMBERSHIP, SatLiterals.negate(literal), conjunct);
                converse.add(SatLiterals.negate(conjunct));
            }
        }
        context.lemma(MEMBERSHIP, converse.toArray());
    }

    /** The sizes of all intersections of ranges fix that of each Venn region inside them. */
    private void countRange(Term range) {
        ranges.add(range);
        if (!areRangesCounted()) {
            return;
        }
        for (int chosen = 0; chosen < 1 << (ranges.size() - 1); chosen++) {
            List<Term> operands = new ArrayList<>(List.of(range));
            Term low = range.argument(0);
            Term high = range.argument(1);
            for (int bits = chosen; bits != 0; bits &= bits - 1) {
                Term other = ranges.get(Integer.numberOfTrailingZeros(bits));
                operands.add(other);
                low = Terms.ite(Terms.le(low, other.argument(0)), other.argument(0), low);
                high = Terms.ite(Terms.le(high, other.argument(1)), high, other.argument(1));
            }
            Term length = Terms.add(Terms.sub(high, low), Terms.integer(1));
            Term size = Sets.cardinality(Sets.intersection(operands.toArray(new Term[0])));
            context.internalize(size);
            context.state(SIZE, Terms.eq(size, Terms.ite(Terms.le(low, high), length, Terms.integer(0))));
        }
    }

    private boolean areRangesCounted() {
        return ranges.size() <= MOST_RANGES
                && ranges.stream().allMatch(range -> range.sort().element() == Sort.INT);
    }

    void reportLimits() {
        if (!ranges.isEmpty() && !areRangesCounted()) {
            context.giveUp(ranges.size() > MOST_RANGES ? MANY_RANGES : OTHER_RANGE);
        }
    }

    /** Makes two sets equal, or different at a witness. Returns false if that had been done. */
    boolean extensionality(Term left, Term right) {
        int one = candidate.nodes().of(left);
        int another = candidate.nodes().of(right);
        if (!witnessed.add(Math.min(one, another), Math.max(one, another))) {
            return false;
        }
        Term witness = context.witness("diff", left.sort().element());
        int equal = context.equality(left, right);
        int inLeft = context.literal(Sets.member(witness, left));
        int inRight = context.literal(Sets.member(witness, right));
        Justification why = context.isProving()
                ? new Certified(EXTENSIONALITY, SetWitness.SET_DIFFERENCE, List.of(left, right, witness))
                : EXTENSIONALITY;
        context.lemma(why, equal, inLeft, inRight);
        context.lemma(why, equal, SatLiterals.negate(inLeft), SatLiterals.negate(inRight));
        return true;
    }
}
