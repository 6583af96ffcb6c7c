package org.whittle.solver.engine.quant.matching;

import java.util.List;
import org.whittle.solver.engine.backtrack.UndoableInt;
import org.whittle.solver.engine.backtrack.UndoableIntArray;
import org.whittle.solver.engine.backtrack.UseLists;
import org.whittle.solver.engine.combination.InternalizedTerms;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Binder;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermIndex;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Theory;

/**
 * Follows, during search, which terms the current branch relies on: all of a conjunction, one true member of a
 * disjunction, and the taken branch of an {@code ite}. Only those are matched. A formula is marked together with the
 * truth value that is needed of it, since its literal may be defined in that direction alone.
 *
 * <p>This guides instantiation and never justifies a model, for which the final check works relevancy out afresh.
 */
public final class SearchRelevancy {
    // An item is a term's number times ROOM, plus what is needed of the term. A watch may add FIRST.
    private static final int TRUE = 0;
    private static final int FALSE = 1;
    private static final int VALUE = 2;
    private static final int NEEDS = 3;
    private static final int FIRST = 4;
    private static final int ROOM = 8;

    // The bits of a term's state, shifted by the need.
    private static final int MARKED = 1;
    private static final int SETTLED = 1 << NEEDS;
    private static final int LISTED = 1 << (2 * NEEDS);

    private final TheoryContext context;
    private final InternalizedTerms encoding;
    private final TermIndex numbers;
    private final UndoableIntArray states;

    /** For each literal, the items that wait for it to become true. */
    private final UseLists watches;

    private final UndoableInt trailSeen;
    private final IntList pending = new IntList();
    private final List<Term> terms;
    private final List<Term> trueQuantifiers;
    private final List<Term> falseQuantifiers;

    public SearchRelevancy(TheoryContext context, InternalizedTerms encoding) {
        this.context = context;
        this.encoding = encoding;
        this.numbers = context.scopes().terms(new TermIndex());
        this.states = context.levels().newIntArray(0);
        this.watches = context.levels().track(new UseLists());
        this.trailSeen = context.levels().newInt();
        this.terms = context.levels().newList();
        this.trueQuantifiers = context.levels().newList();
        this.falseQuantifiers = context.levels().newList();
    }

    /** The relevant terms and atoms, in the order in which they became so. */
    public List<Term> terms() {
        return terms;
    }

    /** The quantified formulas that must have this truth value, in the same order. */
    public List<Term> quantifiers(boolean truth) {
        return truth ? trueQuantifiers : falseQuantifiers;
    }

    public boolean contains(Term term) {
        int number = numbers.numberOf(term);
        return number >= 0 && (states.get(number) & LISTED) != 0;
    }

    /** The branch needs the formula to have this value. It has been clausified that way, as a whole or as a part. */
    public void require(Term formula, boolean truth) {
        mark(item(formula, truth));
        drain();
    }

    /** Requires a formula to hold as soon as the literal does. */
    public void requireIf(int literal, Term formula) {
        if (context.isTrue(literal)) {
            require(formula, true);
        } else {
            watch(literal, item(formula, true) + FIRST);
        }
    }

    /** Makes an internalised term relevant, whatever its value. */
    public void include(Term term) {
        mark(item(term, VALUE));
        drain();
    }

    /** Takes in the literals that have been assigned since the last call. */
    public void update() {
        int assigned = context.assignedCount();
        for (int position = trailSeen.get(); position < assigned; position++) {
            int literal = context.assignedLiteral(position);
            for (int i = 0; i < watches.size(literal); i++) {
                int watch = watches.of(literal)[i];
                if ((watch & FIRST) != 0) {
                    mark(watch - FIRST);
                } else {
                    pending.add(watch);
                }
            }
        }
        trailSeen.set(assigned);
        drain();
    }

    private int item(Term term, boolean truth) {
        return item(term, truth ? TRUE : FALSE);
    }

    private int item(Term term, int need) {
        return ROOM * numbers.intern(term) + need;
    }

    /** Sets a bit of a term's state, and tells whether it was clear. */
    private boolean set(int number, int bit) {
        int state = states.get(number);
        if ((state & bit) == 0) {
            states.set(number, state | bit);
        }
        return (state & bit) == 0;
    }

