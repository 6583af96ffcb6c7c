package org.whittle.terms.model;

import io.vavr.collection.IndexedSeq;
import io.vavr.collection.Vector;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sequences;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;

/** A finite sequence. */
public final class SequenceValue implements Value {
    /** The most elements in a value. */
    public static final int MAX_LENGTH = StringValue.MAX_LENGTH;

    private final Sort sort;
    private final Vector<Value> elements;
    private @Nullable Term term;

    private SequenceValue(Sort sort, Vector<Value> elements) {
        this.sort = sort;
        this.elements = elements;
    }

    /** The sequence of this sequence sort that has these elements, of which there are at most {@link #MAX_LENGTH}. */
    public static SequenceValue of(Sort sort, Iterable<? extends Value> elements) {
        if (!sort.isSequence()) {
            throw new SortException(sort + " is not a sequence sort");
        }
        Vector<Value> listed = Vector.ofAll(elements);
        for (Value element : listed) {
            requireSort(element, sort.element());
        }
        checkLength(listed.size());
        return new SequenceValue(sort, listed);
    }

    private static void requireSort(Value value, Sort expected) {
        if (value.sort() != expected) {
            throw new SortException("expected a value of sort " + expected + ", not " + value.sort());
        }
    }

    private static void checkLength(int length) {
        if (length > MAX_LENGTH) {
            throw new SortException("a sequence has at most " + MAX_LENGTH + " elements, not " + length);
        }
    }

    public int length() {
        return elements.size();
    }

    public Value get(int position) {
        return elements.get(position);
    }

    public IndexedSeq<Value> elements() {
        return elements;
    }

    /** The elements from the first position up to, but without, the second. */
    public SequenceValue slice(int from, int to) {
        Objects.checkFromToIndex(from, to, length());
        return new SequenceValue(sort, elements.slice(from, to));
    }

    /** This sequence and then the other. That takes time for the shorter one only. */
    public SequenceValue concat(SequenceValue other) {
        requireSort(other, sort);
        checkLength(length() + other.length());
        return new SequenceValue(
                sort,
                length() >= other.length() ? elements.appendAll(other.elements) : other.elements.prependAll(elements));
    }

    @Override
    public Sort sort() {
        return sort;
    }

    @Override
    public Term term() {
        Term built = term;
        if (built == null) {
            built = Sequences.sequence(sort.element(), elements.map(Value::term));
            term = built;
        }
        return built;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SequenceValue that && sort == that.sort && elements.equals(that.elements);
    }

    @Override
    public int hashCode() {
        return elements.hashCode();
    }

    @Override
    public String toString() {
        return term().toString();
    }
}
