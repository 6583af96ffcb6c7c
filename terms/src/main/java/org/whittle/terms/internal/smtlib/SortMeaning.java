package org.whittle.terms.internal.smtlib;

import io.vavr.collection.List;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.DatatypeDeclaration;
import org.whittle.terms.DatatypeGroup;
import org.whittle.terms.Sort;

/** What a name stands for in a sort. */
abstract class SortMeaning {
    final int arity;

    SortMeaning(int arity) {
        this.arity = arity;
    }

    /** The sort over exactly {@link #arity} arguments. */
    abstract Sort instance(Sort[] arguments);

    /** The sort with the keys of the map replaced. The map also keeps the results for its parts. */
    static Sort substituted(Sort sort, Map<Sort, Sort> results) {
        Sort result = results.get(sort);
        if (result == null) {
            List<Sort> arguments = List.empty();
            for (Sort argument : sort.arguments()) {
                arguments = arguments.prepend(substituted(argument, results));
            }
            result = sort.withArguments(arguments.reverse());
            results.put(sort, result);
        }
        return result;
    }

    static final class Uninterpreted extends SortMeaning {
        private final String name;

        Uninterpreted(String name, int arity) {
            super(arity);
            this.name = name;
        }

        @Override
        Sort instance(Sort[] arguments) {
            return Sort.uninterpreted(name, arguments);
        }
    }

    /** A {@code define-sort}, or a type parameter. */
    static final class Abbreviation extends SortMeaning {
        private final Sort[] parameters;
        private final Sort body;

        Abbreviation(Sort body, Sort... parameters) {
            super(parameters.length);
            this.parameters = parameters;
            this.body = body;
        }

        @Override
        Sort instance(Sort[] arguments) {
            if (arity == 0) {
                return body;
            }
            Map<Sort, Sort> results = new HashMap<>();
            for (int i = 0; i < arity; i++) {
                results.put(parameters[i], arguments[i]);
            }
            return substituted(body, results);
        }
    }

    static final class OfDatatype extends SortMeaning {
        final DatatypeDeclaration declaration;

        /** The sorts of this datatype that the script has used. */
        final Set<Sort> instances = new LinkedHashSet<>();

        private final DatatypeGroup group;
        private @Nullable Sort only;

        OfDatatype(DatatypeGroup group, DatatypeDeclaration declaration) {
            super(declaration.parameters().size());
            this.group = group;
            this.declaration = declaration;
        }

        boolean includes(Sort sort) {
            return sort.isDatatype()
                    && sort.datatype().group() == group
                    && sort.name().equals(declaration.name());
        }

        @Override
        Sort instance(Sort[] arguments) {
            Sort sort = only != null ? only : group.sort(declaration.name(), arguments);
            only = arity == 0 ? sort : null;
            return sort;
        }
    }
}
