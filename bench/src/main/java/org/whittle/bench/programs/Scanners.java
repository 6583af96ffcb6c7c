package org.whittle.bench.programs;

import static org.whittle.terms.Terms.and;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.ite;
import static org.whittle.terms.Terms.select;

import java.util.List;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Term;

/** Checksums and parsers. */
final class Scanners {
    static final List<Program> ALL = List.of(
            new Program("adler-checksum", Scanners::adlerChecksum),
            new Program("byte-sum", Scanners::byteSum),
            new Program("masked-fields", Scanners::maskedFields),
            new Program("utf8-cursor", Scanners::utf8Cursor),
            new Program("bracket-depth", Scanners::bracketDepth),
            new Program("decimal-parser", Scanners::decimalParser));

    private static final int ADLER_MODULUS = 65_521;

    private Scanners() {}

    private static Term byteAt(Unrolling run, Term text, Term position) {
        Term read = run.assign(select(text, position));
        run.assume(run.within(read, 0, 255));
        return read;
    }

    private static Term reduced(Unrolling run, Term sum) {
        return run.assignIf(run.less(sum, run.number(ADLER_MODULUS)), sum, run.plus(sum, -ADLER_MODULUS));
    }

    private static void adlerChecksum(Unrolling run, int steps) {
        Term low = run.input(0, ADLER_MODULUS - 1);
        Term high = run.input(0, ADLER_MODULUS - 1);
        for (int i = 0; i < steps; i++) {
            low = reduced(run, run.plus(low, run.input(0, 255)));
            high = reduced(run, run.plus(high, low));
            run.claim(run.within(high, 0, ADLER_MODULUS - 1));
        }
    }

    /** A sum in a machine word agrees with the sum of the numbers. */
    private static void byteSum(Unrolling run, int steps) {
        Term sum = run.number(0);
        Term register = BitVectors.bitVec(0, 32);
        for (int i = 0; i < steps; i++) {
            Term x = run.input(0, 255);
            sum = run.assign(run.plus(sum, x));
            register = run.assign(BitVectors.bvAdd(register, run.asWord(x)));
            run.claim(eq(run.ofWord(register), sum));
        }
    }

    private static void maskedFields(Unrolling run, int steps) {
        Term packed = BitVectors.bitVec(0, 32);
        for (int i = 0; i < steps; i++) {
            Term field = BitVectors.bvShl(run.asWord(run.input(0, 100)), run.asWord(run.input(0, 9)));
            packed = run.assign(BitVectors.bvXor(packed, field));
            run.claim(run.less(run.ofWord(packed), run.number(1 << 16)));
        }
    }

    private static void utf8Cursor(Unrolling run, int steps) {
        Term text = run.memory();
        Term position = run.number(0);
        for (int i = 0; i < steps; i++) {
            Term lead = byteAt(run, text, position);
            Term longer = ite(run.less(lead, run.number(0xE0)), run.plus(position, 2), run.plus(position, 3));
            position = run.assignIf(run.less(lead, run.number(0x80)), run.plus(position, 1), longer);
            run.claim(run.within(position, i + 1, 3 * (i + 1)));
        }
    }

    private static void bracketDepth(Unrolling run, int steps) {
        Term text = run.memory();
        Term depth = run.number(0);
        Term deepest = depth;
        for (int i = 0; i < steps; i++) {
            Term next = byteAt(run, text, run.number(i));
            Term closes = and(eq(next, run.number(')')), run.less(run.number(0), depth));
            depth = run.assignIf(
                    eq(next, run.number('(')), run.plus(depth, 1), ite(closes, run.plus(depth, -1), depth));
            deepest = run.max(deepest, depth);
            run.claim(and(run.atMost(run.number(0), depth), run.atMost(deepest, run.number(i + 1))));
        }
    }

    private static void decimalParser(Unrolling run, int steps) {
        Term text = run.memory();
        Term value = run.number(0);
        for (int i = 0; i < steps; i++) {
            Term next = byteAt(run, text, run.number(i));
            Term fits = and(run.within(next, '0', '9'), run.less(value, run.number(100_000)));
            value = run.assignIf(fits, run.plus(run.times(10, value), run.plus(next, -'0')), value);
            run.claim(run.within(value, 0, 999_999));
        }
    }
}
