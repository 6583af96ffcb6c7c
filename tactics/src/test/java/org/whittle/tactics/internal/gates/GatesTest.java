package org.whittle.tactics.internal.gates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.tactics.internal.gates.Gates.not;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.whittle.terms.Budget;

class GatesTest {
    /** The truth tables of four inputs. */
    private static final int[] INPUT_TABLES = {0xAAAA, 0xCCCC, 0xF0F0, 0xFF00};

    private final List<int[]> clauses = new ArrayList<>();
    private final Gates gates = new Gates(Budget.unlimited());
    private int variables;
    private final ClauseEncoder encoder = new ClauseEncoder(gates, new ClauseSink() {
        @Override
        public int newLiteral() {
            return 2 * ++variables;
        }

        @Override
        public void clause(int[] literals) {
            clauses.add(literals.clone());
        }
    });
    private final int a = gates.input();
    private final int b = gates.input();
    private final int c = gates.input();
    private final int d = gates.input();

    private record Function(int wire, int table) {}

    @Property(seed = "1", tries = 400)
    void propagatingTheClausesOfRandomGatesGivesTheirTruthTables(@ForAll long seed) {
        int[] inputs =
                Arrays.stream(new int[] {a, b, c, d}).map(encoder::literal).toArray();
        int gateCount = gates.size();
        Random random = new Random(seed);
        List<Function> reached = randomFunctions(random).stream()
                .filter(function -> random.nextInt(3) == 0)
                .toList();
        reached.forEach(function -> encoder.literal(function.wire));
        for (int row = 0; row < 16; row++) {
            BitSet trueLiterals = propagate(inputs, row);
            for (Function function : reached) {
                assertTrue(trueLiterals.get(encoder.find(function.wire) ^ (~function.table >> row & 1)));
            }
        }
        encoder.truncate(inputs.length);
        gates.truncate(gateCount);
        clauses.clear();
        variables = inputs.length;
    }

    @Example
    void twoLevelIdentitiesAddNoGate() {
        assertEquals(gates.and(a, b), gates.and(a, gates.and(b, a)));
        assertEquals(Gates.FALSE, gates.and(not(a), gates.and(a, b)));
        assertEquals(gates.and(a, not(b)), gates.and(a, not(gates.and(a, b))));
        assertEquals(b, gates.xor(a, gates.xor(a, b)));
        assertEquals(gates.xor(a, b), gates.or(gates.and(a, not(b)), gates.and(not(a), b)));
        assertEquals(gates.ite(c, a, b), gates.or(gates.and(c, a), gates.and(not(c), b)));
        assertEquals(gates.ite(c, a, d), gates.ite(c, gates.ite(c, a, b), d));
    }

    @Example
    void aWideAndIsOneVariableAndUnreachedGatesAreNone() {
        int unreached = gates.xor(a, b);
        encoder.literal(gates.and(a, gates.and(b, gates.and(c, d))));
        assertEquals(5, variables);
        assertEquals(5, clauses.size());
        assertEquals(ClauseEncoder.NONE, encoder.find(unreached));
    }

    @Example
    void aChainOfAMillionGatesIsEncodedWithoutRecursion() {
        ClauseEncoder counting = new ClauseEncoder(gates, new ClauseSink() {
            @Override
            public int newLiteral() {
                return 2 * ++variables;
            }

            @Override
            public void clause(int[] literals) {}
        });
        int wire = a;
        for (int i = 0; i < 1_000_000; i++) {
            wire = gates.majority(wire, b, c ^ (i & 1));
        }
        assertNotEquals(ClauseEncoder.NONE, counting.literal(wire));
        assertTrue(variables > 1_000_000);
    }

    private List<Function> randomFunctions(Random random) {
        List<Function> all = new ArrayList<>(List.of(new Function(Gates.TRUE, -1)));
        int[] inputs = {a, b, c, d};
        for (int i = 0; i < inputs.length; i++) {
            all.add(new Function(inputs[i], INPUT_TABLES[i]));
        }
        while (all.size() < 30) {
            Function x = pick(all, random);
            Function y = pick(all, random);
            Function z = pick(all, random);
            all.add(
                    switch (random.nextInt(6)) {
                        case 0 -> new Function(gates.xor(x.wire, y.wire), x.table ^ y.table);
                        case 1 ->
                            new Function(gates.ite(x.wire, y.wire, z.wire), (x.table & y.table) | (~x.table & z.table));
                        case 2 ->
                            new Function(
                                    gates.majority(x.wire, y.wire, z.wire),
                                    (x.table & y.table) | (z.table & (x.table | y.table)));
                        default -> new Function(gates.and(x.wire, y.wire), x.table & y.table);
                    });
        }
        return all;
    }

    private static Function pick(List<Function> all, Random random) {
        Function function = all.get(random.nextInt(all.size()));
        return random.nextBoolean() ? function : new Function(not(function.wire), ~function.table);
    }

    /** One pass is enough, since a gate's clauses come after those of its operands. */
    private BitSet propagate(int[] inputs, int row) {
        BitSet trueLiterals = new BitSet();
        trueLiterals.set(Gates.TRUE);
        for (int i = 0; i < inputs.length; i++) {
            trueLiterals.set(inputs[i] ^ (~row >> i & 1));
        }
        for (int[] clause : clauses) {
            int[] open = Arrays.stream(clause)
                    .filter(literal -> !trueLiterals.get(not(literal)))
                    .distinct()
                    .toArray();
            assertNotEquals(0, open.length);
            if (open.length == 1) {
                trueLiterals.set(open[0]);
            }
        }
        return trueLiterals;
    }
}
