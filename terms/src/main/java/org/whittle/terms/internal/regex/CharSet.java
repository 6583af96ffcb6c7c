package org.whittle.terms.internal.regex;

import java.util.Arrays;
import org.whittle.terms.internal.IntList;

/** An immutable set of code points, as sorted ranges. */
public final class CharSet {
    public static final int MAX_CHAR = 0x2FFFF;
    public static final CharSet EMPTY = new CharSet(new int[0]);
    public static final CharSet ALL = range(0, MAX_CHAR);

    /** Where a witness takes its characters from, best first. */
    private static final int[] READABLE = {'a', 'z', 'A', 'Z', '0', '9', '!', '~', ' ', ' ', 0xA1, 0xD7FF};

    /** The points at which membership changes, ascending: each range's first member, and one past its last. */
    private final int[] edges;

    CharSet(int[] edges) {
        this.edges = edges;
    }

    public static CharSet of(int character) {
        return range(character, character);
    }

    /** Both ends are included. */
    public static CharSet range(int first, int last) {
        return first > last ? EMPTY : new CharSet(new int[] {first, last + 1});
    }

    public boolean isEmpty() {
        return edges.length == 0;
    }

    public boolean isSingleton() {
        return edges.length == 2 && edges[0] + 1 == edges[1];
    }

    public int rangeCount() {
        return edges.length / 2;
    }

    public int first(int range) {
        return edges[2 * range];
    }

    public int last(int range) {
        return edges[2 * range + 1] - 1;
    }

    public boolean contains(int character) {
        return ceiling(character) == character;
    }

    /** The least member that is not below the character, or -1. */
    public int ceiling(int character) {
        int found = Arrays.binarySearch(edges, character);
        int passed = found >= 0 ? found + 1 : -found - 1;
        return passed % 2 == 1 ? character : passed < edges.length ? edges[passed] : -1;
    }

    /** A member of a set that is not empty: a letter or a digit if there is one. */
    public int sample() {
        for (int i = 0; i < READABLE.length; i += 2) {
            int member = ceiling(READABLE[i]);
            if (member >= 0 && member <= READABLE[i + 1]) {
                return member;
            }
        }
        return edges[0];
    }

    public CharSet union(CharSet other) {
        return coveredBy(other, 1);
    }

    public CharSet intersection(CharSet other) {
        return this == ALL ? other : other == ALL ? this : coveredBy(other, 2);
    }

    public CharSet minus(CharSet other) {
        return intersection(other.complement());
    }

    public CharSet complement() {
        IntList flipped = new IntList(edges.length + 2);
        if (!contains(0)) {
            flipped.add(0);
        }
        for (int edge : edges) {
            if (edge != 0 && edge != MAX_CHAR + 1) {
                flipped.add(edge);
            }
        }
        if (!contains(MAX_CHAR)) {
            flipped.add(MAX_CHAR + 1);
        }
        return new CharSet(flipped.toArray());
    }

    /** The characters that are in at least this many of the two sets. */
    private CharSet coveredBy(CharSet other, int needed) {
        int[] result = new int[edges.length + other.edges.length];
        int size = 0;
        int mine = 0;
        int theirs = 0;
        while (mine < edges.length || theirs < other.edges.length) {
            int edge = Math.min(edgeAt(mine), other.edgeAt(theirs));
            mine += edgeAt(mine) == edge ? 1 : 0;
            theirs += other.edgeAt(theirs) == edge ? 1 : 0;
            if ((mine % 2 + theirs % 2 >= needed) != (size % 2 == 1)) {
                result[size++] = edge;
            }
        }
        return new CharSet(Arrays.copyOf(result, size));
    }

    private int edgeAt(int position) {
        return position < edges.length ? edges[position] : Integer.MAX_VALUE;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CharSet set && Arrays.equals(edges, set.edges);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(edges);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("[");
        for (int range = 0; range < rangeCount(); range++) {
            text.append(range == 0 ? "" : " ").append(first(range)).append('-').append(last(range));
        }
        return text.append(']').toString();
    }
}
