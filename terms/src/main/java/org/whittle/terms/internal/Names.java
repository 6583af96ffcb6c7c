package org.whittle.terms.internal;

import java.util.Set;

/** How names are written in SMT-LIB. */
public final class Names {
    private static final String PUNCTUATION = "~!@$%^&*_-+=<>.?/";
    private static final Set<String> RESERVED =
            Set.of("_", "!", "as", "let", "exists", "forall", "lambda", "match", "par");

    private Names() {}

    /** The name, between bars if it is not a simple symbol. */
    public static String quoted(String name) {
        return isSimple(name) ? name : "|" + name + "|";
    }

    /** As in {@code (_ extract 7 0)}. */
    public static String indexed(String name, int[] indices) {
        StringBuilder text = new StringBuilder("(_ ").append(name);
        for (int index : indices) {
            text.append(' ').append(index);
        }
        return text.append(')').toString();
    }

    private static boolean isSimple(String name) {
        if (name.isEmpty() || isDigit(name.charAt(0)) || RESERVED.contains(name)) {
            return false;
        }
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (!(c >= 'a' && c <= 'z') && !(c >= 'A' && c <= 'Z') && !isDigit(c) && PUNCTUATION.indexOf(c) < 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
