package org.whittle.solver.script;

import java.util.ArrayList;
import java.util.List;
import org.whittle.solver.pipeline.Axioms;
import org.whittle.tactics.Goal;
import org.whittle.tactics.TacticResult;
import org.whittle.terms.Budget;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;

/** The commands that show what tactics do. None of them changes the assertions. */
enum TacticCommand implements Command {
    APPLY {
        @Override
        public void run(ScriptRun script) {
            TacticCall call = TacticCall.read(script);
            Reason loss = script.losses.reason();
            if (loss != null) {
                throw script.reader.error("an earlier command is missing from the goal: " + loss.message());
            }
            script.replies.beforeLongWork();
            var assertions = script.solver().assertions();
            Axioms.Closure axioms = Axioms.of(assertions);
            Reason doubt = axioms.doubt();
            if (doubt != null) {
                throw script.reader.error("no goal can stand for the assertions: " + doubt.message());
            }
            TacticResult result = TacticCall.applied(
                    call.tactic(), assertions.appendAll(axioms.formulas()), call.settings(), script.reader);
            if (call.printsGoals()) {
                script.replies.line(goals(result, script.notation));
            }
        }
    },
    SIMPLIFY {
        @Override
        public void run(ScriptRun script) {
            Term term = script.reader.term();
            script.reader.skipRest();
            try {
                Term simple =
                        TacticCall.goal(List.of(), script.solver().settings()).simplify(term);
                script.replies.line(script.notation.terms(List.of(simple)).get(0));
            } catch (Budget.Exhausted stopped) {
                throw script.reader.error(stopped.reason().message());
            }
        }
    };

    private static String goals(TacticResult result, Notation notation) {
        StringBuilder reply = new StringBuilder("(goals");
        if (result.model().isDefined()) {
            reply.append("\n(goal\n  :precision precise)");
        }
        for (Goal goal : result.subgoals()) {
            List<Term> formulas = new ArrayList<>();
            for (int i = 0; i < goal.size(); i++) {
                formulas.add(goal.formula(i));
            }
            reply.append("\n(goal");
            for (String formula : notation.terms(formulas)) {
                reply.append("\n  ").append(formula);
            }
            reply.append("\n  :precision precise)");
        }
        return reply.append("\n)").toString();
    }
}
