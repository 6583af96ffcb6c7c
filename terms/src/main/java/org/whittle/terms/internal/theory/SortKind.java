package org.whittle.terms.internal.theory;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Feature;
import org.whittle.terms.Operator;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.model.Value;

/**
 * The one declaration of a kind of sort: how it is written, and how its values are counted, listed, ordered and read.
 * A kind is made while {@link Sort} is initialised, so its constructor may use no sort.
 */
public abstract class SortKind {
    private final Theory theory;
    private final String name;
    private final int indexCount;
    private final int argumentCount;
    private final @Nullable Feature feature;

    /** The name is empty if users name the sorts of this kind. */
    protected SortKind(Theory theory, String name, int indexCount, int argumentCount, @Nullable Feature feature) {
        this.theory = theory;
        this.name = name;
        this.indexCount = indexCount;
        this.argumentCount = argumentCount;
        this.feature = feature;
    }

    public static SortKind of(Sort sort) {
        return Hidden.PARTS.kindOf(sort);
    }

    /** One number of an indexed sort: for {@code (_ BitVec 8)}, index 0 is 8. */
    public static int index(Sort sort, int position) {
        return Hidden.PARTS.indexOf(sort, position);
    }

    public final Theory theory() {
        return theory;
    }

    /** Whether the sorts of this kind are declared and named by users. */
    public final boolean isDeclared() {
        return name.isEmpty();
    }

    public final String name() {
        return name;
    }

    public String name(Spelling spelling) {
        return name;
    }

    /** As an error message says it, such as "an array". */
    public String inWords() {
        return name;
    }

    public final int indexCount() {
        return indexCount;
    }

    public final int argumentCount() {
        return argumentCount;
    }

    /** What every term uses whose sort holds one of this kind. */
    public final @Nullable Feature feature() {
        return feature;
    }

    /**
     * The sort that a script writes with this kind's name and the right numbers of indices and arguments.
     *
     * @throws SortException if there is none
     */
    public abstract Sort instance(int[] indices, Sort[] arguments);

    /** The number of values, or {@link Domains#MANY}. */
    public abstract long size(Sort sort, Domains domains);

    /** One value for each ordinal below the size, all different. Ordinal 0 gives the default. */
    public abstract Value valueAt(Sort sort, long ordinal, Domains domains);

    /** Whether the values have no parts, and are the operators of their own literals. */
    public abstract boolean isScalar();

    /** The value of a literal token such as {@code #x0f}; null if it is not one of this kind. */
    public @Nullable Value literal(String token) {
        return null;
    }

    /** The value that is written {@code (as name sort)}; null if there is none. */
    public @Nullable Value named(String valueName, Sort sort) {
        return null;
    }

    /** A total order on the values of one sort. */
    public int compare(Value left, Value right) {
        return left.term().compareTo(right.term());
    }

    /** Whether two values of one sort are equal; null if that cannot be told. */
    public @Nullable Boolean areEqual(Value left, Value right, Semantics model) {
        return left.equals(right);
    }

    /** Whether there are arrays, sets and the like over sorts of this kind. */
    public boolean mayBeArgument() {
        return true;
    }

    /** The sorts of the immediate parts of a value. */
    public List<Sort> parts(Sort sort) {
        return sort.arguments().asJava();
    }

    /** The operators that were declared with the sort, and with which its values are written. */
    public List<Operator> declaredMakers(Sort sort) {
        return List.of();
    }

    /** For a sort of functions, which a binder can have: the one that has these entries, and one result elsewhere. */
    public Value ofTable(Sort sort, Map<Value, Value> entries, Value otherwise) {
        throw new UnsupportedOperationException(sort + " has no tables");
    }

    /** Whether there is a value with no parts, whatever the arguments are. */
    public boolean hasEmptyValue() {
        return false;
    }

    /** The sort of the one part from which {@link #filledWith} makes a value; null if there is no such. */
    public @Nullable Sort filler(Sort sort) {
        return null;
    }

    /** Different parts give different values. */
    public Value filledWith(Sort sort, Value part) {
        throw new UnsupportedOperationException(sort + " has no filler");
    }

    /** Whether one value can be written in ways that differ, so that {@link #canonical} matters. */
    public boolean hasManyForms() {
        return false;
    }

    /** The one form of a value whose parts are canonical. */
    public Value canonical(Value value, Domains domains) {
        return value;
    }
}
