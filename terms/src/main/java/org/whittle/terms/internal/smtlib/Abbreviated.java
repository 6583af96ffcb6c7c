package org.whittle.terms.internal.smtlib;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Abbreviation;
import org.whittle.terms.internal.theory.Use;

/** A theory's {@link Abbreviation}, with the indices that were written. */
final class Abbreviated extends Meaning {
    private final Abbreviation abbreviation;
    private final List<BigInteger> indices;
    private final @Nullable Meaning function;

    Abbreviated(Abbreviation abbreviation, List<BigInteger> indices, @Nullable Meaning function) {
        this.abbreviation = abbreviation;
        this.indices = indices;
        this.function = function;
    }

    @Nullable
    Term parameter() {
        return abbreviation.parameter();
    }

    @Override
    Term apply(Term[] arguments, @Nullable Sort ascribed) {
        return abbreviation.expand(new Use(
                abbreviation.symbolName(),
                indices,
                function == null ? null : new Called(function),
                arguments,
                ascribed));
    }

    private record Called(Meaning function) implements Use.Callee {
        @Override
        public Term call(Term... arguments) {
            return function.apply(arguments, null);
        }

        @Override
        public @Nullable List<Sort> domain() {
            return function.domain();
        }
    }
}
