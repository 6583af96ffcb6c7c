package org.whittle.solver.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.Counters;

class DimacsTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private int run(String text, Budget budget) throws IOException {
        ByteArrayInputStream in = new ByteArrayInputStream(text.getBytes(UTF_8));
        return Dimacs.run(in, new OutputStreamWriter(out, UTF_8), 0, budget, new Counters());
    }

    private List<String> lines() {
        return out.toString(UTF_8).lines().toList();
    }

    private void assertRejected(String text, String message) {
        assertEquals(
                message,
                assertThrows(Dimacs.FormatException.class, () -> run(text, Budget.unlimited()))
                        .getMessage());
    }

    @Test
    void modelListsEveryDeclaredVariable() throws IOException {
        assertEquals(10, run("c hello\r\np cnf 3 2\r\n1\n 2 0 c note\n-1 0\n%\n0\n", Budget.unlimited()));
        assertEquals(List.of("s SATISFIABLE", "v -1 2 -3 0"), lines());
    }

    @Test
    void numbersThatNoClauseUsesCostNoMemory() throws IOException {
        assertEquals(20, run("p cnf 268435456 3\n268435456 64 0\n-64 0\n-268435456 0", Budget.unlimited()));
    }

    @Test
    void modelKeepsTheFilesNumbersAcrossGaps() throws IOException {
        assertEquals(10, run("p cnf 200 4\n129 0 -128 0 128 64 0 -64 63 0", Budget.unlimited()));
        List<String> positive = lines().stream()
                .flatMap(line -> Stream.of(line.split(" ", -1)))
                .filter(word -> word.matches("[1-9][0-9]*"))
                .toList();
        assertEquals(List.of("63", "64", "129"), positive);
    }

    @Test
    void carriageReturnAloneEndsAComment() throws IOException {
        assertEquals(20, run("c old line ends\rp cnf 1 2\r1 0\rc more\r-1 0\r", Budget.unlimited()));
    }

    @Test
    void lastClauseNeedsNoZero() throws IOException {
        assertEquals(10, run("p cnf 2 2\n-1 0\n1 2\n", Budget.unlimited()));
        assertEquals(List.of("s SATISFIABLE", "v -1 2 0"), lines());
    }

    @Test
    void emptyClauseIsUnsatisfiable() throws IOException {
        assertEquals(20, run("p cnf 0 1\n0", Budget.unlimited()));
        assertEquals(List.of("s UNSATISFIABLE"), lines());
    }

    @Test
    void exhaustedBudgetGivesUnknown() throws IOException {
        assertEquals(0, run("p cnf 2 2\n1 2 0\n-1 2 0\n", Budget.unlimited().limitedTo(1)));
        assertEquals("s UNKNOWN", lines().get(1));
    }

    @Test
    void errorsNameTheirPlaceAndCause() {
        assertRejected("", "line 1 column 1: expected the header 'p cnf VARIABLES CLAUSES'");
        assertRejected("p wcnf 1 1", "line 1 column 3: expected the header 'p cnf VARIABLES CLAUSES'");
        assertRejected("p cnf -1 1", "line 1 column 7: expected the number of variables");
        assertRejected("p cnf 2 1\n1 2x 0", "line 2 column 3: expected a literal");
        assertRejected("p cnf 2 1\n1 -3 0", "line 2 column 3: variable 3 exceeds the 2 that the header declares");
        assertRejected("p cnf 2 1\n99999999999 0", "line 2 column 1: the number is too large");
        assertRejected("p cnf 2 2\n1 2", "line 2 column 4: the input ends inside a clause, and more are declared");
        assertRejected(
                "p cnf 2 2\n1 0\n", "line 3 column 1: the header declares 2 clauses, but the input ends after 1");
        assertRejected("p cnf 2 1\n1 0\n2 0", "line 3 column 1: more clauses than the 1 that the header declares");
    }
}
