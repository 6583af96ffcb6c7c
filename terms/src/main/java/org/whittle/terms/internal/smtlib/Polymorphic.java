package org.whittle.terms.internal.smtlib;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Binder;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Typing;

/**
 * A function whose declaration or definition mentions a {@code declare-sort-parameter}. Each use fills the parameters in
 * from its arguments and its {@code as}. The instances of a declared function are unrelated symbols with one name.
 */
final class Polymorphic extends Meaning {
    private final String name;
    private final Sort[] domain;
    private final Sort range;
    private final @Nullable Term body;
    private final Environment environment;

    /** The body is null for a declaration. */
    Polymorphic(String name, Sort[] domain, Sort range, @Nullable Term body, Environment environment) {
        this.name = name;
        this.domain = domain;
        this.range = range;
        this.body = body;
        this.environment = environment;
    }

    /** No name in a script starts with a bar, so no declared sort is taken for a parameter. */
    static Sort parameter(String name) {
        return Sort.uninterpreted("|" + name);
    }

    private static boolean isParameter(Sort sort) {
        return sort.isUninterpreted() && sort.name().startsWith("|");
    }

    static boolean holdsParameter(Sort sort) {
        for (Sort argument : sort.arguments()) {
            if (holdsParameter(argument)) {
                return true;
            }
        }
        return isParameter(sort);
    }

    /** The parameters in a function's own sorts, which are those that a use fills in. */
    static Set<Sort> parametersOf(Symbol signature) {
        Set<Sort> found = new HashSet<>();
        signature.domain().prepend(signature.range()).forEach(sort -> collect(sort, found));
        return found;
    }

    static Set<Sort> parametersIn(Term term) {
        return term.<Set<Sort>>fold((part, inside) -> {
            Set<Sort> found = new HashSet<>();
            inside.forEach(found::addAll);
            collect(part instanceof Binder binder ? binder.variableSort() : part.sort(), found);
            return found;
        });
    }

    private static void collect(Sort sort, Set<Sort> parameters) {
        if (isParameter(sort)) {
            parameters.add(sort);
        }
        sort.arguments().forEach(argument -> collect(argument, parameters));
    }

    @Override
    Term apply(Term[] arguments, @Nullable Sort ascribed) {
        Typing.count(name, arguments, domain.length);
        Map<Sort, Sort> filling = new HashMap<>();
        if (ascribed != null) {
            match(range, ascribed, filling);
        }
        for (int i = 0; i < domain.length; i++) {
            match(domain[i], arguments[i].sort(), filling);
        }
        if (!isFilled(range, filling)) {
            throw new SortException("the sort of '" + name + "' is not clear here; write (as " + name + " SORT)");
        }
        Sort[] filled = new Sort[domain.length];
        Arrays.setAll(filled, i -> SortMeaning.substituted(domain[i], filling));
        if (body != null) {
            return new DefinedFunction(name, filled, new SortFilling(filling, environment).in(body), environment)
                    .apply(arguments, null);
        }
        return instance(name, Arrays.asList(filled), SortMeaning.substituted(range, filling), environment)
                .apply(arguments);
    }

    static Symbol instance(String symbolName, Iterable<Sort> arguments, Sort result, Environment environment) {
        Symbol symbol = Symbol.function(symbolName, arguments, result);
        if (!symbol.domain().prepend(result).exists(Polymorphic::holdsParameter)) {
            environment.introduceInstance(symbol);
        }
        return symbol;
    }

    private static void match(Sort written, Sort actual, Map<Sort, Sort> filling) {
        if (isParameter(written)) {
            // An integer may be a real that is still to be converted.
            filling.merge(written, actual, (known, next) -> known == Sort.INT && next == Sort.REAL ? next : known);
        } else if (written.arguments().size() == actual.arguments().size()) {
            for (int i = 0; i < written.arguments().size(); i++) {
                match(written.arguments().get(i), actual.arguments().get(i), filling);
            }
        }
    }

    private static boolean isFilled(Sort sort, Map<Sort, Sort> filling) {
        return isParameter(sort) ? filling.containsKey(sort) : sort.arguments().forAll(part -> isFilled(part, filling));
    }
}
