package org.whittle.terms.internal.relations;

import java.util.List;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.SortAbbreviation;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.internal.theory.TheoryTerms;

/** What relations add to the language. Their sorts are those of sets. */
public final class RelationTerms implements TheoryTerms {
    public static final TheoryTerms INSTANCE = new RelationTerms();

    private RelationTerms() {}

    @Override
    public List<SortKind> sortKinds() {
        return List.of();
    }

    @Override
    public List<Op> operators() {
        return List.of(RelationOp.values());
    }

    @Override
    public List<SortAbbreviation> sortAbbreviations() {
        return List.of(new RelationSort());
    }

    @Override
    public List<Theory> buildsOn() {
        return List.of(Theory.DATATYPES, Theory.SETS);
    }

    private static final class RelationSort implements SortAbbreviation {
        @Override
        public String symbolName() {
            return "Relation";
        }

        @Override
        public Sort expand(Sort[] arguments) {
            return Sort.relation(arguments);
        }
    }
}
