package org.whittle.conversion;

import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.function.Function;
import org.whittle.terms.Operator;

record DeclaredInverter(String name, Seq<Operator> families, Function<Site, Option<Inversion>> function)
        implements Inverter {
    @Override
    public Option<Inversion> invert(Site site) {
        return function.apply(site);
    }

    @Override
    public String toString() {
        return name;
    }
}
