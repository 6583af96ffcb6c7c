package org.whittle.solver.engine.strings.membership;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.strings.cells.CellGraph;
import org.whittle.solver.engine.strings.cells.Pin;
import org.whittle.solver.engine.strings.words.WordClass;
import org.whittle.terms.internal.regex.CharSet;
import org.whittle.terms.internal.regex.LanguageSearch;
import org.whittle.terms.internal.regex.Regex;

/** Narrows the characters of the free groups, one class after another, until each class is in its language. */
final class CellFilling {
    private final CellGraph cells;
    private final LanguageSearch search;

    /** By group; null where any character will do. */
    final @Nullable CharSet[] allowed;

    CellFilling(CellGraph cells, LanguageSearch search) {
        this.cells = cells;
        this.search = search;
        this.allowed = new CharSet[cells.size()];
    }

    /** What each position of the word may still be. */
    CharSet[] choices(WordClass word) {
        CharSet[] choices = new CharSet[(int) word.length];
        for (int i = 0; i < choices.length; i++) {
            int group = cells.group(word, i);
            Pin pin = cells.pinOf(group);
            choices[i] =
                    pin != null ? CharSet.of(pin.content()) : Objects.requireNonNullElse(allowed[group], CharSet.ALL);
        }
        return choices;
    }

    /** Keeps the word's free cells among these characters, unless that leaves one of them none. */
    void confine(WordClass word, CharSet alphabet) {
        for (int i = 0; i < word.length; i++) {
            int group = cells.group(word, i);
            CharSet fewer = alphabet.intersection(Objects.requireNonNullElse(allowed[group], CharSet.ALL));
            allowed[group] = fewer.isEmpty() ? allowed[group] : fewer;
        }
    }

    /** False, with nothing changed, if no word was found. */
    boolean fit(WordClass word, Regex language) {
        int[] sameAs = new int[(int) word.length];
        Map<Integer, Integer> latest = new HashMap<>();
        for (int i = 0; i < sameAs.length; i++) {
            sameAs[i] = Objects.requireNonNullElse(latest.put(cells.group(word, i), i), -1);
        }
        CharSet[] chosen = search.fit(language, choices(word), sameAs);
        for (int i = 0; chosen != null && i < chosen.length; i++) {
            allowed[cells.group(word, i)] = chosen[i];
        }
        return chosen != null;
    }
}
