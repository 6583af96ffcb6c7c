package org.whittle.terms.internal.fp;

import java.util.List;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.RoundingModeValue;
import org.whittle.terms.model.Value;

/** The five ways to round. */
public final class RoundingModeSort extends SortKind {
    public static final SortKind KIND = new RoundingModeSort();

    private RoundingModeSort() {
        super(Theory.FP, "RoundingMode", 0, 0, Feature.FLOATS);
    }

    public static List<RoundingModeValue> modes() {
        return List.of(
                RoundingModeValue.NEAREST_EVEN,
                RoundingModeValue.NEAREST_AWAY,
                RoundingModeValue.TOWARD_POSITIVE,
                RoundingModeValue.TOWARD_NEGATIVE,
                RoundingModeValue.TOWARD_ZERO);
    }

    @Override
    public Sort instance(int[] indices, Sort[] arguments) {
        return Sort.roundingMode();
    }

    @Override
    public long size(Sort sort, Domains domains) {
        return modes().size();
    }

    @Override
    public Value valueAt(Sort sort, long ordinal, Domains domains) {
        return modes().get((int) ordinal);
    }

    @Override
    public boolean isScalar() {
        return true;
    }
}
