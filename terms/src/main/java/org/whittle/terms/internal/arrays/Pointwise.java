package org.whittle.terms.internal.arrays;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Binder;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.PartialEvaluation;
import org.whittle.terms.model.ArrayValue;
import org.whittle.terms.model.Value;

/**
 * A lambda that uses its variable only to read closed arrays and to compare it with closed terms, as a map does. It has
 * one element at every index that those arrays and terms do not name, so it is a table over any index sort.
 */
final class Pointwise {
    private final Binder lambda;
    private final List<Term> arrays = new ArrayList<>();
    private final List<Term> indices = new ArrayList<>();

    private Pointwise(Binder lambda) {
        this.lambda = lambda;
    }

    /** Null if the lambda uses its variable in another way. */
    static @Nullable Pointwise of(Binder lambda) {
        Pointwise found = new Pointwise(lambda);
        // The open parts under each number of further binders.
        List<Term> level = List.of(lambda.body());
        for (int depth = 0; !level.isEmpty(); depth++) {
            TermSet open = new TermSet();
            List<Term> inner = new ArrayList<>();
            for (Term root : level) {
                open.add(root);
            }
            for (int i = 0; i < open.size(); i++) {
                Term part = open.termAt(i);
                if (part.looseVariables() <= depth || found.notesUse(part, depth)) {
                    continue;
                }
                if (part instanceof Variable) {
                    return null;
                }
                if (part instanceof Binder binder) {
                    inner.add(binder.body());
                } else {
                    for (Term argument : part.argumentArray()) {
                        open.add(argument);
                    }
                }
            }
            level = inner;
        }
        return found;
    }

    private boolean notesUse(Term part, int depth) {
        if (!part.is(ArrayOp.SELECT) && !part.is(CoreOp.EQ)) {
            return false;
        }
        for (int position = part.is(CoreOp.EQ) ? 0 : 1; position < 2; position++) {
            Term other = part.argument(1 - position);
            if (part.argument(position) instanceof Variable variable
                    && variable.index() == depth
                    && other.looseVariables() == 0) {
                return (part.is(CoreOp.EQ) ? indices : arrays).add(other);
            }
        }
        return false;
    }

    /** A formula that cannot be evaluated without all the closed terms, so that {@link #table} finds them done. */
    Term prerequisite() {
        Term all = Terms.TRUE;
        for (List<Term> parts : List.of(arrays, indices)) {
            for (Term part : parts) {
                all = Terms.xor(all, Terms.eq(part, part));
            }
        }
        return all;
    }

    /** Null if a part has no value. */
    @Nullable
    Value table(PartialEvaluation evaluation) {
        Set<Value> named = namedIndices(evaluation);
        if (named == null) {
            return null;
        }
        Domains domains = evaluation.domains();
        Sort sort = lambda.variableSort();
        long unnamed = 0;
        while (unnamed + 1 < domains.size(sort) && named.contains(domains.valueAt(sort, unnamed))) {
            unnamed++;
        }
        Value otherwise = elementAt(domains.valueAt(sort, unnamed), evaluation);
        if (otherwise == null) {
            return null;
        }
        ArrayValue array = ArrayValue.constant(lambda.sort(), otherwise);
        for (Value index : named) {
            Value element = elementAt(index, evaluation);
            if (element == null) {
                return null;
            }
            array = array.with(index, element);
        }
        return domains.canonical(array);
    }

    private @Nullable Set<Value> namedIndices(PartialEvaluation evaluation) {
        Set<Value> named = new LinkedHashSet<>();
        for (Term array : arrays) {
            if (!(evaluation.valueOf(array) instanceof ArrayValue table)) {
                return null;
            }
            table.entries().keySet().forEach(named::add);
        }
        for (Term index : indices) {
            Value value = evaluation.valueOf(index);
            if (value == null) {
                return null;
            }
            named.add(value);
        }
        return named;
    }

    private @Nullable Value elementAt(Value index, PartialEvaluation evaluation) {
        Term instance = evaluation.extra(lambda.instantiate(evaluation.literal(index)));
        return instance == null ? null : evaluation.evaluate(instance);
    }
}
