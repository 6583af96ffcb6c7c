package org.whittle.solver;

import java.util.ArrayList;
import java.util.List;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.pipeline.PipelineSolver;
import org.whittle.solver.pipeline.TrackedInput;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;

/**
 * Shrinks a core by leaving out one member at a time. The members are assumed, not asserted, so all the checks share
 * what they learn, and each refutation may drop several members at once.
 */
final class CoreMinimizer {
    private CoreMinimizer() {}

    static Core minimize(Core core, PipelineSolver owner, Budget budget) {
        Dependencies smallest = core.dependencies();
        List<TrackedInput> members = Core.members(smallest);
        PipelineSolver solver = overUnnamed(core, owner);
        for (TrackedInput candidate : List.copyOf(members)) {
            if (budget.isExhausted() || !members.contains(candidate)) {
                continue;
            }
            Outcome outcome = solver.check(null, assuming(members, candidate), budget);
            if (outcome instanceof Outcome.Refuted refuted) {
                smallest = refuted.dependencies();
                members = Core.members(smallest);
            } else if (outcome instanceof Outcome.Satisfied) {
                solver.lazyModel().release();
            }
        }
        if (solver != owner) {
            solver.closeBackend();
        }
        return new Core(smallest, core.stack());
    }

    private static PipelineSolver overUnnamed(Core core, PipelineSolver owner) {
        io.vavr.collection.List<Assertion> unnamed =
                core.stack().filter(assertion -> assertion.dependencies().isEmpty());
        boolean ownerFits =
                owner.stack() == core.stack() && unnamed.size() == core.stack().size();
        return ownerFits ? owner : owner.sibling(unnamed);
    }

    private static List<Assertion> assuming(List<TrackedInput> members, TrackedInput leftOut) {
        List<Assertion> assumptions = new ArrayList<>();
        for (TrackedInput member : members) {
            if (member != leftOut) {
                assumptions.add(member.assertion());
            }
        }
        return assumptions;
    }
}
