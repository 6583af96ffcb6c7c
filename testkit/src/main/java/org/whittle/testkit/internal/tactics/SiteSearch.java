package org.whittle.testkit.internal.tactics;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.conversion.Definition;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Polarity;
import org.whittle.terms.Operator;
import org.whittle.terms.Term;
import org.whittle.testkit.internal.generation.SampleSignature;
import org.whittle.testkit.internal.generation.Steering;
import org.whittle.testkit.internal.generation.Subterms;

/** Looks for sites at which one inverter fires: around each of its operators, and around the user's examples. */
final class SiteSearch {
    /** A draw costs no solving, and an inverter may want a shape that one in thousands has. */
    private static final int DRAWS_PER_SITE = 200;

    private final Inverter inverter;
    private final List<SampleSignature> signatures;
    private final List<Steering<DrawnSite>> steerings = new ArrayList<>();

    SiteSearch(Inverter inverter, List<SampleSignature> signatures, Seq<Term> examples) {
        this.inverter = inverter;
        this.signatures = signatures;
        Seq<Term> parts = examples.flatMap(Subterms::of).distinct();
        for (Operator family : inverter.families()) {
            RandomSites sites = new RandomSites(family, signatures);
            Seq<Term> own = parts.filter(part -> part.is(family) && Definition.admits(part));
            if (!sites.isEmpty() || !own.isEmpty()) {
                Function<Random, DrawnSite> fresh =
                        random -> sites.isEmpty() || (!own.isEmpty() && random.nextInt(4) == 0)
                                ? RandomSites.placed(own.get(random.nextInt(own.size())), random)
                                : sites.fresh(random);
                Steering<DrawnSite> steering = new Steering<>(fresh, sites::mutated, this::isTriggeredBy);
                own.forEach(term -> steering.suggest(new DrawnSite(term, Array.empty(), Polarity.MIXED)));
                steerings.add(steering);
            }
        }
    }

    /** The plainest sites at which it fires. They are not drawn, so that no sort is left to luck. */
    Stream<DrawnSite> plainestSites() {
        return inverter.families()
                .toJavaStream()
                .flatMap(family -> new RandomSites(family, signatures).plainest().stream())
                .filter(this::isTriggeredBy);
    }

    /** Those of this many steered draws at which the inverter fires or throws. The families take turns. */
    Stream<DrawnSite> sites(int count, Random random) {
        return IntStream.range(0, steerings.isEmpty() ? 0 : count)
                .mapToObj(i -> steerings.get(i % steerings.size()).next(random, DRAWS_PER_SITE))
                .filter(this::isTriggeredBy);
    }

    private boolean isTriggeredBy(DrawnSite site) {
        try {
            return site.offerTo(inverter).isDefined();
        } catch (RuntimeException reportedLater) {
            return true;
        }
    }
}
