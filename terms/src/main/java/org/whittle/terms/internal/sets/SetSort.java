package org.whittle.terms.internal.sets;

import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Spelling;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.SetValue;
import org.whittle.terms.model.Value;

/** The finite sets over an element sort. */
public final class SetSort extends SortKind {
    public static final SortKind KIND = new SetSort();

    private SetSort() {
        super(Theory.SETS, "Set", 0, 1, Feature.SETS);
    }

    @Override
    public String name(Spelling spelling) {
        return spelling == Spelling.Z3 ? "FiniteSet" : name();
    }

    @Override
    public String inWords() {
        return "a set";
    }

    @Override
    public Sort instance(int[] indices, Sort[] arguments) {
        return Sort.set(arguments[0]);
    }

    @Override
    public long size(Sort sort, Domains domains) {
        return Domains.power(2, domains.size(sort.element()));
    }

    /** The ordinal's bits say which of the first elements are in. */
    @Override
    public Value valueAt(Sort sort, long ordinal, Domains domains) {
        List<Value> elements = new ArrayList<>();
        for (long bits = ordinal; bits != 0; bits &= bits - 1) {
            elements.add(domains.valueAt(sort.element(), Long.numberOfTrailingZeros(bits)));
        }
        return SetValue.of(sort, elements);
    }

    @Override
    public boolean isScalar() {
        return false;
    }

    @Override
    public boolean hasEmptyValue() {
        return true;
    }
}
