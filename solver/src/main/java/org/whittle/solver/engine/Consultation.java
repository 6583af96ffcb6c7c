package org.whittle.solver.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.backend.Specialist;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.model.Model;

/**
 * Gives a {@link Specialist} turns at the restarts of one check, by counted work, so that runs repeat exactly. The search
 * is not disturbed by a turn: it is only stopped once there is an answer.
 */
final class Consultation {
    private final SpecialistPace pace;
    private final List<Assertion> assertions;
    private final List<Assertion> assumptions;
    private final long seed;
    private @Nullable Specialist specialist;
    private @Nullable Outcome answer;

    /** The work of the search before the running part of the check; less the turns of this part, once it has some. */
    private long searched;

    private long nextTurn;
    private long paidFor;

    /** The assertions must not change while this is in use. */
    Consultation(SpecialistPace pace, List<Assertion> assertions, List<Assertion> assumptions, long seed) {
        this.pace = pace;
        this.assertions = assertions;
        this.assumptions = List.copyOf(assumptions);
        this.seed = seed;
        this.nextTurn = pace.headStart();
    }

    boolean isAbout(List<Assertion> others) {
        return assumptions.equals(others);
    }

    /** Takes a turn if one is due, and interrupts the budget of the search if that has settled the check. */
    void offerTurn(Budget search) {
        long work = searched + search.spent();
        if (work < nextTurn || answer != null) {
            return;
        }
        if (specialist == null) {
            List<Assertion> all = new ArrayList<>(assertions);
            all.addAll(assumptions);
            specialist = SolverRegistry.specialistFor(List.copyOf(all), seed);
        }
        if (specialist == null) {
            nextTurn = Long.MAX_VALUE;
            return;
        }
        Budget turn = search.limitedTo((work - paidFor) / 100 * pace.percent() + pace.advance());
        try {
            answer = specialist.advance(turn);
        } catch (Budget.Exhausted stopped) {
            // If more than the turn has run out, the search sees that for itself.
        }
        searched -= turn.spent();
        paidFor = work;
        nextTurn = work + Math.max(work / 2, pace.advance());
        if (answer != null) {
            search.interrupt();
        }
    }

    /** Ends one part of a check, which may go on with another budget. */
    void pause(Budget search) {
        searched += search.spent();
    }

    @Nullable
    Outcome answer() {
        return answer;
    }

    Model model() {
        return Objects.requireNonNull(specialist).model();
    }

    void report(Counters counters) {
        if (specialist != null) {
            specialist.report(counters);
        }
    }
}
