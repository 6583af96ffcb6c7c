package org.whittle.solver.engine.sets;

import java.util.ArrayList;
import java.util.List;
import org.whittle.solver.engine.backtrack.PairTable;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.LemmaKind;
import org.whittle.solver.engine.theory.TheoryContext;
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
    /** Each range doubles the intersections whose size has to be given. */
    private static final int MOST_RANGES = 6;

    private static final Reason MANY_RANGES =
            Reason.incomplete("sizes are counted for at most " + MOST_RANGES + " ranges");
    private static final Reason OTHER_RANGE = Reason.incomplete("only ranges of integers are supported");

    private final TheoryContext context;
    private final CandidateModel candidate;
    private final List<Term> queued = new ArrayList<>();
    private final List<Term> ranges = new ArrayList<>();
    private final PairTable witnessed = new PairTable();
    private final IntList scopes = new IntList();
    private int done;

    SetAxioms(TheoryContext context, CandidateModel candidate) {
        this.context = context;
        this.candidate = candidate;
    }

    void queue(Term term) {
        boolean isDefined = term.is(SetOp.SET_MEMBER) && (Op.of(term.argument(1)) instanceof SetOp);
        if (isDefined || term.is(SetOp.SET_CARD) || term.is(SetOp.SET_RANGE)) {
            queued.add(term);
        }
    }

    /** Returns whether there were any. */
    boolean addQueued() {
        int before = done;
        while (done < queued.size()) {
            context.budget().spend(4);
            Term term = queued.get(done++);
            if (term.is(SetOp.SET_MEMBER)) {
                defineMembership(term);
            } else if (term.is(SetOp.SET_CARD)) {
                add(Terms.ge(term, Terms.integer(0)));
            } else {
                countRange(term);
            }
        }
        return done > before;
    }

    private void add(Term lemma) {
        context.lemma(LemmaKind.SET, context.literal(lemma));
    }

    private void defineMembership(Term membership) {
        int literal = context.literal(membership);
        Term element = membership.argument(0);
        Term set = membership.argument(1);
        switch ((SetOp) set.family()) {
            case SET_EMPTY -> defineConjunction(literal, SatLiterals.FALSE);
            case SET_SINGLETON -> defineConjunction(literal, context.equality(element, set.argument(0)));
            case SET_RANGE -> defineRange(literal, element, set);
            default -> {
                int[] operands = new int[set.arity()];
                for (int i = 0; i < operands.length; i++) {
                    boolean negated = set.is(SetOp.SET_UNION) || (set.is(SetOp.SET_MINUS) && i == 1);
                    operands[i] = SatLiterals.negateIf(negated, context.literal(Sets.member(element, set.argument(i))));
                }
                defineConjunction(SatLiterals.negateIf(set.is(SetOp.SET_UNION), literal), operands);
            }
        }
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
        int[] converse = new int[conjuncts.length + 1];
        converse[conjuncts.length] = literal;
        for (int i = 0; i < conjuncts.length; i++) {
            context.lemma(LemmaKind.SET, SatLiterals.negate(literal), conjuncts[i]);
            converse[i] = SatLiterals.negate(conjuncts[i]);
        }
        context.lemma(LemmaKind.SET, converse);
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
            add(Terms.eq(
                    Sets.cardinality(Sets.intersection(operands.toArray(new Term[0]))),
                    Terms.ite(Terms.le(low, high), length, Terms.integer(0))));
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
        context.lemma(LemmaKind.EXTENSIONALITY, equal, inLeft, inRight);
        context.lemma(LemmaKind.EXTENSIONALITY, equal, SatLiterals.negate(inLeft), SatLiterals.negate(inRight));
        return true;
    }

    void pushScope() {
        scopes.add(queued.size());
        scopes.add(done);
        scopes.add(ranges.size());
        scopes.add(witnessed.size());
    }

    void popScope() {
        witnessed.truncate(scopes.pop());
        ranges.subList(scopes.pop(), ranges.size()).clear();
        done = scopes.pop();
        queued.subList(scopes.pop(), queued.size()).clear();
    }
}
