package org.whittle.terms.internal.bv;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Numerals;
import org.whittle.terms.internal.theory.Abbreviation;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.internal.theory.TheoryTerms;
import org.whittle.terms.internal.theory.Use;
import org.whittle.terms.model.BitVecValue;

/** What bit-vectors add to the language. */
public final class BitVectorTerms implements TheoryTerms {
    public static final TheoryTerms INSTANCE = new BitVectorTerms();

    private BitVectorTerms() {}

    @Override
    public List<SortKind> sortKinds() {
        return List.of(BitVectorSort.KIND);
    }

    @Override
    public List<Op> operators() {
        return List.of(BitVectorOp.values());
    }

    @Override
    public List<Abbreviation> abbreviations() {
        return List.of(BitVectorAbbreviation.values());
    }

    @Override
    public @Nullable Abbreviation numbered(String name) {
        return name.startsWith("bv") && Numerals.isNumeral(name, 2) ? new DecimalLiteral(name) : null;
    }

    /** The conversions relate vectors to integers. */
    @Override
    public List<Theory> buildsOn() {
        return List.of(Theory.ARITH);
    }

    /** {@code (_ bv5 8)}. */
    private record DecimalLiteral(String symbolName) implements Abbreviation {
        @Override
        public Indices indices() {
            return Indices.NUMERALS;
        }

        @Override
        public Term expand(Use use) {
            use.arguments(0);
            use.indices(1);
            int width = Sort.bitVec(use.smallIndex(0)).width();
            return BitVecValue.of(Numerals.natural(symbolName.substring(2), 10), width)
                    .term();
        }
    }
}
