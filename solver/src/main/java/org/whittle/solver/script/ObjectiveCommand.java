package org.whittle.solver.script;

import java.util.List;
import org.whittle.solver.Objective;
import org.whittle.solver.Optimum;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Names;
import org.whittle.terms.internal.smtlib.Token;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.NumberValue;

/** Z3's commands for optimisation. */
enum ObjectiveCommand implements Command {
    MINIMIZE {
        @Override
        public void run(ScriptRun script) {
            Term term = script.reader.term();
            add(readsSigned(script) ? Objective.minimizeSigned(term) : Objective.minimize(term), script);
        }
    },
    MAXIMIZE {
        @Override
        public void run(ScriptRun script) {
            Term term = script.reader.term();
            add(readsSigned(script) ? Objective.maximizeSigned(term) : Objective.maximize(term), script);
        }
    },
    ASSERT_SOFT {
        @Override
        public void run(ScriptRun script) {
            Term formula = script.reader.formula();
            Rational weight = Rational.ONE;
            String group = "";
            while (!script.lexer.accept(Token.CLOSE)) {
                if (attribute(script, ":weight", ":dweight", ":id").equals(":id")) {
                    group = script.lexer.symbol("the name of a group").text();
                } else {
                    weight = readWeight(script);
                }
            }
            script.checks.forget();
            script.solver().addSoft(formula, weight, group);
        }
    },
    GET_OBJECTIVES {
        @Override
        public void run(ScriptRun script) {
            script.reader.end();
            StringBuilder reply = new StringBuilder("(objectives\n");
            for (Optimum optimum : script.checks.optima()) {
                reply.append(" (" + nameOf(optimum.objective(), script) + " " + optimum + ")\n");
            }
            script.replies.line(reply.append(')'));
        }
    };

    @Override
    public Stake stake() {
        return this == GET_OBJECTIVES ? Stake.REPLY : Stake.ASSERTION;
    }

    private static void add(Objective objective, ScriptRun script) {
        script.reader.end();
        script.checks.forget();
        script.solver().addObjective(objective);
    }

    private static boolean readsSigned(ScriptRun script) {
        return script.lexer.peek() == Token.KEYWORD
                && attribute(script, ":signed", ":unsigned").equals(":signed");
    }

    private static String attribute(ScriptRun script, String... known) {
        String expected = String.join(" or ", known);
        String keyword = script.lexer.take(Token.KEYWORD, expected);
        if (!List.of(known).contains(keyword)) {
            throw script.reader.error("expected " + expected + ", not " + keyword);
        }
        return keyword;
    }

    private static Rational readWeight(ScriptRun script) {
        Term weight = script.reader.term();
        if (Model.empty().evaluate(weight).getOrNull() instanceof NumberValue number) {
            return number.rational();
        }
        throw script.reader.error("a weight is a number, not " + weight);
    }

    private static String nameOf(Objective objective, ScriptRun script) {
        if (objective.term().isDefined()) {
            return script.notation.terms(List.of(objective.term().get())).get(0);
        }
        String group = objective.group().get();
        return group.isEmpty() ? "" : Names.quoted(group);
    }
}
