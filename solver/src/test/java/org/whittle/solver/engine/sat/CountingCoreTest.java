package org.whittle.solver.engine.sat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.whittle.solver.engine.SolverRegistry;
import org.whittle.solver.engine.sat.SatCore.Status;
import org.whittle.solver.engine.sat.contract.LinearRow;
import org.whittle.solver.engine.sat.contract.NoTheory;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;

/** Constraints on sums and counting arguments, in the SAT core alone. */
class CountingCoreTest {
    /** Ways to say that at most one of some literals holds. */
    enum Encoding {
        PAIRWISE,
        SEQUENTIAL,
        BINARY,
        COMMANDER,
        PRODUCT
    }

    private SatCore core = withPace(1000);

    private static SatCore withPace(int pace) {
        SatCore made = new SatCore(new NoTheory(), 0, SearchStyle.STANDARD, pace);
        made.countWith(SolverRegistry.relaxation());
        return made;
    }

    private int[] newLiterals(int count) {
        return IntStream.range(0, count)
                .map(i -> SatLiterals.positive(core.newVariable()))
                .toArray();
    }

    private long count(String name) {
        Counters counters = new Counters();
        core.report(counters);
        return counters.view().getOrDefault("sat." + name, 0L);
    }

    private Status check(int... assumptions) {
        return core.solve(assumptions, Budget.unlimited().limitedTo(20_000_000));
    }

    private void add(Object label, int... clause) {
        core.addClause(IntList.of(clause), Dependencies.on(label));
    }

    private void atMostOne(Object label, Encoding encoding, int[] literals) {
        int side = (int) Math.sqrt(literals.length) + 1;
        int[] helpers = newLiterals(literals.length + 2);
        for (int i = 0; i < literals.length; i++) {
            int not = literals[i] ^ 1;
            switch (encoding) {
                case PAIRWISE -> Arrays.stream(literals, 0, i).forEach(other -> add(label, not, other ^ 1));
                case SEQUENTIAL -> {
                    add(label, not, helpers[i + 1]);
                    add(label, not, helpers[i] ^ 1);
                    add(label, helpers[i] ^ 1, helpers[i + 1]);
                }
                case BINARY -> {
                    for (int bit = 0; 1 << bit < literals.length; bit++) {
                        add(label, not, helpers[bit] ^ (i >> bit & 1));
                    }
                }
                case COMMANDER -> add(label, not, helpers[i / side]);
                case PRODUCT -> {
                    add(label, not, helpers[i / side]);
                    add(label, not, helpers[side + i % side]);
                }
            }
        }
        for (int from = 0; encoding == Encoding.COMMANDER && from < literals.length; from += side) {
            int[] squad = Arrays.copyOfRange(literals, from, Math.min(literals.length, from + side));
            atMostOne(label, Encoding.PAIRWISE, squad);
            add(
                    label,
                    IntStream.concat(Arrays.stream(squad), IntStream.of(helpers[from / side] ^ 1))
                            .toArray());
        }
        if (encoding == Encoding.COMMANDER || encoding == Encoding.PRODUCT) {
            atMostOne(label, Encoding.PAIRWISE, Arrays.copyOf(helpers, side));
            atMostOne(label, Encoding.PAIRWISE, Arrays.copyOfRange(helpers, side, 2 * side));
        }
    }

    /** Returns the labels: one for each pigeon and each hole. */
    private Set<Object> addPigeons(int holes, Encoding encoding, int excuse) {
        Set<Object> labels = new HashSet<>();
        int[][] sits = new int[holes + 1][];
        for (int pigeon = 0; pigeon <= holes; pigeon++) {
            sits[pigeon] = newLiterals(holes);
            add(
                    "pigeon " + pigeon,
                    IntStream.concat(Arrays.stream(sits[pigeon]), IntStream.of(excuse))
                            .toArray());
            labels.add("pigeon " + pigeon);
        }
        for (int hole = 0; hole < holes; hole++) {
            int column = hole;
            atMostOne(
                    "hole " + hole,
                    encoding,
                    Arrays.stream(sits).mapToInt(row -> row[column]).toArray());
            labels.add("hole " + hole);
        }
        return labels;
    }

    @ParameterizedTest
    @EnumSource
    void pigeonsAreCountedInEachEncoding(Encoding encoding) {
        add("unrelated", newLiterals(5));
        Set<Object> labels = addPigeons(20, encoding, SatLiterals.FALSE);
        assertEquals(Status.UNSAT, check());
        assertEquals(1, count("counting-refutations"));
        assertEquals(labels, core.refutation().labels().toJavaSet());
    }

    @Test
    void aCountUnderAnAssumptionBlamesItAndGoesWithItsScope() {
        int[] assumed = newLiterals(2);
        core.push();
        addPigeons(14, Encoding.PAIRWISE, assumed[1] ^ 1);
        assertEquals(Status.UNSAT, check(assumed));
        assertArrayEquals(new int[] {assumed[1]}, core.failedAssumptions().toArray());
        core.pop();
        assertEquals(Status.SAT, check(assumed));
    }

