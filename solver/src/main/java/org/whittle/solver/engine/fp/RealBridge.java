package org.whittle.solver.engine.fp;

import static org.whittle.terms.Floats.*;
import static org.whittle.terms.Terms.*;

import java.util.*;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.fp.ranges.Interval;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Rational;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.internal.fp.ExactArithmetic;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.internal.fp.FloatOrder;
import org.whittle.terms.internal.fp.FloatSort;
import org.whittle.terms.internal.fp.OpenResults;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.RoundingModeValue;

/**
 * Defines the conversions between floats and reals by lemmas. Each links a float to a real, and both theories find values
 * as if the two were unrelated. Where they disagree, the lemmas say that the order is kept: between this link and others,
 * and at the float's value, the real's, and half-way between. Formats are finite, so this ends, but it can take a round for
 * each value, and so the rounds are limited.
 */
final class RealBridge {
    private static final int MOST_ROUNDS = 1_000;
    private static final int MOST_PARTNERS = 64;
    private static final Reason TOO_MANY =
            Reason.incomplete("conversions between floats and reals were refined " + MOST_ROUNDS + " times");
    private static final Reason TOO_LONG = Reason.incomplete("the real of a float has too many digits");

    private final TheoryContext context;
    private final List<Link> links;
    private int rounds;
    private boolean stated;

    /** The mode is null where the real is the float's, and else it is how the float was rounded. */
    private record Link(Term number, Term real, @Nullable Term mode) {
        Term applies() {
            return mode == null ? isFinite(number) : TRUE;
        }
    }

    RealBridge(TheoryContext context) {
        this.context = context;
        this.links = context.scopes().newList();
    }

    void beginCheck() {
        rounds = 0;
    }

    void add(Term conversion) {
        Term zero = real(0);
        if (conversion.is(FloatOp.FP_FROM_REAL)) {
            links.add(new Link(conversion, conversion.argument(1), conversion.argument(0)));
            state(and(not(isNaN(conversion)), eq(isNegative(conversion), lt(conversion.argument(1), zero))));
            return;
        }
        Link link = new Link(conversion.argument(0), conversion, null);
        links.add(link);
        state(or(link.applies(), eq(conversion, OpenResults.choices(conversion).get(0))));
        pin(link, FloatValue.zero(link.number.sort(), false));
    }

    private void state(Term lemma) {
        stated |= context.state(FloatInferences.REAL, lemma);
    }

    private FloatValue numberOf(Link link) {
        return (FloatValue) context.valueOf(link.number);
    }

    private Rational realOf(Link link) {
        return ExactArithmetic.roundingAlike(context.valueOf(link.real), link.number.sort());
    }

    /** Whether all links agree, or nothing more will be done about it. */
    boolean check() {
        List<Link> wrong = new ArrayList<>();
        for (Link link : links) {
            FloatValue number = numberOf(link);
            if (number.isFinite() && !number.hasRational()) {
                context.giveUp(TOO_LONG);
                return true;
            }
            if (link.mode == null
                    ? number.isFinite() && !number.rational().equals(realOf(link))
                    : !number.equals(rounded(link))) {
                wrong.add(link);
            }
        }
        if (wrong.isEmpty()) {
            return true;
        }
        stated = false;
        if (rounds++ < MOST_ROUNDS) {
            refine(wrong);
        }
        if (!stated) {
            context.giveUp(rounds > MOST_ROUNDS ? TOO_MANY : TOO_LONG);
        }
        return !stated;
    }

    private FloatValue rounded(Link link) {
        return FloatValue.of(
                link.number.sort(), link.mode == null ? RoundingModeValue.TOWARD_NEGATIVE : modeOf(link), realOf(link));
    }

    private RoundingModeValue modeOf(Link link) {
        return (RoundingModeValue) context.valueOf(Objects.requireNonNull(link.mode));
    }

