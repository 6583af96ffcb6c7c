package org.whittle.terms.internal.arith;

import java.util.List;
import org.whittle.terms.internal.theory.Abbreviation;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.TheoryTerms;

/** What arithmetic adds to the language. */
public final class ArithTerms implements TheoryTerms {
    public static final TheoryTerms INSTANCE = new ArithTerms();

    private ArithTerms() {}

    @Override
    public List<SortKind> sortKinds() {
        return List.of(NumberSort.INT, NumberSort.REAL);
    }

    @Override
    public List<Op> operators() {
        return List.of(ArithOp.values());
    }

    @Override
    public List<Abbreviation> abbreviations() {
        return List.of(ArithAbbreviation.values());
    }
}
