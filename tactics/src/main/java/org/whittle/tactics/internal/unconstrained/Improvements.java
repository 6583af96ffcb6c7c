package org.whittle.tactics.internal.unconstrained;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.whittle.conversion.Definition;
import org.whittle.conversion.Step;
import org.whittle.tactics.Derivation;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.Traversal;

/**
 * Turns the eliminations that used polarity into steps.
 *
 * <p>Such a step restores the assertions that it changed. A step for each elimination would need each assertion as it
 * was at that moment, which is quadratic in one large formula. So the eliminations whose symbols meet in an assertion
 * share one step, which restores the assertions as they were before any of them. Of {@code p or a}, {@code p or q} and
 * {@code r or b}, the first two make one step and the last another. No step mentions a symbol of another.
 */
final class Improvements {
    private static final int NO_GROUP = -2;

    private final List<Iterable<Definition>> eliminations = new ArrayList<>();
    // A union-find over the eliminations.
    private final IntList leaders = new IntList();
    // For a symbol, the elimination that defined it or else the one that introduced it.
    private final Map<Symbol, Integer> owners = new HashMap<>();

    private record Group(List<Definition> definitions, List<Assertion> restore) {}

    void add(Iterable<Definition> definitions, List<Symbol> introduced) {
        int number = eliminations.size();
        eliminations.add(definitions);
        leaders.add(number);
        for (Definition definition : definitions) {
            Integer introducer = owners.put(definition.symbol(), number);
            join(number, introducer == null ? NO_GROUP : introducer);
        }
        for (Symbol fresh : introduced) {
            owners.put(fresh, number);
        }
    }

    /** Records the steps, given the assertions from before the first elimination. */
    void record(Assertion[] before, Derivation next, Budget budget) {
        if (eliminations.isEmpty()) {
            return;
        }
        Grouping grouping = new Grouping(budget);
        for (Assertion assertion : before) {
            grouping.walk(assertion.formula());
        }
        Map<Integer, Group> groups = new LinkedHashMap<>();
        for (int i = 0; i < eliminations.size(); i++) {
            for (Definition definition : eliminations.get(i)) {
                groupOf(i, groups).definitions.add(definition);
            }
        }
        for (Assertion assertion : before) {
            int member = grouping.members.get(assertion.formula());
            if (member != NO_GROUP) {
                groupOf(member, groups).restore.add(assertion);
            }
        }
        for (Group group : groups.values()) {
            next.record(Step.chosen(group.definitions, group.restore));
        }
    }

    private Group groupOf(int member, Map<Integer, Group> groups) {
        Group group = groups.get(leaderOf(member));
        if (group == null) {
            group = new Group(new ArrayList<>(), new ArrayList<>());
            groups.put(leaderOf(member), group);
        }
        return group;
    }

    private int leaderOf(int member) {
        int at = member;
        while (leaders.get(at) != at) {
            leaders.set(at, leaders.get(leaders.get(at)));
            at = leaders.get(at);
        }
        return at;
    }

    /** Unites two groups, either of which may be none, and returns a member. */
    private int join(int left, int right) {
        if (left != NO_GROUP && right != NO_GROUP) {
            leaders.set(leaderOf(right), leaderOf(left));
        }
        return left != NO_GROUP ? left : right;
    }

    /** Unites the eliminations whose symbols occur in one term. */
    private final class Grouping extends Traversal {
        final TermIntMap members = new TermIntMap();

        Grouping(Budget budget) {
            super(budget);
        }

        @Override
        protected boolean enter(Term term) {
            return !members.containsKey(term);
        }

        @Override
        protected void leave(Term term) {
            Integer owner = term.operator() instanceof Symbol symbol ? owners.get(symbol) : null;
            int member = owner == null ? NO_GROUP : owner;
            for (int i = 0; i < term.arity(); i++) {
                member = join(member, members.get(term.argument(i)));
            }
            members.put(term, member);
        }
    }
}