    @Test
    void countingReachesBelowACaseSplit() {
        int which = newLiterals(1)[0];
        addPigeons(13, Encoding.PAIRWISE, which);
        addPigeons(13, Encoding.PAIRWISE, which ^ 1);
        assertEquals(
                Status.UNSAT,
                check(),
                () -> count("counting-refutations") + " of " + count("counting-attempts") + " attempts");
        assertTrue(count("counting-refutations") >= 2);
    }

    @Test
    void aSumImpliesTheLiteralsThatItCannotDoWithout() {
        int[] literals = newLiterals(3);
        add("sum", core.literalOf(new LinearRow(literals, new long[] {3, 2, 1}, 3)));
        assertEquals(Status.SAT, check(literals[1] ^ 1));
        assertTrue(core.isTrue(literals[0]) && count("sum-propagations") > 0);
        assertEquals(0, count("conflicts"));
    }

    @Test
    void multiplesAndComplementsOfAComparisonShareItsLiteral() {
        int[] literals = newLiterals(3);
        int[] negated = Arrays.stream(literals).map(SatLiterals::negate).toArray();
        int majority = core.literalOf(LinearRow.atLeast(2, literals));
        assertEquals(majority, core.literalOf(new LinearRow(literals, new long[] {4, 4, 4}, 5)));
        assertEquals(majority ^ 1, core.literalOf(LinearRow.atLeast(2, negated)));
    }

    /** A row that must hold unless its excuse does, in a scope. */
    private record Demand(int label, int scope, LinearRow row, int excuse) {
        boolean holds(IntPredicate isTrue) {
            long sum = 0;
            for (int i = 0; i < row.columns.length; i++) {
                sum += isTrue.test(row.columns[i]) ? row.weights[i] : 0;
            }
            return sum >= row.least || isTrue.test(excuse);
        }
    }

    @Property(seed = "14", tries = 1500)
    void everyModelAndCoreOfASessionHolds(@ForAll long seed) {
        Random random = new Random(seed);
        core = withPace(random.nextBoolean() ? 1 : 1 + random.nextInt(60));
        int variables = newLiterals(6 + random.nextInt(5)).length;
        List<Demand> demands = new ArrayList<>();
        int scope = 0;
        for (int step = 0; step < 40; step++) {
            int action = random.nextInt(10);
            if (action == 0) {
                core.settle();
                core.push();
                scope++;
            } else if (action == 1 && scope > 0) {
                core.pop();
                int kept = --scope;
                demands.removeIf(demand -> demand.scope > kept);
            } else if (action < 5) {
                checkAgainstBruteForce(demands, draw(random, random.nextInt(3), variables), variables);
            } else {
                int excuse = random.nextInt(3) == 0 ? draw(random, 1, variables)[0] : SatLiterals.FALSE;
                demands.add(new Demand(step, scope, addRandomRow(random, step, excuse, variables), excuse));
            }
        }
    }

    private static int[] draw(Random random, int count, int variables) {
        return random.ints(1, variables + 1)
                .distinct()
                .limit(count)
                .map(v -> 2 * v + random.nextInt(4) / 3)
                .toArray();
    }

    /** The last search's assignment is still in place, so sums are also defined above level 0. */
    private LinearRow addRandomRow(Random random, int label, int excuse, int variables) {
        int[] literals = draw(random, 3 + random.nextInt(4), variables);
        int[] negated = Arrays.stream(literals).map(SatLiterals::negate).toArray();
        int kind = random.nextInt(3);
        if (kind == 0) {
            add(
                    label,
                    IntStream.concat(Arrays.stream(literals), IntStream.of(excuse))
                            .toArray());
            return LinearRow.atLeast(1, literals);
        } else if (kind == 1) {
            for (int i = 0; i < negated.length; i++) {
                for (int k = 0; k < i; k++) {
                    add(label, negated[i], negated[k], excuse);
                }
            }
            return LinearRow.atLeast(negated.length - 1, negated);
        }
        int[] repeated =
                random.ints(3 + random.nextInt(10), 0, 2 * variables + 2).toArray();
        long[] weights =
                random.longs(repeated.length, -2, 1 + random.nextInt(6)).toArray();
        LinearRow row = new LinearRow(repeated, weights, Arrays.stream(weights).sum() / 2 + random.nextInt(4) - 1);
        add(label, core.literalOf(row), excuse);
        return row;
    }

    private void checkAgainstBruteForce(List<Demand> demands, int[] assumptions, int variables) {
        core.backtrackToRoot();
        if (check(assumptions) == Status.SAT) {
            assertTrue(demands.stream().allMatch(demand -> demand.holds(core::isTrue)));
            assertTrue(Arrays.stream(assumptions).allMatch(core::isTrue));
            return;
        }
        Set<Object> labels = core.refutation().labels().toJavaSet();
        List<Demand> blamed =
                demands.stream().filter(demand -> labels.contains(demand.label)).toList();
        int[] failed = core.failedAssumptions().toArray();
        assertEquals(labels.size(), blamed.size());
        for (int bits = 1; bits < 2 << variables; bits += 2) {
            int assignment = bits;
            IntPredicate isTrue = literal -> (assignment >> (literal >> 1) & 1) != (literal & 1);
            assertFalse(
                    Arrays.stream(failed).allMatch(isTrue) && blamed.stream().allMatch(demand -> demand.holds(isTrue)));
        }
    }
}
