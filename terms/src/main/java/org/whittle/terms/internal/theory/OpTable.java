package org.whittle.terms.internal.theory;

/** Numbers the operators as their theories load, so that a term can hold its family in a few bits. */
public final class OpTable {
    // An entry is written while its enum is initialised, and so before any term has its number.
    private static final Op[] BY_ID = new Op[Op.LIMIT];

    private static int size;

    private OpTable() {}

    static synchronized int add(Op op) {
        if (size == Op.LIMIT) {
            throw new IllegalStateException("a term has room for " + Op.LIMIT + " families of operators");
        }
        BY_ID[size] = op;
        return size++;
    }

    public static Op get(int id) {
        return BY_ID[id];
    }
}
