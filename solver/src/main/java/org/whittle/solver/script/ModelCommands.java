package org.whittle.solver.script;

import java.util.ArrayList;
import java.util.List;
import org.whittle.solver.Sat;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Names;
import org.whittle.terms.internal.smtlib.Environment;
import org.whittle.terms.internal.smtlib.Lexer;
import org.whittle.terms.internal.smtlib.ModelPrinter;
import org.whittle.terms.internal.smtlib.Token;
import org.whittle.terms.model.Value;

/** The commands that read the last check's model. */
final class ModelCommands {
    private ModelCommands() {}

    static void getModel(Session session) {
        session.reader.end();
        session.replies.line(ModelPrinter.print(
                session.checks.sat().model(), session.reader.environment().symbols(), session.spelling()));
    }

    static void getValue(Session session) {
        Lexer lexer = session.lexer;
        List<Term> terms = new ArrayList<>();
        List<String> asSent = new ArrayList<>();
        lexer.open();
        do {
            lexer.startRecording();
            terms.add(session.reader.term());
            asSent.add(lexer.stopRecording());
        } while (!lexer.accept(Token.CLOSE));
        session.reader.end();
        Sat sat = session.checks.sat();
        StringBuilder reply = new StringBuilder("(");
        for (int i = 0; i < terms.size(); i++) {
            reply.append(i == 0 ? "(" : "\n (").append(asSent.get(i)).append(' ');
            reply.append(valueOf(terms.get(i), sat, session)).append(')');
        }
        session.replies.line(reply.append(')'));
    }

    /** Z3's command for one value. Every symbol has a value, so its options change nothing. */
    static void eval(Session session) {
        Term term = session.reader.term();
        session.reader.skipRest();
        session.replies.line(valueOf(term, session.checks.sat(), session));
    }

    static void getAssignment(Session session) {
        session.reader.end();
        Sat sat = session.checks.sat();
        List<String> pairs = new ArrayList<>();
        for (Environment.Label label : session.reader.environment().labels()) {
            if (label.term().sort().isBool()) {
                pairs.add("(" + Names.quoted(label.name()) + " " + valueOf(label.term(), sat, session) + ")");
            }
        }
        session.replies.line("(" + String.join(" ", pairs) + ")");
    }

    private static String valueOf(Term term, Sat sat, Session session) {
        Value value = sat.value(term).getOrNull();
        if (value == null) {
            throw session.reader.error("the model cannot give the value of a term with a quantifier over an infinite"
                    + " sort, a lambda, or a recursion that does not end");
        }
        return ModelPrinter.print(value, session.spelling());
    }
}
