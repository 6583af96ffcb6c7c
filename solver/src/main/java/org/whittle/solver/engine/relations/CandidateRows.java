package org.whittle.solver.engine.relations;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.equality.EGraph;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.datatypes.DatatypeOp;
import org.whittle.terms.internal.sets.SetOp;

/** Reads the memberships of one candidate model as tables. */
final class CandidateRows {
    private final CandidateModel candidate;
    private final EGraph graph;
    private final Nodes nodes;
    private final boolean showsAllValues;
    private final Budget budget;
    private final Map<Integer, RowTable> tables = new HashMap<>();
    private final Map<Integer, RowCell> cells = new LinkedHashMap<>();
    private final Map<Integer, Integer> constructors = new HashMap<>();
    private final Set<Term> opaque = new LinkedHashSet<>();

    CandidateRows(CandidateModel candidate, boolean showsAllValues, Budget budget) {
        this.showsAllValues = showsAllValues;
        this.candidate = candidate;
        this.graph = candidate.equality().graph();
        this.nodes = graph.nodes();
        this.budget = budget;
    }

    RowTable of(Term relation) {
        return tables.computeIfAbsent(graph.root(nodes.of(relation)), this::read);
    }

    private RowTable read(int root) {
        RowTable table = new RowTable();
        int set = root;
        do {
            budget.charge(1 + nodes.parentCount(set));
            for (int i = 0; i < nodes.parentCount(set); i++) {
                int parent = nodes.parent(set, i);
                if (parent < candidate.size() && isMembershipIn(parent, set)) {
                    enter(parent, table);
                }
            }
            set = graph.next(set);
        } while (set != root);
        return table;
    }

    private boolean isMembershipIn(int node, int set) {
        return nodes.term(node).is(SetOp.SET_MEMBER) && nodes.arguments(node)[1] == set;
    }

    private void enter(int membership, RowTable table) {
        int element = nodes.arguments(membership)[0];
        List<RowCell> row = rowOf(element);
        if (row == null) {
            opaque.add(nodes.term(element));
        } else {
            (graph.root(membership) == Nodes.TRUE ? table.present : table.absent).add(row);
        }
    }

    /** The fields of a tuple; null if its class has no constructor yet. */
    @Nullable
    List<RowCell> rowOf(int tuple) {
        int constructor = constructors.computeIfAbsent(graph.root(tuple), root -> oldest(root, true));
        if (constructor == Nodes.NONE) {
            return null;
        }
        List<RowCell> row = new ArrayList<>();
        for (int field : nodes.arguments(constructor)) {
            row.add(cellOf(field));
        }
        return row;
    }

    RowCell cellOf(int field) {
        return cells.computeIfAbsent(graph.root(field), root -> {
            int node = oldest(root, false);
            return new RowCell(candidate.key(node), node, nodes.term(node));
        });
    }

    private int oldest(int root, boolean mustBeConstructor) {
        int oldest = candidate.size();
        int node = root;
        do {
            budget.charge(1);
            if (node < oldest && (!mustBeConstructor || nodes.term(node).is(DatatypeOp.CONSTRUCTOR))) {
                oldest = node;
            }
            node = graph.next(node);
        } while (node != root);
        return oldest < candidate.size() ? oldest : Nodes.NONE;
    }

    /** One for each class that is a field in the tables read so far. */
    Collection<RowCell> cells() {
        return cells.values();
    }

    /** The elements that the tables read so far lack, since their fields have no terms. */
    Set<Term> opaque() {
        return opaque;
    }

    /**
     * The applications of a relation other than memberships; null if all its rows show anyway, as they do in an equation.
     * With none, no value need be built for it.
     */
    @Nullable
    List<Term> readersOf(Term relation) {
        int node = nodes.of(relation);
        if (showsAllValues || graph.next(node) != node) {
            return null;
        }
        for (int[] members : candidate.equality().trueDistincts()) {
            if (nodes.term(members[0]).sort() == relation.sort()) {
                return null;
            }
        }
        List<Term> readers = new ArrayList<>();
        for (int i = 0; i < nodes.parentCount(node); i++) {
            if (!isMembershipIn(nodes.parent(node, i), node)) {
                readers.add(nodes.term(nodes.parent(node, i)));
            }
        }
        return readers;
    }
}
