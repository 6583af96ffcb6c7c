package org.whittle.terms.internal.strings;

import org.whittle.terms.internal.IntList;
import org.whittle.terms.model.StringValue;

/**
 * The text of string literals. A doubled quote is a quote. The only escapes are a backslash and a {@code u}, and then four
 * hexadecimal digits, or one to five in braces; any other backslash is itself.
 */
public final class StringLiterals {
    private static final int MOST_DIGITS_IN_BRACES = 5;
    private static final int DIGITS_WITHOUT_BRACES = 4;

    private StringLiterals() {}

    /** Reads a token, with its quotes. Text beyond ASCII, which the standard leaves out, is read as its code points. */
    static StringValue read(String token) {
        IntList codes = new IntList();
        int position = 1;
        while (position < token.length() - 1) {
            int code = token.codePointAt(position);
            int afterEscape = code == '\\' ? readEscape(token, position, codes) : -1;
            if (afterEscape >= 0) {
                position = afterEscape;
            } else {
                codes.add(code);
                position += code == '"' ? 2 : Character.charCount(code);
            }
        }
        return StringValue.of(codes.toArray());
    }

    /** The position after the escape that starts here, whose character is added; -1 if none starts here. */
    private static int readEscape(String token, int backslash, IntList codes) {
        if (token.charAt(backslash + 1) != 'u') {
            return -1;
        }
        boolean inBraces = token.charAt(backslash + 2) == '{';
        int first = backslash + (inBraces ? 3 : 2);
        int most = inBraces ? MOST_DIGITS_IN_BRACES : DIGITS_WITHOUT_BRACES;
        int end = first;
        int code = 0;
        // The closing quote is no digit, so this stays inside the token.
        while (end - first < most && token.charAt(end) < 128 && Character.digit(token.charAt(end), 16) >= 0) {
            code = 16 * code + Character.digit(token.charAt(end++), 16);
        }
        boolean isComplete = inBraces ? end > first && token.charAt(end) == '}' : end - first == most;
        if (!isComplete || code > StringValue.MAX_CODE_POINT) {
            return -1;
        }
        codes.add(code);
        return inBraces ? end + 1 : end;
    }

    /** A literal in printable ASCII. Backslashes are escaped too, so that none starts an escape by chance. */
    public static String write(int[] codes) {
        StringBuilder text = new StringBuilder(codes.length + 2).append('"');
        for (int code : codes) {
            if (code == '"') {
                text.append("\"\"");
            } else if (code >= ' ' && code <= '~' && code != '\\') {
                text.append((char) code);
            } else {
                text.append("\\u{").append(Integer.toHexString(code)).append('}');
            }
        }
        return text.append('"').toString();
    }
}
