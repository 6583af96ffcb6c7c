package org.whittle.terms.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.junit.jupiter.api.Test;

class SuggestionsTest {
    @Test
    void swappedNeighboursAreOneEdit() {
        assertEquals("Int", Suggestions.nearest("Itn", List.of("Real", "Int", "Bool")));
    }

    @Test
    void theOrderOfTheCandidatesDoesNotMatter() {
        assertEquals("xa", Suggestions.nearest("xc", List.of("xb", "xa")));
        assertEquals("xa", Suggestions.nearest("xc", List.of("xa", "xb")));
    }

    @Test
    void aDistantNameIsNotSuggested() {
        assertNull(Suggestions.nearest("y", List.of("x", "length")));
        assertEquals("", Suggestions.didYouMean("width", List.of("length")));
    }
}
