package org.whittle.terms.internal.strings;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.whittle.terms.internal.regex.CharSet;

/**
 * Translates the parts of a Java pattern that match one character. It asks {@link Pattern} about each code point, so
 * classes, properties and case mean what they do in the running JDK.
 */
final class JavaCharacters {
    private final Map<String, CharSet> known = new HashMap<>();

    CharSet matchedBy(String atom, int flags) {
        return known.computeIfAbsent(flags + " " + atom, unused -> scan(Pattern.compile(atom, flags)));
    }

    private static CharSet scan(Pattern atom) {
        StringBuilder text = new StringBuilder();
        Matcher matcher = atom.matcher(text);
        CharSet set = CharSet.EMPTY;
        int first = 0;
        for (int code = 0; code <= CharSet.MAX_CHAR; code++) {
            text.setLength(0);
            if (!matcher.reset(text.appendCodePoint(code)).matches()) {
                set = first < code ? set.union(CharSet.range(first, code - 1)) : set;
                first = code + 1;
            }
        }
        return set.union(CharSet.range(first, CharSet.MAX_CHAR));
    }

    /** Where the class that opens here ends: at the first bracket up to which it compiles. */
    static int endOfClass(String pattern, int start, int flags) {
        int end = pattern.indexOf(']', start) + 1;
        while (true) {
            try {
                Pattern.compile(pattern.substring(start, end), flags);
                return end;
            } catch (PatternSyntaxException stillOpen) {
                end = pattern.indexOf(']', end) + 1;
                if (end == 0) {
                    throw stillOpen;
                }
            }
        }
    }
}
