package org.whittle.fuzz;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import org.whittle.solver.internal.Dimacs;
import org.whittle.terms.Budget;
import org.whittle.terms.Reason;
import org.whittle.terms.internal.Counters;

/** Reads a DIMACS file, and solves it as far as the answer's first line. */
public final class DimacsTarget {
    private static final long WORK = 20_000;

    private DimacsTarget() {}

    /** Ends the run early: a header of a few bytes can call for a model of gigabytes. */
    private static final class Answered extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        Writer answer = new StringWriter() {
            @Override
            public void write(String line) {
                if (line.contains(Reason.OUT_OF_MEMORY.message())) {
                    throw new AssertionError(line);
                }
                throw new Answered();
            }
        };
        try {
            Dimacs.run(
                    new ByteArrayInputStream(input),
                    answer,
                    0,
                    Budget.unlimited().limitedTo(WORK),
                    new Counters());
            throw new AssertionError("there was no answer");
        } catch (Dimacs.FormatException refused) {
            Errors.requirePlace(refused.getMessage());
        } catch (Answered answered) {
            // The file was read.
        }
    }
}
