package org.whittle.terms.internal.regex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.whittle.terms.internal.regex.Regex.Kind;

/** What becomes of a language when each of its words is changed in the same way. */
public final class LanguageImages {
    private final Languages languages;
    private final Function<CharSet, Regex> ofCharacters;
    private final boolean mirrors;

    private LanguageImages(Languages languages, Function<CharSet, Regex> ofCharacters, boolean mirrors) {
        this.languages = languages;
        this.ofCharacters = ofCharacters;
        this.mirrors = mirrors;
    }

    /** The words read backwards. There may be more, if the expression has a {@link Languages#path} in it. */
    public static Regex reversed(Languages languages, Regex regex) {
        return new LanguageImages(languages, languages::chars, true).of(regex);
    }

    /**
     * The words with each character replaced. There may be more, if the expression has an intersection, a complement or a
     * path in it.
     *
     * @param ofCharacters the words that replace some character of a set
     */
    public static Regex substituted(Languages languages, Regex regex, Function<CharSet, Regex> ofCharacters) {
        return new LanguageImages(languages, ofCharacters, false).of(regex);
    }

    private Regex of(Regex regex) {
        Map<Regex, Regex> images = new HashMap<>();
        Set<Regex> loose = new HashSet<>();
        Deque<Regex> pending = new ArrayDeque<>(List.of(regex));
        while (!pending.isEmpty()) {
            Regex next = pending.peek();
            List<Regex> operands = next.is(Kind.CONCAT) ? Languages.factors(next) : Arrays.asList(next.shape.parts);
            List<Regex> parts = new ArrayList<>();
            for (Regex operand : operands) {
                languages.poll();
                Regex part = images.get(operand);
                if (part == null) {
                    pending.push(operand);
                } else {
                    parts.add(part);
                }
            }
            if (parts.size() == operands.size()) {
                if (!mirrors || next.is(Kind.PATH) || !Collections.disjoint(loose, operands)) {
                    loose.add(next);
                }
                images.put(pending.pop(), rebuild(next, parts, !loose.contains(next)));
            }
        }
        return Objects.requireNonNull(images.get(regex));
    }

    /** @param exact whether the parts' images have no word too many, and different words have different images */
    private Regex rebuild(Regex regex, List<Regex> parts, boolean exact) {
        if (mirrors) {
            Collections.reverse(parts);
        }
        return switch (regex.shape.kind) {
            case EPSILON -> regex;
            case CHARS -> ofCharacters.apply(regex.shape.chars);
            case CONCAT -> languages.concat(parts);
            case UNION -> languages.union(parts);
            case INTERSECTION -> languages.intersection(parts);
            case LOOP -> languages.loop(parts.get(0), regex.shape.least, regex.shape.most);
            case COMPLEMENT, PATH ->
                exact ? languages.complement(parts.get(0)) : languages.star(ofCharacters.apply(CharSet.ALL));
        };
    }
}
