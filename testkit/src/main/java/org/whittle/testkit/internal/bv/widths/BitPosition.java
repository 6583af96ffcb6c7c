package org.whittle.testkit.internal.bv.widths;

/** A width, or the place of a bit: the offset itself, or the parameter plus the offset. */
record BitPosition(boolean grows, int offset) {
    static BitPosition fixed(int number) {
        return new BitPosition(false, number);
    }

    BitPosition plus(int more) {
        return new BitPosition(grows, offset + more);
    }
}
