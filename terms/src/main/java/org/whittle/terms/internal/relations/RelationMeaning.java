package org.whittle.terms.internal.relations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Constructor;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.datatypes.TupleSorts;
import org.whittle.terms.model.DatatypeValue;
import org.whittle.terms.model.SetValue;
import org.whittle.terms.model.Value;

/** Computes one operator of relations on values. */
public final class RelationMeaning {
    /** The evaluator cannot tell a relation with more rows, whose operands may well be small. */
    static final int MOST_ROWS = 1_000_000;

    /** The work of making a tuple and sorting it into a set. */
    private static final int COST_OF_ROW = 16;

    private final Budget budget;
    private final int mostRows;
    private final Set<List<Value>> result = new HashSet<>();

    private RelationMeaning(Budget budget, int mostRows) {
        this.budget = budget;
        this.mostRows = mostRows;
    }

    /** The term's value when its arguments have these; null if it has more rows than allowed. */
    public static @Nullable SetValue of(Term term, Value[] arguments, Budget budget, int mostRows) {
        RelationMeaning meaning = new RelationMeaning(budget, mostRows);
        List<List<Value>> left = meaning.rowsOf(arguments[0]);
        List<List<Value>> right = arguments.length == 1 ? left : meaning.rowsOf(arguments[1]);
        RelationOp op = (RelationOp) term.family();
        Map<Value, List<List<Value>>> byFirst =
                op == RelationOp.REL_JOIN || op == RelationOp.REL_TCLOSURE ? byFirstField(right) : Map.of();
        for (List<Value> row : left) {
            switch (op) {
                case REL_TRANSPOSE -> meaning.add(Rows.reversed(row));
                case REL_IDEN -> meaning.add(Rows.concatenated(row, row));
                case REL_PRODUCT -> right.forEach(other -> meaning.add(Rows.concatenated(row, other)));
                case REL_JOIN ->
                    byFirst.getOrDefault(Rows.last(row), List.of())
                            .forEach(other -> meaning.add(Rows.joined(row, other)));
                case REL_TCLOSURE -> meaning.addPathsFrom(row, byFirst);
            }
            if (meaning.result.size() > meaning.mostRows) {
                return null;
            }
        }
        return meaning.asValue(term.sort());
    }

    private List<List<Value>> rowsOf(Value relation) {
        List<List<Value>> rows = new ArrayList<>();
        for (Value row : ((SetValue) relation).elements()) {
            budget.spend(1);
            rows.add(((DatatypeValue) row).fields().toJavaList());
        }
        return rows;
    }

    private static Map<Value, List<List<Value>>> byFirstField(List<List<Value>> rows) {
        Map<Value, List<List<Value>>> index = new HashMap<>();
        for (List<Value> row : rows) {
            index.computeIfAbsent(row.get(0), unused -> new ArrayList<>()).add(row);
        }
        return index;
    }

    private boolean add(List<Value> row) {
        budget.spend(1);
        return result.add(row);
    }

    private void addPathsFrom(List<Value> edge, Map<Value, List<List<Value>>> edges) {
        ArrayDeque<List<Value>> pending = new ArrayDeque<>(List.of(edge));
        while (!pending.isEmpty()) {
            List<Value> path = pending.pop();
            if (add(path)) {
                edges.getOrDefault(path.get(1), List.of()).forEach(next -> pending.push(Rows.joined(path, next)));
            }
        }
    }

    private SetValue asValue(Sort sort) {
        Constructor tuple = TupleSorts.constructorOf(sort.element());
        List<Value> rows = new ArrayList<>();
        for (List<Value> row : result) {
            budget.spend(COST_OF_ROW);
            rows.add(DatatypeValue.of(tuple, row.toArray(new Value[0])));
        }
        return SetValue.of(sort, rows);
    }
}
