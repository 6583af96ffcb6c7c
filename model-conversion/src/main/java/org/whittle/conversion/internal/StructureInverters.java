package org.whittle.conversion.internal;

import static org.whittle.conversion.internal.Inversions.through;
import static org.whittle.terms.Terms.constArray;
import static org.whittle.terms.Terms.ite;
import static org.whittle.terms.Terms.select;

import io.vavr.collection.List;
import io.vavr.control.Option;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Site;
import org.whittle.terms.Constructor;
import org.whittle.terms.Selector;
import org.whittle.terms.Term;
import org.whittle.terms.Tester;
import org.whittle.terms.internal.arrays.ArrayOp;
import org.whittle.terms.internal.datatypes.DatatypeOp;

/** Inverters for arrays and datatypes. */
final class StructureInverters {
    static final List<Inverter> ALL = List.of(
            Inverter.of("select", StructureInverters::read, ArrayOp.SELECT),
            Inverter.of("store", StructureInverters::write, ArrayOp.STORE),
            Inverter.of("record", StructureInverters::record, DatatypeOp.CONSTRUCTOR),
            Inverter.of("selector", StructureInverters::selector, DatatypeOp.SELECTOR),
            Inverter.of("tester", StructureInverters::tester, DatatypeOp.TESTER));

    private StructureInverters() {}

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

    // Only a datatype's sole constructor reaches all of its values.
    private static Option<Inversion> record(Site site) {
        Term term = site.term();
        if (!site.allFree() || term.sort().datatype().constructors().size() > 1) {
            return Option.none();
        }
        Term result = site.fresh();
        Inversion inversion = Inversion.to(result);
        for (Selector field : ((Constructor) term.operator()).selectors()) {
            inversion = inversion.defining(term.argument(field.position()), field.apply(result));
        }
        return Option.some(inversion);
    }

    private static Option<Inversion> selector(Site site) {
        Selector field = (Selector) site.term().operator();
        return through(site, 0, content -> OtherValues.withField(field, content, site));
    }

    private static Option<Inversion> tester(Site site) {
        Constructor tested = ((Tester) site.term().operator()).constructor();
        if (tested.range().datatype().constructors().size() == 1) {
            return Option.none();
        }
        return through(
                site, 0, holds -> ite(holds, OtherValues.builtBy(tested, site), OtherValues.notBuiltBy(tested, site)));
    }
}
