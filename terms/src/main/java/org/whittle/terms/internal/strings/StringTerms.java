package org.whittle.terms.internal.strings;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.internal.theory.Abbreviation;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.SortAbbreviation;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.internal.theory.TheoryTerms;

/** What strings, sequences and regular expressions add to the language. */
public final class StringTerms implements TheoryTerms {
    public static final TheoryTerms INSTANCE = new StringTerms();

    private StringTerms() {}

    @Override
    public List<SortKind> sortKinds() {
        return List.of(StringSort.KIND, SequenceSort.KIND, RegexSort.KIND);
    }

    @Override
    public List<Op> operators() {
        List<Op> operators = new ArrayList<>(List.of(StringOp.values()));
        operators.addAll(List.of(RegexOp.values()));
        return operators;
    }

    @Override
    public List<Abbreviation> abbreviations() {
        return List.of(StringAbbreviation.values());
    }

    @Override
    public List<SortAbbreviation> sortAbbreviations() {
        return List.of(new RegexOfZ3());
    }

    /** Lengths and positions are integers. */
    @Override
    public List<Theory> buildsOn() {
        return List.of(Theory.ARITH);
    }

    private static final class RegexOfZ3 implements SortAbbreviation {
        @Override
        public String symbolName() {
            return "RegEx";
        }

        @Override
        public @Nullable Sort expand(Sort[] arguments) {
            if (arguments.length == 1 && !arguments[0].isString()) {
                throw new SortException("regular expressions are over String, not " + arguments[0]);
            }
            return arguments.length == 1 ? Sort.regex() : null;
        }
    }
}
