package org.whittle.tactics.internal.ite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.Goal;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.tactics.internal.goals.GoalSubterms;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Tabulates an {@code ite} together with the unshared ones in its branches, top-down, so that the path to each branch
 * is built once for all values. A shared term below has a table already, which is used once for all paths to it.
 *
 * <p>A run of tests {@code s = a}, {@code s = b}, ... down the else branches is a switch. Its cases exclude each other,
 * so the path to one leaves out the failed tests before it, and within a case {@code s} is known.
 */
final class IteRegion {
    /** What is known of the terms below the root. */
    interface Below {
        boolean isInner(Term term);

        Term converted(Term condition);

        @Nullable
        CaseTable tableOf(Term term);

        /** Whether this many more cases may be made. */
        boolean afford(long cases);
    }

    /** Is told how the table comes about. */
    interface Listener {
        Listener NONE = new Listener() {};

        /** Begins an {@code ite} or a switch, whose tests and branches follow. */
        default void forks(Branch start) {}

        default void tests(Term test) {}

        /** The branch is taken if the test holds or, with none, if all have failed. */
        default void enters(Branch branch, @Nullable Term test) {}

        /** A case of the subject, which is the default of its switch, is not tested. */
        default void passesOn(Term subject, int position, Term way) {}

        /** Each case of the subject is tested or passed on. */
        default void exhausts(Term subject) {}

        default void ends(Branch leaf, Term term) {}

        default void leavesBy(Term exit, Term paths) {}

        default void isComplete() {}
    }

    /** A term, the condition under which it is reached, and the equation with a literal that is then known. */
    record Branch(Term term, Term path, @Nullable Term known) {}

    private final Below below;
    private final Listener listener;
    private final Budget budget;
    private final ArrayDeque<Branch> pending = new ArrayDeque<>();
    private final CaseTable table = new CaseTable();
    // By the terms that have tables of their own, not by values.
    private final CaseTable exits = new CaseTable();

    private IteRegion(Below below, Listener listener, Budget budget) {
        this.listener = listener;
        this.below = below;
        this.budget = budget;
    }

    /** Each {@code ite} that occurs only as one branch of another; null if no nest ends in values. */
    static @Nullable TermSet innerNodes(Goal goal) {
        GoalSubterms subterms = GoalSubterms.using(Feature.TERM_ITE, goal);
        TermSet inner = new TermSet();
        boolean endsInValues = false;
        for (Term term : subterms.bottomUp()) {
            if (term.is(CoreOp.ITE) && !term.sort().isBool()) {
                endsInValues |= CaseTable.isLiteral(term.argument(1)) && CaseTable.isLiteral(term.argument(2));
                for (int i = 1; i <= 2; i++) {
                    if (term.argument(i).is(CoreOp.ITE) && subterms.occurrences(term.argument(i)) == 1) {
                        inner.add(term.argument(i));
                    }
                }
            }
        }
        return endsInValues ? inner : null;
    }

    /** Null if a leaf that can be reached is not a value. */
    static @Nullable CaseTable tabulate(Term root, Below below, Listener listener, Budget budget) {
        IteRegion region = new IteRegion(below, listener, budget);
        region.followElseBranches(new Branch(root, Terms.TRUE, null));
        while (!region.pending.isEmpty()) {
            Branch branch = region.pending.pop();
            if (below.isInner(branch.term)) {
                region.followElseBranches(branch);
            } else if (!region.addLeaf(branch)) {
                return null;
            }
        }
        return region.addExits() ? region.table : null;
    }

    private void followElseBranches(Branch start) {
        listener.forks(start);
        Term node = start.term;
        Term subject = subjectOf(node.argument(0));
        TermSet tested = new TermSet();
        List<Term> failed = new ArrayList<>(List.of(start.path));
        do {
            budget.spend(1);
            Term test = node.argument(0);
            Term condition = below.converted(test);
            listener.tests(test);
            if (condition != Terms.FALSE && (subject == null || tested.add(test.argument(1)))) {
                Term known = subject == null ? start.known : test;
                enter(new Branch(node.argument(1), CaseTable.both(start.path, condition), known), test);
                failed.add(Connectives.negate(condition));
            }
            if (condition == Terms.TRUE) {
                return;
            }
            node = node.argument(2);
        } while (subject != null && below.isInner(node) && subjectOf(node.argument(0)) == subject);
        if (subject == null || !addDefault(subject, tested, node == subject, start.path)) {
            enter(new Branch(node, Terms.and(failed), start.known), null);
        }
    }

    private void enter(Branch branch, @Nullable Term test) {
        listener.enters(branch, test);
        pending.push(branch);
    }

    /** Deals with the default of a switch if no value is left for it, or if it is the subject itself. */
    private boolean addDefault(Term subject, TermSet tested, boolean isSubject, Term path) {
        CaseTable cases = below.tableOf(subject);
        if (cases == null) {
            return false;
        }
        for (int i = 0; i < cases.size(); i++) {
            budget.spend(1);
            if (!tested.contains(cases.value(i))) {
                if (!isSubject) {
                    return false;
                }
                Term way = CaseTable.both(path, cases.condition(i));
                table.add(cases.value(i), way);
                listener.passesOn(subject, i, way);
            }
        }
        listener.exhausts(subject);
        return true;
    }

    private static @Nullable Term subjectOf(Term test) {
        return test.is(CoreOp.EQ) && CaseTable.isLiteral(test.argument(1)) ? test.argument(0) : null;
    }

    private boolean addLeaf(Branch leaf) {
        Term term = leaf.known != null && leaf.known.argument(0) == leaf.term ? leaf.known.argument(1) : leaf.term;
        boolean literal = CaseTable.isLiteral(term);
        (literal ? table : exits).add(term, leaf.path);
        listener.ends(leaf, term);
        return literal || below.tableOf(term) != null;
    }

    private boolean addExits() {
        for (int i = 0; i < exits.size(); i++) {
            CaseTable exit = Objects.requireNonNull(below.tableOf(exits.value(i)));
            if (!below.afford(exit.size())) {
                return false;
            }
            table.addAll(exits.ways(i), exit);
            listener.leavesBy(exits.value(i), exits.ways(i));
        }
        listener.isComplete();
        return true;
    }
}
