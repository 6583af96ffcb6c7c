package org.whittle.tactics.internal.tables;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.tactics.internal.probes.TheoryTrait;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.ValueOrder;
import org.whittle.terms.model.Value;

/**
 * The choices that one read is made of. Where terms become circuits they stay a term, which is a tree of multiplexers.
 * Elsewhere each choice would be an unknown of its own, so one constant stands for the whole, and a formula of the same
 * shape equates it with a leaf. Each branch then also states the range of its leaves, and a bound on the result rules
 * out whole branches.
 */
final class Diagram {
    /** Two literals of one sort. */
    record Range(Term least, Term greatest) {
        Range hull(Range other) {
            return new Range(
                    compare(least, other.least) < 0 ? least : other.least,
                    compare(greatest, other.greatest) > 0 ? greatest : other.greatest);
        }

        Term holds(Term subject) {
            return between(least, subject, greatest);
        }
    }

    private final TermSet choices = new TermSet();
    private final TermMap<Range> ranges = new TermMap<>();
    private final Budget budget;

    Diagram(Budget budget) {
        this.budget = budget;
    }

    static int compare(Term literal, Term other) {
        return ValueOrder.compare((Value) literal.operator(), (Value) other.operator());
    }

    /** The ends are one literal, or the term's sort is ordered. */
    static Term between(Term least, Term term, Term greatest) {
        if (least == greatest) {
            return Terms.eq(term, least);
        }
        OrderHooks order = BuiltInTactics.ofSort(term);
        Term above = order.atMost(least, term);
        Term below = order.atMost(term, greatest);
        return above == null || below == null ? Terms.TRUE : Terms.and(above, below);
    }

    Term choose(Term condition, Term then, Term otherwise) {
        budget.spend(1);
        if (then == otherwise) {
            return then;
        }
        Term choice = Terms.ite(condition, then, otherwise);
        Range one = rangeOf(then);
        Range another = rangeOf(otherwise);
        if (choices.add(choice) && one != null && another != null) {
            ranges.put(choice, one.hull(another));
        }
        return choice;
    }

    private @Nullable Range rangeOf(Term term) {
        return term.isValue() ? new Range(term, term) : ranges.get(term);
    }

    /** The formula that the subject lies between the least and the greatest of a choice's leaves. */
    private Term bounds(Term subject, Term choice) {
        Range range = rangeOf(choice);
        return range == null ? Terms.TRUE : range.holds(subject);
    }

    /** A term that is equal to the root wherever the lemmas hold, which are valid. */
    Term finish(Term root, Derivation next, List<Term> lemmas) {
        if (staysATerm(root)) {
            boundWidestRanges(root, lemmas);
            return root;
        }
        Term result = next.fresh("read", root);
        lemmas.add(equates(result, root));
        return result;
    }

    /** A formula that is equivalent to the equation of the two. */
    Term equates(Term subject, Term root) {
        if (staysATerm(root)) {
            return Terms.and(bounds(subject, root), Terms.eq(subject, root));
        }
        TermMap<Term> equations = new TermMap<>();
        for (int i = 0; i < choices.size(); i++) {
            Term choice = choices.termAt(i);
            Term then = equation(subject, choice.argument(1), equations);
            Term otherwise = equation(subject, choice.argument(2), equations);
            equations.put(choice, Terms.and(bounds(subject, choice), Terms.ite(choice.argument(0), then, otherwise)));
        }
        return equation(subject, root, equations);
    }

    private boolean staysATerm(Term root) {
        return !choices.contains(root)
                || root.sort().isBool()
                || BuiltInTactics.ofSort(root).has(TheoryTrait.BLASTED);
    }

    private static Term equation(Term result, Term branch, TermMap<Term> equations) {
        Term known = equations.get(branch);
        return known != null ? known : Terms.eq(result, branch);
    }

    /** A comparison is a circuit too, so only the outermost choices among literals get one. */
    private void boundWidestRanges(Term root, List<Term> lemmas) {
        Term rest = root;
        while (choices.contains(rest) && !ranges.containsKey(rest)) {
            if (ranges.containsKey(rest.argument(1))) {
                lemmas.add(bounds(rest.argument(1), rest.argument(1)));
            }
            rest = rest.argument(2);
        }
        lemmas.add(bounds(rest, rest));
    }
}
