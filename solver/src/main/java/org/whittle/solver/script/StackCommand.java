package org.whittle.solver.script;

import org.whittle.terms.Term;

/** The commands that change the stack of assertions. */
enum StackCommand implements Command {
    ASSERT {
        @Override
        public void run(ScriptRun script) {
            boolean keepsText = script.options.keepsAssertionTexts();
            if (keepsText) {
                script.lexer.startRecording();
            }
            Term formula = script.reader.formula();
            String text = keepsText ? script.lexer.stopRecording() : null;
            script.reader.end();
            script.checks.forget();
            script.stack.add(script.reader.label(), formula, text);
        }
    },
    PUSH {
        @Override
        public void run(ScriptRun script) {
            for (int left = script.reader.push(); left > 0; left--) {
                script.checks.forget();
                script.stack.push();
            }
        }
    },
    POP {
        @Override
        public void run(ScriptRun script) {
            for (int left = script.reader.pop(); left > 0; left--) {
                script.checks.forget();
                script.stack.pop();
            }
            script.losses.keepUpTo(script.reader.scopes());
            script.reclaimMemory();
        }
    },
    RESET_ASSERTIONS {
        @Override
        public void run(ScriptRun script) {
            script.reader.end();
            script.checks.forget();
            script.stack.clear();
            if (script.isInZ3Dialect()) {
                script.reader.keepDeclarations();
                script.losses.keepOnlyDeclarations();
            } else {
                script.reader.resetAssertions();
                script.losses.keepUpTo(LostCommands.GLOBAL);
            }
            script.options.reapply();
            script.reclaimMemory();
        }
    },
    RESET {
        @Override
        public void run(ScriptRun script) {
            script.reader.end();
            script.checks.forget();
            boolean wasConfirming = script.options.printsSuccess();
            script.stack.clear();
            script.reader.reset();
            script.losses.reset();
            if (script.isInZ3Dialect()) {
                script.options.reapply();
            } else {
                // The client that sent this still waits for its reply, on the channel that it chose.
                if (wasConfirming) {
                    script.replies.line("success");
                }
                script.options.reset();
            }
            script.reclaimMemory();
        }
    };

    @Override
    public Stake stake() {
        return this == ASSERT ? Stake.ASSERTION : Stake.SCOPES;
    }
}
