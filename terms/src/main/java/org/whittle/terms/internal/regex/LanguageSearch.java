package org.whittle.terms.internal.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.internal.regex.Moves.Move;
import org.whittle.terms.internal.regex.Regex.Kind;

/** Decides emptiness, inclusion and equivalence, and finds words, by walking derivatives. It keeps what it has found. */
public final class LanguageSearch {
    /** How many earlier states with the same required parts a new one is compared with. */
    private static final int MOST_COMPARED = 24;

    private final Languages languages;
    private final Moves moves;
    private final Set<Regex> empty = new HashSet<>();
    private final Set<Regex> inhabited = new HashSet<>();
    private final Map<Regex, Optional<LanguageProfile>> profiles = new HashMap<>();

    public LanguageSearch(Languages languages) {
        this.languages = languages;
        this.moves = new Moves(languages);
        empty.add(languages.none());
    }

    public boolean isEmpty(Regex regex) {
        return isEmptyWithin(regex, Long.MAX_VALUE);
    }

    /** Whether a walk of at most this many states shows that the language is empty. */
    public boolean isEmptyWithin(Regex regex, long states) {
        if (!empty.contains(regex) && !isKnownInhabited(regex)) {
            walk(regex, states, false);
        }
        return empty.contains(regex);
    }

    public boolean includes(Regex larger, Regex smaller) {
        return isEmpty(languages.difference(smaller, larger));
    }

    public boolean areEquivalent(Regex left, Regex right) {
        return left == right || (includes(left, right) && includes(right, left));
    }

    /** A word of the language, short but not always shortest; null if there is none. */
    public int @Nullable [] witness(Regex regex) {
        return witnessWithin(regex, Long.MAX_VALUE);
    }

    /** The same, but null also if a walk of this many states finds none. */
    public int @Nullable [] witnessWithin(Regex regex, long states) {
        Visit end = walk(regex, states, true);
        if (end == null) {
            return null;
        }
        int[] word = new int[end.depth];
        for (Visit visit = end; visit.previous != null; visit = visit.previous) {
            word[visit.depth - 1] = visit.chars.sample();
        }
        return word;
    }

    /** A word of this length; null if there is none. */
    public int @Nullable [] witness(Regex regex, int length) {
        CharSet[] allowed = new CharSet[length];
        Arrays.fill(allowed, CharSet.ALL);
        CharSet[] choices = fit(regex, allowed, null);
        if (choices == null) {
            return null;
        }
        int[] word = new int[length];
        for (int i = 0; i < length; i++) {
            word[i] = choices[i].sample();
        }
        return word;
    }

    /**
     * Narrows the characters allowed at each position, so that every word that is left is in the language.
     *
     * @param sameAs for each position, the latest earlier one that must have the same character, or -1. The last of
     *     such positions has the set for all of them. With any such position, a word may be missed.
     * @return null if no word was found
     */
    public CharSet @Nullable [] fit(Regex regex, CharSet[] allowed, int @Nullable [] sameAs) {
        return empty.contains(regex) ? null : new WordFitting(languages, moves, allowed, sameAs).run(regex);
    }

    /** Whether it takes more than so many dead ends to tell if the language has a word of this length. */
    public boolean isHardAt(Regex regex, int length, int deadEnds) {
        CharSet[] allowed = new CharSet[length];
        Arrays.fill(allowed, CharSet.ALL);
        return !regex.plain && new WordFitting(languages, moves, allowed, null).outlasts(regex, deadEnds);
    }

    /** The exact lengths and characters of the words; null if the automaton is too large to be built whole. */
    public @Nullable LanguageProfile profile(Regex regex) {
        Optional<LanguageProfile> profile = profiles.get(regex);
        if (profile == null) {
            profile = Optional.ofNullable(LanguageProfile.of(regex, languages, moves));
            profiles.put(regex, profile);
        }
        return profile.orElse(null);
    }

    private boolean isKnownInhabited(Regex regex) {
        return regex.isNullable() || (regex.plain && regex != languages.none()) || inhabited.contains(regex);
    }

    /** Best first, and among equals the latest first, so that a long word is reached without a flood. */
    private @Nullable Visit walk(Regex start, long mostStates, boolean toTheEnd) {
        Set<Regex> seen = new HashSet<>(List.of(start));
        Map<List<Regex>, List<Regex>> exclusions = new HashMap<>();
        isCovered(start, exclusions);
        PriorityQueue<Visit> open = new PriorityQueue<>();
        open.add(new Visit(start, null, CharSet.EMPTY, 0));
        while (!open.isEmpty()) {
            Visit visit = open.remove();
            if (toTheEnd ? visit.state.isNullable() : isKnownInhabited(visit.state)) {
                inhabited.add(start);
                return visit;
            }
            if (seen.size() > mostStates) {
                return null;
            }
            for (Move move : moves.from(visit.state)) {
                languages.poll();
                if (!empty.contains(move.target())
                        && seen.add(move.target())
                        && !isCovered(move.target(), exclusions)) {
                    open.add(new Visit(move.target(), visit, move.chars(), seen.size()));
                }
            }
        }
        empty.addAll(seen);
        return null;
    }

    /** Whether a state that requires the same and excludes less has been met. If not, this one is recorded. */
    private static boolean isCovered(Regex state, Map<List<Regex>, List<Regex>> exclusions) {
        List<Regex> required = new ArrayList<>();
        Regex excluded = null;
        for (Regex part : state.operands(Kind.INTERSECTION)) {
            if (part.is(Kind.COMPLEMENT)) {
                excluded = part.part(0);
            } else {
                required.add(part);
            }
        }
        if (excluded == null) {
            return false;
        }
        List<Regex> earlier = exclusions.getOrDefault(required, new ArrayList<>());
        exclusions.put(required, earlier);
        for (Regex other : earlier) {
            if (LanguageJunctions.isAmong(other, excluded)) {
                return true;
            }
        }
        for (int i = earlier.size() - 1; i >= 0; i--) {
            if (LanguageJunctions.isAmong(excluded, earlier.get(i))) {
                earlier.remove(i);
            }
        }
        if (earlier.size() < MOST_COMPARED) {
            earlier.add(excluded);
        }
        return false;
    }

    /** A guess at how far the state is from accepting. Each alternative under a complement is one more to escape. */
    static double distance(Regex state) {
        double distance = 0;
        for (Regex part : state.operands(Kind.INTERSECTION)) {
            distance += (double) part.minLength();
            distance += part.is(Kind.COMPLEMENT) ? part.part(0).operands(Kind.UNION).length / 4.0 : 0;
        }
        return distance;
    }

    private static final class Visit implements Comparable<Visit> {
        final Regex state;
        final @Nullable Visit previous;
        final CharSet chars;
        final int depth;
        private final int number;
        private final double distance;

        Visit(Regex state, @Nullable Visit previous, CharSet chars, int number) {
            this.state = state;
            this.previous = previous;
            this.chars = chars;
            this.depth = previous == null ? 0 : previous.depth + 1;
            this.number = number;
            this.distance = state.isNullable() ? -1 : distance(state);
        }

        @Override
        public int compareTo(Visit other) {
            int order = Double.compare(distance, other.distance);
            return order != 0 ? order : Integer.compare(other.number, number);
        }
    }
}
