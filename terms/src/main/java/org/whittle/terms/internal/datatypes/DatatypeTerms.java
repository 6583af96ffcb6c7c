package org.whittle.terms.internal.datatypes;

import java.util.List;
import org.whittle.terms.internal.theory.Abbreviation;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.SortAbbreviation;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.TheoryTerms;

/** What datatypes add to the language. */
public final class DatatypeTerms implements TheoryTerms {
    public static final TheoryTerms INSTANCE = new DatatypeTerms();

    private DatatypeTerms() {}

    @Override
    public List<SortKind> sortKinds() {
        return List.of(DatatypeSort.KIND);
    }

    @Override
    public List<Op> operators() {
        return List.of(DatatypeOp.values());
    }

    @Override
    public List<Abbreviation> abbreviations() {
        return List.of(TupleAbbreviation.values());
    }

    @Override
    public List<SortAbbreviation> sortAbbreviations() {
        return List.of(TupleSorts.values());
    }
}
