package org.whittle.terms.internal.strings;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.Semantics;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.RegexValue;
import org.whittle.terms.model.Value;

/** The regular languages of strings. */
public final class RegexSort extends SortKind {
    public static final SortKind KIND = new RegexSort();

    private RegexSort() {
        super(Theory.STRINGS, "RegLan", 0, 0, Feature.STRINGS);
    }

    @Override
    public Sort instance(int[] indices, Sort[] arguments) {
        return Sort.regex();
    }

    @Override
    public long size(Sort sort, Domains domains) {
        return Domains.MANY;
    }

    @Override
    public Value valueAt(Sort sort, long ordinal, Domains domains) {
        return ordinal == 0
                ? RegexValue.applying(RegexOp.NONE)
                : RegexValue.applying(RegexOp.OF_STRING, domains.valueAt(Sort.string(), ordinal - 1));
    }

    @Override
    public boolean isScalar() {
        return false;
    }

    @Override
    public @Nullable Boolean areEqual(Value left, Value right, Semantics model) {
        return RegexMeanings.in(model).areEquivalent((RegexValue) left, (RegexValue) right);
    }

    /** Tables and sets need an order on their elements that agrees with equality, and languages have no cheap one. */
    @Override
    public boolean mayBeArgument() {
        return false;
    }
}
