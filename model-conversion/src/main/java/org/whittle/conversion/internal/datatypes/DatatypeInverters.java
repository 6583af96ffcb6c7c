package org.whittle.conversion.internal.datatypes;

import static org.whittle.conversion.internal.Inversions.through;
import static org.whittle.terms.Terms.ite;

import io.vavr.collection.List;
import io.vavr.control.Option;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Site;
import org.whittle.conversion.internal.BuiltInInverters;
import org.whittle.conversion.internal.TheoryInverters;
import org.whittle.terms.Constructor;
import org.whittle.terms.Selector;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Tester;
import org.whittle.terms.internal.datatypes.DatatypeOp;

/** Inverters for datatypes. */
public final class DatatypeInverters extends TheoryInverters {
    public static final TheoryInverters INSTANCE = new DatatypeInverters();

    private DatatypeInverters() {}

    @Override
    protected List<Inverter> declare() {
        return List.of(
                Inverter.of("record", DatatypeInverters::record, DatatypeOp.CONSTRUCTOR),
                Inverter.of("selector", DatatypeInverters::selector, DatatypeOp.SELECTOR),
                Inverter.of("tester", DatatypeInverters::tester, DatatypeOp.TESTER));
    }

    @Override
    public boolean hasOtherValues(Sort sort, int depth) {
        return sort.datatype().constructors().size() > 1 || (depth > 0 && varyingField(sort, depth) >= 0);
    }

    @Override
    public Term otherThan(Term term, Site site, int depth) {
        Constructor first = term.sort().datatype().constructors().head();
        if (term.sort().datatype().constructors().size() > 1) {
            return ite(first.tester().apply(term), notBuiltBy(first, site), builtBy(first, site));
        }
        Selector field = first.selectors().get(varyingField(term.sort(), depth));
        return withField(field, BuiltInInverters.of(field.range()).otherThan(field.apply(term), site, depth - 1), site);
    }

    private static int varyingField(Sort record, int depth) {
        return record.datatype().constructors().head().selectors().indexWhere(field -> BuiltInInverters.of(
                        field.range())
                .hasOtherValues(field.range(), depth - 1));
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
        return through(site, 0, content -> withField(field, content, site));
    }

    private static Option<Inversion> tester(Site site) {
        Constructor tested = ((Tester) site.term().operator()).constructor();
        if (tested.range().datatype().constructors().size() == 1) {
            return Option.none();
        }
        return through(site, 0, holds -> ite(holds, builtBy(tested, site), notBuiltBy(tested, site)));
    }

    private static Term builtBy(Constructor constructor, Site site) {
        return constructor.apply(anyFields(constructor, site));
    }

    /** Some value of a datatype with several constructors that is built by another one. */
    private static Term notBuiltBy(Constructor constructor, Site site) {
        return builtBy(constructor.range().datatype().constructors().get(constructor.position() == 0 ? 1 : 0), site);
    }

    /** Some value in which a field has this content. */
    private static Term withField(Selector field, Term content, Site site) {
        Term[] fields = anyFields(field.constructor(), site);
        fields[field.position()] = content;
        return field.constructor().apply(fields);
    }

    private static Term[] anyFields(Constructor constructor, Site site) {
        Term[] fields = new Term[constructor.arity()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = site.any(constructor.selectors().get(i).range());
        }
        return fields;
    }
}
