package org.whittle.terms;

import org.whittle.terms.internal.datatypes.DatatypeOp;

/** Asks whether a datatype value was built by one constructor. Equal testers are the same object. */
public final class Tester implements Operator {
    private final Constructor constructor;

    Tester(Constructor constructor) {
        this.constructor = constructor;
    }

    public Constructor constructor() {
        return constructor;
    }

    @Override
    public String symbolName() {
        return "is-" + constructor.symbolName();
    }

    @Override
    public Operator family() {
        return DatatypeOp.TESTER;
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return constructor.hashCode();
    }

    @Override
    public String toString() {
        return "(_ is " + constructor + ")";
    }
}
