package org.whittle.terms.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.internal.Hashing;
import org.whittle.terms.internal.strings.StringLiterals;

/**
 * A string of SMT-LIB: a list of code points from 0 to {@link #MAX_CODE_POINT}. One above {@code 0xFFFF} is a single
 * character here and two {@code char}s in Java.
 */
public final class StringValue implements ScalarValue, Comparable<StringValue> {
    /** The last character of SMT-LIB's alphabet. */
    public static final int MAX_CODE_POINT = 0x2FFFF;

    /** The most characters in a value. */
    public static final int MAX_LENGTH = 10_000_000;

    public static final StringValue EMPTY = new StringValue(new int[0], 0);

    /** Up to this length, copying is cheaper than keeping the parts. */
    private static final int LONGEST_COPIED = 256;

    // The code points; or until they are read, the parts to be joined, so that a long chain of joins is not quadratic.
    private volatile Object content;
    private final int length;
    private int hash;

    private StringValue(Object content, int length) {
        this.content = content;
        this.length = length;
    }

    /**
     * The code points of a Java string, in which a surrogate pair is one. Nothing in it is an escape.
     *
     * @throws SortException if one is above {@link #MAX_CODE_POINT}, or there are more than {@link #MAX_LENGTH}
     */
    public static StringValue of(String text) {
        int[] codes = new int[text.codePointCount(0, text.length())];
        int offset = 0;
        for (int i = 0; i < codes.length; i++) {
            codes[i] = text.codePointAt(offset);
            offset += Character.charCount(codes[i]);
        }
        return of(codes);
    }

    /** As {@link #of(String)}, from the code points. */
    public static StringValue of(int... codePoints) {
        int[] codes = codePoints.clone();
        for (int code : codes) {
            if (code < 0 || code > MAX_CODE_POINT) {
                throw new SortException("a character is at most #x2ffff, not #x" + Integer.toHexString(code));
            }
        }
        return new StringValue(codes, checkedLength(codes.length));
    }

    /**
     * These strings, one after another.
     *
     * @throws SortException if that is longer than {@link #MAX_LENGTH}
     */
    public static StringValue join(Iterable<StringValue> strings) {
        List<StringValue> parts = new ArrayList<>();
        long total = 0;
        for (StringValue part : strings) {
            if (part.length > 0) {
                parts.add(part);
                total += part.length;
            }
        }
        if (parts.size() <= 1) {
            return parts.isEmpty() ? EMPTY : parts.get(0);
        }
        StringValue joined = new StringValue(parts.toArray(new StringValue[0]), checkedLength(total));
        if (total <= LONGEST_COPIED) {
            joined.codes();
        }
        return joined;
    }

    private static int checkedLength(long length) {
        if (length > MAX_LENGTH) {
            throw new SortException("a string has at most " + MAX_LENGTH + " characters, not " + length);
        }
        return (int) length;
    }

    private int[] codes() {
        if (content instanceof int[] known) {
            return known;
        }
        int[] codes = new int[length];
        int end = length;
        ArrayDeque<StringValue> pending = new ArrayDeque<>();
        pending.push(this);
        while (!pending.isEmpty()) {
            Object next = pending.pop().content;
            if (next instanceof int[] piece) {
                end -= piece.length;
                System.arraycopy(piece, 0, codes, end, piece.length);
            } else {
                for (StringValue part : (StringValue[]) next) {
                    pending.push(part);
                }
            }
        }
        content = codes;
        return codes;
    }

    /** The number of code points. */
    public int length() {
        return length;
    }

    public int codeAt(int position) {
        return codes()[position];
    }

    public int[] codePoints() {
        return codes().clone();
    }

    /** The code points from the first position up to, but without, the second. */
    public StringValue slice(int from, int to) {
        Objects.checkFromToIndex(from, to, length);
        return to - from == length ? this : new StringValue(Arrays.copyOfRange(codes(), from, to), to - from);
    }

    /** As a Java string. Two surrogates that stand side by side here are one code point there. */
    public String string() {
        return new String(codes(), 0, length);
    }

    @Override
    public Sort sort() {
        return Sort.string();
    }

    /** The order of {@code str.<}: lexicographic, by code point. */
    @Override
    public int compareTo(StringValue other) {
        return Arrays.compare(codes(), other.codes());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof StringValue that && length == that.length && Arrays.equals(codes(), that.codes());
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            long combined = length;
            for (int code : codes()) {
                combined = Hashing.combine(combined, code);
            }
            hash = (int) combined;
        }
        return hash;
    }

    @Override
    public String toString() {
        return StringLiterals.write(codes());
    }
}
