package org.whittle.cli;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import org.whittle.proofs.Proof;
import org.whittle.proofs.ProofReport;
import org.whittle.terms.smtlib.SmtLibException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code whittle proof check SCRIPT PROOF}. */
@Command(name = "proof", description = "Checks proofs.", mixinStandardHelpOptions = true)
final class ProofCommand {
    private static final int TRUSTED = 3;

    private final Console console;

    ProofCommand(Console console) {
        this.console = console;
    }

    @Command(
            name = "check",
            description =
                    "Checks a proof against a script's last check. The exit status is 0 if all steps hold, 3 if some are trusted, and 1 if one fails.",
            mixinStandardHelpOptions = true)
    int check(
            @Parameters(paramLabel = "SCRIPT") String script,
            @Parameters(paramLabel = "PROOF", description = "What (get-proof) has printed.") String proof) {
        try {
            ProofReport report = Proof.parse(
                            WorkingFolder.resolve(script).toPath(),
                            WorkingFolder.resolve(proof).toPath())
                    .check();
            console.print(report + "\n");
            return report.isComplete() ? Main.SUCCEEDED : report.holds() ? TRUSTED : Main.FAILED;
        } catch (SmtLibException | IOException failure) {
            String problem = failure instanceof NoSuchFileException missing
                    ? "cannot read " + missing.getFile() + ": there is no such file"
                    : String.valueOf(failure.getMessage());
            return console.fail(WorkingFolder.asNamed(problem, script, proof));
        }
    }
}
