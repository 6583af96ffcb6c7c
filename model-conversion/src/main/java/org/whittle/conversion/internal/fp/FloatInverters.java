package org.whittle.conversion.internal.fp;

import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Site;
import org.whittle.conversion.internal.Inversions;
import org.whittle.conversion.internal.TheoryInverters;
import org.whittle.terms.Floats;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.internal.fp.FloatOrder;
import org.whittle.terms.internal.fp.FloatSort;
import org.whittle.terms.internal.fp.OpenResults;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.FloatValue;

/**
 * Inverters for floats. One free operand is not enough for arithmetic: no {@code x} makes {@code x + y} small when
 * {@code y} is large, or a number when {@code y} is NaN.
 */
public final class FloatInverters extends TheoryInverters {
    public static final TheoryInverters INSTANCE = new FloatInverters();

    private FloatInverters() {}

    @Override
    protected List<Inverter> declare() {
        return List.of(
                Inverter.of("fp-neg", site -> Inversions.through(site, 0, Floats::fpNeg), FloatOp.FP_NEG),
                Inverter.of(
                        "fp-arithmetic",
                        FloatInverters::arithmetic,
                        FloatOp.FP_ADD,
                        FloatOp.FP_SUB,
                        FloatOp.FP_MUL,
                        FloatOp.FP_DIV,
                        FloatOp.FP_FMA),
                Inverter.of(
                        "fp-extreme",
                        site -> Inversions.throughFirst(site, result -> result, nan(site.term())),
                        FloatOp.FP_MIN,
                        FloatOp.FP_MAX),
                Inverter.of(
                        "fp-comparison",
                        FloatInverters::comparison,
                        FloatOp.FP_LEQ,
                        FloatOp.FP_LT,
                        FloatOp.FP_GEQ,
                        FloatOp.FP_GT,
                        FloatOp.FP_EQ),
                Inverter.of(
                        "fp-class",
                        FloatInverters::classification,
                        FloatOp.FP_IS_NORMAL,
                        FloatOp.FP_IS_SUBNORMAL,
                        FloatOp.FP_IS_ZERO,
                        FloatOp.FP_IS_INFINITE,
                        FloatOp.FP_IS_NAN,
                        FloatOp.FP_IS_NEGATIVE,
                        FloatOp.FP_IS_POSITIVE),
                Inverter.of("fp-narrowing", FloatInverters::narrowing, FloatOp.FP_FROM_FLOAT),
                Inverter.of(
                        "fp-pattern",
                        site -> Inversions.through(site, 0, OpenResults::fixedPattern),
                        FloatOp.FP_FROM_BITS));
    }

    @Override
    public boolean hasOtherValues(Sort sort, int depth) {
        return true;
    }

    @Override
    public Term otherThan(Term term, Site site, int depth) {
        Term first = Domains.smallest().valueAt(term.sort(), 0).term();
        return Terms.ite(
                Terms.eq(term, first),
                Domains.smallest().valueAt(term.sort(), 1).term(),
                first);
    }

    private static Term nan(Term number) {
        return FloatValue.nan(number.sort()).term();
    }

    /** The first operand carries the result, and the others are neutral. */
    private static Option<Inversion> arithmetic(Site site) {
        Term term = site.term();
        if (!term.arguments().tail().forAll(site::isFree)) {
            return Option.none();
        }
        Inversion inversion = Inversions.through(site, 1, result -> result).get();
        for (int i = 2; i < term.arity(); i++) {
            boolean isSummand = i == 3 || term.is(FloatOp.FP_ADD) || term.is(FloatOp.FP_SUB);
            inversion = inversion.defining(
                    term.argument(i),
                    isSummand ? neutralZero(term) : FloatOrder.one(term.sort()).term());
        }
        return Option.some(inversion);
    }

    /** The zero that leaves both zeros as they are. It depends on the mode. */
    private static Term neutralZero(Term sum) {
        FloatValue usual = FloatValue.zero(sum.sort(), !sum.is(FloatOp.FP_SUB));
        return Terms.ite(Terms.eq(sum.argument(0), Floats.RTN), usual.negate().term(), usual.term());
    }

    /** NaN makes any comparison false. If anything makes it true, then the far infinity does, or the other side. */
    private static Option<Inversion> comparison(Site site) {
        Term atom = site.term();
        int position = site.firstFree();
        if (position < 0) {
            return Option.none();
        }
        Term free = atom.argument(position);
        Term other = atom.argument(1 - position);
        boolean isBelow = (position == 0) == (atom.is(FloatOp.FP_LEQ) || atom.is(FloatOp.FP_LT));
        Term best = atom.is(FloatOp.FP_EQ)
                ? other
                : FloatValue.infinity(free.sort(), isBelow).term();
        Term possible = position == 0 ? atom.withArguments(best, other) : atom.withArguments(other, best);
        Term holds = site.fresh();
        return Option.some(Inversion.to(Terms.and(holds, possible)).defining(free, Terms.ite(holds, best, nan(free))));
    }

    private static Option<Inversion> classification(Site site) {
        Term test = site.term();
        Sort sort = test.argument(0).sort();
        FloatValue zero = FloatValue.zero(sort, false);
        List<Term> examples = List.of(
                        zero,
                        zero.negate(),
                        FloatOrder.next(zero),
                        FloatOrder.one(sort),
                        FloatValue.infinity(sort, false),
                        FloatValue.nan(sort))
                .map(FloatValue::term);
        Tuple2<List<Term>, List<Term>> split =
                examples.partition(example -> Evaluator.applyToValues(test.withArguments(example)) == BoolValue.TRUE);
        return Inversions.through(
                site, 0, holds -> Terms.ite(holds, split._1().head(), split._2().head()));
    }

    private static Option<Inversion> narrowing(Site site) {
        Sort wide = site.term().argument(1).sort();
        return FloatSort.includes(wide, site.term().sort())
                ? Inversions.through(site, 1, result -> Floats.convert(wide, Floats.RNE, result))
                : Option.none();
    }
}
