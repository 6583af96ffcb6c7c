package org.whittle.terms.internal.regex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An expression of one {@link Languages}, which makes each shape once. Different shapes may have the same language. */
public final class Regex implements Comparable<Regex> {
    /** As a length or a number of repetitions: there is no bound. */
    public static final long UNBOUNDED = Long.MAX_VALUE;

    enum Kind {
        EPSILON,
        /** One character of a set. With the empty set it is the empty language. */
        CHARS,
        /** A head that is no concatenation, and a tail. */
        CONCAT,
        UNION,
        INTERSECTION,
        COMPLEMENT,
        LOOP,
        /** The words by which the derivative of the first part is the second. */
        PATH
    }

    /** All that tells one expression from another. */
    static final class Shape {
        final Kind kind;
        final Regex[] parts;
        final CharSet chars;
        final long least;
        final long most;

        Shape(Kind kind, Regex[] parts, CharSet chars, long least, long most) {
            this.kind = kind;
            this.parts = parts;
            this.chars = chars;
            this.least = least;
            this.most = most;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Shape shape
                    && kind == shape.kind
                    && least == shape.least
                    && most == shape.most
                    && chars.equals(shape.chars)
                    && Arrays.equals(parts, shape.parts);
        }

        @Override
        public int hashCode() {
            long hash = (kind.ordinal() * 31L + chars.hashCode()) * 1_000_003 + least * 8191 + most;
            for (Regex part : parts) {
                hash = (hash + part.number) * 0x9E3779B97F4A7C15L;
            }
            return Long.hashCode(hash);
        }
    }

    final Shape shape;
    final int number;
    final LengthBounds lengths;
    final CharPartition firstChars;

    /** Whether it is built without intersection, complement and paths, and so is not empty unless it looks so. */
    final boolean plain;

    private final boolean nullable;

    /** By block of {@link #firstChars}, as far as they have been asked for. */
    private @Nullable Regex @Nullable [] derivatives;

    Regex(Shape shape, int number, CharPartition firstChars) {
        this.shape = shape;
        this.number = number;
        this.firstChars = firstChars;
        int nullableParts = 0;
        boolean plainParts = true;
        for (Regex part : shape.parts) {
            nullableParts += part.nullable ? 1 : 0;
            plainParts &= part.plain;
        }
        nullable = switch (shape.kind) {
            case EPSILON -> true;
            case CHARS -> false;
            case CONCAT, INTERSECTION -> nullableParts == shape.parts.length;
            case UNION -> nullableParts > 0;
            case COMPLEMENT -> nullableParts == 0;
            case LOOP -> shape.least == 0;
            case PATH -> shape.parts[0] == shape.parts[1];
        };
        plain = plainParts
                && shape.kind != Kind.INTERSECTION
                && shape.kind != Kind.COMPLEMENT
                && shape.kind != Kind.PATH;
        lengths = boundsOf(shape, nullable);
    }

    private static LengthBounds boundsOf(Shape shape, boolean nullable) {
        return switch (shape.kind) {
            case EPSILON -> LengthBounds.ZERO;
            case CHARS -> shape.chars.isEmpty() ? LengthBounds.IMPOSSIBLE : LengthBounds.ONE;
            case CONCAT -> shape.parts[0].lengths.then(shape.parts[1].lengths);
            case LOOP -> shape.parts[0].lengths.repeated(shape.least, shape.most);
            case COMPLEMENT, PATH -> nullable ? LengthBounds.ANY : LengthBounds.POSITIVE;
            case UNION, INTERSECTION -> {
                LengthBounds bounds = shape.parts[0].lengths;
                for (Regex part : shape.parts) {
                    bounds = shape.kind == Kind.UNION ? bounds.or(part.lengths) : bounds.and(part.lengths);
                }
                yield bounds;
            }
        };
    }

    /** Whether the empty word is in the language. */
    public boolean isNullable() {
        return nullable;
    }

    /** No word is shorter. */
    public long minLength() {
        return lengths.min();
    }

    /** No word is longer. It is below {@link #minLength} for {@link Languages#none}. */
    public long maxLength() {
        return lengths.max();
    }

    /** Every word is longer than {@link #minLength} by a multiple of this. */
    public long lengthStride() {
        return lengths.stride();
    }

    /** False only if no word has this length. */
    public boolean mayHaveLength(long length) {
        return lengths.allows(length);
    }

    boolean is(Kind kind) {
        return shape.kind == kind;
    }

    Regex part(int position) {
        return shape.parts[position];
    }

    /** The parts if it is of this kind, and otherwise itself. Not to be changed. */
    Regex[] operands(Kind kind) {
        return is(kind) ? shape.parts : new Regex[] {this};
    }

    Regex head() {
        return is(Kind.CONCAT) ? part(0) : this;
    }

    @Nullable
    Regex knownDerivative(int character) {
        return derivatives == null ? null : derivatives[firstChars.blockOf(character)];
    }

    void keepDerivative(int character, Regex derivative) {
        if (derivatives == null) {
            derivatives = new Regex[firstChars.size()];
        }
        derivatives[firstChars.blockOf(character)] = derivative;
    }

    @Override
    public int compareTo(Regex other) {
        return Integer.compare(number, other.number);
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    /** By order of creation, so that tables are walked alike on every run. */
    @Override
    public int hashCode() {
        return number;
    }

    @Override
    public String toString() {
        return shape.kind + "#" + number;
    }
}
