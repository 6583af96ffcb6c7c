package org.whittle.fuzz;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.whittle.solver.Settings;
import org.whittle.solver.Solver;
import org.whittle.solver.script.Interpreter;
import org.whittle.terms.smtlib.SmtLib;
import org.whittle.terms.smtlib.SmtLibException;

/** Reads a script twice: the plain reader stops at the first error, and the interpreter recovers and reads requests. */
public final class SmtLibTarget {
    private static final Settings BRIEF = Settings.defaults().withWorkLimit(2000);
    private static final Interpreter INTERPRETER = Interpreter.of(
                    () -> Solver.create().configure(BRIEF))
            .around((solver, check) -> {
                solver.configure(BRIEF);
                return check.get();
            });

    /** The interpreter turns a crash into a reply, which would hide it from the fuzzer. */
    private static final Pattern CRASH =
            Pattern.compile("(?m)^\\(error \"line \\d+ column \\d+: (internal error|memory ran out|null\").*");

    private SmtLibTarget() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        try {
            SmtLib.parseScript(new String(input, StandardCharsets.UTF_8));
        } catch (SmtLibException refused) {
            Errors.requirePlace(refused.getMessage());
        }
        ByteArrayOutputStream replies = new ByteArrayOutputStream();
        try {
            INTERPRETER.run(new ByteArrayInputStream(input), replies);
        } catch (ZipException | EOFException brokenArchive) {
            return;
        }
        Matcher crash = CRASH.matcher(replies.toString(StandardCharsets.UTF_8));
        if (crash.find()) {
            throw new AssertionError(crash.group());
        }
    }
}
