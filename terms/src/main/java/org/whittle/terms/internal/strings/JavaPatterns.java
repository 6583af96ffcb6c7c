package org.whittle.terms.internal.strings;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Regexes;
import org.whittle.terms.Term;
import org.whittle.terms.internal.regex.CharSet;

/** Reads a pattern that {@link Pattern} has accepted, so it has no syntax errors to find. */
public final class JavaPatterns {
    private static final int DEEPEST_GROUP = 100;
    private static final String FLAG_LETTERS = "idmsuxUc";
    private static final int[] FLAG_BITS = {
        Pattern.CASE_INSENSITIVE,
        Pattern.UNIX_LINES,
        Pattern.MULTILINE,
        Pattern.DOTALL,
        Pattern.UNICODE_CASE,
        Pattern.COMMENTS,
        Pattern.UNICODE_CHARACTER_CLASS | Pattern.UNICODE_CASE,
        Pattern.CANON_EQ
    };

    private static final Pattern QUOTATION = Pattern.compile("(?s)\\\\Q(.*?)(?:\\\\E|\\z)|\\\\.");
    private static final Pattern REPETITION = Pattern.compile("[*+?]|\\{(\\d+)(,)?(\\d+)?}");
    private static final Pattern GROUP_START = Pattern.compile("\\((?:\\?(?:<[=!]|<\\w+>|[=!>]|[a-zA-Z-]*[:)]))?");
    private static final Pattern ESCAPE =
            Pattern.compile("(?s)\\\\(?:0(?:[0-3][0-7]{2}|[0-7]{1,2})|[xpPN]\\{[^}]*}|x..|[cpP]."
                    + "|u[dD][89abAB]..\\\\u[dD][c-fC-F]..|u....|.)");

    /** What is known of the text before the present place. Of two ways to get there, the later constant holds. */
    private enum Behind {
        NOTHING,
        NO_RETURN,
        ANYTHING;

        Behind or(Behind other) {
            return compareTo(other) >= 0 ? this : other;
        }
    }

    private final String pattern;
    private final JavaCharacters characters = new JavaCharacters();
    private int position;
    private int flags;
    private int depth;
    private Behind behind = Behind.NOTHING;

    private JavaPatterns(String pattern, int flags) {
        this.pattern = pattern;
        setFlags(flags);
    }

    /** See {@link Regexes#fromJava(String, int)}. */
    public static Term translate(String pattern, int flags) {
        Pattern.compile(pattern, flags);
        String plain = (flags & Pattern.LITERAL) != 0 ? escaped(pattern) : withoutQuotations(pattern);
        return new JavaPatterns(plain, flags & ~Pattern.LITERAL)
                .alternatives()
                .followedBy()
                .apply(RegexTerms.EPSILON);
    }

    private static String withoutQuotations(String pattern) {
        return QUOTATION
                .matcher(pattern)
                .replaceAll(match ->
                        Matcher.quoteReplacement(match.group(1) == null ? match.group() : escaped(match.group(1))));
    }

    private static String escaped(String text) {
        return text.codePoints()
                .mapToObj(code -> "\\x{" + Integer.toHexString(code) + "}")
                .collect(Collectors.joining());
    }

    private PatternSyntaxException refusal(String construct, int where) {
        return new PatternSyntaxException("Cannot translate " + construct, pattern, where);
    }

    private void setFlags(int next) {
        if ((next & (Pattern.COMMENTS | Pattern.CANON_EQ)) != 0) {
            throw refusal((next & Pattern.COMMENTS) != 0 ? "the flag COMMENTS" : "the flag CANON_EQ", position);
        }
        flags = next;
    }

    private boolean isAt(char expected) {
        return position < pattern.length() && pattern.charAt(position) == expected;
    }

    private boolean take(char expected) {
        boolean isThere = isAt(expected);
        position += isThere ? 1 : 0;
        return isThere;
    }

