package org.whittle.terms.model;

import io.vavr.collection.Iterator;
import io.vavr.collection.Seq;
import io.vavr.collection.Stream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sets;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;
import org.whittle.terms.internal.ValueOrder;
import org.whittle.terms.internal.sets.Ranks;

/**
 * A finite set. Consecutive integers, bit-vectors or abstract elements are held as one run, so a set of a billion of
 * them is small; its {@link #term} writes a long run with {@code set.range}.
 */
public final class SetValue implements Value {
    private static final BigInteger LONGEST_LISTED_RUN = BigInteger.valueOf(10_000);

    private final Sort sort;
    /** Rising ranks: the set holds those from each even position up to, but without, the next. */
    private final List<BigInteger> bounds;
    /** The elements that have no rank, in order. */
    private final List<Value> others;

    private @Nullable Term term;

    private interface Operation {
        boolean keeps(boolean inLeft, boolean inRight);
    }

    private SetValue(Sort sort, List<BigInteger> bounds, List<Value> others) {
        this.sort = sort;
        this.bounds = bounds;
        this.others = others;
    }

    /** The set of this set sort that holds these elements. */
    public static SetValue of(Sort sort, Iterable<? extends Value> elements) {
        if (!sort.isSet()) {
            throw new SortException(sort + " is not a set sort");
        }
        TreeSet<BigInteger> ranks = new TreeSet<>();
        TreeSet<Value> others = new TreeSet<>(ValueOrder::compare);
        for (Value element : elements) {
            requireSort(element, sort.element());
            BigInteger rank = Ranks.of(element);
            if (rank == null) {
                others.add(element);
            } else {
                ranks.add(rank);
            }
        }
        List<BigInteger> bounds = new ArrayList<>();
        for (BigInteger rank : ranks) {
            if (!bounds.isEmpty() && bounds.get(bounds.size() - 1).equals(rank)) {
                bounds.remove(bounds.size() - 1);
            } else {
                bounds.add(rank);
            }
            bounds.add(rank.add(BigInteger.ONE));
        }
        return new SetValue(sort, bounds, new ArrayList<>(others));
    }

    /** The whole numbers, unsigned bit-vectors or abstract elements from low to high, both included. */
    public static SetValue range(Value low, Value high) {
        requireSort(high, low.sort());
        BigInteger first = Ranks.of(low);
        BigInteger last = Ranks.of(high);
        if (first == null || last == null) {
            throw new SortException("there is no range from " + low + " to " + high);
        }
        List<BigInteger> bounds = first.compareTo(last) > 0 ? List.of() : List.of(first, last.add(BigInteger.ONE));
        return new SetValue(Sort.set(low.sort()), bounds, List.of());
    }

    private static void requireSort(Value value, Sort expected) {
        if (value.sort() != expected) {
            throw new SortException("expected a value of sort " + expected + ", not " + value.sort());
        }
    }

    public BigInteger size() {
        BigInteger size = BigInteger.valueOf(others.size());
        for (int i = 0; i < bounds.size(); i += 2) {
            size = size.add(runLength(i));
        }
        return size;
    }

    private BigInteger runLength(int position) {
        return bounds.get(position + 1).subtract(bounds.get(position));
    }

    public boolean isEmpty() {
        return bounds.isEmpty() && others.isEmpty();
    }

    public boolean contains(Value element) {
        requireSort(element, sort.element());
        BigInteger rank = Ranks.of(element);
        if (rank == null) {
            return Collections.binarySearch(others, element, ValueOrder::compare) >= 0;
        }
        int found = Collections.binarySearch(bounds, rank);
        return (found >= 0 ? found : -found) % 2 == 0;
    }

    /** The elements, made as they are read. */
    public Seq<Value> elements() {
        return Stream.ofAll(
                Iterator.rangeBy(0, bounds.size(), 2).flatMap(this::run).concat(others.iterator()));
    }

    private Iterator<Value> run(int position) {
        return Iterator.iterate(bounds.get(position), rank -> rank.add(BigInteger.ONE))
                .takeWhile(rank -> rank.compareTo(bounds.get(position + 1)) < 0)
                .map(rank -> Ranks.valueAt(sort.element(), rank));
    }

