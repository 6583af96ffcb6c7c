package org.whittle.solver.engine.relations;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.terms.Sets;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.relations.Rows;
import org.whittle.terms.internal.sets.SetOp;

/**
 * Guesses properties of nodes that each edge may pass on, and that would then keep a pair out of a closure. They are read
 * off a candidate model: the sets that lack one end and, where a quantifier may speak of all edges, the functions of nodes.
 */
final class PathProperties {
    private final CandidateModel candidate;
    private final CandidateRows rows;
    private final Term closure;
    private final RowCell from;
    private final RowCell to;
    private final List<Guess> guesses = new ArrayList<>();

    /** A property that is passed on along the edges, or against them. */
    record Guess(boolean isBackwards, UnaryOperator<Term> property) {}

    private PathProperties(CandidateModel candidate, CandidateRows rows, Term closure, List<RowCell> pair) {
        this.candidate = candidate;
        this.rows = rows;
        this.closure = closure;
        this.from = pair.get(0);
        this.to = pair.get(1);
    }

    /** Those from older terms come first. */
    static List<Guess> against(Term closure, List<RowCell> pair, CandidateModel candidate, CandidateRows rows) {
        PathProperties properties = new PathProperties(candidate, rows, closure, pair);
        boolean isQuantified = !candidate.relevantQuantifiers().isEmpty();
        if (isQuantified && pair.get(0).term().sort().isNumeric()) {
            properties.addOrders(node -> node);
        }
        for (int node = 0; node < candidate.size(); node++) {
            Term term = candidate.nodes().term(node);
            if (term.is(SetOp.SET_MEMBER) && properties.classOf(term) != Nodes.TRUE) {
                properties.addLacking(term.argument(1), candidate.nodes().arguments(node)[0]);
            } else if (isQuantified
                    && term.arity() == 1
                    && term.operator() instanceof Symbol function
                    && candidate.key(candidate.nodes().arguments(node)[0])
                            == pair.get(1).key()) {
                properties.addFunction(function);
            }
        }
        return properties.guesses;
    }

    private int classOf(Term term) {
        return candidate.equality().graph().root(candidate.nodes().of(term));
    }

    private void addLacking(Term set, int element) {
        if (set.sort().element() == from.term().sort()) {
            RowCell lacked = rows.cellOf(element);
            if (lacked.equals(to) || lacked.equals(from)) {
                guesses.add(new Guess(!lacked.equals(to), node -> Sets.member(node, set)));
            }
        } else if (set.sort().isRelation() && classOf(set) != classOf(closure)) {
            List<RowCell> row = Objects.requireNonNullElse(rows.rowOf(element), List.of());
            for (int position = 0; position < row.size(); position++) {
                addColumn(set, row, position, false);
                addColumn(set, row, position, true);
            }
        }
    }

    /** The row that is lacked has the path's end in this column. It is of use if the start has a part in the relation. */
    private void addColumn(Term relation, List<RowCell> lacked, int position, boolean isBackwards) {
        RowCell start = isBackwards ? to : from;
        RowCell end = isBackwards ? from : to;
        if (lacked.get(position).equals(end)
                && (lacked.size() == 1
                        || (lacked.size() == 2 && lacked.get(1 - position).equals(start))
                        || rows.of(relation).present.contains(with(lacked, position, start)))) {
            List<Term> fields = lacked.stream()
                    .map(cell -> (cell.equals(start) ? start : cell).term())
                    .toList();
            guesses.add(new Guess(isBackwards, node -> Rows.isIn(with(fields, position, node), relation)));
        }
    }

    private static <T> List<T> with(List<T> row, int position, T field) {
        List<T> changed = new ArrayList<>(row);
        changed.set(position, field);
        return changed;
    }

    private void addFunction(Symbol function) {
        if (function.range().isNumeric()) {
            addOrders(function::apply);
        } else {
            guesses.add(new Guess(false, node -> Terms.eq(function.apply(node), function.apply(from.term()))));
        }
    }

    private void addOrders(UnaryOperator<Term> rank) {
        Term first = rank.apply(from.term());
        for (BinaryOperator<Term> order : List.<BinaryOperator<Term>>of(Terms::lt, Terms::gt, Terms::le, Terms::ge)) {
            guesses.add(new Guess(false, node -> order.apply(first, rank.apply(node))));
        }
    }
}
