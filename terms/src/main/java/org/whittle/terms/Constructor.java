package org.whittle.terms;

import io.vavr.Tuple2;
import io.vavr.collection.Array;
import io.vavr.collection.IndexedSeq;
import io.vavr.collection.Seq;
import org.whittle.terms.internal.Hashing;
import org.whittle.terms.internal.Names;
import org.whittle.terms.internal.datatypes.DatatypeOp;

/** One way to build a value of a datatype. Equal constructors are the same object. */
public final class Constructor implements Operator {
    private final Sort range;
    private final int position;
    private final String name;
    private final IndexedSeq<Selector> selectors;
    private final Tester tester;

    Constructor(Sort range, int position, String name, Seq<Tuple2<String, Sort>> fields) {
        this.range = range;
        this.position = position;
        this.name = name;
        this.selectors =
                Array.ofAll(fields.zipWithIndex((field, index) -> new Selector(this, index, field._1(), field._2())));
        this.tester = new Tester(this);
    }

    /** The datatype's sort. */
    public Sort range() {
        return range;
    }

    /** Its place among the datatype's constructors, from 0. */
    public int position() {
        return position;
    }

    public int arity() {
        return selectors.size();
    }

    public IndexedSeq<Selector> selectors() {
        return selectors;
    }

    public Tester tester() {
        return tester;
    }

    @Override
    public String symbolName() {
        return name;
    }

    @Override
    public Operator family() {
        return DatatypeOp.CONSTRUCTOR;
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return (int) Hashing.combine(range.hashCode(), position);
    }

    @Override
    public String toString() {
        return Names.quoted(name);
    }
}
