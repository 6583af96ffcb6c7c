package org.whittle.terms.model;

import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.whittle.terms.SortException;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.Variable;

/** What a function means in a model: results for some lists of arguments, and one result for all others. */
public final class FunctionTable {
    private final java.util.Map<List<Value>, Value> entries;
    private final Value otherwise;

    private FunctionTable(java.util.Map<List<Value>, Value> entries, Value otherwise) {
        this.entries = entries;
        this.otherwise = otherwise;
    }

    public static FunctionTable of(Map<? extends Seq<Value>, Value> entries, Value otherwise) {
        java.util.Map<List<Value>, Value> copy = new java.util.LinkedHashMap<>();
        entries.forEach((arguments, result) -> copy.put(arguments.toJavaList(), result));
        return new FunctionTable(copy, otherwise);
    }

    /** A table from a map of the JDK's, which is copied. */
    public static FunctionTable of(java.util.Map<List<Value>, Value> entries, Value otherwise) {
        java.util.Map<List<Value>, Value> copy = new java.util.LinkedHashMap<>();
        for (java.util.Map.Entry<List<Value>, Value> entry : entries.entrySet()) {
            copy.put(List.copyOf(entry.getKey()), entry.getValue());
        }
        return new FunctionTable(copy, otherwise);
    }

    public Map<Seq<Value>, Value> entries() {
        Map<Seq<Value>, Value> result = LinkedHashMap.empty();
        for (java.util.Map.Entry<List<Value>, Value> entry : entries.entrySet()) {
            result = result.put(Vector.ofAll(entry.getKey()), entry.getValue());
        }
        return result;
    }

    /** The result for every list of arguments that has no entry. */
    public Value otherwise() {
        return otherwise;
    }

    public Value apply(Value... arguments) {
        return entries.getOrDefault(List.of(arguments), otherwise);
    }

    /** A chain of {@code ite}, in which variable {@code i} is argument {@code i}. */
    Term toBody() {
        Term body = otherwise.term();
        List<List<Value>> rows = new ArrayList<>(entries.keySet());
        Collections.reverse(rows);
        for (List<Value> arguments : rows) {
            Term[] equations = new Term[arguments.size()];
            Arrays.setAll(
                    equations,
                    i -> Terms.eq(
                            Variable.of(i, arguments.get(i).sort()),
                            arguments.get(i).term()));
            Value result = entries.getOrDefault(arguments, otherwise);
            body = result.equals(otherwise) ? body : Terms.ite(Terms.and(equations), result.term(), body);
        }
        return body;
    }

    void checkFits(Symbol function) {
        boolean fits = otherwise.sort() == function.range();
        for (java.util.Map.Entry<List<Value>, Value> entry : entries.entrySet()) {
            List<Value> arguments = entry.getKey();
            fits &= entry.getValue().sort() == function.range() && arguments.size() == function.arity();
            for (int i = 0; fits && i < arguments.size(); i++) {
                fits = arguments.get(i).sort() == function.domain(i);
            }
        }
        if (!fits) {
            throw new SortException("the table does not have the sorts of '" + function + "'");
        }
    }

    /** Every value in the table. */
    List<Value> values() {
        List<Value> all = new ArrayList<>(entries.values());
        all.add(otherwise);
        for (List<Value> arguments : entries.keySet()) {
            all.addAll(arguments);
        }
        return all;
    }

    /** This table with each of its values changed. */
    FunctionTable map(UnaryOperator<Value> change) {
        java.util.Map<List<Value>, Value> changed = new java.util.LinkedHashMap<>();
        for (java.util.Map.Entry<List<Value>, Value> entry : entries.entrySet()) {
            List<Value> arguments = new ArrayList<>(entry.getKey());
            arguments.replaceAll(change);
            changed.put(arguments, change.apply(entry.getValue()));
        }
        return new FunctionTable(changed, change.apply(otherwise));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FunctionTable that && otherwise.equals(that.otherwise) && entries.equals(that.entries);
    }

    @Override
    public int hashCode() {
        return 31 * entries.hashCode() + otherwise.hashCode();
    }

    @Override
    public String toString() {
        return entries + " else " + otherwise;
    }
}
