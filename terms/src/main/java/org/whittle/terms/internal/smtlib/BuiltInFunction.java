package org.whittle.terms.internal.smtlib;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Spelling;

/** A theory's operator, under one of its names. */
final class BuiltInFunction extends Meaning {
    private final Op op;
    private final boolean onlyInZ3;
    private final Environment environment;

    BuiltInFunction(Op op, String name, Environment environment) {
        this.op = op;
        this.onlyInZ3 = !name.equals(op.symbolName()) && name.equals(op.syntax().name(Spelling.Z3));
        this.environment = environment;
    }

    boolean needsArguments() {
        return op.shape() != Op.Shape.NULLARY;
    }

    @Override
    Term apply(Term[] arguments, @Nullable Sort ascribed) {
        Term term = op.read(arguments, ascribed);
        if (onlyInZ3) {
            environment.spelling = Spelling.Z3;
        }
        return term;
    }
}
