package org.whittle.testkit.internal.tactics;

import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.Iterator;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Definition;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Inverter;
import org.whittle.terms.Symbol;
import org.whittle.terms.Terms;

/** Offers one inverter drawn sites, with no tactic around it, and proves each inversion. */
public final class InverterCheck {
    private final Inverter inverter;
    private final InversionProofs proofs;
    private final TacticSettings settings;
    private final Random random;

    public InverterCheck(Inverter inverter, TacticSettings settings) {
        this.inverter = inverter;
        this.settings = settings;
        this.random = new Random(settings.seed());
        this.proofs = new InversionProofs(random);
    }

    /** Throws {@link AssertionError} at the first fault, or if the inverter never fires. */
    public void run() {
        SiteSearch search = settings.searchFor(inverter);
        Iterator<DrawnSite> sites = Stream.concat(search.sites(settings.tries(), random), search.plainestSites())
                .iterator();
        if (!sites.hasNext()) {
            throw new AssertionError(neverFired("inverter", inverter.name()));
        }
        while (sites.hasNext()) {
            DrawnSite site = sites.next();
            if (faultAt(site) != null) {
                DrawnSite smallest = DrawnSite.SHRINKER.smallest(site, other -> faultAt(other) != null);
                throw new AssertionError("the inverter '" + inverter.name() + "' " + faultAt(smallest) + "\nwith seed "
                        + settings.seed() + ", on " + smallest);
            }
        }
    }

    static String neverFired(String kind, String name) {
        return "the " + kind + " '" + name + "' never fired; give a goal on which it does through withExample";
    }

    private @Nullable String faultAt(DrawnSite site) {
        Option<Inversion> inversion;
        try {
            inversion = site.offerTo(inverter);
            inversion.forEach(it -> Terms.convert(it.replacement(), site.term().sort()));
        } catch (RuntimeException thrown) {
            return "throws " + thrown;
        }
        return inversion.isEmpty() ? null : faultOf(inversion.get(), site);
    }

    private @Nullable String faultOf(Inversion inversion, DrawnSite site) {
        Seq<Symbol> defined = inversion.definitions().map(Definition::symbol);
        Seq<Symbol> remaining =
                site.boundSymbols().appendAll(inversion.replacement().freeSymbols());
        if (defined.isEmpty() || defined.exists(remaining::contains)) {
            return "must define symbols, and only ones that then occur nowhere, but gives " + inversion;
        }
        return proofs.fault(site.term(), site.polarity(), inversion);
    }
}
