package org.whittle.fuzz;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What every reader's errors have in common. */
final class Errors {
    private static final Pattern PLACED = Pattern.compile("line [1-9][0-9]* column [1-9][0-9]*: (?!null$)");

    private Errors() {}

    static void requirePlace(@Nullable String message) {
        if (message == null || !PLACED.matcher(message).lookingAt()) {
            throw new AssertionError("an error without a place or a cause: " + message);
        }
    }
}