    private void refine(List<Link> wrong) {
        List<Link> partners = List.copyOf(links.subList(Math.max(0, links.size() - MOST_PARTNERS), links.size()));
        for (Link link : wrong) {
            context.budget().charge(partners.size());
            for (Link other : partners) {
                keepOrder(link, other);
                keepOrder(other, link);
            }
            FloatValue actual = numberOf(link);
            FloatValue due = rounded(link);
            for (FloatValue point : List.of(actual, due, new Interval(actual, due, false).middle())) {
                pin(link, point);
            }
            if (link.mode == null) {
                pin(link, FloatOrder.next(due.isZero() ? due.abs() : due));
            }
        }
        // These bring in new terms, which have no values yet.
        for (Link link : wrong) {
            Term bound = link.mode == null ? RoundingErrors.lemma(link.number, context) : null;
            if (bound != null) {
                state(bound);
            }
        }
    }

    private void keepOrder(Link low, Link high) {
        boolean areExact = low.mode == null && high.mode == null;
        if (low.number.sort() != high.number.sort()
                || (low.mode != null && high.mode != null && low.mode != high.mode)) {
            return;
        }
        int order = realOf(low).compareTo(realOf(high));
        Term guard = and(low.applies(), high.applies());
        if (order <= 0 && FloatOrder.less(numberOf(high), numberOf(low))) {
            state(implies(and(guard, le(low.real, high.real)), fpLe(low.number, high.number)));
        } else if (order < 0 && areExact && FloatOrder.equal(numberOf(low), numberOf(high))) {
            state(implies(and(guard, lt(low.real, high.real)), fpLt(low.number, high.number)));
        }
    }

    /** Says which reals go with the floats below a point, at it, and above it. */
    private void pin(Link link, FloatValue point) {
        if (link.mode != null) {
            separate(link, FloatOrder.previous(point.isZero() ? point.withSign(true) : point));
            separate(link, point.isZero() ? point.abs() : point);
        } else if (point.hasRational()) {
            Term real = real(point.rational());
            state(implies(
                    link.applies(),
                    and(
                            eq(fpLe(link.number, point.term()), le(link.real, real)),
                            eq(fpLe(point.term(), link.number), le(real, link.real)))));
        }
    }

    /** Says which reals round to more than a float, in the mode that the link has now. */
    private void separate(Link link, FloatValue below) {
        FloatValue above = FloatOrder.next(below);
        if (above.equals(below)
                || (below.isFinite() && !below.hasRational())
                || (above.isFinite() && !above.hasRational())) {
            return;
        }
        RoundingModeValue mode = modeOf(link);
        state(implies(
                eq(Objects.requireNonNull(link.mode), mode.term()),
                eq(fpLe(above.term(), link.number), roundsPast(link.real, mode, below, above))));
    }

    private static Term roundsPast(Term real, RoundingModeValue mode, FloatValue below, FloatValue above) {
        boolean towardZero = mode == RoundingModeValue.TOWARD_ZERO;
        if (mode == RoundingModeValue.TOWARD_NEGATIVE || (towardZero && !below.isNegative())) {
            return above.isInfinite() ? FALSE : ge(real, real(above.rational()));
        }
        if (mode == RoundingModeValue.TOWARD_POSITIVE || towardZero) {
            return below.isInfinite() ? TRUE : gt(real, real(below.rational()));
        }
        Rational tie = asIfFinite(below).add(asIfFinite(above)).divide(Rational.of(2));
        return FloatValue.of(below.sort(), mode, tie).equals(above) ? ge(real, real(tie)) : gt(real, real(tie));
    }

    /** To rounding, an infinity is the power of two after the largest value. */
    private static Rational asIfFinite(FloatValue value) {
        if (value.isFinite()) {
            return value.rational();
        }
        Rational power = RoundingErrors.powerOfTwo(FloatSort.maxExponent(value.sort()) + 1);
        return value.isNegative() ? power.negate() : power;
    }
}
