package org.whittle.solver.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.SolverRegistry;
import org.whittle.solver.engine.sat.SatCore;
import org.whittle.terms.Budget;
import org.whittle.terms.Reason;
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

    /** Returns the exit status: 10 if satisfiable, 20 if not, and 0 if the budget or the memory ran out. */
    public static int run(InputStream in, Writer out, long seed, Budget budget, Counters counters) throws IOException {
        return run(in, out, null, seed, budget, counters);
    }

    /** The same, and writes a refutation in LRAT if there is a place for one. */
    public static int run(
            InputStream in, Writer out, @Nullable Writer proof, long seed, Budget budget, Counters counters)
            throws IOException {
        try {
            return solve(new DimacsReader(in).read(budget), out, proof, seed, budget, counters);
        } catch (Budget.Exhausted exhausted) {
            return giveUp(exhausted.reason(), out);
        } catch (OutOfMemoryError exhausted) {
            return giveUp(Reason.OUT_OF_MEMORY, out);
        } finally {
            out.flush();
        }
    }

    private static int solve(
            DimacsFormula formula, Writer out, @Nullable Writer proof, long seed, Budget budget, Counters counters)
            throws IOException {
        SatCore core = new SatCore(seed);
        if (proof == null) {
            core.countWith(SolverRegistry.relaxation());
        }
        formula.moveInto(core, proof != null, budget);
        SatCore.Status status = core.solve(new int[0], budget);
        core.report(counters);
        if (status == SatCore.Status.UNKNOWN) {
            throw budget.exhausted();
        }
        if (status == SatCore.Status.UNSAT) {
            if (proof != null) {
                new Lrat(formula).write(core.refutingClause(), proof);
                proof.flush();
            }
            out.append("s UNSATISFIABLE\n");
            return UNSATISFIABLE;
        }
        out.append("s SATISFIABLE\n");
        printModel(formula, core, out);
        return SATISFIABLE;
    }

    private static int giveUp(Reason reason, Writer out) throws IOException {
        out.append("c " + reason.message()).append('\n');
        out.append("s UNKNOWN\n");
        return UNKNOWN;
    }

    private static void printModel(DimacsFormula formula, SatCore core, Writer out) throws IOException {
        StringBuilder line = new StringBuilder("v");
        for (int variable = 1; variable <= formula.declaredVariables(); variable++) {
            if (line.length() > LINE_WIDTH - 4) {
                out.append(line).append('\n');
                line.setLength(1);
            }
            line.append(' ').append(formula.isTrue(variable, core) ? variable : -variable);
        }
        out.append(line.append(" 0")).append('\n');
    }
}
