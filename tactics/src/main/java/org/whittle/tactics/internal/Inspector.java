package org.whittle.tactics.internal;

import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Site;
import org.whittle.rewriter.Rule;
import org.whittle.tactics.Goal;
import org.whittle.tactics.TacticListener;
import org.whittle.terms.Reason;

/** A listener that also hears of single rules and inverters, as a trace and the tactic kit do. */
public interface Inspector extends TacticListener {
    /** Whether each assertion is to keep its premises, for a proof. */
    default boolean wantsDeductions() {
        return false;
    }

    /** {@code elim-unconstrained} begins, with these inverters beside the built-in ones. */
    default void handedInverters(Seq<Inverter> users) {}

    /** An inverter has fired. The site is still as it saw it, but only during this call. */
    default void inverted(Inverter inverter, Site site, Inversion inversion) {}

    /** A tactic has rewritten with rules of its own, which the context's rewriter does not count. */
    default void rewrote(Seq<Rule> handedIn, Map<String, Long> firings) {}

    /** A tactic begins. Its end is heard as {@link #ran} or as {@link #stopped}, on the same thread. */
    default void began(String tactic, Goal input) {}

    /** A tactic was cut short by a limit or an interrupt. */
    default void stopped(String tactic, Goal input, Reason reason, long nanos) {}
}
