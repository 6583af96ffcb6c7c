package org.whittle.solver.script;

import java.util.ArrayList;
import java.util.List;
import org.whittle.solver.Settings;
import org.whittle.solver.pipeline.UniverseBounds;
import org.whittle.tactics.Goal;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.TacticContext;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.internal.smtlib.CommandReader;
import org.whittle.terms.internal.smtlib.SExpressionReader;
import org.whittle.terms.internal.smtlib.TermPrinter;

/** The commands that show what tactics do. None of them changes the assertions. */
final class TacticCommands {
    private TacticCommands() {}

    /** Reads a tactic and the rest of the command. Z3's trailing options are about its own printing. */
    static Tactic readTactic(Session session) {
        Tactic tactic = Tactics.parse(SExpressionReader.read(session.lexer));
        session.reader.skipRest();
        return tactic;
    }

    static void apply(Session session) {
        Tactic tactic = readTactic(session);
        Reason loss = session.losses.reason();
        if (loss != null) {
            throw session.reader.error("an earlier command is missing from the goal: " + loss.message());
        }
        session.replies.beforeLongWork();
        var assertions = session.solver().assertions();
        TacticResult result = applied(
                tactic,
                assertions.appendAll(UniverseBounds.of(assertions)),
                session.solver().settings(),
                session.reader);
        StringBuilder reply = new StringBuilder("(goals");
        if (result.model().isDefined()) {
            reply.append("\n(goal\n  :precision precise)");
        }
        for (Goal goal : result.subgoals()) {
            reply.append("\n(goal");
            for (String formula : TermPrinter.printAll(formulas(goal), session.spelling())) {
                reply.append("\n  ").append(formula);
            }
            reply.append("\n  :precision precise)");
        }
        session.replies.line(reply.append("\n)"));
    }

    /** The tactic's subgoals or model; a failure or a limit is an error at the command. */
    static TacticResult applied(Tactic tactic, Iterable<Term> formulas, Settings settings, CommandReader reader) {
        List<Assertion> assertions = new ArrayList<>();
        for (Term formula : formulas) {
            assertions.add(Assertion.input(formula));
        }
        Reason reason;
        try {
            TacticResult result = tactic.apply(goal(assertions, settings));
            if (result.failure().isEmpty()) {
                return result;
            }
            reason = result.failure().get();
        } catch (Budget.Exhausted stopped) {
            reason = stopped.reason();
        }
        throw reader.error("the tactic failed: " + reason.message());
    }

    private static Goal goal(List<Assertion> assertions, Settings settings) {
        Budget budget = settings.newBudget();
        return Goal.of(assertions)
                .withContext(settings.context().getOrElse(TacticContext::standard))
                .withBudget(budget);
    }

    private static List<Term> formulas(Goal goal) {
        List<Term> formulas = new ArrayList<>();
        for (int i = 0; i < goal.size(); i++) {
            formulas.add(goal.formula(i));
        }
        return formulas;
    }

    static void simplify(Session session) {
        Term term = session.reader.term();
        session.reader.skipRest();
        try {
            Term simple = goal(List.of(), session.solver().settings()).simplify(term);
            session.replies.line(
                    TermPrinter.printAll(List.of(simple), session.spelling()).get(0));
        } catch (Budget.Exhausted stopped) {
            throw session.reader.error(stopped.reason().message());
        }
    }
}