    private void mark(int item) {
        if (set(item / ROOM, MARKED << item % ROOM)) {
            pending.add(item);
        }
    }

    private void watch(int literal, int item) {
        if (!context.isFalse(literal)) {
            context.keep(literal);
            watches.add(literal, item);
        }
    }

    private void drain() {
        for (int i = 0; i < pending.size(); i++) {
            int item = pending.get(i);
            int settled = SETTLED << item % ROOM;
            if ((states.get(item / ROOM) & settled) == 0 && expand(numbers.termAt(item / ROOM), item)) {
                set(item / ROOM, settled);
            }
        }
        context.budget().charge(pending.size());
        pending.clear();
    }

    /** Marks what the item relies on. Returns false if it has to wait for a literal. */
    private boolean expand(Term term, int item) {
        if (term.is(CoreOp.ITE)) {
            return expandChoice(term, item);
        }
        if (item % ROOM == VALUE) {
            return expandValue(term, item);
        }
        boolean truth = item % ROOM == TRUE;
        Op op = Op.of(term);
        if (op == CoreOp.NOT) {
            mark(item(term.argument(0), !truth));
        } else if (op == CoreOp.AND || op == CoreOp.OR || op == CoreOp.IMPLIES) {
            return expandJunction(term, truth, item);
        } else if (term instanceof Binder) {
            quantifiers(truth).add(term);
        } else {
            // That a tester fails says nothing of the fields that its expansion mentions.
            Term expansion = truth || op.theory() == Theory.CORE ? encoding.expansionOf(term) : null;
            if (expansion != null) {
                mark(item(expansion, truth));
            } else {
                list(term, item);
            }
        }
        return true;
    }

    private boolean expandChoice(Term ite, int item) {
        if (!ite.sort().isBool()) {
            addToTerms(ite, item);
        }
        mark(item(ite.argument(0), VALUE));
        int condition = encoding.literalOf(ite.argument(0));
        if (awaitsValue(condition, item)) {
            return false;
        }
        mark(item(ite.argument(context.isTrue(condition) ? 1 : 2), item % ROOM));
        return true;
    }

    private boolean expandValue(Term term, int item) {
        if (!term.sort().isBool() || context.solvers().isCongruent(term)) {
            list(term, item);
            return true;
        }
        int literal = encoding.literalOf(term);
        if (awaitsValue(literal, item)) {
            return false;
        }
        mark(item(term, context.isTrue(literal)));
        return true;
    }

    private boolean awaitsValue(int literal, int item) {
        if (context.isTrue(literal) || context.isFalse(literal)) {
            return false;
        }
        watch(literal, item);
        watch(SatLiterals.negate(literal), item);
        return true;
    }

    private boolean expandJunction(Term junction, boolean truth, int item) {
        boolean needsAll = truth == junction.is(CoreOp.AND);
        int chosen = -1;
        for (int i = 0; i < junction.arity(); i++) {
            if (needsAll) {
                mark(item(junction.argument(i), needed(junction, i, truth)));
            } else if (context.isTrue(literal(junction, i, truth))) {
                int member = item(junction.argument(i), needed(junction, i, truth));
                chosen = chosen < 0 || (states.get(member / ROOM) & MARKED << member % ROOM) != 0 ? member : chosen;
            }
        }
        if (chosen >= 0) {
            mark(chosen);
        }
        for (int i = 0; !needsAll && chosen < 0 && i < junction.arity(); i++) {
            watch(literal(junction, i, truth), item);
        }
        return needsAll || chosen >= 0;
    }

    private static boolean needed(Term junction, int position, boolean truth) {
        return truth != (position == 0 && junction.is(CoreOp.IMPLIES));
    }

    private int literal(Term junction, int position, boolean truth) {
        return SatLiterals.negateIf(
                !needed(junction, position, truth), encoding.literalOf(junction.argument(position)));
    }

    private void list(Term term, int item) {
        if (addToTerms(term, item) && !(term instanceof Binder)) {
            for (int i = 0; i < term.arity(); i++) {
                mark(item(term.argument(i), VALUE));
            }
        }
    }

    private boolean addToTerms(Term term, int item) {
        return set(item / ROOM, LISTED) && terms.add(term);
    }
}
