package org.whittle.ksmt;

import io.ksmt.KContext;
import io.ksmt.decl.KDecl;
import io.ksmt.expr.KExpr;
import io.ksmt.sort.KArraySortBase;
import io.ksmt.sort.KBoolSort;
import io.ksmt.sort.KSort;
import io.vavr.collection.Seq;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.whittle.terms.Binder;
import org.whittle.terms.Operators;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Variable;
import org.whittle.terms.model.ArrayValue;
import org.whittle.terms.model.ElementValue;
import org.whittle.terms.model.Value;

/** Turns a model's values, and the bodies of its functions, into expressions. It does not recurse on their depth. */
final class ExpressionWriter {
    private final KContext context;
    private final Function<ElementValue, KExpr<?>> elements;

    /** A term, and what its loose variables stand for, by their indices. */
    private record Opened(Term term, Seq<KExpr<?>> variables) {
        Opened {
            variables = variables.take(term.looseVariables());
        }
    }

    ExpressionWriter(KContext context, Function<ElementValue, KExpr<?>> elements) {
        this.context = context;
        this.elements = elements;
    }

    /** Every array has one index. */
    static KSort sortOf(Sort sort, KContext context) {
        if (sort.isBool()) {
            return context.getBoolSort();
        } else if (sort.isNumeric()) {
            return sort == Sort.INT ? context.getIntSort() : context.getRealSort();
        } else if (sort.isBitVec()) {
            return KotlinCalls.vectorSort(context, sort.width());
        } else if (sort.isFloat()) {
            return KotlinCalls.floatSort(context, sort.exponentWidth(), sort.significandWidth());
        } else if (sort.isRoundingMode()) {
            return context.mkFpRoundingModeSort();
        } else if (sort.isArray()) {
            return context.mkArraySort(sortOf(sort.index(), context), sortOf(sort.element(), context));
        } else if (sort.isUninterpreted()) {
            return context.mkUninterpretedSort(sort.name());
        }
        throw KotlinCalls.unsupported("KSMT has no sort " + sort);
    }

    /** An array is a chain of stores if all its rows have one default, and else a lambda. */
    KExpr<?> write(Value value, KSort sort) {
        if (!(sort instanceof KArraySortBase<?> arraySort)) {
            return scalar(value);
        }
        Value otherwise = value;
        for (int i = 0; i < arraySort.getDomainSorts().size(); i++) {
            otherwise = ((ArrayValue) otherwise).otherwise();
        }
        List<List<KExpr<?>>> cells = new ArrayList<>();
        if (!listCells(value, arraySort, otherwise, io.vavr.collection.Vector.empty(), cells)) {
            return write(value.term(), List.of(), sort);
        }
        KExpr<?> array = KsmtArrays.constant(arraySort, write(otherwise, arraySort.getRange()));
        for (List<KExpr<?>> cell : cells) {
            array = KsmtArrays.store(array, cell.subList(0, cell.size() - 1), cell.get(cell.size() - 1));
        }
        return array;
    }

    /** Adds the indices and the element of each cell that differs from the default, unless a whole row may. */
    private boolean listCells(
            Value part, KArraySortBase<?> sort, Value otherwise, Seq<KExpr<?>> at, List<List<KExpr<?>>> cells) {
        int remaining = sort.getDomainSorts().size() - at.size();
        if (remaining == 0) {
            return cells.add(at.append(write(part, sort.getRange())).toJavaList());
        }
        ArrayValue row = (ArrayValue) part;
        Value filler = row.otherwise();
        for (int i = 1; i < remaining; i++) {
            if (!((ArrayValue) filler).entries().isEmpty()) {
                return false;
            }
            filler = ((ArrayValue) filler).otherwise();
        }
        KSort indexSort = sort.getDomainSorts().get(at.size());
        return filler.equals(otherwise)
                && row.entries()
                        .keySet()
                        .toList()
                        .sortBy(Value::term)
                        .forAll(index ->
                                listCells(row.get(index), sort, otherwise, at.append(write(index, indexSort)), cells));
    }

    private KExpr<?> scalar(Value value) {
        return value instanceof ElementValue element ? elements.apply(element) : KsmtLiterals.write(value, context);
    }

    /** A term without symbols, in which variable {@code i} is parameter {@code i}. */
    KExpr<?> write(Term body, List<KDecl<?>> parameters, KSort sort) {
        Seq<KExpr<?>> variables = io.vavr.collection.List.ofAll(parameters)
                .map(parameter -> KsmtArrays.regroup(
                        parameter.apply(List.of()), sortOf(KsmtVocabulary.sortOf(parameter.getSort()), context)));
        return KsmtArrays.regroup(walk(new Opened(body, variables)), sort);
    }

    private KExpr<?> walk(Opened root) {
        Map<Opened, KExpr<?>> written = new HashMap<>();
        Map<Opened, KDecl<?>> bound = new HashMap<>();
        Deque<Opened> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Opened next = pending.peek();
            if (written.containsKey(next)) {
                pending.pop();
                continue;
            }
            KDecl<?> variable = next.term() instanceof Binder binder
                    ? bound.computeIfAbsent(
                            next, first -> context.mkFreshConstDecl("bound", sortOf(binder.variableSort(), context)))
                    : null;
            Seq<KExpr<?>> inside =
                    variable == null ? next.variables() : next.variables().prepend(variable.apply(List.of()));
            Seq<Opened> parts = next.term().arguments().map(part -> new Opened(part, inside));
            if (parts.forAll(written::containsKey)) {
                KExpr<?>[] done = parts.map(written::get).toJavaArray(KExpr<?>[]::new);
                written.put(next, variable == null ? combine(next, done) : bind(next.term(), variable, done[0]));
            } else {
                parts.forEach(pending::push);
            }
        }
        return Objects.requireNonNull(written.get(root));
    }

    private KExpr<?> combine(Opened opened, KExpr<?>[] parts) {
        Term term = opened.term();
        if (term instanceof Variable variable) {
            return opened.variables().get(variable.index());
        }
        return term.operator() instanceof Value value ? scalar(value) : KsmtOperators.write(term, parts, context);
    }

    @SuppressWarnings("unchecked") // The body of a quantifier is a formula.
    private KExpr<?> bind(Term binder, KDecl<?> variable, KExpr<?> body) {
        if (binder.is(Operators.LAMBDA)) {
            return context.mkArrayLambda(variable, body);
        }
        return binder.is(Operators.FORALL)
                ? context.mkUniversalQuantifier((KExpr<KBoolSort>) body, List.of(variable))
                : context.mkExistentialQuantifier((KExpr<KBoolSort>) body, List.of(variable));
    }
}
