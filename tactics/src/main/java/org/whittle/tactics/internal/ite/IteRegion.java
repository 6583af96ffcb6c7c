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

    /** A term, the condition under which it is reached, and the equation with a literal that is then known. */
    private record Branch(Term term, Term path, @Nullable Term known) {}

    private final Below below;
    private final Budget budget;
    private final ArrayDeque<Branch> pending = new ArrayDeque<>();
    private final CaseTable table = new CaseTable();
    // By the terms that have tables of their own, not by values.
    private final CaseTable exits = new CaseTable();

    private IteRegion(Below below, Budget budget) {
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
    static @Nullable CaseTable tabulate(Term root, Below below, Budget budget) {
        IteRegion region = new IteRegion(below, budget);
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
        Term node = start.term;
        Term subject = subjectOf(node.argument(0));
        TermSet tested = new TermSet();
        List<Term> failed = new ArrayList<>(List.of(start.path));
        do {
            budget.spend(1);
            Term test = node.argument(0);
            Term condition = below.converted(test);
            if (condition != Terms.FALSE && (subject == null || tested.add(test.argument(1)))) {
                Term known = subject == null ? start.known : test;
                pending.push(new Branch(node.argument(1), CaseTable.both(start.path, condition), known));
                failed.add(Connectives.negate(condition));
            }
            if (condition == Terms.TRUE) {
                return;
            }
            node = node.argument(2);
        } while (subject != null && below.isInner(node) && subjectOf(node.argument(0)) == subject);
        CaseTable ofSubject = subject == null ? null : below.tableOf(subject);
        if (ofSubject == null || !addDefault(ofSubject, tested, node == subject, start.path)) {
            pending.push(new Branch(node, Terms.and(failed), start.known));
        }
    }

    /** Deals with the default of a switch if no value is left for it, or if it is the subject itself. */
    private boolean addDefault(CaseTable subject, TermSet tested, boolean isSubject, Term path) {
        for (int i = 0; i < subject.size(); i++) {
            budget.spend(1);
            if (!tested.contains(subject.value(i))) {
                if (!isSubject) {
                    return false;
                }
                table.add(subject.value(i), CaseTable.both(path, subject.condition(i)));
            }
        }
        return true;
    }

    private static @Nullable Term subjectOf(Term test) {
        return test.is(CoreOp.EQ) && CaseTable.isLiteral(test.argument(1)) ? test.argument(0) : null;
    }

    private boolean addLeaf(Branch leaf) {
        Term term = leaf.known != null && leaf.known.argument(0) == leaf.term ? leaf.known.argument(1) : leaf.term;
        boolean literal = CaseTable.isLiteral(term);
        (literal ? table : exits).add(term, leaf.path);
        return literal || below.tableOf(term) != null;
    }

    private boolean addExits() {
        for (int i = 0; i < exits.size(); i++) {
            CaseTable exit = Objects.requireNonNull(below.tableOf(exits.value(i)));
            if (!below.afford(exit.size())) {
                return false;
            }
            table.addAll(exits.ways(i), exit);
        }
        return true;
    }
}
