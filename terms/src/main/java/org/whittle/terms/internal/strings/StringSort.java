package org.whittle.terms.internal.strings;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.StringValue;
import org.whittle.terms.model.Value;

/** The strings of code points. */
public final class StringSort extends SortKind {
    public static final SortKind KIND = new StringSort();

    private static final int LETTERS = 26;

    private StringSort() {
        super(Theory.STRINGS, "String", 0, 0, Feature.STRINGS);
    }

    @Override
    public Sort instance(int[] indices, Sort[] arguments) {
        return Sort.string();
    }

    @Override
    public long size(Sort sort, Domains domains) {
        return Domains.MANY;
    }

    /** The words of small letters, shortest first. */
    @Override
    public Value valueAt(Sort sort, long ordinal, Domains domains) {
        IntList codes = new IntList();
        for (long rest = ordinal; rest > 0; rest = (rest - 1) / LETTERS) {
            codes.add('a' + (int) ((rest - 1) % LETTERS));
        }
        return StringValue.of(codes.toArray());
    }

    @Override
    public boolean isScalar() {
        return true;
    }

    @Override
    public @Nullable Value literal(String token) {
        return token.charAt(0) == '"' ? StringLiterals.read(token) : null;
    }

    @Override
    public int compare(Value left, Value right) {
        return ((StringValue) left).compareTo((StringValue) right);
    }
}
