package org.whittle.terms;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.internal.Hashing;
import org.whittle.terms.internal.Names;
import org.whittle.terms.internal.arith.NumberSort;
import org.whittle.terms.internal.arrays.ArraySort;
import org.whittle.terms.internal.bags.BagSort;
import org.whittle.terms.internal.bv.BitVectorSort;
import org.whittle.terms.internal.core.BoolSort;
import org.whittle.terms.internal.core.UninterpretedSort;
import org.whittle.terms.internal.datatypes.DatatypeSort;
import org.whittle.terms.internal.datatypes.TupleSorts;
import org.whittle.terms.internal.fp.FloatSort;
import org.whittle.terms.internal.fp.RoundingModeSort;
import org.whittle.terms.internal.sets.SetSort;
import org.whittle.terms.internal.strings.RegexSort;
import org.whittle.terms.internal.strings.SequenceSort;
import org.whittle.terms.internal.strings.StringSort;
import org.whittle.terms.internal.theory.SortKind;

/** The type of a term. Equal sorts are the same object. Later releases add kinds of sort. */
public final class Sort {
    /** The widest bit-vector. */
    public static final int MAX_WIDTH = 1 << 20;

    /** The most bits in the exponent of a float. */
    public static final int MAX_EXPONENT_WIDTH = 30;

    /** The most bits in the significand of a float. */
    public static final int MAX_SIGNIFICAND_WIDTH = 1 << 12;

    /** How deep sorts may nest, as an array of arrays does. Code may recurse on a sort. */
    public static final int MAX_DEPTH = 200;

    /** How many names a sort may have when it is written out. Abbreviations can double that at each step. */
    public static final int MAX_SIZE = 100_000;

    private static final int[] NO_INDICES = {};
    private static final Sort[] NO_ARGUMENTS = {};
    private static final Interner<Sort> TABLE = new Interner<>();
    private static final @Nullable Sort[] NARROW_BIT_VECTORS = new Sort[513];

    public static final Sort BOOL = new Sort(BoolSort.KIND, NO_INDICES, NO_ARGUMENTS);
    public static final Sort INT = new Sort(NumberSort.INT, NO_INDICES, NO_ARGUMENTS);
    public static final Sort REAL = new Sort(NumberSort.REAL, NO_INDICES, NO_ARGUMENTS);

    final SortKind kind;
    final int[] indices;
    private final String name;
    private final Sort[] arguments;
    private final @Nullable DatatypeGroup group;
    private final int hash;
    private final int depth;
    private final int size;
    final long features;
    private volatile @Nullable Datatype datatype;

    private Sort(SortKind kind, int[] indices, Sort... arguments) {
        this(kind, kind.name(), indices, arguments, null);
    }

    private Sort(SortKind kind, String name, int[] indices, Sort[] arguments, @Nullable DatatypeGroup group) {
        this.kind = kind;
        this.name = name;
        this.indices = indices;
        this.arguments = arguments;
        this.group = group;
        long combined = Hashing.combine(Hashing.of(name), indices.length > 0 ? indices[0] : 0);
        for (int i = 1; i < indices.length; i++) {
            combined = Hashing.combine(combined, indices[i]);
        }
        int deepest = 0;
        long names = 1;
        Feature own = kind.feature();
        long used = own == null ? 0 : own.bit;
        for (Sort argument : arguments) {
            if (!argument.kind.mayBeArgument()) {
                throw new SortException(argument + " cannot be an argument of a sort");
            }
            combined = Hashing.combine(combined, argument.hash);
            deepest = Math.max(deepest, argument.depth);
            names += argument.size;
            used |= argument.features;
        }
        if (arguments.length == 1 && arguments[0].isTuple() && kind.feature() == Feature.SETS) {
            used |= Feature.RELATIONS.bit;
        }
        if (deepest == MAX_DEPTH) {
            throw new SortException("sorts nest at most " + MAX_DEPTH + " deep");
        }
        if (names > MAX_SIZE) {
            throw new SortException("a sort has at most " + MAX_SIZE + " names when it is written out");
        }
        this.size = (int) names;
        this.hash = (int) combined;
        this.depth = deepest + 1;
        this.features = used;
    }

