package org.whittle.bench.programs;

import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.ite;
import static org.whittle.terms.Terms.select;
import static org.whittle.terms.Terms.store;

import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.Term;

/** Programs that keep a data structure in an array. */
final class Memories {
    static final List<Program> ALL = List.of(
            new Program("histogram", Memories::histogram),
            new Program("stack", Memories::stack),
            new Program("ring-buffer", Memories::ringBuffer),
            new Program("linked-list", Memories::linkedList));

    private Memories() {}

    private static void histogram(Unrolling run, int steps) {
        Term counts = run.memory();
        Term watched = run.input(0, 255);
        run.assume(eq(select(counts, watched), run.number(0)));
        for (int i = 0; i < steps; i++) {
            Term x = run.input(0, 255);
            counts = run.assign(store(counts, x, run.plus(select(counts, x), 1)));
            run.claim(run.within(select(counts, watched), 0, i + 1));
        }
    }

    /** Pushes and pops never touch the canary below the stack. */
    private static void stack(Unrolling run, int steps) {
        Term cells = run.memory();
        Term canary = select(cells, run.number(0));
        Term top = run.number(1);
        for (int i = 0; i < steps; i++) {
            Term pushes = run.flag();
            cells = run.assignIf(pushes, store(cells, top, run.input()), cells);
            top = run.assignIf(pushes, run.plus(top, 1), ite(run.less(run.number(1), top), run.plus(top, -1), top));
            run.claim(eq(select(cells, run.number(0)), canary));
        }
    }

    /** Writes never reach the cell after the buffer. */
    private static void ringBuffer(Unrolling run, int steps) {
        Term cells = run.memory();
        Term end = run.number(16);
        Term neighbour = select(cells, end);
        Term head = run.input(0, 15);
        for (int i = 0; i < steps; i++) {
            cells = run.assign(store(cells, head, run.input()));
            Term next = run.plus(head, 1);
            head = run.assignIf(run.less(next, end), next, run.number(0));
            run.claim(eq(select(cells, end), neighbour));
        }
    }

    /** Nodes are allocated at rising addresses and put in front, so a link is never overwritten. */
    private static void linkedList(Unrolling run, int steps) {
        Term links = run.memory();
        List<Term> nodes = new ArrayList<>(List.of(run.input(1, 1000)));
        for (int i = 0; i < steps; i++) {
            nodes.add(run.assign(run.plus(nodes.get(i), run.input(1, 64))));
            links = run.assign(store(links, nodes.get(i + 1), nodes.get(i)));
            run.claim(eq(select(links, nodes.get(i / 2 + 1)), nodes.get(i / 2)));
        }
    }
}
