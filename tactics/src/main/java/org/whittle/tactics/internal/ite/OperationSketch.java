package org.whittle.tactics.internal.ite;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.theory.Sketch;

/** Sketches the table of an operator from the tables of its two operands. A missing operand is the literal true. */
final class OperationSketch {
    private final TableSketch result;
    private final TableSketch left;
    private final TableSketch right;

    OperationSketch(TableRecord record, Term term, Term left, Term right) {
        this.result = record.begin(term);
        this.left = record.sketchOf(left);
        this.right = record.sketchOf(right);
        result.addExhaustion(this.left.coverage());
    }

    /** For the table that {@link CaseTable#equalTo} has made. */
    void addEquation() {
        Term holds = result.has(Terms.TRUE);
        List<Term> agreements = new ArrayList<>();
        List<Sketch> sufficient = new ArrayList<>();
        List<Sketch> necessary = new ArrayList<>();
        for (int j = 0; j < right.table().size(); j++) {
            Term onRight = right.table().condition(j);
            Term value = right.table().value(j);
            Term agreement = CaseTable.both(left.table().conditionOf(value), onRight);
            List<Sketch> premises = Stream.concat(Stream.of(right.implication(j)), left.bothWays(value).stream())
                    .toList();
            agreements.add(agreement);
            sufficient.add(Sketch.propagated(List.of(Terms.not(agreement), holds), premises, List.of(agreement)));
            necessary.add(Sketch.propagated(
                    List.of(Terms.not(holds), Terms.not(onRight), agreement), premises, List.of(agreement)));
        }
        necessary.add(right.coverage());
        Term equal = Terms.or(agreements);
        result.addWay(Terms.TRUE, equal, sufficient);
        result.addWay(Terms.FALSE, Terms.not(equal), necessary);
    }

    /** One case of the left operand: the result for each case of the right, and the table of those results. */
    void addRow(int position, List<Term> values, CaseTable row) {
        Term onLeft = left.table().condition(position);
        TermMap<List<Sketch>> cells = new TermMap<>();
        for (int k = 0; k < row.size(); k++) {
            cells.put(row.value(k), new ArrayList<>(List.of(right.coverage())));
        }
        for (int j = 0; j < values.size(); j++) {
            Objects.requireNonNull(cells.get(values.get(j)))
                    .add(Sketch.propagated(
                            List.of(
                                    Terms.not(onLeft),
                                    Terms.not(right.table().condition(j)),
                                    result.has(values.get(j))),
                            List.of(left.implication(position), right.implication(j)),
                            List.of()));
        }
        List<Term> ways = new ArrayList<>();
        for (int k = 0; k < row.size(); k++) {
            Term way = CaseTable.both(onLeft, row.condition(k));
            ways.add(way);
            result.addWay(
                    row.value(k),
                    Sketch.propagated(
                            List.of(Terms.not(way), result.has(row.value(k))),
                            cells.valueAt(k),
                            List.of(way, row.condition(k))));
        }
        result.addExhaustion(TableSketch.oneOf(
                onLeft,
                ways,
                List.of(right.coverage()),
                IntStream.range(0, row.size()).mapToObj(row::condition).toArray(Term[]::new)));
    }
}