    /** Bit-vectors of 1 to {@link #MAX_WIDTH} bits. */
    public static Sort bitVec(long width) {
        if (width < 1 || width > MAX_WIDTH) {
            throw new SortException("a bit-vector has 1 to " + MAX_WIDTH + " bits, not " + width);
        }
        int bits = (int) width;
        Sort sort = bits < NARROW_BIT_VECTORS.length ? NARROW_BIT_VECTORS[bits] : null;
        if (sort == null) {
            sort = TABLE.intern(new Sort(BitVectorSort.KIND, new int[] {bits}, NO_ARGUMENTS));
            if (bits < NARROW_BIT_VECTORS.length) {
                NARROW_BIT_VECTORS[bits] = sort;
            }
        }
        return sort;
    }

    /**
     * The IEEE 754 floats with 2 to {@link #MAX_EXPONENT_WIDTH} bits of exponent, and 2 to {@link #MAX_SIGNIFICAND_WIDTH}
     * of significand, the hidden one included. {@link Floats} has the usual formats.
     */
    public static Sort floatingPoint(int exponentWidth, int significandWidth) {
        FloatSort.checkWidths(exponentWidth, significandWidth);
        return TABLE.intern(new Sort(FloatSort.KIND, new int[] {exponentWidth, significandWidth}, NO_ARGUMENTS));
    }

    /** The five ways in which floats are rounded. */
    public static Sort roundingMode() {
        return TABLE.intern(new Sort(RoundingModeSort.KIND, NO_INDICES, NO_ARGUMENTS));
    }

    public static Sort array(Sort index, Sort element) {
        return TABLE.intern(new Sort(ArraySort.KIND, NO_INDICES, index, element));
    }

    /** The finite sets of elements of a sort. */
    public static Sort set(Sort element) {
        return TABLE.intern(new Sort(SetSort.KIND, NO_INDICES, element));
    }

    /** The strings of code points. */
    public static Sort string() {
        return StringSorts.STRING;
    }

    /** The regular languages of strings, which SMT-LIB calls {@code RegLan}. It cannot be an argument of a sort. */
    public static Sort regex() {
        return StringSorts.REGEX;
    }

    /** Made when first asked for, so that other problems load nothing of strings. */
    private static final class StringSorts {
        static final Sort STRING = new Sort(StringSort.KIND, NO_INDICES, NO_ARGUMENTS);
        static final Sort REGEX = new Sort(RegexSort.KIND, NO_INDICES, NO_ARGUMENTS);
    }

    /** The finite sequences of elements of a sort. */
    public static Sort sequence(Sort element) {
        return TABLE.intern(new Sort(SequenceSort.KIND, NO_INDICES, element));
    }

    /** The datatype whose one constructor has fields of these sorts. See {@link Tuples}. */
    public static Sort tuple(Sort... fields) {
        DatatypeDeclaration declaration = TupleSorts.declaration(fields.length);
        return datatype(DatatypeGroup.ofTuples(declaration), declaration.name(), fields);
    }

    /** The finite sets of tuples with fields of these sorts. */
    public static Sort relation(Sort... columns) {
        return set(tuple(columns));
    }

    /** The finite multisets of elements of a sort. */
    public static Sort bag(Sort element) {
        return TABLE.intern(new Sort(BagSort.KIND, NO_INDICES, element));
    }

    /** A sort about which nothing is known, except that it is not empty. */
    public static Sort uninterpreted(String name, Sort... arguments) {
        return TABLE.intern(new Sort(UninterpretedSort.KIND, name, NO_INDICES, arguments.clone(), null));
    }

    static Sort datatype(DatatypeGroup group, String name, Sort[] arguments) {
        return TABLE.intern(new Sort(DatatypeSort.KIND, name, NO_INDICES, arguments.clone(), group));
    }

    /** The name without arguments or width, such as {@code Array}. */
    public String name() {
        return name;
    }

