package org.whittle.testkit.internal.generation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.whittle.terms.Binder;
import org.whittle.terms.Operator;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.Value;

/** Small changes to a term that keep its sort: swapped arguments, another operator, or a neighbouring literal. */
public final class Mutations {
    private Mutations() {}

    /** The term with a random small change, or a random operand, in one place. */
    public static Term mutate(Term term, RandomTerms terms) {
        Term part = Objects.requireNonNull(terms.any(Subterms.of(term), each -> each.looseVariables() == 0));
        List<Term> changes =
                switch (terms.below(4)) {
                    case 0 -> part.isValue() ? neighbours(part) : swaps(part);
                    case 1 -> part.isValue() ? List.of(terms.literal(part.sort())) : otherOperators(part);
                    case 2 -> List.of(terms.around(part));
                    default -> List.of();
                };
        Term changed = terms.any(changes, any -> true);
        return term.substitute(part, changed == null ? terms.operand(part.sort(), terms.below(2)) : changed);
    }

    /** Two neighbouring arguments in the other order, where that may matter. */
    public static List<Term> swaps(Term term) {
        List<Term> swapped = new ArrayList<>();
        for (int i = 1; i < term.arity() && !Op.of(term).isCommutative(); i++) {
            Term[] arguments = term.argumentArray();
            Collections.swap(Arrays.asList(arguments), i - 1, i);
            addIfFitting(term.operator(), arguments, term, swapped);
        }
        return swapped;
    }

    /** The other operators of the head's theory over the same arguments. */
    public static List<Term> otherOperators(Term term) {
        List<Term> others = new ArrayList<>();
        int[] indices = term.operator()
                .indices()
                .toJavaStream()
                .mapToInt(index -> index)
                .toArray();
        for (Op family : term.arity() == 0 || term instanceof Binder
                ? List.<Op>of()
                : Op.of(term).theory().operators()) {
            if (!family.isFamily()) {
                addIfFitting(family, term.argumentArray(), term, others);
            } else if (indices.length > 0 && family.syntax().indexCount() == indices.length) {
                Productions.member(family, indices)
                        .ifPresent(member -> addIfFitting(member, term.argumentArray(), term, others));
            }
        }
        return others;
    }

    private static void addIfFitting(Operator operator, Term[] arguments, Term original, List<Term> found) {
        try {
            Term term = operator.apply(arguments);
            if (term != original
                    && term.sort() == original.sort()
                    && term.looseVariables() == original.looseVariables()
                    && term.is(operator)) {
                found.add(term);
            }
        } catch (SortException misfit) {
            // Most operators do not take these arguments.
        }
    }

    /** The literals one step up and down; for a sort without steps, its other edge values. */
    public static List<Term> neighbours(Term literal) {
        TheoryGenerator theory = TheoryGenerators.of(literal.sort());
        Value value = (Value) literal.operator();
        Stream<Value> near = theory.neighbour(value, 1).equals(value)
                ? theory.edgeValues(value.sort()).stream()
                : Stream.of(theory.neighbour(value, 1), theory.neighbour(value, -1));
        return near.map(Value::term)
                .filter(other -> other != literal)
                .distinct()
                .toList();
    }
}
