package org.whittle.testkit.internal.proving;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.Result;
import org.whittle.solver.Sat;
import org.whittle.solver.Settings;
import org.whittle.solver.Solver;
import org.whittle.solver.Unsat;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Ambient;
import org.whittle.terms.model.Model;

/**
 * The judge of the kits: the solver with no pipeline, to which a constant that a theory supplies is like any other. A
 * solver would add facts about such a constant, of which rules, inverters and tactics must know nothing.
 */
public final class PlainSolver {
    private PlainSolver() {}

    /**
     * What the solver found.
     *
     * @param model null if the formula has none, or the solver could not tell
     */
    public record Answer(boolean isUnsatisfiable, @Nullable Model model) {
        public boolean isUndecided() {
            return !isUnsatisfiable && model == null;
        }
    }

    public static Answer solve(Term formula, Settings settings) {
        Map<Symbol, Term> standIns = new LinkedHashMap<>();
        Term plain = formula.transform(part -> Ambient.is(part)
                ? standIns.computeIfAbsent(
                        (Symbol) part.operator(), ambient -> Terms.constant("any " + ambient, part.sort()))
                : part);
        if (plain.freeSymbols().exists(Ambient::is)) {
            // It is in the body of a recursive function, where it cannot be replaced.
            return new Answer(false, null);
        }
        Solver solver = Solver.with(Tactics.skip()).configure(settings);
        solver.add(plain);
        Result result;
        try {
            result = solver.check();
        } catch (RuntimeException fault) {
            throw new IllegalStateException("the solver itself failed on\n" + solver.toScript(), fault);
        }
        return new Answer(result instanceof Unsat, result instanceof Sat sat ? restored(sat.model(), standIns) : null);
    }

    private static Model restored(Model model, Map<Symbol, Term> standIns) {
        Model.Builder restored = model.toBuilder();
        standIns.forEach((ambient, standIn) ->
                restored.put(ambient, model.evaluateWithDefaults(standIn).get()).remove((Symbol) standIn.operator()));
        return restored.build();
    }
}
