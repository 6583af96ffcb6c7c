package org.whittle.solver.backend.process;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/**
 * Evaluates a child's value, in which each lambda must become a finite table. That is exact if the lambda's sort is
 * small, or if it only compares its variable with values. Any other, such as {@code λi. i + 1}, is tabulated where the
 * formulas look at it, and the model that results has to be checked.
 */
final class Tabulation {
    private static final int MOST_ENUMERATED = 1 << 10;

    /** The child's universes are not known, and no table may be taken to cover one. */
    private static final long ELEMENTS = Integer.MAX_VALUE;

    private final BiFunction<Sort, Sort, List<Value>> placesInUse;
    private final Domains domains = Domains.largest();
    private boolean exact = true;

    /** The function gives, for a lambda's sort and its variable's, the values at which the formulas use such a table. */
    Tabulation(BiFunction<Sort, Sort, List<Value>> placesInUse) {
        this.placesInUse = placesInUse;
    }

    boolean wasExact() {
        return exact;
    }

    /** Throws {@link IllegalArgumentException} if the term has no value. */
    Value valueOf(Term term, List<Sort> uninterpreted) {
        Model.Builder universes = Model.builder();
        uninterpreted.forEach(sort -> universes.universe(sort, ELEMENTS));
        return valueOf(term, Evaluator.of(universes.build()));
    }

    // This recurses on the nesting of lambdas, each of which has a smaller sort than the one around it.
    private Value valueOf(Term term, Evaluator evaluator) {
        Term withTables = new Transformer(Budget.unlimited()) {
            @Override
            protected @Nullable Term before(Term part) {
                if (part instanceof Binder binder) {
                    return binder.sort().isBool()
                            ? binder
                            : table(binder, evaluator).term();
                }
                return part.uses(Feature.BINDERS) ? null : part;
            }
        }.transform(term);
        return evaluator.evaluate(withTables).getOrElseThrow(() -> new IllegalArgumentException("not a value"));
    }

    private Value table(Binder lambda, Evaluator evaluator) {
        Map<Value, Value> entries = new HashMap<>();
        Term body = lambda.body();
        // Taking the rows off a chain of cases keeps a long table from being evaluated once for each of them.
        while (body.is(CoreOp.ITE) && body.argument(1).looseVariables() == 0) {
            Term place = comparedWithVariable(body.argument(0));
            if (place == null) {
                break;
            }
            entries.putIfAbsent(valueOf(place, evaluator), valueOf(body.argument(1), evaluator));
            body = body.argument(2);
        }
        Binder rest = (Binder) lambda.withArguments(body);
        Set<Value> places = placesToTry(rest, evaluator);
        for (Value place : places) {
            entries.putIfAbsent(place, valueOf(rest.instantiate(place.term()), evaluator));
        }
        Sort sort = lambda.variableSort();
        long elsewhere = 0;
        while (elsewhere + 1 < domains.size(sort) && places.contains(domains.valueAt(sort, elsewhere))) {
            elsewhere++;
        }
        Value otherwise =
                valueOf(rest.instantiate(domains.valueAt(sort, elsewhere).term()), evaluator);
        return SortKind.of(lambda.sort()).ofTable(lambda.sort(), entries, otherwise);
    }

    private static @Nullable Term comparedWithVariable(Term term) {
        for (int side = 0; side < 2 && term.is(CoreOp.EQ); side++) {
            if (term.argument(side) instanceof Variable
                    && term.argument(1 - side).looseVariables() == 0) {
                return term.argument(1 - side);
            }
        }
        return null;
    }

    private Set<Value> placesToTry(Binder lambda, Evaluator evaluator) {
        Sort sort = lambda.variableSort();
        Set<Value> places = new LinkedHashSet<>();
        if (domains.size(sort) <= MOST_ENUMERATED) {
            for (long ordinal = 0; ordinal < domains.size(sort); ordinal++) {
                places.add(valueOf(domains.valueAt(sort, ordinal).term(), evaluator));
            }
            return places;
        }
        TermSet seen = new TermSet();
        new Traversal(Budget.unlimited()) {
            @Override
            protected boolean enter(Term term) {
                if (term.looseVariables() == 0 || !seen.add(term)) {
                    return false;
                }
                Term place = comparedWithVariable(term);
                if (place != null && place.sort() == sort) {
                    places.add(valueOf(place, evaluator));
                } else if (term instanceof Variable && term.sort() == sort) {
                    exact = false;
                    places.addAll(placesInUse.apply(lambda.sort(), sort));
                }
                return place == null;
            }

            @Override
            protected void leave(Term term) {}
        }.walk(lambda.body());
        return places;
    }
}
