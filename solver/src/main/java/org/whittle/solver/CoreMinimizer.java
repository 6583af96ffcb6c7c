package org.whittle.solver;

import java.util.ArrayList;
import java.util.List;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.pipeline.Session;
import org.whittle.solver.pipeline.Tracked;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;

/**
 * Shrinks a core by leaving out one member at a time. The members are assumed, not asserted, so all the checks share
 * what they learn, and each refutation may drop several members at once.
 */
final class CoreMinimizer {
    private CoreMinimizer() {}

    static Core minimize(Core core, Session owner, Budget budget) {
        Dependencies smallest = core.dependencies();
        List<Tracked> members = Core.members(smallest);
        Session session = overUnnamed(core, owner);
        for (Tracked candidate : List.copyOf(members)) {
            if (budget.isExhausted() || !members.contains(candidate)) {
                continue;
            }
            Outcome outcome = session.check(null, assuming(members, candidate), budget);
            if (outcome instanceof Outcome.Refuted refuted) {
                smallest = refuted.dependencies();
                members = Core.members(smallest);
            } else if (outcome instanceof Outcome.Satisfied) {
                session.witness().release();
            }
        }
        if (session != owner) {
            session.closeBackend();
        }
        return new Core(smallest, core.stack());
    }

    private static Session overUnnamed(Core core, Session owner) {
        io.vavr.collection.List<Assertion> unnamed =
                core.stack().filter(assertion -> assertion.dependencies().isEmpty());
        boolean ownerFits =
                owner.stack() == core.stack() && unnamed.size() == core.stack().size();
        return ownerFits ? owner : owner.sibling(unnamed);
    }

    private static List<Assertion> assuming(List<Tracked> members, Tracked leftOut) {
        List<Assertion> assumptions = new ArrayList<>();
        for (Tracked member : members) {
            if (member != leftOut) {
                assumptions.add(member.assertion());
            }
        }
        return assumptions;
    }
}
