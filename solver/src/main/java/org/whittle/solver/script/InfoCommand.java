package org.whittle.solver.script;

import java.util.ArrayList;
import java.util.List;
import org.whittle.solver.Statistics;
import org.whittle.solver.internal.QuantifierStatistics;
import org.whittle.solver.internal.Z3Statistics;
import org.whittle.terms.internal.smtlib.Token;

/** The commands that report on the solver, the script and the last refutation. */
enum InfoCommand implements Command {
    /** Like Z3, a core lists the assumptions too. */
    GET_UNSAT_CORE {
        @Override
        public void run(ScriptRun script) {
            script.reader.end();
            script.replies.line(script.checks.core(true));
        }
    },
    GET_UNSAT_ASSUMPTIONS {
        @Override
        public void run(ScriptRun script) {
            script.reader.end();
            script.replies.line(script.checks.core(false));
        }
    },
    GET_PROOF {
        @Override
        public void run(ScriptRun script) {
            script.reader.end();
            script.replies.line(script.checks.proof());
        }
    },
    GET_ASSERTIONS {
        @Override
        public void run(ScriptRun script) {
            script.reader.end();
            script.replies.line("(" + String.join("\n ", script.stack.texts()) + ")");
        }
    },
    GET_OPTION {
        @Override
        public void run(ScriptRun script) {
            String option = script.lexer.take(Token.KEYWORD, "an option");
            script.reader.end();
            script.replies.line(script.options.get(option));
        }
    },
    GET_INFO {
        @Override
        public void run(ScriptRun script) {
            String keyword = script.lexer.take(Token.KEYWORD, "a keyword");
            script.reader.end();
            script.replies.line(keyword.equals(":all-statistics") ? statistics(script) : info(keyword, script));
        }
    },
    ECHO {
        @Override
        public void run(ScriptRun script) {
            String literal = script.lexer.take(Token.STRING, "a string");
            script.reader.end();
            script.replies.line(script.options.quotesEchoes() ? literal : Replies.unquoted(literal));
        }
    };

    private static String info(String keyword, ScriptRun script) {
        String value =
                switch (keyword) {
                    case ":name" -> "\"Whittle\"";
                    case ":version" -> Replies.quoted(Interpreter.version());
                    case ":authors" -> "\"The Whittle project\"";
                    case ":error-behavior" -> "continued-execution";
                    case ":assertion-stack-levels" -> Integer.toString(script.reader.scopes());
                    case ":reason-unknown" -> Replies.quoted(script.checks.reasonUnknown());
                    case ":rlimit" -> Long.toString(script.solver().statistics().count("work"));
                    default -> "";
                };
        return value.isEmpty() ? "unsupported" : "(" + keyword + " " + value + ")";
    }

    private static String statistics(ScriptRun script) {
        Statistics statistics = script.solver().statistics();
        if (script.isInZ3Dialect()) {
            return Z3Statistics.format(statistics.counts().toJavaMap(), script.elapsedNanos());
        }
        List<String> counts = new ArrayList<>();
        for (var count : statistics.counts()) {
            // A quantifier's name may hold anything, and would be no keyword.
            if (!QuantifierStatistics.isTabulated(count._1())) {
                counts.add(":" + count._1().replace(' ', '-') + " " + count._2());
            }
        }
        return "(" + String.join("\n ", counts) + ")";
    }
}
