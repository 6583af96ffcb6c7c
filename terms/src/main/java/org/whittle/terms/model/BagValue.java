package org.whittle.terms.model;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Bags;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.ValueOrder;

/** A finite multiset. A count may be of any size. */
public final class BagValue implements Value {
    private final Sort sort;
    /** Every count is positive. */
    private final NavigableMap<Value, BigInteger> counts;

    private @Nullable Term term;

    private BagValue(Sort sort, NavigableMap<Value, BigInteger> counts) {
        this.sort = sort;
        this.counts = counts;
    }

    /** The bag of this bag sort with these counts. An element whose count is below one is left out. */
    public static BagValue of(Sort sort, Map<? extends Value, BigInteger> counts) {
        if (!sort.isBag()) {
            throw new SortException(sort + " is not a bag sort");
        }
        BagValue bag = new BagValue(sort, new TreeMap<>(ValueOrder::compare));
        for (Map.Entry<? extends Value, BigInteger> entry : counts.entrySet()) {
            bag.requireElement(entry.getKey());
            if (entry.getValue().signum() > 0) {
                bag.counts.put(entry.getKey(), entry.getValue());
            }
        }
        return bag;
    }

    private void requireElement(Value value) {
        if (value.sort() != sort.element()) {
            throw new SortException("expected a value of sort " + sort.element() + ", not " + value.sort());
        }
    }

    /** The number of copies of the element. */
    public BigInteger count(Value element) {
        requireElement(element);
        return counts.getOrDefault(element, BigInteger.ZERO);
    }

    /** The elements, each once. */
    public Seq<Value> elements() {
        return Vector.ofAll(counts.keySet());
    }

    /** Each element with its count, in the order of {@link #elements}. It cannot be changed. */
    public Map<Value, BigInteger> counts() {
        return Collections.unmodifiableMap(counts);
    }

    /** The sum of all counts. */
    public BigInteger size() {
        BigInteger size = BigInteger.ZERO;
        for (BigInteger count : counts.values()) {
            size = size.add(count);
        }
        return size;
    }

    public boolean isEmpty() {
        return counts.isEmpty();
    }

    @Override
    public Sort sort() {
        return sort;
    }

    @Override
    public Term term() {
        Term built = term;
        if (built == null) {
            List<Term> parts = new ArrayList<>();
            for (Map.Entry<Value, BigInteger> entry : counts.entrySet()) {
                parts.add(Bags.bag(entry.getKey().term(), Terms.integer(entry.getValue())));
            }
            built = parts.isEmpty() ? Bags.emptyBag(sort.element()) : Bags.bagSum(parts.toArray(new Term[0]));
            term = built;
        }
        return built;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof BagValue that && sort == that.sort && counts.equals(that.counts);
    }

    @Override
    public int hashCode() {
        return counts.hashCode();
    }

    @Override
    public String toString() {
        return term().toString();
    }
}
