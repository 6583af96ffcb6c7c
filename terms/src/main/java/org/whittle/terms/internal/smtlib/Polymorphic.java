package org.whittle.terms.internal.smtlib;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Binder;
import org.whittle.terms.Constructor;
import org.whittle.terms.Operator;
import org.whittle.terms.Selector;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Tester;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.theory.Ambient;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Sorted;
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

    /** Whether the sort of a subterm or of a bound variable holds a parameter. */
    static boolean holdsParameter(Term term) {
        return term.<Boolean>fold((part, inside) -> inside.contains(true)
                || holdsParameter(part.sort())
                || (part instanceof Binder binder && holdsParameter(binder.variableSort())));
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
            return new DefinedFunction(name, filled, filledIn(body, filling), environment).apply(arguments, null);
        }
        return instance(name, Arrays.asList(filled), SortMeaning.substituted(range, filling))
                .apply(arguments);
    }

    private Symbol instance(String symbolName, Iterable<Sort> arguments, Sort result) {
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

    private Term filledIn(Term generic, Map<Sort, Sort> filling) {
        return generic.<Term>fold((term, arguments) -> {
            environment.limit.step();
            Sort sort = SortMeaning.substituted(term.sort(), filling);
            Term[] parts = arguments.toJavaList().toArray(NO_ARGUMENTS);
            return term instanceof Variable variable
                    ? Variable.of(variable.index(), sort)
                    : filledIn(term, sort, parts, filling).apply(parts);
        });
    }

    private Operator filledIn(Term term, Sort sort, Term[] arguments, Map<Sort, Sort> filling) {
        Operator operator = term.operator();
        if (operator instanceof Sorted sorted) {
            return new Sorted(Op.of(term), SortMeaning.substituted(sorted.sort(), filling));
        }
        if (operator instanceof Constructor constructor) {
            return counterpart(constructor, sort);
        }
        if (operator instanceof Tester tester) {
            return counterpart(tester.constructor(), arguments[0].sort()).tester();
        }
        if (operator instanceof Selector selector) {
            return counterpart(selector.constructor(), arguments[0].sort())
                    .selectors()
                    .get(selector.position());
        }
        if (operator instanceof Symbol symbol
                && symbol.domain().prepend(symbol.range()).exists(Polymorphic::holdsParameter)) {
            return Ambient.is(symbol)
                    ? Objects.requireNonNull(environment.builtIn(symbol.symbolName()))
                            .apply(NO_ARGUMENTS, sort)
                            .operator()
                    : instance(
                            symbol.symbolName(),
                            List.of(arguments).stream().map(Term::sort).toList(),
                            sort);
        }
        return operator;
    }

    private static Constructor counterpart(Constructor generic, Sort datatype) {
        return datatype.datatype().constructors().get(generic.position());
    }
}
