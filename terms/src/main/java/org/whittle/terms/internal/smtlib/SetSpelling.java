package org.whittle.terms.internal.smtlib;

/** The two solvers that have finite sets name them differently. Both are read; replies use the script's own. */
public enum SetSpelling {
    CVC5,
    Z3;

    /** The name of a built-in sort or operator, given cvc5's. */
    String of(String name) {
        if (this == CVC5) {
            return name;
        }
        return switch (name) {
            case "Set" -> "FiniteSet";
            case "set.inter" -> "set.intersect";
            case "set.minus" -> "set.difference";
            case "set.member" -> "set.in";
            case "set.card" -> "set.size";
            default -> name;
        };
    }
}