    public Seq<Sort> arguments() {
        return List.of(arguments);
    }

    /** The same kind of sort over other arguments. */
    public Sort withArguments(Seq<Sort> replacements) {
        if (replacements.size() != arguments.length) {
            throw new SortException("'" + name + "' takes " + arguments.length + " sorts, not " + replacements.size());
        }
        return arguments.length == 0
                ? this
                : TABLE.intern(
                        new Sort(kind, name, indices, replacements.toJavaList().toArray(NO_ARGUMENTS), group));
    }

    public boolean isBool() {
        return this == BOOL;
    }

    /** Whether this is {@link #INT} or {@link #REAL}. */
    public boolean isNumeric() {
        return this == INT || this == REAL;
    }

    public boolean isBitVec() {
        return kind instanceof BitVectorSort;
    }

    public boolean isFloat() {
        return kind instanceof FloatSort;
    }

    public boolean isRoundingMode() {
        return kind instanceof RoundingModeSort;
    }

    public boolean isArray() {
        return kind instanceof ArraySort;
    }

    public boolean isSet() {
        return kind instanceof SetSort;
    }

    public boolean isString() {
        return kind.feature() == Feature.STRINGS && this == string();
    }

    public boolean isRegex() {
        return kind.feature() == Feature.STRINGS && this == regex();
    }

    public boolean isSequence() {
        return kind.feature() == Feature.SEQUENCES;
    }

    /** Whether this is a set of tuples. */
    public boolean isRelation() {
        return isSet() && arguments[0].isTuple();
    }

    /** A tuple sort is a datatype too, and its {@link #arguments} are the sorts of its fields. */
    public boolean isTuple() {
        return group != null && group.isOfTuples;
    }

    public boolean isBag() {
        return kind instanceof BagSort;
    }

    public boolean isUninterpreted() {
        return kind instanceof UninterpretedSort;
    }

    public boolean isDatatype() {
        return kind instanceof DatatypeSort;
    }

    /** The number of bits of a bit-vector sort. */
    public int width() {
        expect(isBitVec(), "a bit-vector");
        return indices[0];
    }

    /** The number of bits in the exponent of a float. */
    public int exponentWidth() {
        expect(isFloat(), "a floating-point");
        return indices[0];
    }

    /** The number of bits in the significand of a float, the hidden one included. */
    public int significandWidth() {
        expect(isFloat(), "a floating-point");
        return indices[1];
    }

    /** The index sort of an array sort. */
    public Sort index() {
        expect(isArray(), "an array");
        return arguments[0];
    }

    /** The element sort of an array, set, bag or sequence sort. */
    public Sort element() {
        expect(isArray() || isSet() || isBag() || isSequence(), "an array, set, bag or sequence");
        return arguments[arguments.length - 1];
    }

    /** The constructors of a datatype sort. */
    public Datatype datatype() {
        Datatype known = datatype;
        return known != null ? known : resolveDatatype();
    }

    private synchronized Datatype resolveDatatype() {
        if (group == null) {
            throw new SortException(this + " is not a datatype sort");
        }
        Datatype known = datatype;
        if (known == null) {
            known = new Datatype(this, group);
            datatype = known;
        }
        return known;
    }

    private void expect(boolean holds, String what) {
        if (!holds) {
            throw new SortException(this + " is not " + what + " sort");
        }
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof Sort that
                        && hash == that.hash
                        && kind == that.kind
                        && Arrays.equals(indices, that.indices)
                        && group == that.group
                        && name.equals(that.name)
                        && Arrays.equals(arguments, that.arguments));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** The sort in SMT-LIB syntax. */
    @Override
    public String toString() {
        if (indices.length > 0) {
            return Names.indexed(name, indices);
        }
        if (arguments.length == 0) {
            return Names.quoted(name);
        }
        StringBuilder text = new StringBuilder("(").append(Names.quoted(name));
        for (Sort argument : arguments) {
            text.append(' ').append(argument);
        }
        return text.append(')').toString();
    }
}
