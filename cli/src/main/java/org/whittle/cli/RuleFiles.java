package org.whittle.cli;

import io.vavr.collection.Seq;
import java.io.IOException;
import java.io.InputStream;
import org.whittle.rewriter.Rule;
import org.whittle.rewriter.RuleFile;
import org.whittle.solver.Settings;
import org.whittle.tactics.TacticContext;
import org.whittle.terms.smtlib.SmtLibException;

/** Reads the rule files that a command line names. A failure is an {@link IllegalArgumentException} with the name. */
final class RuleFiles {
    private RuleFiles() {}

    static Seq<Rule> read(String file, Console console) {
        Request source = new Request();
        source.file = file;
        try (InputStream input = source.open(console)) {
            return RuleFile.read(input);
        } catch (IOException | SmtLibException failure) {
            throw new IllegalArgumentException(source.inputName() + ": " + failure.getMessage(), failure);
        }
    }

    /** For an option's value, since standard input is the script's. */
    static Seq<Rule> readNamed(String file) {
        if (file.equals(Request.STANDARD_INPUT)) {
            throw new IllegalArgumentException("these rules must be in a file");
        }
        return read(file, Console.system());
    }

    static Settings addedTo(Settings settings, String file) {
        TacticContext context = settings.context().getOrElse(TacticContext.standard());
        return settings.withContext(TacticContext.of(context.rewriter().with(readNamed(file)), context.listener()));
    }
}
