package org.whittle.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whittle.bench.programs.Delivery;
import org.whittle.bench.programs.Numbers;
import org.whittle.bench.programs.Program;
import org.whittle.bench.programs.Unrolling;
import org.whittle.solver.Solver;
import org.whittle.solver.script.Interpreter;

class ProgramsCommandTest {
    @Test
    void eachEncodingDeliveryAndLengthGetsAFolder(@TempDir Path folder) throws IOException {
        Invocation writing = Invocation.of("programs", folder, "--steps", "1,3");

        assertEquals(BenchMain.SUCCEEDED, writing.status(), writing::toString);
        assertEquals(8, writing.out().lines().count());
        assertEquals(
                3,
                Files.readAllLines(folder.resolve("words-stepwise-3/euclid.smt2")).stream()
                        .filter("(check-sat)"::equals)
                        .count());
    }

    @Test
    void everyProgramHasTheAnswersThatItStates() throws IOException {
        for (Program program : Program.all()) {
            for (Numbers numbers : Numbers.values()) {
                for (Delivery delivery : Delivery.values()) {
                    Unrolling run = program.unroll(3, numbers, delivery);
                    assertEquals(run.answers(), answersTo(run.script()), program.name() + " on " + numbers);
                }
            }
        }
    }

    private static String answersTo(String script) throws IOException {
        ByteArrayOutputStream replies = new ByteArrayOutputStream();
        Interpreter.of(Solver::create).run(new ByteArrayInputStream(script.getBytes(StandardCharsets.UTF_8)), replies);
        return replies.toString(StandardCharsets.UTF_8)
                .lines()
                .map(reply -> reply.equals("sat") ? "s" : reply.equals("unsat") ? "u" : reply)
                .collect(Collectors.joining());
    }
}