    /** The set of this many of the first {@link #elements}, or of all if there are fewer. */
    public SetValue take(BigInteger count) {
        List<BigInteger> taken = new ArrayList<>();
        BigInteger missing = count.max(BigInteger.ZERO);
        for (int i = 0; i < bounds.size() && missing.signum() > 0; i += 2) {
            BigInteger length = runLength(i).min(missing);
            taken.add(bounds.get(i));
            taken.add(bounds.get(i).add(length));
            missing = missing.subtract(length);
        }
        return new SetValue(
                sort,
                taken,
                others.subList(0, missing.min(BigInteger.valueOf(others.size())).intValue()));
    }

    public SetValue union(SetValue other) {
        return combine(other, (left, right) -> left || right);
    }

    public SetValue intersection(SetValue other) {
        return combine(other, (left, right) -> left && right);
    }

    public SetValue difference(SetValue other) {
        return combine(other, (left, right) -> left && !right);
    }

    private SetValue combine(SetValue other, Operation operation) {
        requireSort(other, sort);
        return new SetValue(sort, combineRuns(other.bounds, operation), combineOthers(other.others, operation));
    }

    private List<BigInteger> combineRuns(List<BigInteger> right, Operation operation) {
        List<BigInteger> result = new ArrayList<>();
        int passed = 0;
        int passedRight = 0;
        while (passed < bounds.size() || passedRight < right.size()) {
            int order = passed == bounds.size()
                    ? 1
                    : passedRight == right.size() ? -1 : bounds.get(passed).compareTo(right.get(passedRight));
            BigInteger bound = order <= 0 ? bounds.get(passed) : right.get(passedRight);
            passed += order <= 0 ? 1 : 0;
            passedRight += order >= 0 ? 1 : 0;
            if (operation.keeps(passed % 2 == 1, passedRight % 2 == 1) != (result.size() % 2 == 1)) {
                result.add(bound);
            }
        }
        return result;
    }

    private List<Value> combineOthers(List<Value> right, Operation operation) {
        List<Value> result = new ArrayList<>();
        int passed = 0;
        int passedRight = 0;
        while (passed < others.size() || passedRight < right.size()) {
            int order = passed == others.size()
                    ? 1
                    : passedRight == right.size() ? -1 : ValueOrder.compare(others.get(passed), right.get(passedRight));
            if (operation.keeps(order <= 0, order >= 0)) {
                result.add(order <= 0 ? others.get(passed) : right.get(passedRight));
            }
            passed += order <= 0 ? 1 : 0;
            passedRight += order >= 0 ? 1 : 0;
        }
        return result;
    }

    @Override
    public Sort sort() {
        return sort;
    }

    @Override
    public Term term() {
        Term built = term;
        if (built == null) {
            List<Term> parts = parts();
            built = parts.isEmpty() ? Sets.emptySet(sort.element()) : Sets.union(parts.toArray(new Term[0]));
            term = built;
        }
        return built;
    }

    private List<Term> parts() {
        List<Term> parts = new ArrayList<>();
        for (int i = 0; i < bounds.size(); i += 2) {
            if (runLength(i).compareTo(LONGEST_LISTED_RUN) > 0) {
                Value last = Ranks.valueAt(sort.element(), bounds.get(i + 1).subtract(BigInteger.ONE));
                parts.add(
                        Sets.range(Ranks.valueAt(sort.element(), bounds.get(i)).term(), last.term()));
            } else {
                run(i).forEach(element -> parts.add(Sets.singleton(element.term())));
            }
        }
        for (Value element : others) {
            parts.add(Sets.singleton(element.term()));
        }
        return parts;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SetValue that
                && sort == that.sort
                && bounds.equals(that.bounds)
                && others.equals(that.others);
    }

    @Override
    public int hashCode() {
        return 31 * bounds.hashCode() + others.hashCode();
    }

    @Override
    public String toString() {
        return term().toString();
    }
}
