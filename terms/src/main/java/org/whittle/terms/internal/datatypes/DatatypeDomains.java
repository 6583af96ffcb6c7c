package org.whittle.terms.internal.datatypes;

import static org.whittle.terms.internal.theory.Domains.MANY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.whittle.terms.Constructor;
import org.whittle.terms.Selector;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.model.DatatypeValue;
import org.whittle.terms.model.Value;

/** Counts and enumerates the values of datatypes, as one part of a {@link Domains}. */
public final class DatatypeDomains {
    private final Domains domains;
    private final Map<Sort, Long> sizes = new HashMap<>();
    private final DatatypeShapes shapes = new DatatypeShapes();
    private final Map<Position, Value> nestedValues = new HashMap<>();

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

    private DatatypeDomains(Domains domains) {
        this.domains = domains;
    }

    public static DatatypeDomains of(Domains domains) {
        DatatypeDomains kept = domains.kept(DatatypeDomains.class);
        return kept != null ? kept : domains.keep(new DatatypeDomains(domains));
    }

    /** The number of values that a constructor builds, or {@link Domains#MANY}. */
    public long size(Constructor constructor) {
        long product = 1;
        for (Selector field : constructor.selectors()) {
            product = Domains.times(product, domains.size(field.range()));
        }
        return product;
    }

    long size(Sort sort) {
        // A datatype that is met again while it is being counted contains itself.
        Long known = sizes.putIfAbsent(sort, MANY);
        if (known != null) {
            return known;
        }
        long sum = 0;
        for (Constructor constructor : sort.datatype().constructors()) {
            long more = size(constructor);
            sum = more > MANY - sum ? MANY : sum + more;
        }
        sizes.put(sort, sum);
        return sum;
    }

    Value valueAt(Sort sort, long ordinal) {
        return size(sort) == MANY && shapes.reachesCycle(sort) ? nestedAt(sort, ordinal) : flatAt(sort, ordinal);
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
            fields[i] = domains.valueAt(field, rest % domains.size(field));
            rest /= domains.size(field);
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
            value = isDefault
                    ? valueAt(shapes.simplest(position.sort), 0)
                    : domains.valueAt(position.sort, position.ordinal);
        }
        for (int i = path.size() - 1; i >= 0; i--) {
            value = wrapped(value, path.get(i).sort);
            nestedValues.put(path.get(i), value);
        }
        return value;
    }

    private boolean isNested(Sort sort) {
        Sort filler = SortKind.of(sort).filler(sort);
        return filler != null ? domains.size(filler) == MANY : sort.isDatatype() && shapes.reachesCycle(sort);
    }

    private Position inside(Position outer) {
        Sort filler = SortKind.of(outer.sort).filler(outer.sort);
        if (filler != null) {
            return new Position(filler, outer.ordinal);
        }
        Selector field = growingField(outer.sort);
        boolean skipsDefault = field.constructor() != shapes.simplest(outer.sort);
        return new Position(field.range(), skipsDefault ? outer.ordinal - 1 : outer.ordinal);
    }

    private Value wrapped(Value inner, Sort sort) {
        if (!sort.isDatatype()) {
            return SortKind.of(sort).filledWith(sort, inner);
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
                .filter(field -> domains.size(field.range()) == MANY);
        return large.find(field -> !shapes.reachesCycle(field.range())).getOrElse(large::head);
    }
}
