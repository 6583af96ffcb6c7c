package org.whittle.terms.internal.theory;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that one theory adds to the language. */
public interface TheoryTerms {
    List<SortKind> sortKinds();

    List<Op> operators();

    default List<Abbreviation> abbreviations() {
        return List.of();
    }

    default List<SortAbbreviation> sortAbbreviations() {
        return List.of();
    }

    /** The abbreviation for a name that holds a number, as {@code bv5} does; null if it is none of this theory's. */
    default @Nullable Abbreviation numbered(String name) {
        return null;
    }

    default List<Theory> buildsOn() {
        return List.of();
    }
}
