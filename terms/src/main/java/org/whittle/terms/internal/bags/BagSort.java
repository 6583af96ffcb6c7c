package org.whittle.terms.internal.bags;

import java.math.BigInteger;
import java.util.Map;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.BagValue;
import org.whittle.terms.model.Value;

/** The finite multisets over an element sort. */
public final class BagSort extends SortKind {
    public static final SortKind KIND = new BagSort();

    private BagSort() {
        super(Theory.BAGS, "Bag", 0, 1, Feature.BAGS);
    }

    @Override
    public String inWords() {
        return "a bag";
    }

    @Override
    public Sort instance(int[] indices, Sort[] arguments) {
        return Sort.bag(arguments[0]);
    }

    @Override
    public long size(Sort sort, Domains domains) {
        return Domains.MANY;
    }

    /** The ordinal is the count of the first element. */
    @Override
    public Value valueAt(Sort sort, long ordinal, Domains domains) {
        // The element's default may hold the empty bag.
        return BagValue.of(
                sort,
                ordinal == 0 ? Map.of() : Map.of(domains.valueAt(sort.element(), 0), BigInteger.valueOf(ordinal)));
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
