package org.whittle.solver.pipeline.reuse;

import io.vavr.collection.HashSet;
import io.vavr.collection.Set;
import java.util.List;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;

/** The cells on which the truth of some formulas depends, singly or as whole tables. Any other may change. */
record UsedCells(Set<Cell> cells, Set<Symbol> tables) {
    static final UsedCells NONE = new UsedCells(HashSet.empty(), HashSet.empty());

    /** What these terms use in the model. Their subterms must be among them. */
    static UsedCells of(List<Term> terms, Model model, Budget budget) {
        Evaluator evaluator = Evaluator.withDefaults(model, budget);
        UsedCells used = NONE;
        for (Term term : terms) {
            budget.spend(1);
            used = used.withAllOf(Cell.wholeArraysIn(term));
            Symbol table = Cell.tableOf(term);
            if (table != null) {
                Cell cell = Cell.readBy(
                        term, table, argument -> evaluator.evaluate(argument).getOrNull());
                used = cell == null ? used.withAllOf(List.of(table)) : used.with(cell);
            }
        }
        return used;
    }

    boolean contains(Cell cell) {
        return tables.contains(cell.table()) || cells.contains(cell);
    }

    UsedCells with(Cell cell) {
        return new UsedCells(cells.add(cell), tables);
    }

    UsedCells withAllOf(java.util.Collection<Symbol> whole) {
        return whole.isEmpty() ? this : new UsedCells(cells, tables.addAll(whole));
    }
}
