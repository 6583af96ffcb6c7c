package org.whittle.rewriter.internal.patterns;

import org.whittle.terms.Term;

/** A rule's variable, as the constant that stands for it in the rule's terms. */
public record Hole(Term constant, Kind kind) {
    /** What the variable matches. */
    public enum Kind {
        ANY(""),
        /** Only a literal. */
        VALUE(" :value"),
        /** The other arguments, perhaps none, of an associative and commutative operator. */
        REST(" :rest");

        private final String attribute;

        Kind(String attribute) {
            this.attribute = attribute;
        }
    }

    public String name() {
        return constant.operator().symbolName();
    }

    @Override
    public String toString() {
        return "(" + constant + " " + constant.sort() + kind.attribute + ")";
    }
}
