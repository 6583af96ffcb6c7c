package org.whittle.terms.internal.smtlib;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Abbreviation;
import org.whittle.terms.internal.theory.Use;

/** A theory's {@link Abbreviation}, with the indices that were written. */
final class Abbreviated extends Meaning implements Use.Callee {
    private final Abbreviation abbreviation;
    private final List<BigInteger> indices;
    private final @Nullable Meaning function;

    Abbreviated(Abbreviation abbreviation, List<BigInteger> indices, @Nullable Meaning function) {
        this.abbreviation = abbreviation;
        this.indices = indices;
        this.function = function;
    }

    @Override
    Term apply(Term[] arguments, @Nullable Sort ascribed) {
        return abbreviation.expand(new Use(abbreviation.symbolName(), indices, this, arguments, ascribed));
    }

    @Override
    public Term call(Term... arguments) {
        return Objects.requireNonNull(function).apply(arguments, null);
    }

    @Override
    public @Nullable List<Sort> domain() {
        return function instanceof Plain plain && plain.operator instanceof Symbol symbol
                ? symbol.domain().asJava()
                : null;
    }
}
