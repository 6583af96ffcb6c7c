package org.whittle.fuzz;

import java.nio.charset.StandardCharsets;
import org.whittle.tactics.Tactics;
import org.whittle.terms.smtlib.SExpression;
import org.whittle.terms.smtlib.SmtLibException;

/** Reads a tactic expression. */
public final class TacticTarget {
    private TacticTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        try {
            Tactics.parse(SExpression.parse(new String(input, StandardCharsets.UTF_8)));
        } catch (SmtLibException refused) {
            Errors.requirePlace(refused.getMessage());
        }
    }
}