    private @Nullable MatchResult take(Pattern token) {
        Matcher matcher = token.matcher(pattern).region(position, pattern.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher;
    }

    private JavaFragment alternatives() {
        Behind before = behind;
        Behind after = Behind.NOTHING;
        List<JavaFragment> choices = new ArrayList<>();
        do {
            behind = before;
            List<JavaFragment> parts = new ArrayList<>();
            while (position < pattern.length() && !isAt('|') && !isAt(')')) {
                parts.add(repeatedAtom());
            }
            choices.add(JavaFragment.sequence(parts));
            after = after.or(behind);
        } while (take('|'));
        behind = after;
        return JavaFragment.choice(choices);
    }

    private JavaFragment repeatedAtom() {
        Behind before = behind;
        JavaFragment atom = atom();
        MatchResult repetition = take(REPETITION);
        if (repetition == null) {
            return atom;
        }
        if (isAt('+')) {
            throw refusal("a possessive quantifier", position);
        }
        // A reluctant quantifier matches the same whole strings as a greedy one.
        take('?');
        String sign = repetition.group();
        int least = repetition.group(1) != null ? Integer.parseInt(repetition.group(1)) : sign.equals("+") ? 1 : 0;
        behind = least == 0 ? behind.or(before) : behind;
        if (sign.equals("?") && atom.plain() == null) {
            return JavaFragment.choice(List.of(atom, JavaFragment.of(RegexTerms.EPSILON)));
        }
        if (atom.plain() == null) {
            throw refusal("an anchor or a lookahead inside a repetition", repetition.start());
        }
        return JavaFragment.of(repeated(atom.plain(), least, repetition));
    }

    private static Term repeated(Term body, int least, MatchResult repetition) {
        return switch (repetition.group()) {
            case "?" -> Regexes.optional(body);
            case "*" -> Regexes.star(body);
            case "+" -> Regexes.plus(body);
            default -> {
                if (repetition.group(3) != null) {
                    yield Regexes.loop(least, Integer.parseInt(repetition.group(3)), body);
                }
                Term power = Regexes.rePower(least, body);
                yield repetition.group(2) == null ? power : Regexes.reConcat(power, Regexes.star(body));
            }
        };
    }

    private JavaFragment atom() {
        int start = position;
        int code = pattern.codePointAt(start);
        if (code == '(' || code == '\\') {
            String token = Objects.requireNonNull(take(code == '(' ? GROUP_START : ESCAPE))
                    .group();
            return code == '(' ? group(token, start) : escape(token, start);
        }
        position = code == '[' ? JavaCharacters.endOfClass(pattern, start, flags) : start + Character.charCount(code);
        return switch (code) {
            case '[', '.' -> oneOf(characters.matchedBy(pattern.substring(start, position), flags));
            case '{' -> throw refusal("a quantifier that follows no character or group", start);
            case '^', '$' -> {
                if ((flags & Pattern.MULTILINE) != 0) {
                    throw refusal("an anchor under the flag MULTILINE", start);
                }
                yield code == '^' ? beginning(start) : endOfLastLine(start);
            }
            default -> character(code, start);
        };
    }

    private JavaFragment group(String opening, int start) {
        switch (opening) {
            case "(?<=", "(?<!" -> throw refusal("a lookbehind", start);
            case "(?>" -> throw refusal("an atomic group", start);
            default -> {}
        }
        int outerFlags = flags;
        if (opening.endsWith(":") || opening.endsWith(")")) {
            changeFlags(opening.substring(2, opening.length() - 1));
        }
        if (opening.endsWith(")")) {
            if (isAt('{')) {
                throw refusal("a quantifier that follows no character or group", position);
            }
            return JavaFragment.of(RegexTerms.EPSILON);
        }
        if (++depth > DEEPEST_GROUP) {
            throw refusal("groups nested more than " + DEEPEST_GROUP + " deep", start);
        }
        Behind before = behind;
        JavaFragment body = alternatives();
        take(')');
        depth--;
        flags = outerFlags;
        if (!opening.equals("(?=") && !opening.equals("(?!")) {
            return body;
        }
        behind = before;
        Term ahead = body.followedBy().apply(Regexes.anyString());
        return JavaFragment.ahead(opening.equals("(?=") ? ahead : Regexes.reComplement(ahead));
    }

    private void changeFlags(String letters) {
        int minus = letters.indexOf('-');
        for (int i = 0; i < letters.length(); i++) {
            int bits = i == minus ? 0 : FLAG_BITS[FLAG_LETTERS.indexOf(letters.charAt(i))];
            setFlags(minus >= 0 && i > minus ? flags & ~bits : flags | bits);
        }
    }

    private JavaFragment escape(String token, int start) {
        int code = token.codePointAt(1);
        if (token.startsWith("\\x{")) {
            return character(Integer.parseInt(token.substring(3, token.length() - 1), 16), start);
        }
        return switch (code) {
            case '1', '2', '3', '4', '5', '6', '7', '8', '9', 'k' -> throw refusal("a backreference", start);
            case 'b', 'B' -> throw refusal("a word boundary", start);
            case 'G' -> throw refusal("the end of the previous match", start);
            case 'R' -> throw refusal("the line break \\R", start);
            case 'X' -> throw refusal("a grapheme cluster", start);
            case 'A' -> beginning(start);
            case 'Z' -> endOfLastLine(start);
            case 'z' -> JavaFragment.ahead(RegexTerms.EPSILON);
            default ->
                code < 128 && Character.isLetterOrDigit(code)
                        ? oneOf(characters.matchedBy(token, flags))
                        : character(code, start);
        };
    }

    private JavaFragment character(int code, int start) {
        if (code > CharSet.MAX_CHAR) {
            throw refusal("a character above U+2FFFF", start);
        }
        boolean mayHaveCase = (flags & Pattern.CASE_INSENSITIVE) != 0 && (code >= 128 || Character.isLetter(code));
        return oneOf(mayHaveCase ? characters.matchedBy(escaped(Character.toString(code)), flags) : CharSet.of(code));
    }

    private JavaFragment oneOf(CharSet set) {
        behind = set.contains('\r') ? Behind.ANYTHING : Behind.NO_RETURN;
        return JavaFragment.of(RegexTerms.union(RegexTerms.rangesOf(set)));
    }

    private JavaFragment beginning(int start) {
        if (behind != Behind.NOTHING) {
            throw refusal("an anchor for the beginning after something that may match a character", start);
        }
        return new JavaFragment(null, rest -> rest);
    }

    /** It matches before a last line terminator too, but not between a carriage return and a line feed. */
    private JavaFragment endOfLastLine(int start) {
        boolean isUnix = (flags & Pattern.UNIX_LINES) != 0;
        boolean needsLookbehind = behind == Behind.ANYTHING && !isUnix;
        Stream<String> ends =
                isUnix ? Stream.of("", "\n") : Stream.of("", "\n", "\r", "\r\n", "\u0085", "\u2028", "\u2029");
        Term ahead = RegexTerms.union(ends.map(Regexes::literal).toList());
        return new JavaFragment(null, rest -> {
            if (needsLookbehind && rest != RegexTerms.EPSILON) {
                throw refusal(
                        "an anchor for the end that is not last and may follow a carriage return; use \\z", start);
            }
            return rest == RegexTerms.EPSILON ? rest : Regexes.reIntersection(ahead, rest);
        });
    }
}
