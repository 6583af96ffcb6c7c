package org.whittle.conversion;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.function.Function;
import org.whittle.conversion.internal.BuiltInInverters;
import org.whittle.terms.Operator;

/**
 * Replaces a term whose value can be steered by constants that occur nowhere else. In {@code x + y} with {@code x}
 * free, the sum can be anything: it becomes a fresh {@code k}, and {@code x} is defined as {@code k - y}.
 *
 * <p>An inversion must meet two conditions, for all values of the other symbols:
 *
 * <ol>
 *   <li>With the definitions in place, the term equals its replacement.
 *   <li>With each fresh constant read as what it stands for, the replacement equals the term. At a site with a
 *       polarity it may be better than the term instead: greater if positive, less if negative.
 * </ol>
 */
public interface Inverter {
    String name();

    /** The families of operators, from {@link org.whittle.terms.Operators}, whose terms this is offered. */
    Seq<Operator> families();

    /** How to invert the term at this site; none if it cannot be done. */
    Option<Inversion> invert(Site site);

    /** Declares an inverter for terms of these families. */
    static Inverter of(String name, Function<Site, Option<Inversion>> invert, Operator... families) {
        return new DeclaredInverter(name, List.of(families), invert);
    }

    /** The built-in inverters, of every theory. */
    static Seq<Inverter> standard() {
        return BuiltInInverters.all();
    }
}
