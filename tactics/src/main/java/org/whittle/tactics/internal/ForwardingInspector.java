package org.whittle.tactics.internal;

import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Site;
import org.whittle.rewriter.Rule;
import org.whittle.tactics.Goal;
import org.whittle.tactics.TacticListener;
import org.whittle.tactics.TacticResult;
import org.whittle.terms.Reason;

/** Passes all that it hears on to another listener, as far as that one has ears for it. */
public abstract class ForwardingInspector implements Inspector {
    /** The listener to pass on to; null for none. */
    protected abstract @Nullable TacticListener next();

    /** Whether it is in vain to tell this why a tactic was skipped. */
    public boolean ignoresSkips() {
        return false;
    }

    @Override
    public boolean wantsDeductions() {
        return next() instanceof Inspector listener && listener.wantsDeductions();
    }

    @Override
    public void ran(String tactic, Goal input, TacticResult result, long nanos) {
        TacticListener listener = next();
        if (listener != null) {
            listener.ran(tactic, input, result, nanos);
        }
    }

    @Override
    public void skipped(String tactic, String reason) {
        TacticListener listener = next();
        if (listener != null) {
            listener.skipped(tactic, reason);
        }
    }

    @Override
    public void count(String name, long amount) {
        TacticListener listener = next();
        if (listener != null) {
            listener.count(name, amount);
        }
    }

    @Override
    public void began(String tactic, Goal input) {
        if (next() instanceof Inspector listener) {
            listener.began(tactic, input);
        }
    }

    @Override
    public void stopped(String tactic, Goal input, Reason reason, long nanos) {
        if (next() instanceof Inspector listener) {
            listener.stopped(tactic, input, reason, nanos);
        }
    }

    @Override
    public void handedInverters(Seq<Inverter> users) {
        if (next() instanceof Inspector listener) {
            listener.handedInverters(users);
        }
    }

    @Override
    public void inverted(Inverter inverter, Site site, Inversion inversion) {
        if (next() instanceof Inspector listener) {
            listener.inverted(inverter, site, inversion);
        }
    }

    @Override
    public void rewrote(Seq<Rule> handedIn, Map<String, Long> firings) {
        if (next() instanceof Inspector listener) {
            listener.rewrote(handedIn, firings);
        }
    }
}
