package org.whittle.solver.script;

import org.whittle.solver.Settings;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.smtlib.Token;

/** The commands that check the assertions. */
enum CheckCommand implements Command {
    /** Z3 lets assumptions follow directly. */
    CHECK_SAT {
        @Override
        public void run(ScriptRun script) {
            script.checks.run(readAssumptions(script), null);
        }
    },
    CHECK_SAT_ASSUMING {
        @Override
        public void run(ScriptRun script) {
            script.lexer.open();
            TermMap<String> assumed = readAssumptions(script);
            script.reader.end();
            script.checks.run(assumed, null);
        }
    },
    CHECK_SAT_USING {
        @Override
        public void run(ScriptRun script) {
            TacticCall call = TacticCall.read(script);
            Settings usual = script.solver().settings();
            script.solver().configure(call.settings());
            try {
                script.checks.run(new TermMap<>(), call.tactic());
            } finally {
                script.solver().configure(usual);
            }
        }
    };

    @Override
    public Stake stake() {
        return Stake.ANSWER;
    }

    /** Each assumption up to a closing bracket, with its text as it was sent. */
    private static TermMap<String> readAssumptions(ScriptRun script) {
        TermMap<String> assumed = new TermMap<>();
        while (!script.lexer.accept(Token.CLOSE)) {
            script.lexer.startRecording();
            assumed.put(script.reader.formula(), script.lexer.stopRecording());
        }
        return assumed;
    }
}
