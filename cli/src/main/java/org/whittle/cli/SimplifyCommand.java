package org.whittle.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.whittle.solver.script.ScriptSimplifier;
import org.whittle.terms.smtlib.SmtLibException;

/** {@code whittle simplify [FILE]}. */
final class SimplifyCommand {
    static final String NAME = "simplify";

    private SimplifyCommand() {}

    static Flag[] flags() {
        return new Flag[] {Flag.TACTIC, Flag.RULES, Flag.TIMEOUT};
    }

    static int run(Request request, Console console) {
        Writer output = new BufferedWriter(new OutputStreamWriter(console.out(), StandardCharsets.UTF_8));
        try (InputStream input = request.open(console)) {
            try {
                ScriptSimplifier.simplify(input, request.tactic(), request.settings, output);
            } finally {
                output.flush();
            }
            return Main.SUCCEEDED;
        } catch (IOException | SmtLibException failure) {
            return console.fail(request.describe(failure));
        }
    }
}
