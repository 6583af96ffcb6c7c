package org.whittle.terms.internal.core;

import java.util.List;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Abbreviation;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.TheoryTerms;
import org.whittle.terms.internal.theory.Use;

/** What the core adds to the language. */
public final class CoreTerms implements TheoryTerms {
    public static final TheoryTerms INSTANCE = new CoreTerms();

    private CoreTerms() {}

    @Override
    public List<SortKind> sortKinds() {
        return List.of(BoolSort.KIND, UninterpretedSort.KIND);
    }

    @Override
    public List<Op> operators() {
        return List.of(CoreOp.values());
    }

    @Override
    public List<Abbreviation> abbreviations() {
        return List.of(Truth.values());
    }

    private enum Truth implements Abbreviation {
        TRUE,
        FALSE;

        @Override
        public String symbolName() {
            return this == TRUE ? "true" : "false";
        }

        @Override
        public Term expand(Use use) {
            use.arguments(0);
            return Terms.bool(this == TRUE);
        }
    }
}
