package org.whittle.javasmt;

import java.util.function.Function;
import org.sosy_lab.common.ShutdownNotifier;
import org.whittle.solver.CancellationToken;
import org.whittle.solver.Settings;
import org.whittle.tactics.Goal;
import org.whittle.tactics.TacticResult;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;

/** Carries a request of JavaSMT's notifier, or an interrupt of the thread, into Whittle, and back out as an exception. */
final class Shutdown {
    private final ShutdownNotifier notifier;
    private final CancellationToken token = CancellationToken.create();

    /** The notifier holds it only weakly. */
    private final ShutdownNotifier.ShutdownRequestListener listener = reason -> token.cancel();

    Shutdown(ShutdownNotifier notifier) {
        this.notifier = notifier;
        notifier.registerAndCheckImmediately(listener);
    }

    CancellationToken token() {
        return token;
    }

    void check() throws InterruptedException {
        notifier.shutdownIfNecessary();
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
    }

    /** The result of some work, or the formula itself if that gives up for any other reason. */
    Term within(Term formula, Function<Budget, Term> work) throws InterruptedException {
        check();
        Term result;
        try {
            result = work.apply(Settings.defaults().withCancellation(token).newBudget());
        } catch (Budget.Exhausted stopped) {
            result = formula;
        }
        check();
        return result;
    }

    /** Runs a tactic that gives one goal. */
    Term apply(org.whittle.tactics.Tactic tactic, Term formula) throws InterruptedException {
        return within(formula, budget -> {
            TacticResult result = tactic.apply(Goal.of(formula).withBudget(budget));
            return result instanceof Goal goal ? goal.toTerm() : formula;
        });
    }
}
