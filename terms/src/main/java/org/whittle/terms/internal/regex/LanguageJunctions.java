package org.whittle.terms.internal.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.whittle.terms.internal.regex.Regex.Kind;

/** The normal forms of unions and intersections. Each law here merges states that would otherwise multiply. */
final class LanguageJunctions {
    /** How far along a concatenation a suffix that covers it is looked for. */
    private static final int MOST_SKIPPED_FACTORS = 64;

    private final Languages languages;

    LanguageJunctions(Languages languages) {
        this.languages = languages;
    }

    Regex union(List<Regex> alternatives) {
        List<Regex> parts = new ArrayList<>();
        CharSet chars = CharSet.EMPTY;
        for (Regex alternative : alternatives) {
            for (Regex part : alternative.operands(Kind.UNION)) {
                if (part == languages.all()) {
                    return part;
                } else if (!part.is(Kind.CHARS)) {
                    parts.add(part);
                } else if (part != languages.none()) {
                    chars = chars.union(part.shape.chars);
                }
            }
        }
        if (!chars.isEmpty()) {
            parts.add(languages.chars(chars));
        }
        Regex[] sorted = sortedSet(parts.size() > 1 ? joinCounts(parts) : parts);
        List<Regex> kept = new ArrayList<>(sorted.length);
        boolean anyOpen = false;
        for (Regex part : sorted) {
            anyOpen |= part.head() == languages.all();
        }
        for (Regex part : sorted) {
            if (part == languages.all() || (part.is(Kind.COMPLEMENT) && has(sorted, part.part(0)))) {
                return languages.all();
            }
            if (!anyOpen || !hasOpenSuffix(part, sorted)) {
                kept.add(part);
            }
        }
        return kept.size() > 1
                ? languages.node(Kind.UNION, kept.toArray(new Regex[0]))
                : kept.isEmpty() ? languages.none() : kept.get(0);
    }

    /** {@code r{1,3}t | r{4,6}t} is {@code r{1,6}t}. */
    private List<Regex> joinCounts(List<Regex> parts) {
        List<Regex> result = new ArrayList<>(parts.size());
        Map<Long, Integer> places = new HashMap<>();
        for (Regex part : parts) {
            Regex head = part.head();
            Regex tail = languages.tail(part);
            Integer place = head.is(Kind.LOOP)
                    ? places.put((long) head.part(0).number * Integer.MAX_VALUE + tail.number, result.size())
                    : null;
            Regex other = place == null ? head : result.get(place).head();
            if (place == null || !canJoin(head, other)) {
                result.add(part);
                continue;
            }
            long least = Math.min(head.shape.least, other.shape.least);
            Regex joined = languages.loop(head.part(0), least, Math.max(head.shape.most, other.shape.most));
            Regex whole = languages.concat(joined, tail);
            if (whole.head() == joined && languages.tail(whole) == tail) {
                result.set(place, whole);
                places.put((long) head.part(0).number * Integer.MAX_VALUE + tail.number, place);
            } else {
                result.add(part);
            }
        }
        return result;
    }

    private static boolean canJoin(Regex loop, Regex other) {
        return other.is(Kind.LOOP)
                && other.part(0) == loop.part(0)
                && loop.shape.least - 1 <= other.shape.most
                && other.shape.least - 1 <= loop.shape.most;
    }

    /** Whether it is {@code r.*t} with {@code .*t} among the others, which then has all its words. */
    private boolean hasOpenSuffix(Regex regex, Regex[] others) {
        Regex rest = regex;
        for (int skipped = 0; skipped < MOST_SKIPPED_FACTORS && rest.is(Kind.CONCAT); skipped++) {
            rest = rest.part(1);
            if (rest.head() == languages.all() && has(others, rest)) {
                return true;
            }
        }
        return false;
    }

    /** The result has at most one complement among its parts. */
    Regex intersection(List<Regex> conditions) {
        List<Regex> required = new ArrayList<>();
        List<Regex> forbidden = new ArrayList<>();
        boolean nullable = true;
        for (Regex condition : conditions) {
            nullable &= condition.isNullable();
            for (Regex part : condition.operands(Kind.INTERSECTION)) {
                if (part == languages.none()) {
                    return part;
                } else if (part.is(Kind.COMPLEMENT)) {
                    forbidden.add(part.part(0));
                } else if (part != languages.all()) {
                    required.add(part);
                }
            }
        }
        Regex excluded = languages.union(forbidden);
        for (Regex part : required) {
            if (excluded == languages.all() || isAmong(part, excluded)) {
                return languages.none();
            }
        }
        if (excluded != languages.none()) {
            required.add(languages.complement(excluded));
        }
        Regex[] parts = sortedSet(required);
        return parts.length > 1 ? intersect(parts, nullable) : parts.length == 0 ? languages.all() : parts[0];
    }

    private Regex intersect(Regex[] parts, boolean nullable) {
        LengthBounds bounds = parts[0].lengths;
        for (Regex part : parts) {
            bounds = bounds.and(part.lengths);
        }
        if (bounds.isImpossible() || bounds.max() == 0) {
            return nullable ? languages.epsilon() : languages.none();
        }
        CharSet chars = CharSet.ALL;
        for (Regex part : parts) {
            if (part.is(Kind.CHARS)) {
                chars = chars.intersection(part.shape.chars);
            } else if (part.is(Kind.COMPLEMENT) && part.part(0).is(Kind.CHARS)) {
                chars = chars.minus(part.part(0).shape.chars);
            } else {
                return languages.node(Kind.INTERSECTION, parts);
            }
        }
        return languages.chars(chars);
    }

    /** Whether each alternative of the one is an alternative of the other, or a narrower count of one. */
    static boolean isAmong(Regex some, Regex all) {
        Regex[] alternatives = all.operands(Kind.UNION);
        for (Regex alternative : some.operands(Kind.UNION)) {
            if (!has(alternatives, alternative) && !hasWiderCount(alternatives, alternative)) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasWiderCount(Regex[] alternatives, Regex regex) {
        Regex head = regex.head();
        for (int i = 0; i < alternatives.length && head.is(Kind.LOOP); i++) {
            Regex other = alternatives[i].head();
            if (other.is(Kind.LOOP)
                    && other.part(0) == head.part(0)
                    && other.shape.least <= head.shape.least
                    && other.shape.most >= head.shape.most
                    && alternatives[i].shape.kind == regex.shape.kind
                    && (regex == head || alternatives[i].part(1) == regex.part(1))) {
                return true;
            }
        }
        return false;
    }

    private static boolean has(Regex[] sorted, Regex regex) {
        return Arrays.binarySearch(sorted, regex) >= 0;
    }

    private Regex[] sortedSet(List<Regex> parts) {
        Collections.sort(parts);
        Regex[] set = new Regex[parts.size()];
        int size = 0;
        for (Regex part : parts) {
            languages.poll();
            if (size == 0 || set[size - 1] != part) {
                set[size++] = part;
            }
        }
        return Arrays.copyOf(set, size);
    }
}
