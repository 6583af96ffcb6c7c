package org.whittle.solver.engine.relations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.relations.Rows;

/** A join. Rows that meet give a row, and a row that none give gets a witness for the field at which they meet. */
final class JoinCheck implements RelationCheck {
    private static final InferenceKind COMPOSITION = InferenceKind.named("join-of-rows", "relation");
    private static final InferenceKind WITNESS = InferenceKind.named("join-witness", "relation");

    private final Term join;
    private final RowLemmas lemmas;
    private final Budget budget;
    private final RowTable own;
    private final Set<List<RowCell>> left;
    private final int kept;
    /** The rows on the left by all fields but the last. */
    private final Map<List<RowCell>, List<List<RowCell>>> leftByFront = new HashMap<>();
    /** The rows on the right by their first field, and then by the others. */
    private final Map<RowCell, Map<List<RowCell>, List<RowCell>>> right = new HashMap<>();

    private record Meeting(List<RowCell> left, List<RowCell> right) {}

    JoinCheck(Term join, CandidateRows rows, RowLemmas lemmas, Budget budget) {
        this.join = join;
        this.lemmas = lemmas;
        this.budget = budget;
        this.own = rows.of(join);
        this.left = rows.of(join.argument(0)).present;
        this.kept = Rows.width(join.argument(0)) - 1;
        for (List<RowCell> row : left) {
            leftByFront
                    .computeIfAbsent(row.subList(0, kept), unused -> new ArrayList<>())
                    .add(row);
        }
        for (List<RowCell> row : rows.of(join.argument(1)).present) {
            right.computeIfAbsent(row.get(0), unused -> new LinkedHashMap<>()).put(row.subList(1, row.size()), row);
        }
    }

    private @Nullable Meeting sourceOf(List<RowCell> row) {
        for (List<RowCell> front : leftByFront.getOrDefault(row.subList(0, kept), List.of())) {
            budget.spend(1);
            List<RowCell> back = right.getOrDefault(Rows.last(front), Map.of()).get(row.subList(kept, row.size()));
            if (back != null) {
                return new Meeting(front, back);
            }
        }
        return null;
    }

    @Override
    public void refuteAbsent() {
        for (List<RowCell> row : own.absent) {
            Meeting source = sourceOf(row);
            if (source != null) {
                compose(source.left, source.right);
            }
        }
    }

    @Override
    public void complete() {
        Set<List<RowCell>> added = new HashSet<>();
        for (List<RowCell> front : left) {
            for (List<RowCell> back :
                    right.getOrDefault(Rows.last(front), Map.of()).values()) {
                budget.spend(1);
                List<RowCell> row = Rows.joined(front, back);
                if (!own.present.contains(row) && added.add(row)) {
                    compose(front, back);
                }
            }
        }
    }

    private void compose(List<RowCell> front, List<RowCell> back) {
        lemmas.conclude(
                COMPOSITION,
                lemmas.isIn(Rows.joined(front, back), join),
                lemmas.isIn(front, join.argument(0)),
                lemmas.isIn(back, join.argument(1)),
                lemmas.equal(Rows.last(front).term(), back.get(0).term()));
    }

    @Override
    public void justify(RelationWitnesses witnesses) {
        List<Term> values = RelationWitnesses.fewValuesOf(Rows.sharedColumn(join));
        for (List<RowCell> row : own.present) {
            if (sourceOf(row) != null) {
                continue;
            }
            if (!values.isEmpty()) {
                int[] cases = values.stream()
                        .mapToInt(value -> lemmas.holds(Terms.and(Rows.meetingAt(value, RowCell.terms(row), join))))
                        .toArray();
                lemmas.imply(WITNESS, lemmas.isIn(row, join), cases);
            } else if (witnesses.areAllowedFor(row)) {
                for (Term inOperand :
                        Rows.meetingAt(witnesses.next(Rows.sharedColumn(join)), RowCell.terms(row), join)) {
                    lemmas.imply(WITNESS, lemmas.isIn(row, join), lemmas.holds(inOperand));
                }
            }
        }
    }
}
