package org.whittle.bench.programs;

import static org.whittle.terms.Terms.and;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.ite;
import static org.whittle.terms.Terms.not;
import static org.whittle.terms.Terms.or;

import java.util.List;
import org.whittle.terms.Term;

/** Programs that move by constant steps. */
final class CounterPrograms {
    static final List<Program> ALL = List.of(
            new Program("saturating-counter", CounterPrograms::saturating),
            new Program("hits-and-requests", CounterPrograms::hitsAndRequests),
            new Program("ring-index", CounterPrograms::ringIndex),
            new Program("semaphore", CounterPrograms::semaphore),
            new Program("majority-vote", CounterPrograms::majorityVote),
            new Program("bump-allocator", CounterPrograms::bumpAllocator));

    private CounterPrograms() {}

    private static void saturating(Unrolling run, int steps) {
        int ceiling = 1 + steps / 2;
        Term count = run.number(0);
        for (int i = 0; i < steps; i++) {
            Term up = ite(run.less(count, run.number(ceiling)), run.plus(count, 1), count);
            Term down = ite(run.less(run.number(0), count), run.plus(count, -1), count);
            count = run.assignIf(run.flag(), up, down);
            run.claim(run.within(count, 0, ceiling));
        }
    }

    private static void hitsAndRequests(Unrolling run, int steps) {
        Term hits = run.number(0);
        Term requests = run.number(0);
        for (int i = 0; i < steps; i++) {
            Term asked = run.flag();
            requests = run.assignIf(asked, run.plus(requests, 1), requests);
            hits = run.assignIf(and(asked, run.flag()), run.plus(hits, 1), hits);
            run.claim(run.atMost(hits, requests));
        }
    }

    private static void ringIndex(Unrolling run, int steps) {
        Term capacity = run.input(1, 4096);
        Term head = run.number(0);
        for (int i = 0; i < steps; i++) {
            Term next = run.plus(head, 1);
            head = run.assignIf(run.flag(), ite(eq(next, capacity), run.number(0), next), head);
            run.claim(and(run.atMost(run.number(0), head), run.less(head, capacity)));
        }
    }

    private static void semaphore(Unrolling run, int steps) {
        Term permits = run.input(1, 1000);
        Term free = permits;
        for (int i = 0; i < steps; i++) {
            Term acquires = run.flag();
            Term released = ite(and(not(acquires), run.less(free, permits)), run.plus(free, 1), free);
            free = run.assignIf(and(acquires, run.less(run.number(0), free)), run.plus(free, -1), released);
            run.claim(and(run.atMost(run.number(0), free), run.atMost(free, permits)));
        }
    }

    /** Boyer and Moore's algorithm. */
    private static void majorityVote(Unrolling run, int steps) {
        Term candidate = run.input();
        Term lead = run.number(0);
        for (int i = 0; i < steps; i++) {
            Term vote = run.input();
            Term vacant = eq(lead, run.number(0));
            candidate = run.assignIf(vacant, vote, candidate);
            lead = run.assignIf(or(vacant, eq(vote, candidate)), run.plus(lead, 1), run.plus(lead, -1));
            run.claim(run.within(lead, 0, i + 1));
        }
    }

    private static void bumpAllocator(Unrolling run, int steps) {
        Term top = run.number(64);
        for (int i = 0; i < steps; i++) {
            Term next = run.plus(top, run.times(8, run.quotient(run.plus(run.input(1, 500), 7), 8)));
            top = run.assignIf(run.atMost(next, run.number(100 * steps)), next, top);
            run.claim(eq(run.remainder(top, 8), run.number(0)));
        }
    }
}
