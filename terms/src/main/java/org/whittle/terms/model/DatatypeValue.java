package org.whittle.terms.model;

import io.vavr.collection.Array;
import io.vavr.collection.IndexedSeq;
import org.whittle.terms.Constructor;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;

/** A constructor applied to values. */
public final class DatatypeValue implements Value {
    private final Constructor constructor;
    private final Value[] fields;
    // Comparing by the shared term needs no recursion, however long a list is.
    private final Term term;

    private DatatypeValue(Constructor constructor, Value[] fields, Term term) {
        this.constructor = constructor;
        this.fields = fields;
        this.term = term;
    }

    public static DatatypeValue of(Constructor constructor, Value... fields) {
        Term[] arguments = new Term[fields.length];
        for (int i = 0; i < fields.length; i++) {
            arguments[i] = fields[i].term();
        }
        Term term = constructor.apply(arguments);
        for (int i = 0; i < fields.length; i++) {
            if (term.argument(i) != arguments[i]) {
                throw new SortException("field " + (i + 1) + " of '" + constructor + "' must be Real, not Int");
            }
        }
        return new DatatypeValue(constructor, fields.clone(), term);
    }

    public Constructor constructor() {
        return constructor;
    }

    public IndexedSeq<Value> fields() {
        return Array.of(fields);
    }

    public Value field(int position) {
        return fields[position];
    }

    /** The field with this selector name, which must be one of the constructor's. */
    public Value field(String selectorName) {
        int position = constructor.selectors().indexWhere(selector -> selector.symbolName()
                .equals(selectorName));
        if (position < 0) {
            throw new SortException("'" + constructor + "' has no field '" + selectorName + "'");
        }
        return fields[position];
    }

    @Override
    public Sort sort() {
        return constructor.range();
    }

    @Override
    public Term term() {
        return term;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DatatypeValue that && term == that.term;
    }

    @Override
    public int hashCode() {
        return term.hashCode();
    }

    @Override
    public String toString() {
        return term.toString();
    }
}
