package org.whittle.rewriter.internal.patterns;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.smtlib.Environment;

/** One reading of a rule, through the helpers that it uses. Each different use of a helper is read once. */
final class Expansions {
    /** A helper that uses the one before it twice can double the work at each step. */
    private static final int MOST_USES = 10_000;

    private final ComputedIndices indices;
    private final Map<List<Object>, Term> expanded = new HashMap<>();

    /** No other values of the parameters would help, so this passes the readers that would try some. */
    static final class TooMany extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooMany() {
            super("a rule expands to at most " + MOST_USES + " uses of helpers with parameters");
        }
    }

    Expansions(ComputedIndices indices) {
        this.indices = indices;
    }

    /** A reader for one text, which knows the declarations before it and the values of its parameters. */
    Source open(Preamble preamble, Wording wording, ParameterValues values) {
        Environment environment = new Environment();
        Source.declare(preamble.declarations(), environment);
        for (Helper helper : preamble.helpersIn(wording)) {
            if (helper.isReadAtEachUse()) {
                environment.defineMacro(helper.name(), (arguments, sort) -> use(helper, arguments, sort, values));
            }
        }
        for (String parameter : wording.sortParameters()) {
            if (values.hasSort(parameter)) {
                environment.nameSort(parameter, values.sort(parameter));
            }
        }
        return new Source(environment, wording, values, preamble.isFormatOne() ? null : indices);
    }

    private Term use(Helper helper, Term[] arguments, @Nullable Sort ascribed, ParameterValues ofCaller) {
        ParameterValues values = helper.valuesFor(arguments, ascribed, ofCaller);
        List<Object> key = List.of(helper, List.of(arguments), values);
        Term known = expanded.get(key);
        if (known == null) {
            if (expanded.size() >= MOST_USES) {
                throw new TooMany();
            }
            known = helper.expand(arguments, values, this);
            expanded.put(key, known);
        }
        return known;
    }
}
