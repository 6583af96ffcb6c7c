package org.whittle.solver.engine.strings.membership;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.strings.words.Expressions;
import org.whittle.terms.Term;
import org.whittle.terms.internal.regex.CharSet;
import org.whittle.terms.internal.regex.LanguageImages;
import org.whittle.terms.internal.regex.LanguageProfile;
import org.whittle.terms.internal.regex.Languages;
import org.whittle.terms.internal.regex.Regex;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.model.StringValue;

/**
 * A language that holds the result of an operator, given languages for its arguments. It may have too many words, so it
 * serves only to refute: after {@code replace_all(x, "<", "lt")} there is no {@code <}, whatever {@code x} is.
 */
final class ResultLanguages {
    private final Expressions expressions;
    private final Languages languages;

    ResultLanguages(Expressions expressions) {
        this.expressions = expressions;
        this.languages = expressions.languages();
    }

    /** Whether {@link #of} knows this term's operator. */
    static boolean covers(Term term) {
        return term.sort().isString()
                && term.family() instanceof StringOp op
                && switch (op) {
                    case CONCAT, AT, SUBSTRING, UPDATE, REVERSE, TO_LOWER, TO_UPPER -> true;
                    case REPLACE, REPLACE_ALL, REPLACE_REGEX, REPLACE_REGEX_ALL -> true;
                    default -> false;
                };
    }

    /** @param ofArgument a language for the string at a position */
    Regex of(Term term, IntFunction<Regex> ofArgument) {
        Regex first = ofArgument.apply(0);
        return switch ((StringOp) term.family()) {
            case CONCAT -> {
                List<Regex> factors = new ArrayList<>(List.of(first));
                for (int i = 1; i < term.arity(); i++) {
                    factors.add(ofArgument.apply(i));
                }
                yield languages.concat(factors);
            }
            case REVERSE -> LanguageImages.reversed(languages, first);
            case TO_LOWER -> substituted(first, characters -> shifted(characters, 'A', 'a'));
            case TO_UPPER -> substituted(first, characters -> shifted(characters, 'a', 'A'));
            case UPDATE -> languages.star(languages.chars(alphabet(first).union(alphabet(ofArgument.apply(2)))));
            case REPLACE, REPLACE_REGEX ->
                languages.union(
                        first, languages.concat(List.of(piecesOf(first), ofArgument.apply(2), piecesOf(first))));
            case REPLACE_ALL, REPLACE_REGEX_ALL -> replacedEverywhere(first, patternOf(term), ofArgument.apply(2));
            default -> piecesOf(first);
        };
    }

    private CharSet alphabet(Regex language) {
        LanguageProfile profile = expressions.search().profile(language);
        return profile == null ? CharSet.ALL : profile.alphabet();
    }

    private Regex piecesOf(Regex language) {
        return languages.star(languages.chars(alphabet(language)));
    }

    private Regex substituted(Regex language, Function<CharSet, Regex> ofCharacters) {
        return LanguageImages.substituted(
                languages, languages.intersection(language, piecesOf(language)), ofCharacters);
    }

    private Regex shifted(CharSet characters, int from, int to) {
        CharSet image = characters.minus(CharSet.range(from, from + 'z' - 'a'));
        for (int letter = 0; letter <= 'z' - 'a'; letter++) {
            image = characters.contains(from + letter) ? image.union(CharSet.of(to + letter)) : image;
        }
        return languages.chars(image);
    }

    /** Null unless the pattern is written out. */
    private @Nullable Regex patternOf(Term replacement) {
        Term pattern = replacement.argument(1);
        return pattern.operator() instanceof StringValue literal
                ? languages.word(literal.codePoints())
                : pattern.sort().isRegex() ? expressions.languageOf(pattern) : null;
    }

    private Regex replacedEverywhere(Regex word, @Nullable Regex pattern, Regex replacement) {
        LanguageProfile single = pattern != null && pattern.maxLength() == 1
                ? expressions.search().profile(pattern)
                : null;
        if (single != null) {
            return substituted(
                    word,
                    characters -> languages.union(
                            languages.chars(characters.minus(single.alphabet())),
                            characters.intersection(single.alphabet()).isEmpty() ? languages.none() : replacement));
        }
        Regex match = pattern == null ? languages.none() : languages.difference(pattern, languages.epsilon());
        Regex kept = languages.difference(piecesOf(word), languages.containing(match));
        return languages.concat(kept, languages.star(languages.concat(replacement, kept)));
    }
}
