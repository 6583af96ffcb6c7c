package org.whittle.terms.internal;

/** Hashes that depend on content alone, so that term order is the same on every run. */
public final class Hashing {
    private Hashing() {}

    public static long combine(long hash, long next) {
        long mixed = (Long.rotateLeft(hash, 23) + next + 0x632BE59BD9B4E019L) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
        return mixed ^ (mixed >>> 32);
    }

    /** Generated names differ in a few digits, on which {@link String#hashCode} collides. */
    public static long of(String text) {
        long hash = 0xCBF29CE484222325L;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * 0x100000001B3L;
        }
        return combine(hash, text.length());
    }
}
