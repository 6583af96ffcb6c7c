package org.whittle.bench.programs;

import static org.whittle.terms.Terms.and;
import static org.whittle.terms.Terms.eq;

import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.Term;

/** Programs that add inputs up under conditions. */
final class Accumulators {
    static final List<Program> ALL = List.of(
            new Program("positive-sum", Accumulators::positiveSum),
            new Program("absolute-sum", Accumulators::absoluteSum),
            new Program("leaky-bucket", Accumulators::leakyBucket),
            new Program("withdrawals", Accumulators::withdrawals),
            new Program("transfers", Accumulators::transfers),
            new Program("best-segment", Accumulators::bestSegment),
            new Program("exact-total", Accumulators::exactTotal));

    private Accumulators() {}

    private static void positiveSum(Unrolling run, int steps) {
        Term start = run.input(-1000, 1000);
        Term sum = start;
        for (int i = 0; i < steps; i++) {
            Term x = run.input(-1000, 1000);
            sum = run.assignIf(run.less(run.number(0), x), run.plus(sum, x), sum);
            run.claim(run.atMost(start, sum));
        }
    }

    private static void absoluteSum(Unrolling run, int steps) {
        Term sum = run.number(0);
        Term norm = run.number(0);
        for (int i = 0; i < steps; i++) {
            Term x = run.input(-1000, 1000);
            sum = run.assign(run.plus(sum, x));
            norm = run.assignIf(run.less(x, run.number(0)), run.minus(norm, x), run.plus(norm, x));
            run.claim(run.atMost(sum, norm));
        }
    }

    private static void leakyBucket(Unrolling run, int steps) {
        Term level = run.number(0);
        for (int i = 0; i < steps; i++) {
            Term filled = run.min(run.plus(level, run.input(0, 9)), run.number(10 * steps));
            level = run.max(run.plus(filled, -3), run.number(0));
            run.claim(run.within(level, 0, 6 * (i + 1)));
        }
    }

    private static void withdrawals(Unrolling run, int steps) {
        Term opening = run.input(0, 100_000);
        Term balance = opening;
        for (int i = 0; i < steps; i++) {
            Term amount = run.input(0, 5000);
            balance = run.assignIf(run.atMost(amount, balance), run.minus(balance, amount), balance);
            run.claim(and(run.atMost(run.number(0), balance), run.atMost(balance, opening)));
        }
    }

    private static void transfers(Unrolling run, int steps) {
        Term from = run.input(0, 100_000);
        Term to = run.input(0, 100_000);
        Term total = run.plus(from, to);
        for (int i = 0; i < steps; i++) {
            Term amount = run.input(0, 5000);
            Term covered = run.atMost(amount, from);
            from = run.assignIf(covered, run.minus(from, amount), from);
            to = run.assignIf(covered, run.plus(to, amount), to);
            run.claim(eq(run.plus(from, to), total));
        }
    }

    /** Kadane's algorithm. */
    private static void bestSegment(Unrolling run, int steps) {
        List<Term> inputs = new ArrayList<>();
        Term current = run.number(0);
        Term best = run.number(0);
        for (int i = 0; i < steps; i++) {
            inputs.add(run.input(-1000, 1000));
            current = run.max(inputs.get(i), run.plus(current, inputs.get(i)));
            best = run.max(best, current);
            run.claim(run.atMost(inputs.get(i / 2), best));
        }
    }

    private static void exactTotal(Unrolling run, int steps) {
        Term sum = run.number(0);
        for (int i = 0; i < steps; i++) {
            Term x = run.input(-100, 100);
            sum = run.assignIf(run.less(run.number(0), x), run.plus(sum, x), sum);
            run.reach(eq(sum, run.number(37 * (i + 1))));
        }
    }
}
