package org.whittle.terms;

/** Orders distinct terms of equal height and hash, which are mostly terms over fresh symbols with equal numbers. */
final class TermOrder {
    private TermOrder() {}

    static int breakTie(Term one, Term another) {
        Term left = one;
        Term right = another;
        while (left.height() == right.height() && left.hash == right.hash) {
            int order = compareHeads(left, right);
            if (order != 0) {
                return order;
            }
            int position = 0;
            while (position < left.arity() && left.argument(position) == right.argument(position)) {
                position++;
            }
            if (position == left.arity()) {
                // Only a name declared again with another definition gets here; such terms never meet in one script.
                return Integer.compare(System.identityHashCode(left), System.identityHashCode(right));
            }
            left = left.argument(position);
            right = right.argument(position);
        }
        return left.compareTo(right);
    }

    private static int compareHeads(Term left, Term right) {
        if (left.arity() != right.arity()) {
            return Integer.compare(left.arity(), right.arity());
        }
        if (left.operator() instanceof Symbol one && right.operator() instanceof Symbol another) {
            return one.compareTo(another);
        }
        int order = left.family().symbolName().compareTo(right.family().symbolName());
        order = order != 0
                ? order
                : left.operator().toString().compareTo(right.operator().toString());
        return order != 0
                ? order
                : left.sort().toString().compareTo(right.sort().toString());
    }
}
