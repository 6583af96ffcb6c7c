package org.whittle.conversion.internal.sets;

import static org.whittle.conversion.internal.Inversions.through;
import static org.whittle.conversion.internal.Inversions.throughFirst;
import static org.whittle.terms.Sets.cardinality;
import static org.whittle.terms.Sets.emptySet;
import static org.whittle.terms.Sets.isEmpty;
import static org.whittle.terms.Sets.range;
import static org.whittle.terms.Sets.singleton;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.ite;
import static org.whittle.terms.Terms.lt;
import static org.whittle.terms.Terms.or;

import io.vavr.collection.List;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Site;
import org.whittle.conversion.internal.TheoryInverters;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.sets.SetOp;

/**
 * Inverters for finite sets. Those that need new elements are for sets of integers only: another sort may have none to
 * spare, or no term for one.
 */
public final class SetInverters extends TheoryInverters {
    public static final TheoryInverters INSTANCE = new SetInverters();

    private SetInverters() {}

    @Override
    protected List<Inverter> declare() {
        return List.of(
                Inverter.of("set-union-minus", SetInverters::unionOrDifference, SetOp.SET_UNION, SetOp.SET_MINUS),
                Inverter.of("set-inter", SetInverters::intersection, SetOp.SET_INTER),
                Inverter.of("set-member", SetInverters::membership, SetOp.SET_MEMBER),
                Inverter.of("set-superset", SetInverters::superset, SetOp.SET_SUBSET),
                Inverter.of("set-subset", SetInverters::subset, SetOp.SET_SUBSET),
                Inverter.of("set-card", SetInverters::size, SetOp.SET_CARD));
    }

    @Override
    public @Nullable Term extreme(Sort sort, boolean largest) {
        return largest ? null : emptySet(sort.element());
    }

    @Override
    public boolean hasOtherValues(Sort sort, int depth) {
        return true;
    }

    @Override
    public Term otherThan(Term term, Site site, int depth) {
        return ite(isEmpty(term), singleton(site.any(term.sort().element())), emptyLike(term));
    }

    private static Term emptyLike(Term set) {
        return emptySet(set.sort().element());
    }

    private static Option<Inversion> unionOrDifference(Site site) {
        return throughFirst(site, result -> result, emptyLike(site.term()));
    }

    private static Option<Inversion> intersection(Site site) {
        if (!site.allFree()) {
            return Option.none();
        }
        Term result = site.fresh();
        return Option.some(
                site.term().arguments().foldLeft(Inversion.to(result), (so, set) -> so.defining(set, result)));
    }

    private static Option<Inversion> membership(Site site) {
        Term term = site.term();
        return through(site, 1, holds -> ite(holds, singleton(term.argument(0)), emptyLike(term.argument(1))));
    }

    // Every set contains the empty one.
    private static Option<Inversion> superset(Site site) {
        Term part = site.term().argument(0);
        Term whole = site.term().argument(1);
        if (!site.isFree(whole)) {
            return Option.none();
        }
        Term holds = or(site.fresh(), isEmpty(part));
        return Option.some(Inversion.to(holds).defining(whole, ite(holds, part, emptyLike(part))));
    }

    // A range with one element more than a set is no part of it.
    private static Option<Inversion> subset(Site site) {
        Term whole = site.term().argument(1);
        return whole.sort().element() == Sort.INT
                ? through(site, 0, holds -> ite(holds, emptyLike(whole), range(integer(0), cardinality(whole))))
                : Option.none();
    }

    private static Option<Inversion> size(Site site) {
        Term set = site.term().argument(0);
        if (set.sort().element() != Sort.INT || !site.isFree(set)) {
            return Option.none();
        }
        Term count = site.fresh();
        Term clamped = ite(lt(count, integer(0)), integer(0), count);
        return Option.some(Inversion.to(clamped).defining(set, range(integer(1), count)));
    }
}
