package org.whittle.terms.model;

import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Hashing;
import org.whittle.terms.internal.ValueOrder;
import org.whittle.terms.internal.arrays.ArrayOp;

/**
 * An array: a default, and the entries that differ from it. Over a finite index sort one array can be written with
 * several defaults; those that come from one model always have the same, so they are equal if their contents are.
 */
public final class ArrayValue implements Value {
    private final Sort sort;
    private final Value otherwise;
    private final Map<Value, Value> entries;
    private final int entriesHash;
    private @Nullable Term term;

    private ArrayValue(Sort sort, Value otherwise, Map<Value, Value> entries, int entriesHash) {
        this.sort = sort;
        this.otherwise = otherwise;
        this.entries = entries;
        this.entriesHash = entriesHash;
    }

    /** The array of this array sort that holds one element everywhere. */
    public static ArrayValue constant(Sort sort, Value element) {
        requireSort(element, sort.element());
        return new ArrayValue(sort, element, HashMap.empty(), 0);
    }

    public static ArrayValue of(Sort sort, Value otherwise, Map<Value, Value> entries) {
        ArrayValue array = constant(sort, otherwise);
        for (Tuple2<Value, Value> entry : entries) {
            array = array.with(entry._1(), entry._2());
        }
        return array;
    }

    private static void requireSort(Value value, Sort expected) {
        if (value.sort() != expected) {
            throw new SortException("expected a value of sort " + expected + ", not " + value.sort());
        }
    }

    /** The element at every index that has no entry. */
    public Value otherwise() {
        return otherwise;
    }

    public Map<Value, Value> entries() {
        return entries;
    }

    public Value get(Value index) {
        return entries.getOrElse(index, otherwise);
    }

    /** This array with one element replaced. */
    public ArrayValue with(Value index, Value element) {
        requireSort(index, sort.index());
        requireSort(element, sort.element());
        int hash = entriesHash - entryHash(index, get(index)) + entryHash(index, element);
        return new ArrayValue(
                sort, otherwise, element.equals(otherwise) ? entries.remove(index) : entries.put(index, element), hash);
    }

    private int entryHash(Value index, Value element) {
        return element.equals(otherwise) ? 0 : (int) Hashing.combine(index.hashCode(), element.hashCode());
    }

    @Override
    public Sort sort() {
        return sort;
    }

    @Override
    public Term term() {
        Term built = term;
        if (built == null) {
            List<Value> indices = new ArrayList<>(entries.keySet().toJavaList());
            indices.sort(ValueOrder::compare);
            built = ArrayOp.constant(sort).apply(otherwise.term());
            for (Value index : indices) {
                built = Terms.store(built, index.term(), get(index).term());
            }
            term = built;
        }
        return built;
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof ArrayValue that
                        && sort == that.sort
                        && entriesHash == that.entriesHash
                        && otherwise.equals(that.otherwise)
                        && entries.equals(that.entries));
    }

    @Override
    public int hashCode() {
        return 31 * entriesHash + otherwise.hashCode();
    }

    @Override
    public String toString() {
        return term().toString();
    }
}
