package org.whittle.solver.engine.arith.nonlinear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.monomials.Comparison;
import org.whittle.solver.engine.arith.monomials.Monomials;
import org.whittle.solver.engine.arith.monomials.SparsePolynomial;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.arith.RationalInterval;
import org.whittle.terms.internal.arith.RationalInterval.End;

/**
 * Narrows the intervals of unknowns through atoms and monomials, forwards and backwards: {@code xy <= 6} and
 * {@code y >= 2} give {@code x <= 3}. Its unknowns are numbered from zero.
 */
final class IntervalNetwork {
    /** Intervals can shrink for ever, so each rule runs this often at most in one propagation, on average. */
    private static final int RUNS_PER_RULE = 8;

    final List<SimplexVariable> unknowns = new ArrayList<>();

    private final Monomials monomials;
    private final Budget budget;
    private final Map<SimplexVariable, Integer> numbers = new HashMap<>();
    private final List<IntList> rulesOf = new ArrayList<>();
    private final List<Consumer<IntervalBox>> rules = new ArrayList<>();
    private final IntList queue = new IntList();
    private final BitSet queued = new BitSet();

    IntervalNetwork(ProductRound round, IntList positions) {
        this.monomials = round.monomials;
        this.budget = round.budget;
        for (int i = 0; i < positions.size(); i++) {
            addAtom(round.atoms().get(positions.get(i)).comparison(), positions.get(i));
        }
        // The list grows as parts are met.
        for (int i = 0; i < unknowns.size(); i++) {
            Monomials.Monomial monomial = monomials.definitionOf(unknowns.get(i));
            if (monomial != null) {
                addMonomial(i, monomial);
            }
        }
    }

    private int numberOf(SimplexVariable unknown) {
        Integer known = numbers.putIfAbsent(unknown, unknowns.size());
        if (known != null) {
            return known;
        }
        unknowns.add(unknown);
        rulesOf.add(new IntList(4));
        return unknowns.size() - 1;
    }

    private void addRule(Consumer<IntervalBox> rule, int... members) {
        budget.charge(2L * members.length);
        for (int member : members) {
            rulesOf.get(member).add(rules.size());
        }
        rules.add(rule);
    }

    private void addAtom(Comparison comparison, int position) {
        Sum sum = comparison.sum();
        int[] members = new int[sum.size()];
        for (int i = 0; i < members.length; i++) {
            members[i] = numberOf(sum.unknown(i));
        }
        if (comparison.kind() == Comparison.Kind.NOT_ZERO) {
            addRule(box -> exclude(box, sum, members, position), members);
            return;
        }
        boolean strict = comparison.kind() == Comparison.Kind.POSITIVE;
        addRule(box -> boundSummands(box, sum, strict, members, position), members);
        if (comparison.kind() == Comparison.Kind.ZERO) {
            Sum negated = sum.negate();
            addRule(box -> boundSummands(box, negated, false, members, position), members);
        }
    }

    private void addMonomial(int result, Monomials.Monomial monomial) {
        List<SimplexVariable> bases = monomial.powers().unknowns();
        boolean isPower = bases.size() == 1;
        if (isPower || monomial.left() == monomial.right()) {
            int base = numberOf(isPower ? bases.get(0) : monomial.left());
            int exponent = isPower ? monomial.powers().degree() : 2;
            addRule(box -> power(box, base, exponent, result), base, result);
        } else {
            int left = numberOf(monomial.left());
            int right = numberOf(monomial.right());
            addRule(box -> product(box, left, right, result), left, right, result);
        }
    }

    /** What the atoms say before any case is split. */
    IntervalBox rootBox() {
        IntervalBox box = new IntervalBox(unknowns.size());
        for (int rule = 0; rule < rules.size(); rule++) {
            enqueue(rule);
        }
        propagate(box);
        return box;
    }

    /** Cuts the interval of an unknown down, for no reason that is kept; {@link #propagate} draws the consequences. */
    void restrict(IntervalBox box, int unknown, RationalInterval allowed) {
        narrow(box, unknown, allowed);
    }

    /** False on a conflict. */
    boolean propagate(IntervalBox box) {
        int most = RUNS_PER_RULE * rules.size();
        for (int next = 0; next < queue.size() && next < most && box.conflict == null; next++) {
            queued.clear(queue.get(next));
            rules.get(queue.get(next)).accept(box);
        }
        queue.clear();
        queued.clear();
        return box.conflict == null;
    }

    /** The values of a polynomial in the box. Adds the atoms that this takes to the reasons. */
    RationalInterval evaluate(SparsePolynomial polynomial, IntervalBox box, BitSet reasons) {
        RationalInterval total = RationalInterval.of(Rational.ZERO);
        for (int i = 0; i < polynomial.size() && !total.equals(RationalInterval.ALL); i++) {
            RationalInterval summand = RationalInterval.of(polynomial.coefficient(i));
            for (SimplexVariable base : polynomial.powers(i).unknowns()) {
                Integer number = numbers.get(base);
                RationalInterval interval = number == null ? RationalInterval.ALL : box.get(number);
                summand = summand.times(interval.power(polynomial.powers(i).exponentOf(base)));
                charge(summand);
                if (number != null) {
                    reasons.or(box.reasonsOf(number));
                }
            }
            total = total.plus(summand);
        }
        return total;
    }

