package org.whittle.tactics.internal.arrays;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.TheoryTactics;
import org.whittle.tactics.internal.functions.TableSorts;
import org.whittle.tactics.internal.probes.TheoryTrait;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arrays.ArrayOp;

/** Arrays, as the tactics see them. */
public final class ArrayTactics extends TheoryTactics implements TableSorts {
    public static final TheoryTactics INSTANCE = new ArrayTactics();

    private ArrayTactics() {}

    @Override
    public boolean has(TheoryTrait trait) {
        return trait == TheoryTrait.INVERTIBLE;
    }

    @Override
    public TableSorts tables() {
        return this;
    }

    @Override
    public boolean isRead(Term term) {
        return term.is(ArrayOp.SELECT);
    }

    @Override
    public boolean isWrite(Term term) {
        return term.is(ArrayOp.STORE);
    }

    @Override
    public Term satisfying(Term read, Term result, @Nullable Term earlier) {
        return earlier == null
                ? Terms.constArray(read.argument(0).sort().index(), result)
                : Terms.store(earlier, read.argument(1), result);
    }

    /** A constant array that equals another with one element stored shows that there is only one index. */
    @Override
    public List<Sort> rangedOverBy(Sort sort) {
        return List.of(sort.index());
    }
}
