package org.whittle.terms.internal.smtlib;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.theory.Typing;

/** A {@code define-fun} or a {@code :named} term, expanded where it is used. Variable {@code i} is argument {@code i}. */
final class DefinedFunction extends Meaning {
    static final Sort[] NO_PARAMETERS = {};

    private final String name;
    private final Sort[] parameters;
    private final Term body;
    private final Environment environment;

    DefinedFunction(String name, Sort[] parameters, Term body, Environment environment) {
        this.name = name;
        this.parameters = parameters;
        this.body = body;
        this.environment = environment;
    }

    @Override
    Term apply(Term[] arguments, @Nullable Sort ascribed) {
        if (parameters.length == 0 && body.sort().isArray()) {
            return readAt(body, arguments);
        }
        Typing.count(name, arguments, parameters.length);
        boolean ownParameters = true;
        for (int i = 0; i < arguments.length; i++) {
            Sort given = arguments[i].sort();
            if (given != parameters[i] && !(given == Sort.INT && parameters[i] == Sort.REAL)) {
                throw new SortException(
                        "argument " + (i + 1) + " of '" + name + "' must be " + parameters[i] + ", not " + given);
            }
            arguments[i] = Terms.convert(arguments[i], parameters[i]);
            ownParameters &= arguments[i] instanceof Variable variable && variable.index() == i;
        }
        if (ownParameters || body.looseVariables() == 0) {
            return body;
        }
        return body.uses(Feature.BINDERS)
                ? Binders.instantiate(body, arguments, environment.limit::step)
                : environment.expansionAt(arguments).transform(body);
    }

    @Override
    List<Sort> domain() {
        return List.of(parameters);
    }

    /**
     * Fills in one list of arguments. Model checkers define thousands of overlapping functions of one state, and apply
     * them all to the same one, so the results are kept for as long as the arguments stay the same.
     */
    static final class Expansion extends Transformer {
        private final Term[] arguments;
        private final ReadingLimit limit;

        Expansion(Term[] arguments, ReadingLimit limit) {
            super(Budget.unlimited());
            this.arguments = arguments;
            this.limit = limit;
        }

        boolean isAt(Term[] others) {
            return Arrays.equals(arguments, others);
        }

        @Override
        protected @Nullable Term before(Term term) {
            limit.step();
            if (term instanceof Variable variable) {
                return arguments[variable.index()];
            }
            return term.looseVariables() == 0 ? term : null;
        }
    }
}
