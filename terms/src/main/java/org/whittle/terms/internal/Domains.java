package org.whittle.terms.internal;

import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.whittle.terms.Constructor;
import org.whittle.terms.Rational;
import org.whittle.terms.Selector;
import org.whittle.terms.Sort;
import org.whittle.terms.model.ArrayValue;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.DatatypeValue;
import org.whittle.terms.model.ElementValue;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.SetValue;
import org.whittle.terms.model.Value;

/** Counts and enumerates the values of sorts, given the sizes of the uninterpreted ones. For one thread. */
public final class Domains {
    /** The size of a sort that is infinite, or too large to run out of values. */
    public static final long MANY = Long.MAX_VALUE;

    private final java.util.Map<Sort, Long> universes;
    private final long otherUniverses;
    private final java.util.Map<Sort, Long> datatypeSizes = new java.util.HashMap<>();
    private final DatatypeShapes shapes = new DatatypeShapes();
    private final java.util.Map<Position, Value> nestedValues = new java.util.HashMap<>();

    /** With methods of its own, since linking a record's takes as long as a small problem does. */
    private record Position(Sort sort, long ordinal) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Position position && position.sort.equals(sort) && position.ordinal == ordinal;
        }

        @Override
        public int hashCode() {
            return 31 * sort.hashCode() + Long.hashCode(ordinal);
        }
    }

    private Domains(java.util.Map<Sort, Long> universes, long otherUniverses) {
        this.universes = universes;
        this.otherUniverses = otherUniverses;
    }

    /** Each uninterpreted sort has one element: the sizes that every model reaches. */
    public static Domains smallest() {
        return of(java.util.Map.of());
    }

    /** Each uninterpreted sort is infinite: the sizes that no model exceeds. */
    public static Domains largest() {
        return new Domains(java.util.Map.of(), MANY);
    }

    /** The listed uninterpreted sorts have these sizes, and the others one element. */
    public static Domains of(java.util.Map<Sort, Long> universes) {
        return new Domains(universes, 1);
    }

    /** The number of values, or {@link #MANY}. */
    public long size(Sort sort) {
        if (sort.isBool()) {
            return 2;
        }
        if (sort.isBitVec()) {
            return sort.width() < Long.SIZE - 1 ? 1L << sort.width() : MANY;
        }
        if (sort.isUninterpreted()) {
            return universes.getOrDefault(sort, otherUniverses);
        }
        if (sort.isArray()) {
            long elements = size(sort.element());
            return elements == 1 ? 1 : power(elements, size(sort.index()));
        }
        if (sort.isSet()) {
            return power(2, size(sort.element()));
        }
        return sort.isDatatype() ? datatypeSize(sort) : MANY;
    }

    /** The number of values that a constructor builds, or {@link #MANY}. */
    public long size(Constructor constructor) {
        long product = 1;
        for (Selector field : constructor.selectors()) {
            product = times(product, size(field.range()));
        }
        return product;
    }

    private long datatypeSize(Sort sort) {
        // A datatype that is met again while it is being counted contains itself.
        Long known = datatypeSizes.putIfAbsent(sort, MANY);
        if (known != null) {
            return known;
        }
        long sum = 0;
        for (Constructor constructor : sort.datatype().constructors()) {
            long more = size(constructor);
            sum = more > MANY - sum ? MANY : sum + more;
        }
        datatypeSizes.put(sort, sum);
        return sum;
    }

    private static long times(long left, long right) {
        return left > MANY / right ? MANY : left * right;
    }

    private static long power(long base, long exponent) {
        long result = 1;
        for (long i = 0; i < exponent && result != MANY; i++) {
            result = times(result, base);
        }
        return result;
    }

    /** One value for each ordinal below the sort's size, all different. Ordinal 0 gives the default. */
    public Value valueAt(Sort sort, long ordinal) {
        if (sort.isBool()) {
            return BoolValue.of(ordinal != 0);
        }
        if (sort.isNumeric()) {
            return NumberValue.of(Rational.of(ordinal), sort);
        }
        if (sort.isBitVec()) {
            return BitVecValue.of(ordinal, sort.width());
        }
        if (sort.isUninterpreted()) {
            return ElementValue.of(sort, ordinal);
        }
        if (sort.isArray()) {
            return arrayAt(sort, ordinal);
        }
        if (sort.isSet()) {
            return setAt(sort, ordinal);
        }
        return size(sort) == MANY && shapes.reachesCycle(sort) ? nestedAt(sort, ordinal) : flatAt(sort, ordinal);
    }

    /** The ordinal's digits, in the base of the element sort's size, are the elements at the first indices. */
    private Value arrayAt(Sort sort, long ordinal) {
        long base = size(sort.element());
        if (base == MANY) {
            return ArrayValue.constant(sort, valueAt(sort.element(), ordinal));
        }
        Map<Value, Value> entries = HashMap.empty();
        long index = 0;
        for (long rest = ordinal; rest > 0; rest /= base) {
            entries = entries.put(valueAt(sort.index(), index++), valueAt(sort.element(), rest % base));
        }
        return canonicalArray(ArrayValue.of(sort, valueAt(sort.element(), 0), entries));
    }

    private Value setAt(Sort sort, long ordinal) {
        List<Value> elements = new ArrayList<>();
        for (long bits = ordinal; bits != 0; bits &= bits - 1) {
            elements.add(valueAt(sort.element(), Long.numberOfTrailingZeros(bits)));
        }
        return SetValue.of(sort, elements);
    }

    private Value flatAt(Sort sort, long ordinal) {
        long rest = ordinal;
        for (Constructor constructor : sort.datatype().constructors()) {
            if (rest < size(constructor)) {
                return valueAt(constructor, rest);
            }
            rest -= size(constructor);
        }
        throw new IndexOutOfBoundsException(sort + " has no value number " + ordinal);
    }

    /** One value of the constructor for each ordinal below its size, all different. */
    public Value valueAt(Constructor constructor, long ordinal) {
        Value[] fields = new Value[constructor.arity()];
        long rest = ordinal;
        for (int i = 0; i < fields.length; i++) {
            Sort field = constructor.selectors().get(i).range();
            fields[i] = valueAt(field, rest % size(field));
            rest /= size(field);
        }
        return DatatypeValue.of(constructor, fields);
    }

    /**
     * Varies one field and leaves the others at their defaults, going round the cycle as often as it takes. Each value
     * is built on an earlier one, so those are kept: the first n cost n steps together.
     */
    private Value nestedAt(Sort outermost, long ordinal) {
        List<Position> path = new ArrayList<>();
        Position position = new Position(outermost, ordinal);
        while (position.ordinal > 0 && isNested(position.sort) && !nestedValues.containsKey(position)) {
            path.add(position);
            position = inside(position);
        }
        Value value = nestedValues.get(position);
        if (value == null) {
            boolean isDefault = position.sort.isDatatype() && isNested(position.sort);
            value = isDefault ? valueAt(shapes.simplest(position.sort), 0) : valueAt(position.sort, position.ordinal);
        }
        for (int i = path.size() - 1; i >= 0; i--) {
            value = wrapped(value, path.get(i).sort);
            nestedValues.put(path.get(i), value);
        }
        return value;
    }

    private boolean isNested(Sort sort) {
        return sort.isArray() ? size(sort.element()) == MANY : sort.isDatatype() && shapes.reachesCycle(sort);
    }

    private Position inside(Position outer) {
        if (outer.sort.isArray()) {
            return new Position(outer.sort.element(), outer.ordinal);
        }
        Selector field = growingField(outer.sort);
        boolean skipsDefault = field.constructor() != shapes.simplest(outer.sort);
        return new Position(field.range(), skipsDefault ? outer.ordinal - 1 : outer.ordinal);
    }

    private Value wrapped(Value inner, Sort sort) {
        if (sort.isArray()) {
            return ArrayValue.constant(sort, inner);
        }
        Selector field = growingField(sort);
        DatatypeValue frame = (DatatypeValue) valueAt(field.constructor(), 0);
        Value[] fields = frame.fields().toJavaList().toArray(new Value[0]);
        fields[field.position()] = inner;
        return DatatypeValue.of(field.constructor(), fields);
    }

    /** A field with many values; one that leads out of the cycle keeps the values shallow. */
    private Selector growingField(Sort sort) {
        var large = sort.datatype()
                .constructors()
                .flatMap(Constructor::selectors)
                .filter(field -> size(field.range()) == MANY);
        return large.find(field -> !shapes.reachesCycle(field.range())).getOrElse(large::head);
    }

    /**
     * The one form of an array whose parts are canonical. Over a finite index sort, entries can outnumber the indices
     * that have the default; the default is then changed to the most frequent element, the least one among equals.
     */
    public ArrayValue canonicalArray(ArrayValue array) {
        int listed = array.entries().size();
        long indices = listed == 0 ? MANY : size(array.sort().index());
        if (indices > 2L * listed) {
            return array;
        }
        java.util.Map<Value, Long> counts = new java.util.HashMap<>();
        counts.put(array.otherwise(), indices - listed);
        array.entries().forEach((index, element) -> counts.merge(element, 1L, Long::sum));
        Value best = array.otherwise();
        long most = indices - listed;
        for (java.util.Map.Entry<Value, Long> count : counts.entrySet()) {
            if (count.getValue() > most || (count.getValue() == most && ValueOrder.compare(count.getKey(), best) < 0)) {
                best = count.getKey();
                most = count.getValue();
            }
        }
        return best.equals(array.otherwise()) ? array : withDefault(array, best, indices);
    }

    private ArrayValue withDefault(ArrayValue array, Value otherwise, long indices) {
        Map<Value, Value> entries = HashMap.empty();
        for (long i = 0; i < indices; i++) {
            Value index = valueAt(array.sort().index(), i);
            entries = entries.put(index, array.get(index));
        }
        return ArrayValue.of(array.sort(), otherwise, entries);
    }

    /** Whether the sort's values hold, at any depth, a value of a sort that passes the test. */
    public static boolean contains(Sort sort, Predicate<Sort> test) {
        for (Sort part : sortsIn(sort)) {
            if (test.test(part)) {
                return true;
            }
        }
        return false;
    }

    /** The sort, and those of the parts of its values at any depth. */
    public static List<Sort> sortsIn(Sort sort) {
        List<Sort> found = new ArrayList<>(List.of(sort));
        Set<Sort> seen = new HashSet<>(found);
        for (int i = 0; i < found.size(); i++) {
            for (Sort part : DatatypeShapes.parts(found.get(i))) {
                if (seen.add(part)) {
                    found.add(part);
                }
            }
        }
        return found;
    }
}
