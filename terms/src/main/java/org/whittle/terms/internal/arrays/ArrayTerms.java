package org.whittle.terms.internal.arrays;

import java.util.List;
import org.whittle.terms.internal.theory.Abbreviation;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.SortAbbreviation;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.TheoryTerms;

/** What arrays add to the language. */
public final class ArrayTerms implements TheoryTerms {
    public static final TheoryTerms INSTANCE = new ArrayTerms();

    private ArrayTerms() {}

    @Override
    public List<SortKind> sortKinds() {
        return List.of(ArraySort.KIND);
    }

    @Override
    public List<Op> operators() {
        return List.of(ArrayOp.values());
    }

    @Override
    public List<Abbreviation> abbreviations() {
        return List.of(ArrayAbbreviation.values());
    }

    @Override
    public List<SortAbbreviation> sortAbbreviations() {
        return List.of(CurriedArray.values());
    }
}
