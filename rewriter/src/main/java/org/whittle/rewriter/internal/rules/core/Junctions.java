package org.whittle.rewriter.internal.rules.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Application;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermIndex;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;

/**
 * The normal form of {@code and} and {@code or}: no constant, and no formula twice with either sign. Narrow ones are
 * sorted. Wide ones keep the order of the input, which the search uses, as it numbers variables in that order.
 */
final class Junctions {
    private static final int WIDEST_SORTED = 8;

    private Junctions() {}

    static Term normal(Term junction) {
        Op head = Op.of(junction);
        Term decisive = Terms.bool(head == CoreOp.OR);
        Term[] parts = junction.argumentArray();
        int size = 0;
        for (Term part : parts) {
            if (part == decisive) {
                return decisive;
            }
            if (!part.isValue()) {
                parts[size++] = part;
            }
        }
        size = size <= WIDEST_SORTED ? sortDistinct(parts, size) : keepDistinct(parts, size);
        if (size < 0) {
            return decisive;
        }
        return size == parts.length ? junction.withArguments(parts) : join(head, parts, size);
    }

    private static Term join(Op head, Term[] parts, int size) {
        return size == 1 ? parts[0] : Application.of(head, Arrays.copyOf(parts, size));
    }

    private static Term unsigned(Term formula) {
        return Op.of(formula) == CoreOp.NOT ? formula.argument(0) : formula;
    }

    /** Sorts by insertion and drops repeats. The new size, or -1 if a formula occurs with both signs. */
    private static int sortDistinct(Term[] parts, int size) {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            Term part = parts[i];
            Term key = unsigned(part);
            int place = kept;
            while (place > 0 && unsigned(parts[place - 1]).compareTo(key) > 0) {
                place--;
            }
            if (place == 0 || unsigned(parts[place - 1]) != key) {
                for (int j = kept++; j > place; j--) {
                    parts[j] = parts[j - 1];
                }
                parts[place] = part;
            } else if (parts[place - 1] != part) {
                return -1;
            }
        }
        return kept;
    }

    /** As {@link #sortDistinct}, in the order of first occurrence. */
    private static int keepDistinct(Term[] parts, int size) {
        TermIndex places = new TermIndex();
        int kept = 0;
        for (int i = 0; i < size; i++) {
            int place = places.intern(unsigned(parts[i]));
            if (place == kept) {
                parts[kept++] = parts[i];
            } else if (parts[place] != parts[i]) {
                return -1;
            }
        }
        return kept;
    }

    /**
     * Reads each part of a narrow conjunction that is a clause beside the other parts. A clause that holds one of them
     * is dropped, and one whose literals they all deny decides the whole. Dually for a disjunction. No clause is
     * shortened, since it may be shared.
     */
    static @Nullable Term absorb(Term junction) {
        if (junction.arity() > WIDEST_SORTED || junction.height() < 2) {
            return null;
        }
        Op head = Op.of(junction);
        Op dual = head == CoreOp.AND ? CoreOp.OR : CoreOp.AND;
        for (int i = 0; i < junction.arity(); i++) {
            Term clause = unsigned(junction.argument(i));
            int sign = clause == junction.argument(i) ? 1 : -1;
            if (Op.of(clause) != (sign > 0 ? dual : head) || clause.arity() > WIDEST_SORTED) {
                continue;
            }
            boolean allDenied = true;
            for (int j = 0; j < clause.arity(); j++) {
                int agreement = sign * occurrence(junction, clause.argument(j));
                if (agreement > 0) {
                    Term[] parts = junction.argumentArray();
                    System.arraycopy(parts, i + 1, parts, i, parts.length - i - 1);
                    return join(head, parts, parts.length - 1);
                }
                allDenied &= agreement < 0;
            }
            if (allDenied) {
                return Terms.bool(head == CoreOp.OR);
            }
        }
        return null;
    }

    /** In a narrow junction, replaces one side of an equivalence by the value that another part gives it. */
    static @Nullable Term decideIff(Term junction) {
        for (int i = 0; i < junction.arity() && junction.arity() <= WIDEST_SORTED; i++) {
            Term iff = unsigned(junction.argument(i));
            for (int side = 0;
                    side < 2
                            && Op.of(iff) == CoreOp.EQ
                            && iff.argument(0).sort().isBool();
                    side++) {
                int agreement = occurrence(junction, iff.argument(side));
                if (agreement != 0) {
                    boolean sideIsTrue = (agreement > 0) == (Op.of(junction) == CoreOp.AND);
                    Term other = iff.argument(1 - side);
                    Term[] parts = junction.argumentArray();
                    parts[i] = sideIsTrue == (parts[i] == iff) ? other : Terms.not(other);
                    return junction.withArguments(parts);
                }
            }
        }
        return null;
    }

    /** 1 if the formula is a part of the junction, -1 if its negation is, and else 0. */
    private static int occurrence(Term junction, Term formula) {
        Term key = unsigned(formula);
        for (int i = 0; i < junction.arity(); i++) {
            if (unsigned(junction.argument(i)) == key) {
                return junction.argument(i) == formula ? 1 : -1;
            }
        }
        return 0;
    }
}
