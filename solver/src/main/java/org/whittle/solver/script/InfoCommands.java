package org.whittle.solver.script;

import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.internal.smtlib.TermPrinter;
import org.whittle.terms.internal.smtlib.Token;

/** The commands that report on the solver and the script. */
final class InfoCommands {
    private InfoCommands() {}

    static void getInfo(Session session) {
        String keyword = session.lexer.take(Token.KEYWORD, "a keyword");
        session.reader.end();
        if (keyword.equals(":all-statistics")) {
            session.replies.line(statistics(session));
            return;
        }
        String value =
                switch (keyword) {
                    case ":name" -> "\"Whittle\"";
                    case ":version" -> Replies.quoted(Interpreter.version());
                    case ":authors" -> "\"The Whittle project\"";
                    case ":error-behavior" -> "continued-execution";
                    case ":assertion-stack-levels" -> Integer.toString(session.reader.scopes());
                    case ":reason-unknown" -> Replies.quoted(session.checks.reasonUnknown());
                    case ":rlimit" ->
                        Long.toString(session.solver().statistics().count("work"));
                    default -> "";
                };
        session.replies.line(value.isEmpty() ? "unsupported" : "(" + keyword + " " + value + ")");
    }

    private static String statistics(Session session) {
        List<String> counts = new ArrayList<>();
        for (var count : session.solver().statistics().counts()) {
            counts.add(":" + count._1().replace(' ', '-') + " " + count._2());
        }
        return "(" + String.join("\n ", counts) + ")";
    }

    static void getAssertions(Session session) {
        session.reader.end();
        List<String> formulas =
                TermPrinter.printAll(session.solver().assertions().toJavaList(), session.spelling());
        session.replies.line("(" + String.join("\n ", formulas) + ")");
    }

    static void echo(Session session) {
        String literal = session.lexer.take(Token.STRING, "a string");
        session.reader.end();
        session.replies.line(
                session.options.quotesEchoes()
                        ? literal
                        : literal.substring(1, literal.length() - 1).replace("\"\"", "\""));
    }
}