    private void enqueue(int rule) {
        if (!queued.get(rule)) {
            queued.set(rule);
            queue.add(rule);
        }
    }

    /** Each summand must make up for what the greatest values of the others leave. */
    private void boundSummands(IntervalBox box, Sum sum, boolean strict, int[] members, int position) {
        budget.charge(1 + members.length);
        End[] greatest = new End[members.length];
        Rational total = sum.constant;
        int open = 0;
        int unbounded = -1;
        for (int i = 0; i < members.length; i++) {
            greatest[i] = box.get(members[i]).end(sum.coefficient(i).signum() > 0);
            if (greatest[i].isInfinite() && unbounded >= 0) {
                return;
            }
            unbounded = greatest[i].isInfinite() ? i : unbounded;
            open += greatest[i].isOpen() ? 1 : 0;
            total = unbounded == i ? total : total.add(greatest[i].value().multiply(sum.coefficient(i)));
        }
        for (int i = Math.max(0, unbounded); i < (unbounded < 0 ? members.length : unbounded + 1); i++) {
            Rational limit = total.divide(sum.coefficient(i)).negate();
            boolean upper = sum.coefficient(i).signum() < 0;
            End end = rounded(
                    members[i],
                    upper,
                    End.of(
                            unbounded == i ? limit : limit.add(greatest[i].value()),
                            strict || open > (greatest[i].isOpen() ? 1 : 0)));
            if (box.isTightenedBy(members[i], upper, end)) {
                set(box, members[i], upper, end, reasonsOfOthers(box, sum, members, i, position));
            }
        }
    }

    private BitSet reasonsOfOthers(IntervalBox box, Sum sum, int[] members, int skipped, int position) {
        BitSet reasons = new BitSet(0);
        if (box.keepsReasons()) {
            budget.charge(members.length);
            reasons.set(position);
            for (int i = 0; i < members.length; i++) {
                if (i != skipped) {
                    reasons.or(box.reasonsOf(members[i], sum.coefficient(i).signum() > 0));
                }
            }
        }
        return reasons;
    }

    /** Once all but one of its unknowns are fixed, a disequality can move an end of the last. */
    private void exclude(IntervalBox box, Sum sum, int[] members, int position) {
        budget.charge(members.length);
        int free = 0;
        for (int i = 1; i < members.length; i++) {
            free = box.get(members[i]).isPoint() ? free : i;
        }
        Rational rest = sum.constant;
        for (int i = 0; i < members.length; i++) {
            if (i != free && !box.get(members[i]).isPoint()) {
                return;
            }
            rest = i == free ? rest : rest.add(box.get(members[i]).low().value().multiply(sum.coefficient(i)));
        }
        Rational excluded = rest.divide(sum.coefficient(free)).negate();
        for (int side = 0; side < 2; side++) {
            boolean upper = side == 1;
            if (box.conflict == null && box.get(members[free]).end(upper).equals(End.closed(excluded))) {
                BitSet reasons = (BitSet) box.reasonsOf(members).clone();
                reasons.set(position);
                set(box, members[free], upper, rounded(members[free], upper, End.of(excluded, true)), reasons);
            }
        }
    }

    private void power(IntervalBox box, int base, int exponent, int result) {
        if ((long) box.get(base).bits() * exponent <= IntervalBox.MOST_BITS) {
            narrow(box, result, box.get(base).power(exponent), base);
        } else if (exponent % 2 == 0) {
            narrow(box, result, RationalInterval.ALL.power(2));
        }
        if (box.conflict == null && !box.get(base).isPoint()) {
            budget.charge(8L * exponent);
            narrow(box, base, box.get(result).rootsWithin(exponent, box.get(base)), base, result);
        }
    }

    private void product(IntervalBox box, int left, int right, int result) {
        narrow(box, result, box.get(left).times(box.get(right)), left, right);
        divide(box, result, right, left);
        divide(box, result, left, right);
    }

    private void divide(IntervalBox box, int result, int factor, int quotient) {
        if (box.conflict != null || box.get(quotient).isPoint()) {
            return;
        }
        RationalInterval product = box.get(result);
        narrow(box, quotient, product.dividedBy(box.get(factor)), result, factor);
        if (unknowns.get(factor).integer && !product.contains(Rational.ZERO)) {
            narrow(box, quotient, product.hull(product.negate()), result);
        }
    }

    private void narrow(IntervalBox box, int unknown, RationalInterval allowed, int... sources) {
        charge(allowed);
        for (int side = 0; side < 2; side++) {
            End end = rounded(unknown, side == 1, allowed.end(side == 1));
            if (box.isTightenedBy(unknown, side == 1, end)) {
                set(box, unknown, side == 1, end, box.reasonsOf(sources));
            }
        }
    }

    private void charge(RationalInterval interval) {
        budget.charge(3 + interval.bits() / 16);
    }

    private End rounded(int unknown, boolean upper, End end) {
        return unknowns.get(unknown).integer ? end.whole(upper) : end;
    }

    private void set(IntervalBox box, int unknown, boolean upper, End end, BitSet reasons) {
        box.setEnd(unknown, upper, end, reasons);
        charge(box.get(unknown));
        IntList affected = rulesOf.get(unknown);
        for (int i = 0; i < affected.size(); i++) {
            enqueue(affected.get(i));
        }
    }
}
