package org.whittle.solver.script;

import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.whittle.conversion.Definition;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Names;
import org.whittle.terms.internal.smtlib.Environment;
import org.whittle.terms.internal.smtlib.Lexer;
import org.whittle.terms.internal.smtlib.Token;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.model.Value;

/** The commands that read the last check's model. */
enum ModelCommand implements Command {
    GET_MODEL {
        @Override
        public void run(ScriptRun script) {
            script.reader.end();
            script.replies.line(script.notation.model(script.checks.model()));
        }
    },
    GET_VALUE {
        @Override
        public void run(ScriptRun script) {
            Lexer lexer = script.lexer;
            List<Term> terms = new ArrayList<>();
            List<String> asSent = new ArrayList<>();
            lexer.open();
            do {
                lexer.startRecording();
                terms.add(script.reader.term());
                asSent.add(lexer.stopRecording());
            } while (!lexer.accept(Token.CLOSE));
            script.reader.end();
            Function<Term, Option<Value>> values = script.checks.values();
            StringBuilder reply = new StringBuilder("(");
            for (int i = 0; i < terms.size(); i++) {
                reply.append(i == 0 ? "(" : "\n (").append(asSent.get(i)).append(' ');
                reply.append(printed(terms.get(i), values, script)).append(')');
            }
            script.replies.line(reply.append(')'));
        }
    },
    /** Z3's command for one value. Every symbol has a value, so its options change nothing. */
    EVAL {
        @Override
        public void run(ScriptRun script) {
            Term term = script.reader.term();
            script.reader.skipRest();
            script.replies.line(printed(term, script.checks.values(), script));
        }
    },
    /** Z3's command for the labels that Boogie puts on formulas. */
    LABELS {
        @Override
        public void run(ScriptRun script) {
            script.reader.end();
            script.replies.line(script.checks.labels());
        }
    },
    GET_ASSIGNMENT {
        @Override
        public void run(ScriptRun script) {
            script.reader.end();
            Function<Term, Option<Value>> values = script.checks.values();
            List<String> pairs = new ArrayList<>();
            for (Environment.Label label : script.reader.environment().labels()) {
                if (label.term().sort().isBool()) {
                    pairs.add("(" + Names.quoted(label.name()) + " " + printed(label.term(), values, script) + ")");
                }
            }
            script.replies.line("(" + String.join(" ", pairs) + ")");
        }
    };

    private static String printed(Term term, Function<Term, Option<Value>> values, ScriptRun script) {
        Value value = values.apply(term).getOrNull();
        if (value == null && !SortKind.of(term.sort()).isScalar() && Definition.admitsWithLambdas(term)) {
            Symbol whole = Symbol.fresh("value", 0, term);
            return script.checks.model().toBuilder()
                    .define(whole, term)
                    .build()
                    .body(whole)
                    .get()
                    .toString();
        }
        if (value == null) {
            throw script.reader.error("the model cannot give the value of a term with a quantifier over an infinite"
                    + " sort, a lambda, a recursion that does not end, or a number of millions of bits");
        }
        return script.notation.value(value);
    }
}
