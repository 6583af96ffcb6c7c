package org.whittle.fuzz;

import java.nio.charset.StandardCharsets;
import org.whittle.rewriter.RuleFile;
import org.whittle.terms.smtlib.SmtLibException;

/** Reads a rule file. */
public final class RuleFileTarget {
    private RuleFileTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        try {
            RuleFile.parse(new String(input, StandardCharsets.UTF_8));
        } catch (SmtLibException refused) {
            Errors.requirePlace(refused.getMessage());
        }
    }
}
