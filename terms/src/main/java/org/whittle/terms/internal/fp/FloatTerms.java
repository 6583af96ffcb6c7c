package org.whittle.terms.internal.fp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.theory.Abbreviation;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.SortAbbreviation;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.internal.theory.TheoryTerms;

/** What floating point adds to the language. */
public final class FloatTerms implements TheoryTerms {
    public static final TheoryTerms INSTANCE = new FloatTerms();

    private FloatTerms() {}

    @Override
    public List<SortKind> sortKinds() {
        return List.of(FloatSort.KIND, RoundingModeSort.KIND);
    }

    @Override
    public List<Op> operators() {
        return List.of(FloatOp.values());
    }

    @Override
    public List<Abbreviation> abbreviations() {
        return FloatAbbreviation.all();
    }

    @Override
    public List<SortAbbreviation> sortAbbreviations() {
        return List.of(
                new FormatName("Float16", 5, 11),
                new FormatName("Float32", 8, 24),
                new FormatName("Float64", 11, 53),
                new FormatName("Float128", 15, 113));
    }

    /** The conversions relate floats to vectors and reals, and the circuits are over vectors. */
    @Override
    public List<Theory> buildsOn() {
        return List.of(Theory.ARITH, Theory.BV);
    }

    private record FormatName(String symbolName, int exponentWidth, int significandWidth) implements SortAbbreviation {
        @Override
        public @Nullable Sort expand(Sort[] arguments) {
            return arguments.length == 0 ? Sort.floatingPoint(exponentWidth, significandWidth) : null;
        }
    }
}
