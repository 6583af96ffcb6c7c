package org.whittle.terms.internal.smtlib;

import io.vavr.collection.Seq;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.whittle.terms.Constructor;
import org.whittle.terms.Operator;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Selector;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Tester;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.theory.Ambient;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Sorted;

/** Turns the body of a {@link Polymorphic} function into that of one instance. */
final class SortFilling {
    private final Map<Sort, Sort> filling;
    private final Environment environment;

    /** The instance of each recursive function met so far; its signature while its own group is being filled in. */
    private final Map<RecursiveFunction, Operator> recursive = new HashMap<>();

    SortFilling(Map<Sort, Sort> filling, Environment environment) {
        this.filling = filling;
        this.environment = environment;
    }

    Term in(Term generic) {
        return generic.<Term>fold((term, arguments) -> {
            environment.limit.step();
            Sort sort = in(term.sort());
            Term[] parts = arguments.toJavaList().toArray(Meaning.NO_ARGUMENTS);
            return term instanceof Variable variable
                    ? Variable.of(variable.index(), sort)
                    : operator(term, sort, parts).apply(parts);
        });
    }

    private Sort in(Sort generic) {
        return SortMeaning.substituted(generic, filling);
    }

    private Operator operator(Term term, Sort sort, Term[] arguments) {
        Operator operator = term.operator();
        if (operator instanceof Sorted sorted) {
            return new Sorted(Op.of(term), in(sorted.sort()));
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
        if (operator instanceof RecursiveFunction function && isGeneric(function.signature())) {
            if (!recursive.containsKey(function)) {
                defineGroup(function.group());
            }
            return Objects.requireNonNull(recursive.get(function));
        }
        if (operator instanceof Symbol symbol && isGeneric(symbol)) {
            return Ambient.is(symbol)
                    ? Objects.requireNonNull(environment.builtIn(symbol.symbolName()))
                            .apply(Meaning.NO_ARGUMENTS, sort)
                            .operator()
                    : Polymorphic.instance(symbol.symbolName(), symbol.domain().map(this::in), sort, environment);
        }
        return operator;
    }

    private void defineGroup(Seq<RecursiveFunction> group) {
        Seq<Symbol> signatures = group.map(member -> Symbol.function(
                member.symbolName(),
                member.signature().domain().map(this::in),
                in(member.signature().range())));
        group.zip(signatures).forEach(pair -> recursive.put(pair._1(), pair._2()));
        Seq<Seq<Term>> parameters = signatures.map(
                signature -> signature.domain().zipWithIndex((sort, i) -> Symbol.witness("parameter", i, sort)
                        .apply()));
        Seq<Term> bodies = parameters.zipWithIndex(
                (constants, i) -> Binders.instantiate(in(group.get(i).body()), constants.toJavaArray(Term[]::new)));
        group.zip(RecursiveFunction.defineAll(signatures, parameters, bodies))
                .forEach(pair -> recursive.put(pair._1(), pair._2()));
    }

    private static boolean isGeneric(Symbol symbol) {
        return !Polymorphic.parametersOf(symbol).isEmpty();
    }

    private static Constructor counterpart(Constructor generic, Sort datatype) {
        return datatype.datatype().constructors().get(generic.position());
    }
}
