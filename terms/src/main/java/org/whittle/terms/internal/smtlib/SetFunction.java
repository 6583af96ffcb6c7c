package org.whittle.terms.internal.smtlib;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sets;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Op;

/** The names on sets that are no operator by themselves: constants that need a sort, abbreviations, and Z3's. */
final class SetFunction extends Meaning {
    static final List<String> NAMES = List.of(
            "set.empty",
            "set.universe",
            "set.insert",
            "set.complement",
            "set.is_empty",
            "set.intersect",
            "set.difference",
            "set.in",
            "set.size");

    private final String name;
    private final Environment environment;

    SetFunction(String name, Environment environment) {
        this.name = name;
        this.environment = environment;
    }

    @Override
    Term apply(Term[] arguments, @Nullable Sort ascribed) {
        return switch (name) {
            case "set.empty" -> Sets.emptySet(elementSort(arguments, ascribed));
            case "set.universe" -> Sets.universe(elementSort(arguments, ascribed));
            case "set.insert" -> insert(arguments);
            case "set.complement" -> Sets.complement(only(arguments));
            case "set.is_empty" -> Sets.isEmpty(only(arguments));
            case "set.intersect" -> inZ3Spelling(Op.SET_INTER, arguments);
            case "set.difference" -> inZ3Spelling(Op.SET_MINUS, arguments);
            case "set.in" -> inZ3Spelling(Op.SET_MEMBER, arguments);
            default -> inZ3Spelling(Op.SET_CARD, arguments);
        };
    }

    private Term inZ3Spelling(Op op, Term[] arguments) {
        Term term = op.apply(arguments);
        environment.setSpelling = SetSpelling.Z3;
        return term;
    }

    private Sort elementSort(Term[] arguments, @Nullable Sort ascribed) {
        checkCount(name, arguments, 0);
        if (ascribed == null || !ascribed.isSet()) {
            throw new SortException("'" + name + "' needs a set sort: (as " + name + " (Set ELEMENT))");
        }
        return ascribed.element();
    }

    private Term only(Term[] arguments) {
        checkCount(name, arguments, 1);
        return arguments[0];
    }

    /** One union of all the singletons and the set, which comes last. */
    private static Term insert(Term[] arguments) {
        int last = arguments.length - 1;
        if (last < 1 || !arguments[last].sort().isSet()) {
            throw new SortException("'set.insert' takes one or more elements and then a set");
        }
        Term[] parts = arguments.clone();
        for (int i = 0; i < last; i++) {
            parts[i] = Sets.singleton(
                    Terms.convert(arguments[i], arguments[last].sort().element()));
        }
        return Sets.union(parts);
    }
}
