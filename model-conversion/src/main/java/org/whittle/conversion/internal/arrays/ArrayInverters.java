package org.whittle.conversion.internal.arrays;

import static org.whittle.conversion.internal.Inversions.through;
import static org.whittle.terms.Terms.constArray;
import static org.whittle.terms.Terms.select;
import static org.whittle.terms.Terms.store;

import io.vavr.collection.List;
import io.vavr.control.Option;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Site;
import org.whittle.conversion.internal.BuiltInInverters;
import org.whittle.conversion.internal.TheoryInverters;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.arrays.ArrayOp;

/** Inverters for arrays. */
public final class ArrayInverters extends TheoryInverters {
    public static final TheoryInverters INSTANCE = new ArrayInverters();

    private ArrayInverters() {}

    @Override
    protected List<Inverter> declare() {
        return List.of(
                Inverter.of("select", ArrayInverters::read, ArrayOp.SELECT),
                Inverter.of("store", ArrayInverters::write, ArrayOp.STORE));
    }

    @Override
    public boolean hasOtherValues(Sort sort, int depth) {
        return depth > 0 && BuiltInInverters.of(sort.element()).hasOtherValues(sort.element(), depth - 1);
    }

    @Override
    public Term otherThan(Term term, Site site, int depth) {
        Term index = site.any(term.sort().index());
        Term element = select(term, index);
        return store(term, index, BuiltInInverters.of(element.sort()).otherThan(element, site, depth - 1));
    }

    private static Option<Inversion> read(Site site) {
        return through(site, 0, element -> constArray(site.term().argument(1).sort(), element));
    }

    // A free array alone is not enough: the store still fixes one element.
    private static Option<Inversion> write(Site site) {
        Term index = site.term().argument(1);
        Term element = site.term().argument(2);
        return site.isFree(element)
                ? through(site, 0, array -> array).map(it -> it.defining(element, select(it.replacement(), index)))
                : Option.none();
    }
}
