package org.whittle.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.whittle.solver.script.Interpreter;

class ManyThreadsTest {
    private static final int THREADS = 8;

    /** Each round has names of its own, so that the threads race to make its sorts, symbols and terms. */
    private static String script(int round) {
        return """
                (declare-datatype L# ((nil#) (cons# (head# Int) (tail# L#))))
                (declare-fun f# (L#) (_ BitVec 11)) (declare-const a# (Array Int L#)) (declare-const s# (Set Int))
                (declare-const i# Int) (declare-const j# Int)
                (assert (bvult (f# (select a# i#)) (f# (select (store a# j# (cons# i# nil#)) i#))))
                (assert (and (set.member (+ i# #) s#) (= (set.card s#) 3)))
                (check-sat) (get-model)
                (assert (! (< i# j#) :named apart#)) (check-sat) (get-unsat-core)
                """.replace("#", Integer.toString(round));
    }

    @Test
    void solversOnManyThreadsShareTermsAndGiveTheSameReplies() throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            for (int round = 0; round < 20; round++) {
                String script = script(round);
                Callable<String> run = () -> Interpreter.create().run(script);
                List<String> replies = new ArrayList<>();
                for (Future<String> each : pool.invokeAll(Collections.nCopies(THREADS, run))) {
                    replies.add(each.get());
                }
                String alone = run.call();
                assertEquals(
                        List.of("sat", "unsat"),
                        alone.lines().filter(line -> line.endsWith("sat")).toList());
                assertEquals(Collections.nCopies(THREADS, alone), replies);
            }
        } finally {
            pool.shutdownNow();
        }
    }
}
