package org.whittle.solver.bv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.terms.BitVectors.bitVec;
import static org.whittle.terms.BitVectors.bvAdd;
import static org.whittle.terms.BitVectors.bvLshr;
import static org.whittle.terms.BitVectors.bvMul;
import static org.whittle.terms.BitVectors.bvOr;
import static org.whittle.terms.BitVectors.bvShl;
import static org.whittle.terms.BitVectors.bvUdiv;
import static org.whittle.terms.BitVectors.bvUlt;
import static org.whittle.terms.BitVectors.bvUrem;
import static org.whittle.terms.BitVectors.bvXor;
import static org.whittle.terms.BitVectors.concat;
import static org.whittle.terms.BitVectors.extract;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.whittle.solver.Result;
import org.whittle.solver.Settings;
import org.whittle.solver.Solver;
import org.whittle.solver.Unsat;
import org.whittle.solver.engine.Engine;
import org.whittle.solver.engine.SpecialistPace;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Counters;

/** Each method settles a problem of its kind before the search does. */
class WordSpecialistTest {
    private static final long WORK = 60_000_000;

    private static Term word(String name, int width) {
        return Terms.constant(name, Sort.bitVec(width));
    }

    private static Term bit(Term word, int position) {
        return Terms.eq(extract(position, position, word), bitVec(1, 1));
    }

    private static Term fromBits(List<Term> lowFirst) {
        Term[] highFirst = new Term[lowFirst.size()];
        Arrays.setAll(highFirst, i -> Terms.ite(lowFirst.get(highFirst.length - 1 - i), bitVec(1, 1), bitVec(0, 1)));
        return concat(highFirst);
    }

    private static Result decide(String method, Term... formulas) {
        Solver solver = Solver.create()
                .configure(Settings.defaults().withWorkLimit(WORK).withModelChecking(true));
        for (int i = 0; i < formulas.length; i++) {
            solver.add("f" + i, formulas[i]);
        }
        Result result = solver.check();
        assertEquals(1, solver.statistics().count("bv.decided-by-" + method), solver.statistics()::toString);
        return result;
    }

    @Test
    void shiftAndAddLoopIsTheProduct() {
        Term a = word("a", 32);
        Term b = word("b", 32);
        Term sum = bitVec(0, 32);
        for (int i = 31; i >= 0; i--) {
            Term doubled = bvShl(sum, bitVec(1, 32));
            sum = Terms.ite(bit(b, i), bvAdd(doubled, a), doubled);
        }
        Result result = decide("merging", bvUlt(a, b), Terms.not(Terms.eq(sum, bvMul(a, b))));
        assertEquals(List.of("f1"), ((Unsat) result).core().names().toJavaList());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void compressorTreeWithPrefixAdderIsTheProduct(boolean bitByBit) {
        Term a = word("a", 20);
        Term b = word("b", 20);
        List<Term> first = new ArrayList<>();
        List<Term> second = new ArrayList<>();
        Deque<Term> column = new ArrayDeque<>();
        for (int position = 0; position < 20; position++) {
            for (int i = 0; i <= position; i++) {
                column.add(Terms.and(bit(a, i), bit(b, position - i)));
            }
            Deque<Term> carries = new ArrayDeque<>();
            while (column.size() > 2) {
                Term x = column.remove();
                Term y = column.remove();
                Term z = column.remove();
                column.add(Terms.xor(Terms.xor(x, y), z));
                carries.add(Terms.or(Terms.and(x, y), Terms.and(z, Terms.or(x, y))));
            }
            first.add(column.remove());
            second.add(column.isEmpty() ? Terms.FALSE : column.remove());
            column = carries;
        }
        List<Term> sum = prefixSum(first, second);
        Term equal = bitByBit
                ? Terms.and(IntStream.range(0, 20)
                        .mapToObj(i -> Terms.eq(sum.get(i), bit(bvMul(a, b), i)))
                        .toList())
                : Terms.eq(fromBits(sum), bvMul(a, b));
        assertInstanceOf(Unsat.class, decide("merging", Terms.not(equal)));
    }

    /** A Kogge-Stone adder. */
    private static List<Term> prefixSum(List<Term> left, List<Term> right) {
        int width = left.size();
        Term[] generates = new Term[width];
        Term[] propagates = new Term[width];
        Arrays.setAll(generates, i -> Terms.and(left.get(i), right.get(i)));
        Arrays.setAll(propagates, i -> Terms.xor(left.get(i), right.get(i)));
        Term[] sum = propagates.clone();
        for (int span = 1; span < width; span *= 2) {
            for (int i = width - 1; i >= span; i--) {
                generates[i] = Terms.or(generates[i], Terms.and(propagates[i], generates[i - span]));
                propagates[i] = Terms.and(propagates[i], propagates[i - span]);
            }
        }
        Arrays.setAll(sum, i -> i == 0 ? sum[0] : Terms.xor(sum[i], generates[i - 1]));
        return List.of(sum);
    }

    @Test
    void twoSpellingsOfOneHashAreSweptTogether() {
        Term one = word("seed", 24);
        Term other = one;
        for (int round = 0; round < 6; round++) {
            Term key = word("key" + round, 24);
            List<Term> left = new ArrayList<>();
            List<Term> right = new ArrayList<>();
            for (int i = 0; i < 24; i++) {
                left.add(bit(other, i));
                right.add(bit(key, i));
            }
            one = bvUdiv(bvAdd(one, key), bvLshr(key, bitVec(20, 24)));
            other = bvUdiv(fromBits(prefixSum(left, right)), bvLshr(key, bitVec(20, 24)));
        }
        assertInstanceOf(Unsat.class, decide("merging", Terms.not(Terms.eq(one, other))));
    }

    @Test
    void euclidOnFewBitsIsTriedOnEveryInput() {
        Term a = word("a", 10);
        Term x = a;
        Term y = word("b", 10);
        for (int step = 0; step < 16; step++) {
            Term isDone = Terms.eq(y, bitVec(0, 10));
            Term rest = Terms.ite(isDone, y, bvUrem(x, y));
            x = Terms.ite(isDone, x, y);
            y = rest;
        }
        assertInstanceOf(Unsat.class, decide("enumeration", Terms.not(Terms.eq(bvUrem(a, x), bitVec(0, 10)))));
    }

    @Test
    void chainOfWideProductsIsInvertedBeforeAnyCircuitIsBuilt() {
        Term input = word("input", 128);
        Term state = input;
        List<Term> large = new ArrayList<>();
        for (int round = 0; round < 4; round++) {
            Term key = word("key" + round, 128);
            state = bvMul(bvXor(state, key), bvOr(key, bitVec(0x9e3779b97f4a7c15L, 128)));
            large.add(bvUlt(bitVec(1L << 62, 128), key));
        }
        Term all = Terms.and(
                Terms.eq(state, bitVec(0x123456789abcdefL, 128)), bvUlt(bitVec(1000, 128), input), Terms.and(large));
        Engine engine = new Engine(0);
        engine.consultAt(SpecialistPace.FIRST);
        engine.add(Assertion.input(all));
        engine.check(List.of(), Budget.unlimited());
        Counters counters = new Counters();
        engine.report(counters);
        assertEquals(Map.of("bv.decided-by-local-search", 1L), counters.view());
        assertTrue(engine.snapshot().get().bool(all));
    }
}
