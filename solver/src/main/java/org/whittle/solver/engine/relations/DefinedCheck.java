package org.whittle.solver.engine.relations;

import java.util.List;
import java.util.Set;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.relations.RelationOp;
import org.whittle.terms.internal.relations.Rows;

/** A transpose, a product or an identity. Each row decides its rows in the operands, so one lemma serves both ways. */
final class DefinedCheck implements RelationCheck {
    private final Term relation;
    private final RowLemmas lemmas;
    private final Budget budget;
    private final RowTable own;
    private final Set<List<RowCell>> first;
    private final Set<List<RowCell>> last;

    DefinedCheck(Term relation, CandidateRows rows, RowLemmas lemmas, Budget budget) {
        this.relation = relation;
        this.lemmas = lemmas;
        this.budget = budget;
        this.own = rows.of(relation);
        this.first = rows.of(relation.argument(0)).present;
        this.last = rows.of(relation.argument(relation.arity() - 1)).present;
    }

    private boolean follows(List<RowCell> row) {
        if (relation.is(RelationOp.REL_TRANSPOSE)) {
            return first.contains(Rows.reversed(row));
        }
        int width = Rows.width(relation.argument(0));
        List<RowCell> front = row.subList(0, width);
        List<RowCell> back = row.subList(width, row.size());
        return first.contains(front) && (relation.is(RelationOp.REL_IDEN) ? front.equals(back) : last.contains(back));
    }

    /** The rows that are there without reason need no witness, so they are seen to at once. */
    @Override
    public void refuteAbsent() {
        for (List<RowCell> row : own.absent) {
            if (follows(row)) {
                lemmas.define(row, relation);
            }
        }
        for (List<RowCell> row : own.present) {
            if (!follows(row)) {
                lemmas.define(row, relation);
            }
        }
    }

    @Override
    public void complete() {
        for (List<RowCell> row : first) {
            if (relation.is(RelationOp.REL_PRODUCT)) {
                last.forEach(other -> require(Rows.concatenated(row, other)));
            } else {
                require(relation.is(RelationOp.REL_IDEN) ? Rows.concatenated(row, row) : Rows.reversed(row));
            }
        }
    }

    private void require(List<RowCell> row) {
        budget.spend(1);
        if (!own.present.contains(row)) {
            lemmas.define(row, relation);
        }
    }

    @Override
    public void justify(RelationWitnesses witnesses) {}
}
