package org.whittle.terms.internal.regex;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.internal.regex.Moves.Move;

/** A depth-first search for a word of a given length, which enters each state at each position once. */
final class WordFitting {
    private static final int MOST_DEAD_ENDS = 4_000_000;

    private final Languages languages;
    private final Moves moves;
    private final CharSet[] allowed;
    private final int @Nullable [] sameAs;
    private final CharSet[] chosen;
    private final Regex[] states;

    /** For each position, how many of its moves have been tried, and the one that was tried first. */
    private final int[] tried;

    private final int[] best;
    private final Set<Long> deadEnds = new HashSet<>();

    WordFitting(Languages languages, Moves moves, CharSet[] allowed, int @Nullable [] sameAs) {
        this.languages = languages;
        this.moves = moves;
        this.allowed = allowed;
        this.sameAs = sameAs;
        this.chosen = new CharSet[allowed.length];
        this.states = new Regex[allowed.length + 1];
        this.tried = new int[allowed.length + 1];
        this.best = new int[allowed.length + 1];
    }

    CharSet @Nullable [] run(Regex start) {
        int position = search(start, MOST_DEAD_ENDS);
        if (position >= 0 && position < allowed.length) {
            throw new RegexLimitException("a regular expression has too many states");
        }
        return position < 0 ? null : chosen;
    }

    /** Whether the search neither finds a word nor fails before it has met so many dead ends. */
    boolean outlasts(Regex start, int mostDeadEnds) {
        int position = search(start, mostDeadEnds);
        return position >= 0 && position < allowed.length;
    }

    /** How far the word has come; -1 if there is none. */
    private int search(Regex start, int mostDeadEnds) {
        states[0] = start;
        int position = isOpen(start, 0) ? 0 : -1;
        while (position >= 0 && position < allowed.length && deadEnds.size() <= mostDeadEnds) {
            if (advance(position)) {
                tried[++position] = 0;
            } else {
                deadEnds.add(key(states[position], position));
                position--;
            }
        }
        return position;
    }

    private boolean advance(int position) {
        List<Move> options = moves.from(states[position]);
        if (tried[position] == 0) {
            best[position] = nearest(options);
        }
        CharSet free = sameAs == null || sameAs[position] < 0 ? allowed[position] : chosen[sameAs[position]];
        while (tried[position] < options.size()) {
            languages.poll();
            Move move = options.get((best[position] + tried[position]++) % options.size());
            CharSet chars = free.intersection(move.chars());
            if (!chars.isEmpty() && isOpen(move.target(), position + 1)) {
                chosen[position] = chars;
                states[position + 1] = move.target();
                return true;
            }
        }
        return false;
    }

    private static int nearest(List<Move> options) {
        int nearest = 0;
        double least = Double.MAX_VALUE;
        for (int i = 0; i < options.size(); i++) {
            double distance = LanguageSearch.distance(options.get(i).target());
            if (distance < least) {
                nearest = i;
                least = distance;
            }
        }
        return nearest;
    }

    private boolean isOpen(Regex state, int position) {
        return position == allowed.length
                ? state.isNullable()
                : state.mayHaveLength(allowed.length - position) && !deadEnds.contains(key(state, position));
    }

    private long key(Regex state, int position) {
        return (long) state.number * (allowed.length + 1) + position;
    }
}
