package org.whittle.solver.engine.strings.membership;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.strings.cells.CellPaths;
import org.whittle.solver.engine.strings.cells.Pin;
import org.whittle.solver.engine.strings.words.Expressions;
import org.whittle.solver.engine.strings.words.Offset;
import org.whittle.solver.engine.strings.words.Premises;
import org.whittle.solver.engine.strings.words.StringInferences;
import org.whittle.solver.engine.strings.words.WordClass;
import org.whittle.solver.engine.strings.words.WordClasses;
import org.whittle.solver.engine.strings.words.WordLemmas;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.regex.CharSet;
import org.whittle.terms.internal.regex.LanguageProfile;
import org.whittle.terms.internal.regex.LanguageSearch;
import org.whittle.terms.internal.regex.Languages;
import org.whittle.terms.internal.regex.Regex;

/** Explains why a language has no word of a class's length with the characters that are pinned in it. */
final class PinnedLetters {
    /** Searches spent on dropping pins from the explanation, and as many again on widening those that stay. */
    private static final int MOST_SEARCHES = 60;

    private final WordClasses classes;
    private final CellPaths paths;
    private final WordLemmas lemmas;
    private final Languages languages;
    private final LanguageSearch search;
    private final WordClass word;
    private final List<RegularFact> facts;
    private final Regex language;
    private final CharSet[] letters;
    private int searches;

    PinnedLetters(
            WordClasses classes,
            CellPaths paths,
            WordLemmas lemmas,
            Expressions expressions,
            WordClass word,
            List<RegularFact> facts,
            CharSet[] letters) {
        this.classes = classes;
        this.paths = paths;
        this.lemmas = lemmas;
        this.languages = expressions.languages();
        this.search = expressions.search();
        this.word = word;
        this.facts = facts;
        this.language = RegularFact.intersection(languages, facts);
        this.letters = letters;
    }

    /** Adds a lemma for each pinned character that no word of the language has anywhere. Returns whether there was any. */
    boolean refuteByAlphabet() {
        LanguageProfile profile = search.profile(language);
        long before = lemmas.count();
        for (int i = 0; profile != null && i < letters.length && lemmas.count() < before + MOST_SEARCHES; i++) {
            if (letters[i].isSingleton() && !profile.alphabet().contains(letters[i].first(0))) {
                Premises premises = new Premises();
                CellPaths.Origin origin = Objects.requireNonNull(paths.origin(word.node, i, premises));
                CharSet missing = origin.pin().isLiteral(classes)
                        ? letters[i]
                        : rangeAround(letters[i].first(0), profile.alphabet().complement());
                requireIn(origin.pin(), missing, premises);
                premises.and(RegularFact.needed(languages, facts, fewer -> lacks(fewer, missing)));
                lemmas.clause(StringInferences.LANGUAGE_LETTERS, premises);
                if (origin.pin().isLiteral(classes)) {
                    break;
                }
            }
        }
        return lemmas.count() > before;
    }

    private boolean lacks(Regex other, CharSet characters) {
        LanguageProfile profile = search.profile(other);
        return profile != null && profile.alphabet().intersection(characters).isEmpty();
    }

    /** Adds a lemma against a few of the pins at their places, which are counted from one end if the length is no cause. */
    void refuteByPositions() {
        dropNeedlessPins();
        searches = 0;
        Premises premises = new Premises();
        Map<Integer, Offset> places = new TreeMap<>();
        for (int i = 0; i < letters.length; i++) {
            if (letters[i].isSingleton()) {
                CellPaths.Origin origin = Objects.requireNonNull(paths.origin(word.node, i, premises));
                if (!origin.pin().isLiteral(classes)) {
                    widen(i);
                    requireIn(origin.pin(), letters[i], premises);
                }
                places.put(i, origin.position());
            }
        }
        Offset length = Offset.lengthOf(word.term);
        Regex pattern =
                places.isEmpty() ? null : pattern(Collections.min(places.keySet()), Collections.max(places.keySet()));
        int first = places.isEmpty() ? 0 : Collections.min(places.keySet());
        int afterLast = places.isEmpty() ? 0 : letters.length - 1 - Collections.max(places.keySet());
        Offset start = Offset.ZERO;
        if (pattern != null && excludes(languages.all(), pattern, languages.all())) {
            start = Objects.requireNonNull(places.get(first)).plus(-first);
        } else if (pattern != null && excludes(languages.all(), pattern, anyOfLength(afterLast))) {
            start = length.plus(-letters.length);
        } else if (pattern == null || !excludes(anyOfLength(first), pattern, languages.all())) {
            premises.same(length, Offset.of(letters.length));
        }
        for (Map.Entry<Integer, Offset> place : places.entrySet()) {
            premises.same(place.getValue(), start.plus(place.getKey()));
        }
        lemmas.clause(StringInferences.LANGUAGE_LETTERS, premises.and(RegularFact.premises(facts)));
    }

    private Regex anyOfLength(int length) {
        return languages.loop(languages.anyChar(), length, length);
    }

    private Regex pattern(int first, int last) {
        List<Regex> factors = new ArrayList<>();
        for (int i = first; i <= last; i++) {
            factors.add(languages.chars(letters[i]));
        }
        return languages.concat(factors);
    }

    private boolean excludes(Regex before, Regex pattern, Regex after) {
        Regex words = languages.concat(List.of(before, pattern, after));
        return search.isEmptyWithin(languages.intersection(language, words), LanguageCheck.FEW_STATES);
    }

    private void dropNeedlessPins() {
        IntList pinned = new IntList();
        for (int i = 0; i < letters.length; i++) {
            if (letters[i].isSingleton()) {
                pinned.add(i);
            }
        }
        for (int run = Integer.highestOneBit(pinned.size()); run > 0; run /= 2) {
            for (int end = pinned.size(); end > 0 && searches < MOST_SEARCHES; end -= run) {
                tryWithout(pinned.get(Math.max(0, end - run)), pinned.get(end - 1) + 1);
            }
        }
    }

    private void tryWithout(int from, int to) {
        CharSet[] kept = Arrays.copyOfRange(letters, from, to);
        Arrays.fill(letters, from, to, CharSet.ALL);
        if (!Arrays.equals(kept, 0, kept.length, letters, from, to) && fit() != null) {
            System.arraycopy(kept, 0, letters, from, kept.length);
        }
    }

    private CharSet @Nullable [] fit() {
        searches++;
        return search.fit(language, letters, null);
    }

    /** Replaces the character by a range around it that is just as impossible there. */
    private void widen(int position) {
        CharSet own = letters[position];
        letters[position] = CharSet.ALL;
        while (searches < MOST_SEARCHES) {
            CharSet[] found = fit();
            if (found == null) {
                return;
            }
            letters[position] = rangeAround(own.first(0), letters[position].minus(found[position]));
        }
        letters[position] = own;
    }

    private static CharSet rangeAround(int member, CharSet set) {
        int range = 0;
        while (set.last(range) < member) {
            range++;
        }
        return CharSet.range(set.first(range), set.last(range));
    }

    private void requireIn(Pin pin, CharSet range, Premises premises) {
        Offset code = Offset.of(pin.element(classes));
        if (range.first(0) > 0) {
            premises.atMost(Offset.of(range.first(0)), code);
        }
        if (range.last(0) < CharSet.MAX_CHAR) {
            premises.atMost(code, Offset.of(range.last(0)));
        }
    }
}
