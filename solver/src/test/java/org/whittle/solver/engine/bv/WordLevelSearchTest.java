package org.whittle.solver.engine.bv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.terms.BitVectors.bitVec;
import static org.whittle.terms.BitVectors.bvAdd;
import static org.whittle.terms.BitVectors.bvSlt;
import static org.whittle.terms.BitVectors.bvUlt;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.ite;
import static org.whittle.terms.Terms.not;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.whittle.solver.Sat;
import org.whittle.solver.Solver;
import org.whittle.solver.Unsat;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

class WordLevelSearchTest {
    private static final int WORDS = 6;

    private static Term word(int number, int width) {
        return Terms.constant("w" + number, Sort.bitVec(width));
    }

    @Property(seed = "1", tries = 4)
    void transitivityProvesASortingNetworkAndRefutesNoInput(@ForAll long seed) {
        Random random = new Random(seed);
        List<Term> atoms = new ArrayList<>();
        Term unsorted = bubbleSortFails(atoms);
        Solver solver = Solver.with(Tactics.skip());
        for (int i = 0; i < atoms.size(); i++) {
            solver.add(eq(Terms.constant("p" + i, Sort.BOOL), atoms.get(i)));
        }
        for (int round = 0; round < 2; round++) {
            solver.push();
            assertInstanceOf(Unsat.class, solver.check(unsorted));
            for (int trial = 0; trial < 20; trial++) {
                List<Term> input = new ArrayList<>();
                for (int i = 0; i < WORDS; i++) {
                    input.add(eq(word(i, 32), bitVec(random.nextInt(-2, 3), 32)));
                }
                assertInstanceOf(Sat.class, solver.check(input));
            }
            solver.pop();
        }
        assertTrue(solver.statistics().count("bv.order-cycles") > 0);
    }

    /** Also lists other relations between the words that the network compares. */
    private static Term bubbleSortFails(List<Term> atoms) {
        Term[] words = new Term[WORDS];
        for (int i = 0; i < WORDS; i++) {
            words[i] = word(i, 32);
        }
        for (int end = WORDS - 1; end > 0; end--) {
            for (int i = 0; i < end; i++) {
                Term low = words[i];
                Term high = words[i + 1];
                atoms.addAll(List.of(bvSlt(low, high), eq(low, high)));
                words[i] = ite(bvUlt(high, low), high, low);
                words[i + 1] = ite(bvUlt(high, low), low, high);
            }
        }
        List<Term> inversions = new ArrayList<>();
        for (int i = 1; i < WORDS; i++) {
            inversions.add(bvUlt(words[i], words[i - 1]));
        }
        return Terms.or(inversions);
    }

    @Property(seed = "2", tries = 100)
    void equalitiesWithOffsetsHaveTheirTrueValues(@ForAll long seed) {
        Random random = new Random(seed);
        int[] values = {random.nextInt(4), random.nextInt(4), 0};
        Term[] bases = {word(0, 2), word(1, 2), bitVec(0, 2)};
        Solver solver = Solver.with(Tactics.skip());
        for (int round = 0; round < 12; round++) {
            int one = random.nextInt(2);
            int other = random.nextInt(3);
            int first = random.nextInt(4);
            int second = random.nextInt(4);
            Term right = other == 2 ? bitVec(second, 2) : bvAdd(bases[other], bitVec(second, 2));
            Term equality = eq(bvAdd(bases[one], bitVec(first, 2)), right);
            if (round % 3 == 2) {
                solver.pop();
            } else {
                solver.push();
            }
            boolean holds = (values[one] + first - values[other] - second) % 4 == 0;
            Term inputs = Terms.and(eq(bases[0], bitVec(values[0], 2)), eq(bases[1], bitVec(values[1], 2)));
            assertEquals(holds, solver.check(inputs, equality) instanceof Sat);
            assertEquals(holds, solver.check(inputs, not(equality)) instanceof Unsat);
        }
    }

    @Example
    void oneDistanceBetweenTwoBasesIsOneLiteral() {
        Solver solver = Solver.with(Tactics.skip());
        solver.add(eq(bvAdd(word(0, 64), bitVec(1, 64)), bvAdd(word(1, 64), bitVec(3, 64))));
        solver.add(not(eq(bvAdd(word(1, 64), bitVec(2, 64)), word(0, 64))));
        assertInstanceOf(Unsat.class, solver.check());
        assertEquals(0, solver.statistics().count("sat.decisions"));
    }
}
