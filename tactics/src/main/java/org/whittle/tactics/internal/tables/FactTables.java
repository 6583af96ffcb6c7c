package org.whittle.tactics.internal.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.Goal;
import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.tactics.internal.functions.TableSorts;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Assertion;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.core.CoreOp;

/** The functions and arrays that a goal gives point by point, as in {@code f(3) = 7}. */
final class FactTables {
    /** A function or an array, and where it is read. */
    record Access(Object source, List<Term> indices) {
        /** Null if the term is no application of a function and no read. */
        static @Nullable Access of(Term term) {
            if (term.is(CoreOp.SYMBOL)) {
                return term.arity() == 0 ? null : new Access(term.operator(), Arrays.asList(term.argumentArray()));
            }
            List<Term> indices = new ArrayList<>();
            Term array = term;
            while (isRead(array)) {
                indices.add(0, array.argument(1));
                array = array.argument(0);
            }
            return indices.isEmpty() ? null : new Access(array, indices);
        }

        boolean isAtLiterals() {
            for (Term index : indices) {
                if (!Table.isLiteral(index)) {
                    return false;
                }
            }
            return true;
        }
    }

    /** A table, and the assertions that give it. */
    static final class Facts {
        final Table table = new Table();
        Dependencies dependencies = Dependencies.NONE;
        int indexCount;
    }

    private final Map<Object, Facts> bySource = new HashMap<>();

    FactTables(Goal goal, int leastRows) {
        for (int i = 0; i < goal.size(); i++) {
            Term formula = goal.formula(i);
            Term atom = Connectives.atom(formula);
            if (!atom.is(CoreOp.EQ)) {
                add(atom, Terms.bool(atom == formula), goal.assertion(i));
            } else if (atom == formula) {
                int side = Table.isLiteral(atom.argument(1)) ? 1 : 0;
                add(atom.argument(1 - side), atom.argument(side), goal.assertion(i));
            }
        }
        for (Iterator<Facts> each = bySource.values().iterator(); each.hasNext(); ) {
            if (each.next().table.size() < leastRows) {
                each.remove();
            }
        }
    }

    static boolean isRead(Term term) {
        TableSorts arrays = BuiltInTactics.ofOperator(term).tables();
        return arrays != null && arrays.isRead(term);
    }

    private void add(Term subject, Term result, Assertion fact) {
        Access access = Table.isLiteral(result) ? Access.of(subject) : null;
        if (access == null || !access.isAtLiterals()) {
            return;
        }
        Facts facts = bySource.get(access.source);
        if (facts == null) {
            facts = new Facts();
            bySource.put(access.source, facts);
        }
        facts.table.add(access.indices, result);
        facts.dependencies = facts.dependencies.join(fact.dependencies());
        facts.indexCount = access.indices.size();
    }

    boolean isEmpty() {
        return bySource.isEmpty();
    }

    boolean has(Term array) {
        return bySource.containsKey(array);
    }

    /** Null unless the access gives an element of a table. One with fewer indices gives a row of it. */
    @Nullable
    Facts of(Access access) {
        Facts facts = bySource.get(access.source);
        return facts != null && facts.indexCount == access.indices.size() ? facts : null;
    }
}
