package org.whittle.terms.internal.strings;

import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.SequenceValue;
import org.whittle.terms.model.Value;

/** The finite sequences over an element sort. */
public final class SequenceSort extends SortKind {
    public static final SortKind KIND = new SequenceSort();

    /** Few, so that listing the values of a datatype that holds sequences of itself does not recurse far. */
    private static final int LISTED_ELEMENTS = 8;

    private SequenceSort() {
        super(Theory.STRINGS, "Seq", 0, 1, Feature.SEQUENCES);
    }

    @Override
    public String inWords() {
        return "a sequence";
    }

    @Override
    public Sort instance(int[] indices, Sort[] arguments) {
        return Sort.sequence(arguments[0]);
    }

    @Override
    public long size(Sort sort, Domains domains) {
        return Domains.MANY;
    }

    /** The words over the first few elements, shortest first. */
    @Override
    public Value valueAt(Sort sort, long ordinal, Domains domains) {
        List<Value> elements = new ArrayList<>();
        long base = ordinal == 0 ? 1 : Math.min(LISTED_ELEMENTS, domains.size(sort.element()));
        for (long rest = ordinal; rest > 0; rest = (rest - 1) / base) {
            elements.add(domains.valueAt(sort.element(), (rest - 1) % base));
        }
        return SequenceValue.of(sort, elements);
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
