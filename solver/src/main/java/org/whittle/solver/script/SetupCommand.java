package org.whittle.solver.script;

import org.whittle.terms.internal.smtlib.SExpressionReader;
import org.whittle.terms.internal.smtlib.Token;

/** The commands that frame a script. */
enum SetupCommand implements Command {
    SET_LOGIC {
        @Override
        public void run(ScriptRun script) {
            String logic = script.lexer.symbol("a logic").text();
            script.reader.end();
            script.reader.environment().setLogic(logic);
        }
    },
    SET_INFO {
        @Override
        public void run(ScriptRun script) {
            script.lexer.take(Token.KEYWORD, "a keyword");
            script.reader.skipRest();
        }
    },
    SET_OPTION {
        @Override
        public void run(ScriptRun script) {
            String option = script.lexer.take(Token.KEYWORD, "an option");
            String value = script.lexer.peek() == Token.CLOSE ? "" : SExpressionReader.text(script.lexer);
            script.reader.end();
            if (!script.options.set(option, value)) {
                script.replies.line("unsupported");
            }
        }
    },
    EXIT {
        @Override
        public void run(ScriptRun script) {
            script.reader.end();
            script.finish();
        }
    }
}
