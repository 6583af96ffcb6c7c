package org.whittle.terms;

import org.whittle.terms.internal.Hashing;
import org.whittle.terms.internal.Names;
import org.whittle.terms.internal.datatypes.DatatypeOp;
import org.whittle.terms.internal.datatypes.TupleSorts;

/** Reads one field of a datatype value. Equal selectors are the same object. */
public final class Selector implements Operator {
    private final Constructor constructor;
    private final int position;
    private final String name;
    private final Sort range;

    Selector(Constructor constructor, int position, String name, Sort range) {
        this.constructor = constructor;
        this.position = position;
        this.name = name;
        this.range = range;
    }

    public Constructor constructor() {
        return constructor;
    }

    /** Its place among the constructor's fields, from 0. */
    public int position() {
        return position;
    }

    /** The field's sort. */
    public Sort range() {
        return range;
    }

    /** The function that gives this selector its value on the datatype's other constructors. */
    public Symbol fallback() {
        return Symbol.implicit(this, name, new Sort[] {constructor.range()}, range);
    }

    @Override
    public String symbolName() {
        return name;
    }

    @Override
    public Operator family() {
        return DatatypeOp.SELECTOR;
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return (int) Hashing.combine(constructor.hashCode(), position);
    }

    @Override
    public String toString() {
        return constructor.range().isTuple()
                ? Names.indexed(TupleSorts.SELECT, new int[] {position})
                : Names.quoted(name);
    }
}
