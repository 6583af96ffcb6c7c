package org.whittle.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.whittle.rewriter.RuleFile;
import org.whittle.terms.smtlib.SmtLibException;

/** Reads a rule file. */
public final class RuleFileTarget {
    /**
     * A bad rule with a parameter for a width is read at thousands of widths before it is refused, and nearly every mutant
     * is bad. So only one input in this many keeps such parameters, and the others have a number in their place.
     */
    private static final int INPUTS_PER_OPEN_WIDTH = 128;

    /** A parameter after the start of an indexed name, in the same line. */
    private static final Pattern WIDTH = Pattern.compile("(?<=\\(_ .{0,60})\\?[^\\s()]*");

    private RuleFileTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, StandardCharsets.UTF_8);
        boolean keepsWidths = text.hashCode() % INPUTS_PER_OPEN_WIDTH == 0;
        try {
            RuleFile.parse(keepsWidths ? text : WIDTH.matcher(text).replaceAll("8"));
        } catch (SmtLibException refused) {
            Errors.requirePlace(refused.getMessage());
        }
    }
}
