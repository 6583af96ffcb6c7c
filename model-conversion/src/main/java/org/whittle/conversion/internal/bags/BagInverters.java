package org.whittle.conversion.internal.bags;

import static org.whittle.conversion.internal.Inversions.through;
import static org.whittle.conversion.internal.Inversions.throughFirst;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.ite;
import static org.whittle.terms.internal.bags.BagFormulas.emptyLike;

import io.vavr.collection.List;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Site;
import org.whittle.conversion.internal.TheoryInverters;
import org.whittle.terms.Bags;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.bags.BagFormulas;
import org.whittle.terms.internal.bags.BagOp;

/** Inverters for bags. They work over any element sort, since one element can have any count. */
public final class BagInverters extends TheoryInverters {
    public static final TheoryInverters INSTANCE = new BagInverters();

    private BagInverters() {}

    @Override
    protected List<Inverter> declare() {
        return List.of(
                Inverter.of(
                        "bag-union-difference",
                        site -> throughFirst(site, result -> result, emptyLike(site.term())),
                        BagOp.BAG_UNION_DISJOINT,
                        BagOp.BAG_UNION_MAX,
                        BagOp.BAG_SUBTRACT,
                        BagOp.BAG_REMOVE),
                Inverter.of("bag-inter", BagInverters::intersection, BagOp.BAG_INTER_MIN),
                Inverter.of("bag-count-card", BagInverters::countOrSize, BagOp.BAG_COUNT, BagOp.BAG_CARD),
                Inverter.of("bag-member", BagInverters::membership, BagOp.BAG_MEMBER),
                Inverter.of("bag-subbag", site -> subbag(site).orElse(() -> superbag(site)), BagOp.BAG_SUBBAG));
    }

    @Override
    public @Nullable Term extreme(Sort sort, boolean largest) {
        return largest ? null : Bags.emptyBag(sort.element());
    }

    @Override
    public boolean hasOtherValues(Sort sort, int depth) {
        return true;
    }

    @Override
    public Term otherThan(Term term, Site site, int depth) {
        return withOneMore(term, site);
    }

    private static Term withOneMore(Term bag, Site site) {
        return Bags.bagSum(bag, Bags.bag(site.any(bag.sort().element()), integer(1)));
    }

    private static Option<Inversion> intersection(Site site) {
        if (!site.allFree()) {
            return Option.none();
        }
        Term result = site.fresh();
        return Option.some(
                site.term().arguments().foldLeft(Inversion.to(result), (so, bag) -> so.defining(bag, result)));
    }

    private static Option<Inversion> countOrSize(Site site) {
        Term term = site.term();
        Term bag = term.argument(term.arity() - 1);
        if (!site.isFree(bag)) {
            return Option.none();
        }
        Term element = term.is(BagOp.BAG_COUNT)
                ? term.argument(0)
                : site.any(bag.sort().element());
        Term count = site.fresh();
        return Option.some(Inversion.to(BagFormulas.copies(count)).defining(bag, Bags.bag(element, count)));
    }

    private static Option<Inversion> membership(Site site) {
        return through(site, 1, holds -> Bags.bag(site.term().argument(0), ite(holds, integer(1), integer(0))));
    }

    private static Option<Inversion> subbag(Site site) {
        Term whole = site.term().argument(1);
        return through(site, 0, holds -> ite(holds, emptyLike(whole), withOneMore(whole, site)));
    }

    // Every bag contains the empty one.
    private static Option<Inversion> superbag(Site site) {
        Term part = site.term().argument(0);
        Term whole = site.term().argument(1);
        if (!site.isFree(whole)) {
            return Option.none();
        }
        Term holds = Terms.or(site.fresh(), BagFormulas.isEmpty(part));
        return Option.some(Inversion.to(holds).defining(whole, ite(holds, part, emptyLike(part))));
    }
}
