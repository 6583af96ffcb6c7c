package org.whittle.terms.internal.core;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.internal.Numerals;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.ElementValue;
import org.whittle.terms.model.Value;

/** The sorts of which only a model says how many elements they have. */
public final class UninterpretedSort extends SortKind {
    public static final SortKind KIND = new UninterpretedSort();

    private static final int MOST_DIGITS = 18;

    private UninterpretedSort() {
        super(Theory.CORE, "", 0, 0, Feature.UNINTERPRETED_SORTS);
    }

    @Override
    public Sort instance(int[] indices, Sort[] arguments) {
        throw new SortException("an uninterpreted sort needs a name");
    }

    @Override
    public long size(Sort sort, Domains domains) {
        return domains.givenSize(sort);
    }

    @Override
    public Value valueAt(Sort sort, long ordinal, Domains domains) {
        return ElementValue.of(sort, ordinal);
    }

    @Override
    public boolean isScalar() {
        return true;
    }

    /** A model writes an element as {@code (as @U_0 U)}. */
    @Override
    public @Nullable Value named(String valueName, Sort sort) {
        int number = valueName.lastIndexOf('_') + 1;
        boolean isElement = valueName.startsWith("@")
                && Numerals.isNumeral(valueName, number)
                && valueName.length() - number <= MOST_DIGITS;
        return isElement ? ElementValue.of(sort, Long.parseLong(valueName.substring(number))) : null;
    }

    @Override
    public int compare(Value left, Value right) {
        return Long.compare(((ElementValue) left).number(), ((ElementValue) right).number());
    }

    @Override
    public List<Sort> parts(Sort sort) {
        return List.of();
    }
}
