package org.whittle.terms;

import io.vavr.collection.List;
import io.vavr.collection.Seq;

/**
 * What stands at the head of a term: a built-in operator from {@link Operators}, a {@link Symbol}, a scalar value, a
 * datatype's constructor, selector or tester, or a {@link RecursiveFunction}. Later releases add operators, so code
 * that takes terms apart needs a default case. Not for implementing outside Whittle.
 */
public interface Operator {
    /** The SMT-LIB name, without indices or quoting. */
    String symbolName();

    /** The kind of operator, as listed in {@link Operators}: every {@code extract} has the family {@code EXTRACT}. */
    Operator family();

    /** The numbers in an indexed name such as {@code (_ extract 7 0)}. */
    default Seq<Integer> indices() {
        return List.empty();
    }

    /**
     * This operator applied to the arguments, as {@link Application#of} builds it.
     *
     * @throws SortException if the arguments do not fit
     */
    default Term apply(Term... arguments) {
        return Application.of(this, arguments);
    }
}
