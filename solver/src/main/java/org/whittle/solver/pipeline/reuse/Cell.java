package org.whittle.solver.pipeline.reuse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.tactics.internal.functions.TableSorts;
import org.whittle.terms.Feature;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.Value;

/** One place in a table, which is a function or an array constant. */
record Cell(Symbol table, List<Value> arguments) {
    /** The table that the term looks up; null if it is no application and no read of a constant. */
    static @Nullable Symbol tableOf(Term term) {
        if (term.arity() == 0) {
            return null;
        }
        if (term.operator() instanceof Symbol function) {
            return function;
        }
        Term first = term.argument(0);
        TableSorts sorts = isArrayConstant(first) ? BuiltInTactics.ofSort(first).tables() : null;
        return sorts != null && sorts.isRead(term) ? (Symbol) first.operator() : null;
    }

    private static boolean isArrayConstant(Term term) {
        return term.sort().isArray() && term.arity() == 0 && term.operator() instanceof Symbol;
    }

    /** The position of the first argument that says where a look-up reads. */
    static int firstIndex(Term lookUp) {
        return lookUp.operator() instanceof Symbol ? 0 : 1;
    }

    /** The array constants among the arguments that the term uses as a whole, so that it may depend on any cell. */
    static List<Symbol> wholeArraysIn(Term term) {
        List<Symbol> arrays = List.of();
        for (int i = 0; i < term.arity(); i++) {
            if (isArrayConstant(term.argument(i)) && (tableOf(term) == null || i >= firstIndex(term))) {
                arrays = arrays.isEmpty() ? new ArrayList<>() : arrays;
                arrays.add((Symbol) term.argument(i).operator());
            }
        }
        return arrays;
    }

    /** The cell that a look-up reads; null if an argument has no value, or one that can be written in several ways. */
    static @Nullable Cell readBy(Term lookUp, Symbol table, Function<Term, @Nullable Value> values) {
        List<Value> arguments = new ArrayList<>();
        for (int i = firstIndex(lookUp); i < lookUp.arity(); i++) {
            Term argument = lookUp.argument(i);
            Value value = Domains.hasManyForms(argument.sort()) ? null : values.apply(argument);
            if (value == null) {
                return null;
            }
            arguments.add(value);
        }
        return new Cell(table, arguments);
    }

    /** The formula that says what the cell holds. */
    Term holds(Term lookUp, Value value) {
        Term[] place = lookUp.argumentArray();
        for (int i = 0; i < arguments.size(); i++) {
            place[firstIndex(lookUp) + i] = arguments.get(i).term();
        }
        return Terms.eq(lookUp.withArguments(place), value.term());
    }

    /** Whether the cell, with this value in it, involves an uninterpreted sort. */
    boolean namesElements(Value value) {
        return value.term().uses(Feature.UNINTERPRETED_SORTS)
                || arguments.stream().anyMatch(argument -> argument.term().uses(Feature.UNINTERPRETED_SORTS));
    }
}
