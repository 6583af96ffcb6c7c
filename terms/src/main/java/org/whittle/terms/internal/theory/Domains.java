package org.whittle.terms.internal.theory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.model.Value;

/** Counts and enumerates the values of sorts, given the sizes of the uninterpreted ones. For one thread. */
public final class Domains {
    /** The size of a sort that is infinite, or too large to run out of values. */
    public static final long MANY = Long.MAX_VALUE;

    private final Map<Sort, Long> universes;
    private final long otherUniverses;
    private final Map<Class<?>, Object> notes = new HashMap<>();

    private Domains(Map<Sort, Long> universes, long otherUniverses) {
        this.universes = universes;
        this.otherUniverses = otherUniverses;
    }

    /** Each uninterpreted sort has one element: the sizes that every model reaches. */
    public static Domains smallest() {
        return of(Map.of());
    }

    /** Each uninterpreted sort is infinite: the sizes that no model exceeds. */
    public static Domains largest() {
        return new Domains(Map.of(), MANY);
    }

    /** The listed uninterpreted sorts have these sizes, and the others one element. */
    public static Domains of(Map<Sort, Long> universes) {
        return new Domains(universes, 1);
    }

    /** The number of values, or {@link #MANY}. */
    public long size(Sort sort) {
        return SortKind.of(sort).size(sort, this);
    }

    /** The size that was given for an uninterpreted sort. */
    public long givenSize(Sort sort) {
        return universes.getOrDefault(sort, otherUniverses);
    }

    /** One value for each ordinal below the sort's size, all different. Ordinal 0 gives the default. */
    public Value valueAt(Sort sort, long ordinal) {
        return SortKind.of(sort).valueAt(sort, ordinal, this);
    }

    /** The one form of a value whose parts are canonical. */
    public Value canonical(Value value) {
        return SortKind.of(value.sort()).canonical(value, this);
    }

    /** What a kind of sort has worked out for these sizes and {@link #keep kept}; null if nothing yet. */
    public <T> @Nullable T kept(Class<T> type) {
        return type.cast(notes.get(type));
    }

    public <T> T keep(T note) {
        notes.put(note.getClass(), note);
        return note;
    }

    /** The product of two sizes. */
    public static long times(long left, long right) {
        return left > MANY / right ? MANY : left * right;
    }

    /** A size to the power of another. */
    public static long power(long base, long exponent) {
        long result = 1;
        for (long i = 0; i < exponent && result != MANY && base != 1; i++) {
            result = times(result, base);
        }
        return result;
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

    /** Whether values of the sort may have several forms, of which the sizes decide the canonical one. */
    public static boolean hasManyForms(Sort sort) {
        SortKind kind = SortKind.of(sort);
        if (kind.isScalar() || kind.hasManyForms()) {
            return kind.hasManyForms();
        }
        for (Sort part : sortsIn(sort)) {
            if (SortKind.of(part).hasManyForms()) {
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
            for (Sort part : SortKind.of(found.get(i)).parts(found.get(i))) {
                if (seen.add(part)) {
                    found.add(part);
                }
            }
        }
        return found;
    }
}
