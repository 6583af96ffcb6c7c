package org.whittle.cli.resident;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.whittle.solver.script.Interpreter;

class WarmUpTest {
    @Test
    void theWarmUpScriptsGiveNoError() {
        for (int family = 0; family < WarmUp.families(); family++) {
            String replies = Interpreter.create().run(WarmUp.script(family, 1)).strip();
            assertTrue(List.of("sat", "unsat", "unknown").contains(replies), replies);
        }
    }
}
