package org.whittle.terms.internal.strings;

/** Finds one pattern in texts in linear time, by the borders of its prefixes (Knuth, Morris and Pratt). */
public final class WordSearch {
    private final int[] pattern;
    /** For each length of a prefix, that of its longest proper suffix that is a prefix too. */
    private final int[] borders;

    /** The array is kept. */
    public WordSearch(int[] pattern) {
        this.pattern = pattern;
        this.borders = new int[pattern.length + 1];
        for (int i = 1; i < pattern.length; i++) {
            borders[i + 1] = step(borders[i], pattern[i]);
        }
    }

    private int step(int matched, int letter) {
        int length = matched == pattern.length ? borders[matched] : matched;
        while (length > 0 && pattern[length] != letter) {
            length = borders[length];
        }
        return pattern[length] == letter ? length + 1 : 0;
    }

    /** The first position, from one that is at most the text's length, at which the pattern occurs; -1 if none. */
    public int firstIn(int[] text, int from) {
        int matched = 0;
        int position = from;
        while (matched < pattern.length && position < text.length) {
            matched = step(matched, text[position++]);
        }
        return matched == pattern.length ? position - matched : -1;
    }
}
