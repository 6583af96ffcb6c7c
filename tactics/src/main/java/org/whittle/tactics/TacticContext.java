package org.whittle.tactics;

import io.vavr.collection.Map;
import io.vavr.collection.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.Rewriter;
import org.whittle.tactics.internal.Inspector;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;

/**
 * What the goals of one solver or one run share: the rewriter that tactics simplify with, a bounded cache of its
 * results, and a listener. Threads may share it.
 */
public final class TacticContext {
    private static final int MAX_CACHED_TERMS = 1 << 17;
    private static final TacticListener SILENT = new TacticListener() {};

    private final Rewriter rewriter;
    private final TacticListener listener;
    final boolean recordsDeductions;
    // Whoever simplifies takes the cache out, so a second thread finds none and starts its own.
    private final AtomicReference<Rewriter.Run> cache = new AtomicReference<>();

    private volatile @Nullable Map<String, Long> earlierFirings;

    private TacticContext(Rewriter rewriter, TacticListener listener) {
        this.rewriter = rewriter;
        this.listener = listener;
        this.recordsDeductions = listener instanceof Inspector inspector && inspector.wantsDeductions();
    }

    /** The built-in rules, and no listener. */
    public static TacticContext standard() {
        return new TacticContext(Rewriter.standard(), SILENT);
    }

    public static TacticContext of(Rewriter rewriter, TacticListener listener) {
        return new TacticContext(rewriter, listener);
    }

    public Rewriter rewriter() {
        return rewriter;
    }

    public TacticListener listener() {
        return listener;
    }

    /** How often each rule has fired, by name. It is exact if one thread has used this context, and none does now. */
    public Map<String, Long> ruleFirings() {
        Rewriter.Run run = cache.get();
        Map<String, Long> recent = run == null ? TreeMap.empty() : run.firings();
        Map<String, Long> earlier = earlierFirings;
        return earlier == null ? recent : earlier.merge(recent, Long::sum);
    }

    Term simplify(Term term, Budget budget) {
        Rewriter.Run run = cache.getAndSet(null);
        if (run == null) {
            run = rewriter.run(budget);
        } else {
            run.chargeTo(budget);
        }
        try {
            return run.rewrite(term);
        } finally {
            // A run that a limit has stopped holds only finished results, and the counts since the last drop.
            cache.lazySet(run);
        }
    }

    /** Called between goals, not within one, where dropping the cache would lose the sharing of subterms. */
    void boundCache() {
        Rewriter.Run run = cache.get();
        if (run != null && run.size() > MAX_CACHED_TERMS) {
            earlierFirings = ruleFirings();
            cache.set(null);
        }
    }
}
