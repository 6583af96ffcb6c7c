package org.whittle.solver.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.Counters;

/** The formulas are hard enough for the core to reduce, eliminate and vivify its clauses on the way. */
class LratTest {
    @Property(seed = "1", tries = 6, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void eachHintIsAUnitUntilTheLastIsFalse(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int variables = 190;
        List<List<Integer>> clauses = new ArrayList<>();
        for (int i = 0; i < 4.9 * variables; i++) {
            clauses.add(random.ints(3, 1, variables + 1)
                    .mapToObj(variable -> random.nextBoolean() ? 2 * variable : -2 * variable)
                    .toList());
        }
        // The odd variables are other names for some of the even ones.
        for (int variable = 2; variable < variables; variable += 2) {
            clauses.add(List.of(variable, 1 - variable));
            clauses.add(List.of(-variable, variable - 1));
        }
        String text = clauses.stream()
                .map(clause -> clause.stream().map(literal -> literal + " ").collect(Collectors.joining()) + "0\n")
                .collect(Collectors.joining("", "p cnf " + 2 * variables + " " + clauses.size() + "\n", ""));
        StringWriter proof = new StringWriter();
        assertEquals(
                20,
                Dimacs.run(
                        new ByteArrayInputStream(text.getBytes(UTF_8)),
                        new StringWriter(),
                        proof,
                        0,
                        Budget.unlimited(),
                        new Counters()));
        for (String line : proof.toString().lines().toList()) {
            List<Integer> numbers =
                    Arrays.stream(line.split(" ", -1)).map(Integer::valueOf).toList();
            assertEquals(clauses.size() + 1, numbers.get(0));
            List<Integer> clause = numbers.subList(1, numbers.indexOf(0));
            Set<Integer> falsified = new HashSet<>(clause);
            for (int i = numbers.indexOf(0) + 1; i < numbers.size() - 1; i++) {
                List<Integer> open = clauses.get(numbers.get(i) - 1).stream()
                        .filter(literal -> !falsified.contains(literal))
                        .distinct()
                        .toList();
                assertEquals(i == numbers.size() - 2 ? 0 : 1, open.size(), line);
                open.forEach(literal -> falsified.add(-literal));
            }
            assertTrue(numbers.size() > clause.size() + 3, line);
            clauses.add(clause);
        }
        assertEquals(List.of(), clauses.get(clauses.size() - 1));
    }
}
