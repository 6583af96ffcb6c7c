package org.whittle.solver.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import org.whittle.solver.engine.sat.Literals;
import org.whittle.solver.engine.sat.SatCore;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.Counters;

/** Solves a formula in DIMACS CNF, and answers as the SAT competition asks. */
public final class Dimacs {
    private static final int SATISFIABLE = 10;
    private static final int UNSATISFIABLE = 20;
    private static final int UNKNOWN = 0;
    private static final int LINE_WIDTH = 72;

    private Dimacs() {}

    /** The input is not DIMACS CNF. The message names the line, the column and the cause. */
    public static final class FormatException extends IOException {
        private static final long serialVersionUID = 1;

        FormatException(long line, long column, String cause) {
            super("line " + line + " column " + column + ": " + cause);
        }
    }

    /** Returns the exit status: 10 if satisfiable, 20 if not, and 0 if the budget ran out. */
    public static int run(InputStream in, PrintStream out, long seed, Budget budget, Counters counters)
            throws IOException {
        SatCore core = new SatCore(seed);
        DimacsReader reader = new DimacsReader(in);
        SatCore.Status status = reader.readInto(core, budget) ? core.solve(new int[0], budget) : SatCore.Status.UNKNOWN;
        core.report(counters);
        int exitStatus;
        if (status == SatCore.Status.SAT) {
            out.println("s SATISFIABLE");
            printModel(core, reader.declaredVariables(), out);
            exitStatus = SATISFIABLE;
        } else if (status == SatCore.Status.UNSAT) {
            out.println("s UNSATISFIABLE");
            exitStatus = UNSATISFIABLE;
        } else {
            out.println("c " + budget.exhausted().reason().message());
            out.println("s UNKNOWN");
            exitStatus = UNKNOWN;
        }
        out.flush();
        return exitStatus;
    }

    private static void printModel(SatCore core, int variables, PrintStream out) {
        StringBuilder line = new StringBuilder("v");
        for (int variable = 1; variable <= variables; variable++) {
            if (line.length() > LINE_WIDTH - 4) {
                out.println(line);
                line.setLength(1);
            }
            boolean isTrue = variable < core.variableCount() && core.isTrue(Literals.positive(variable));
            line.append(' ').append(isTrue ? variable : -variable);
        }
        out.println(line.append(" 0"));
    }
}
