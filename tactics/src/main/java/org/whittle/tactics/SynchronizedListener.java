package org.whittle.tactics;

import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Site;
import org.whittle.rewriter.Rule;
import org.whittle.tactics.internal.Inspector;
import org.whittle.terms.Reason;

/** Lets several threads call a listener, one at a time. */
record SynchronizedListener(TacticListener listener) implements Inspector {
    @Override
    public synchronized void ran(String tactic, Goal input, TacticResult result, long nanos) {
        listener.ran(tactic, input, result, nanos);
    }

    @Override
    public synchronized void skipped(String tactic, String reason) {
        listener.skipped(tactic, reason);
    }

    @Override
    public synchronized void count(String name, long amount) {
        listener.count(name, amount);
    }

    @Override
    public synchronized void handedInverters(Seq<Inverter> inverters) {
        if (listener instanceof Inspector inspector) {
            inspector.handedInverters(inverters);
        }
    }

    @Override
    public synchronized void inverted(Inverter inverter, Site site, Inversion inversion) {
        if (listener instanceof Inspector inspector) {
            inspector.inverted(inverter, site, inversion);
        }
    }

    @Override
    public synchronized void rewrote(Seq<Rule> handedIn, Map<String, Long> firings) {
        if (listener instanceof Inspector inspector) {
            inspector.rewrote(handedIn, firings);
        }
    }

    @Override
    public synchronized void began(String tactic, Goal input) {
        if (listener instanceof Inspector inspector) {
            inspector.began(tactic, input);
        }
    }

    @Override
    public synchronized void stopped(String tactic, Goal input, Reason reason, long nanos) {
        if (listener instanceof Inspector inspector) {
            inspector.stopped(tactic, input, reason, nanos);
        }
    }
}
