package org.whittle.bench.programs;

import static org.whittle.terms.Terms.and;
import static org.whittle.terms.Terms.ite;
import static org.whittle.terms.Terms.not;
import static org.whittle.terms.Terms.select;

import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.Term;

/** Programs that compare, sort, search and schedule. */
final class Orderings {
    static final List<Program> ALL = List.of(
            new Program("extremes", Orderings::extremes),
            new Program("runner-up", Orderings::runnerUp),
            new Program("insertion-network", Orderings::insertionNetwork),
            new Program("binary-search", Orderings::binarySearch),
            new Program("euclid", Orderings::euclid),
            new Program("job-queue", Orderings::jobQueue),
            new Program("two-machines", Orderings::twoMachines));

    private Orderings() {}

    private static void extremes(Unrolling run, int steps) {
        List<Term> inputs = new ArrayList<>(List.of(run.input()));
        Term least = inputs.get(0);
        Term greatest = least;
        for (int i = 1; i <= steps; i++) {
            inputs.add(run.input());
            least = run.min(least, inputs.get(i));
            greatest = run.max(greatest, inputs.get(i));
            run.claim(and(run.atMost(least, inputs.get(i / 2)), run.atMost(inputs.get(i / 3), greatest)));
        }
    }

    private static void runnerUp(Unrolling run, int steps) {
        Term first = run.input();
        Term start = first;
        Term second = first;
        for (int i = 0; i < steps; i++) {
            Term x = run.input();
            second = run.assignIf(run.less(first, x), first, ite(run.less(second, x), x, second));
            first = run.max(first, x);
            run.claim(and(run.atMost(start, second), run.atMost(second, first)));
        }
    }

    /** The row of comparators that a sorting network uses to insert one number into a sorted list. */
    private static void insertionNetwork(Unrolling run, int steps) {
        Term carried = run.input();
        Term listed = run.input();
        List<Term> output = new ArrayList<>();
        for (int i = 0; i < steps; i++) {
            output.add(run.min(carried, listed));
            carried = run.max(carried, listed);
            Term next = run.input();
            run.assume(run.atMost(listed, next));
            listed = next;
            run.claim(run.atMost(output.get(i / 2), output.get(i)));
        }
    }

    private static void binarySearch(Unrolling run, int steps) {
        Term table = run.memory();
        Term key = run.input();
        Term length = run.input(0, 1_000_000);
        Term low = run.number(0);
        Term high = length;
        for (int i = 0; i < steps; i++) {
            Term open = run.less(low, high);
            Term middle = run.assign(run.quotient(run.plus(low, high), 2));
            Term below = run.less(select(table, middle), key);
            low = run.assignIf(and(open, below), run.plus(middle, 1), low);
            high = run.assignIf(and(open, not(below)), middle, high);
            run.claim(and(run.atMost(run.number(0), low), run.atMost(high, length)));
        }
    }

    private static void euclid(Unrolling run, int steps) {
        Term a = run.input(1, 1_000_000);
        Term b = run.input(1, 1_000_000);
        for (int i = 0; i < steps; i++) {
            Term reduced = run.assignIf(run.less(b, a), run.minus(a, b), a);
            b = run.assignIf(run.less(a, b), run.minus(b, a), b);
            a = reduced;
            run.claim(run.less(run.number(0), a));
        }
    }

    private static void jobQueue(Unrolling run, int steps) {
        Term finish = run.number(0);
        Term busy = run.number(0);
        for (int i = 0; i < steps; i++) {
            Term duration = run.input(1, 50);
            finish = run.assign(run.plus(run.max(finish, run.input(0, 10_000)), duration));
            busy = run.assign(run.plus(busy, duration));
            run.claim(run.atMost(busy, finish));
        }
    }

    /** Each job goes to the machine with less load, so the loads never differ by more than one job. */
    private static void twoMachines(Unrolling run, int steps) {
        Term left = run.number(0);
        Term right = run.number(0);
        for (int i = 0; i < steps; i++) {
            Term duration = run.input(1, 50);
            Term goesLeft = run.atMost(left, right);
            left = run.assignIf(goesLeft, run.plus(left, duration), left);
            right = run.assignIf(goesLeft, right, run.plus(right, duration));
            run.claim(run.within(run.minus(left, right), -50, 50));
        }
    }
}
