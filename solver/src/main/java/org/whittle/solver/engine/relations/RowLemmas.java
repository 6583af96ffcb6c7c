package org.whittle.solver.engine.relations;

import java.util.List;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.datatypes.TupleSorts;
import org.whittle.terms.internal.relations.Rows;

/** Writes lemmas over rows, and counts them. */
final class RowLemmas {
    private static final InferenceKind DEFINITION = InferenceKind.named("relation-membership", "relation");
    private static final InferenceKind FIELDS = InferenceKind.named("tuple-fields", "relation");

    private final TheoryContext context;
    private long added;

    RowLemmas(TheoryContext context) {
        this.context = context;
    }

    /** It grows with each lemma and each new atom. */
    long added() {
        return added;
    }

    int isIn(List<RowCell> row, Term relation) {
        return context.literal(Rows.isIn(RowCell.terms(row), relation));
    }

    int isPairIn(Term from, Term to, Term relation) {
        return context.literal(Rows.isIn(List.of(from, to), relation));
    }

    int holds(Term formula) {
        return context.literal(formula);
    }

    int equal(Term left, Term right) {
        return context.equality(left, right);
    }

    /** The premise implies one of the cases. */
    void imply(InferenceKind kind, int premise, int... cases) {
        IntList clause = IntList.of(cases);
        clause.add(SatLiterals.negate(premise));
        add(kind, clause.toArray());
    }

    /** The premises together imply the conclusion. */
    void conclude(InferenceKind kind, int conclusion, int... premises) {
        IntList clause = IntList.of(conclusion);
        for (int premise : premises) {
            clause.add(SatLiterals.negate(premise));
        }
        add(kind, clause.toArray());
    }

    private void add(InferenceKind kind, int[] clause) {
        added++;
        context.budget().spend(clause.length);
        context.lemma(kind, clause);
    }

    /** Has the search try the literal, which must be new. */
    void suggest(int literal) {
        added++;
        context.prefer(literal);
    }

    /** Ties a row of a transpose, a product or an identity to those of the operands. */
    void define(List<RowCell> row, Term relation) {
        int membership = isIn(row, relation);
        IntList conditions = new IntList();
        for (Term atom : Rows.definedMembership(RowCell.terms(row), relation)) {
            conditions.add(atom.is(CoreOp.EQ) ? equal(atom.argument(0), atom.argument(1)) : context.literal(atom));
            imply(DEFINITION, membership, conditions.last());
        }
        conclude(DEFINITION, membership, conditions.toArray());
    }

    /** Gives each field of a tuple a term. */
    void open(Term tuple) {
        conclude(FIELDS, equal(tuple, TupleSorts.constructorOf(tuple.sort()).apply(TupleSorts.fieldsOf(tuple))));
    }
}
