package org.whittle.terms.internal.bags;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.SortAbbreviation;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.internal.theory.TheoryTerms;

/** What bags add to the language. */
public final class BagTerms implements TheoryTerms {
    public static final TheoryTerms INSTANCE = new BagTerms();

    private BagTerms() {}

    @Override
    public List<SortKind> sortKinds() {
        return List.of(BagSort.KIND);
    }

    @Override
    public List<Op> operators() {
        return List.of(BagOp.values());
    }

    @Override
    public List<SortAbbreviation> sortAbbreviations() {
        return List.of(new TableSort());
    }

    /** Counts are integers. */
    @Override
    public List<Theory> buildsOn() {
        return List.of(Theory.ARITH);
    }

    /** cvc5's name for a bag of tuples. */
    private static final class TableSort implements SortAbbreviation {
        @Override
        public String symbolName() {
            return "Table";
        }

        @Override
        public @Nullable Sort expand(Sort[] arguments) {
            return arguments.length == 0 ? null : Sort.bag(Sort.tuple(arguments));
        }
    }
}
