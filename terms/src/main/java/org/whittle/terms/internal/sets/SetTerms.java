package org.whittle.terms.internal.sets;

import java.util.List;
import org.whittle.terms.internal.theory.Abbreviation;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.internal.theory.TheoryTerms;

/** What finite sets add to the language. */
public final class SetTerms implements TheoryTerms {
    public static final TheoryTerms INSTANCE = new SetTerms();

    private SetTerms() {}

    @Override
    public List<SortKind> sortKinds() {
        return List.of(SetSort.KIND);
    }

    @Override
    public List<Op> operators() {
        return List.of(SetOp.values());
    }

    @Override
    public List<Abbreviation> abbreviations() {
        return List.of(SetAbbreviation.values());
    }

    /** Sizes and ranges are integers. */
    @Override
    public List<Theory> buildsOn() {
        return List.of(Theory.ARITH);
    }
}
