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
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import org.whittle.solver.Sat;
import org.whittle.solver.Solver;
import org.whittle.solver.Unsat;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Model;

class WordLevelSearchTest {
    private static final int WORDS = 6;

    private static Term word(int number, int width) {
        return Terms.constant("w" + number, Sort.bitVec(width));
    }

    @Provide
    Arbitrary<List<List<Integer>>> inputs() {
        return Arbitraries.of(0, 1, -1, 2, -2)
                .list()
                .ofSize(WORDS)
                .list()
                .ofSize(20)
                .withoutEdgeCases();
    }

    @Property(seed = "1", tries = 4)
    void transitivityProvesASortingNetworkAndRefutesNoInput(@ForAll("inputs") List<List<Integer>> inputs) {
        List<Term> atoms = new ArrayList<>();
        Term unsorted = bubbleSortFails(atoms);
        Solver solver = Solver.with(Tactics.skip());
        for (int i = 0; i < atoms.size(); i++) {
            solver.add(eq(Terms.constant("p" + i, Sort.BOOL), atoms.get(i)));
        }
        for (int round = 0; round < 2; round++) {
            solver.push();
            assertInstanceOf(Unsat.class, solver.check(unsorted));
            for (List<Integer> values : inputs) {
                List<Term> input = new ArrayList<>();
                for (int i = 0; i < WORDS; i++) {
                    input.add(eq(word(i, 32), bitVec(values.get(i), 32)));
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

    @Provide
    Arbitrary<Term> literals() {
        return Arbitraries.of(0, 1, 2, 3).map(value -> bitVec(value, 2));
    }

    @Provide
    Arbitrary<List<Term>> equalities() {
        Arbitrary<Term> sums = Combinators.combine(Arbitraries.of(word(0, 2), word(1, 2)), literals())
                .as((base, offset) -> bvAdd(base, offset));
        return Combinators.combine(sums, Arbitraries.oneOf(literals(), sums, sums))
                .as(Terms::eq)
                .list()
                .ofMaxSize(24)
                .withSizeDistribution(RandomDistribution.uniform());
    }

    @Property(seed = "2", tries = 100)
    void equalitiesWithOffsetsHaveTheirTrueValues(
            @ForAll("literals") Term first,
            @ForAll("literals") Term second,
            @ForAll("equalities") List<Term> equalities) {
        Term inputs = Terms.and(eq(word(0, 2), first), eq(word(1, 2), second));
        Solver solver = Solver.with(Tactics.skip());
        for (int round = 0; round < equalities.size(); round++) {
            Term equality = equalities.get(round);
            if (round % 3 == 2) {
                solver.pop();
            } else {
                solver.push();
            }
            boolean holds =
                    Model.empty().bool(equality.substitute(word(0, 2), first).substitute(word(1, 2), second));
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
