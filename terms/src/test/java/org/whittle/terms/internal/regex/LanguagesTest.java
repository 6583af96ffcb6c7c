package org.whittle.terms.internal.regex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LanguagesTest {
    private static final int LONGEST = 5;

    /** Expressions name only a and b, so c stands for every other character. */
    private static final List<String> WORDS = words();

    private long work;
    private final Languages languages = new Languages(() -> work++);
    private final LanguageSearch search = new LanguageSearch(languages);

    /** An expression, and its short words as worked out from the definitions. */
    private record Sample(Regex regex, Set<String> words) {}

    private static List<String> words() {
        List<String> words = new ArrayList<>(List.of(""));
        for (int i = 0; words.get(i).length() < LONGEST; i++) {
            for (char next : "abc".toCharArray()) {
                words.add(words.get(i) + next);
            }
        }
        return words;
    }

    private static Set<String> product(Set<String> left, Set<String> right) {
        Set<String> result = new HashSet<>();
        for (String word : WORDS) {
            for (int cut = 0; cut <= word.length(); cut++) {
                if (left.contains(word.substring(0, cut)) && right.contains(word.substring(cut))) {
                    result.add(word);
                }
            }
        }
        return result;
    }

    private Sample sample(Random random, int depth) {
        if (depth == 0 || random.nextInt(8) == 0) {
            String word = List.of("", "a", "b", "ab", "aa", "bab").get(random.nextInt(6));
            return switch (random.nextInt(8)) {
                case 0 -> new Sample(languages.all(), Set.copyOf(WORDS));
                case 1 -> new Sample(languages.anyChar(), Set.of("a", "b", "c"));
                case 2 -> new Sample(languages.range('a', 'b'), Set.of("a", "b"));
                default -> new Sample(word(word), Set.of(word));
            };
        }
        Sample left = sample(random, depth - 1);
        Set<String> words = new HashSet<>(left.words);
        int kind = random.nextInt(8);
        if (kind == 0) {
            words = new HashSet<>(WORDS);
            words.removeAll(left.words);
            return new Sample(languages.complement(left.regex), words);
        }
        if (kind <= 2) {
            return loop(left, random.nextInt(3), random.nextInt(3) == 0 ? Regex.UNBOUNDED : 1 + random.nextInt(4));
        }
        Sample right = sample(random, depth - 1);
        if (kind == 3) {
            words.retainAll(right.words);
            return new Sample(languages.intersection(left.regex, right.regex), words);
        }
        words.addAll(right.words);
        return kind <= 5
                ? new Sample(languages.union(left.regex, right.regex), words)
                : new Sample(languages.concat(left.regex, right.regex), product(left.words, right.words));
    }

    private Sample loop(Sample body, int least, long most) {
        Set<String> words = new HashSet<>();
        Set<String> power = Set.of("");
        for (int count = 0; count <= Math.min(most, LONGEST); count++) {
            words.addAll(count >= least ? power : Set.of());
            power = product(power, body.words);
        }
        return new Sample(languages.loop(body.regex, least, most), words);
    }

    private Regex word(String text) {
        return languages.word(text.codePoints().toArray());
    }

    private boolean matches(Regex regex, String text) {
        return languages.matches(regex, text.codePoints().toArray());
    }

    @Property(tries = 300, seed = "1")
    void matchingFollowsTheDefinitions(@ForAll long seed) {
        Sample sample = sample(new Random(seed), 4);
        Regex mirrored = LanguageImages.reversed(languages, sample.regex);
        for (String word : WORDS) {
            assertEquals(sample.words.contains(word), matches(sample.regex, word), word);
            assertEquals(
                    sample.words.contains(word),
                    matches(mirrored, new StringBuilder(word).reverse().toString()));
        }
    }

    @Property(tries = 300, seed = "2")
    void searchesFindTheWordsThatThereAre(@ForAll long seed) {
        Sample sample = sample(new Random(seed), 4);
        boolean empty = search.isEmpty(sample.regex);
        int[] witness = new LanguageSearch(languages).witness(sample.regex);
        assertEquals(empty, witness == null);
        assertTrue(empty ? sample.words.isEmpty() : languages.matches(sample.regex, witness));
        LanguageProfile profile = search.profile(sample.regex);
        for (int length = 0; length <= 4 * LONGEST; length++) {
            int size = length;
            int[] word = search.witness(sample.regex, length);
            assertTrue(word == null || languages.matches(sample.regex, word));
            if (length <= LONGEST) {
                assertEquals(sample.words.stream().anyMatch(other -> other.length() == size), word != null);
            }
            if (profile != null) {
                assertEquals(word != null, profile.hasLength(length));
                assertEquals(word != null, profile.lengthBelow(length + 1) == length);
                assertEquals(word != null, profile.lengthAbove(length - 1) == length);
            }
        }
        for (String word : sample.words) {
            assertTrue(profile == null || word.chars().allMatch(profile.alphabet()::contains));
        }
    }

    @Test
    void aCountedLoopIsNotUnrolled() {
        Regex many = languages.loop(word("ab"), 1_000_000_000, 1_000_000_000);
        assertEquals(2_000_000_000L, many.minLength());
        assertFalse(search.isEmpty(many));
        assertTrue(search.isEmpty(languages.intersection(many, languages.concat(word("abb"), languages.all()))));
        assertTrue(work < 1000);
    }

    @Test
    void intersectionAndComplementAvoidTheSubsetConstruction() {
        Regex tail = languages.loop(languages.anyChar(), 60, 60);
        Regex withA = languages.concat(List.of(languages.all(), word("a"), tail));
        Regex withB = languages.concat(List.of(languages.all(), word("b"), tail));
        Regex withEither = languages.concat(List.of(languages.all(), languages.range('a', 'b'), tail));
        assertTrue(search.isEmpty(languages.intersection(withA, withB)));
        assertTrue(search.includes(withEither, withA));
        assertFalse(search.includes(withA, withEither));
        assertTrue(work < 2_000_000);
    }

    @Test
    void differentShapesCanBeEquivalent() {
        Regex left = languages.concat(word("a"), languages.star(word("ba")));
        assertTrue(search.areEquivalent(left, languages.concat(languages.star(word("ab")), word("a"))));
        assertFalse(search.areEquivalent(left, languages.star(word("ab"))));
    }

    @Test
    void aPathHoldsTheWordsThatLeadToItsState() {
        Regex pairs = languages.star(word("ab"));
        Regex path = languages.path(pairs, languages.derivative(pairs, 'a'));
        assertTrue(search.areEquivalent(path, languages.concat(pairs, word("a"))));
    }

    @Test
    void deepNestingNeedsNoStack() {
        Regex regex = word("a");
        for (int i = 0; i < 20_000; i++) {
            regex = languages.complement(languages.union(regex, word("b")));
        }
        assertTrue(matches(regex, "a"));
        assertNotNull(search.witness(regex));
        assertNull(search.witness(languages.intersection(regex, word("b"))));
    }
}
