package org.whittle.solver.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.whittle.solver.Settings;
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
import org.whittle.terms.internal.smtlib.Token;
import org.whittle.terms.smtlib.SExpression;

/** A tactic that a script names, with the options that Z3 lets follow it. Their limits are in the settings. */
record TacticCall(Tactic tactic, boolean printsGoals, Settings settings) {
    /** Reads a tactic and the rest of the command. */
    static TacticCall read(ScriptRun script) {
        SExpression tactic = SExpressionReader.read(script.lexer);
        boolean printsGoals = true;
        Settings settings = script.solver().settings();
        List<SExpression> options = new ArrayList<>();
        while (script.lexer.peek() == Token.KEYWORD) {
            SExpression keyword = SExpressionReader.read(script.lexer);
            if (script.lexer.peek() != Token.CLOSE && script.lexer.peek() != Token.KEYWORD) {
                SExpression value = SExpressionReader.read(script.lexer);
                options.addAll(List.of(keyword, value));
                printsGoals &= !(keyword.text().equalsIgnoreCase(":print")
                        && value.text().equals("false"));
                if (value.isNumeral()) {
                    settings =
                            script.options.withLimit(settings, keyword.text().toLowerCase(Locale.ROOT), value.text());
                }
            }
        }
        script.reader.skipRest();
        return new TacticCall(Tactics.parse(tactic, options), printsGoals, settings);
    }

    /** The tactic's subgoals or model; a failure or a limit is an error at the command. */
    static TacticResult applied(Tactic tactic, Iterable<Term> formulas, Settings settings, CommandReader reader) {
        Reason reason;
        try {
            TacticResult result = tactic.apply(goal(formulas, settings));
            if (result.failure().isEmpty()) {
                return result;
            }
            reason = result.failure().get();
        } catch (Budget.Exhausted stopped) {
            reason = stopped.reason();
        }
        throw reader.error("the tactic failed: " + reason.message());
    }

    static Goal goal(Iterable<Term> formulas, Settings settings) {
        List<Assertion> assertions = new ArrayList<>();
        for (Term formula : formulas) {
            assertions.add(Assertion.input(formula));
        }
        return Goal.of(assertions)
                .withContext(settings.context().getOrElse(TacticContext::standard))
                .withBudget(settings.newBudget());
    }
}
