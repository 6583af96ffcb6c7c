package org.whittle.terms.internal.arrays;

import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.ValueOrder;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.ArrayValue;
import org.whittle.terms.model.Value;

/** The total maps from an index sort to an element sort. */
public final class ArraySort extends SortKind {
    public static final SortKind KIND = new ArraySort();

    private ArraySort() {
        super(Theory.ARRAYS, "Array", 0, 2, Feature.ARRAYS);
    }

    @Override
    public String inWords() {
        return "an array";
    }

    @Override
    public Sort instance(int[] indices, Sort[] arguments) {
        return Sort.array(arguments[0], arguments[1]);
    }

    @Override
    public long size(Sort sort, Domains domains) {
        long elements = domains.size(sort.element());
        return elements == 1 ? 1 : Domains.power(elements, domains.size(sort.index()));
    }

    /** The ordinal's digits, in the base of the element sort's size, are the elements at the first indices. */
    @Override
    public Value valueAt(Sort sort, long ordinal, Domains domains) {
        long base = domains.size(sort.element());
        if (base == Domains.MANY) {
            return filledWith(sort, domains.valueAt(sort.element(), ordinal));
        }
        Map<Value, Value> entries = HashMap.empty();
        long index = 0;
        for (long rest = ordinal; rest > 0; rest /= base) {
            entries = entries.put(domains.valueAt(sort.index(), index++), domains.valueAt(sort.element(), rest % base));
        }
        return canonical(ArrayValue.of(sort, domains.valueAt(sort.element(), 0), entries), domains);
    }

    @Override
    public boolean isScalar() {
        return false;
    }

    @Override
    public Sort filler(Sort sort) {
        return sort.element();
    }

    @Override
    public Value filledWith(Sort sort, Value part) {
        return ArrayValue.constant(sort, part);
    }

    @Override
    public Value ofTable(Sort sort, java.util.Map<Value, Value> entries, Value otherwise) {
        return ArrayValue.of(sort, otherwise, HashMap.ofAll(entries));
    }

    @Override
    public boolean hasManyForms() {
        return true;
    }

    /**
     * Over a finite index sort, entries can outnumber the indices that have the default; the default is then changed to
     * the most frequent element, the least one among equals.
     */
    @Override
    public Value canonical(Value value, Domains domains) {
        ArrayValue array = (ArrayValue) value;
        int listed = array.entries().size();
        long indices = listed == 0 ? Domains.MANY : domains.size(array.sort().index());
        if (indices > 2L * listed) {
            return array;
        }
        java.util.Map<Value, Long> counts = new java.util.HashMap<>();
        counts.put(array.otherwise(), indices - listed);
        array.entries().forEach((index, element) -> counts.merge(element, 1L, Long::sum));
        Value best = array.otherwise();
        long most = indices - listed;
        for (java.util.Map.Entry<Value, Long> count : counts.entrySet()) {
            if (count.getValue() > most || (count.getValue() == most && ValueOrder.compare(count.getKey(), best) < 0)) {
                best = count.getKey();
                most = count.getValue();
            }
        }
        return best.equals(array.otherwise()) ? array : withDefault(array, best, indices, domains);
    }

    private static ArrayValue withDefault(ArrayValue array, Value otherwise, long indices, Domains domains) {
        Map<Value, Value> entries = HashMap.empty();
        for (long i = 0; i < indices; i++) {
            Value index = domains.valueAt(array.sort().index(), i);
            entries = entries.put(index, array.get(index));
        }
        return ArrayValue.of(array.sort(), otherwise, entries);
    }
}
