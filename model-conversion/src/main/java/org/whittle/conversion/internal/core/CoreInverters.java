package org.whittle.conversion.internal.core;

import static org.whittle.conversion.internal.Inversions.through;
import static org.whittle.conversion.internal.Inversions.throughFirst;
import static org.whittle.terms.Terms.FALSE;
import static org.whittle.terms.Terms.bool;
import static org.whittle.terms.Terms.ite;
import static org.whittle.terms.Terms.xor;

import io.vavr.collection.List;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Polarity;
import org.whittle.conversion.Site;
import org.whittle.conversion.internal.BuiltInInverters;
import org.whittle.conversion.internal.TheoryInverters;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.core.CoreOp;

/** Inverters for the connectives, equality, {@code ite} and uninterpreted symbols. */
public final class CoreInverters extends TheoryInverters {
    public static final TheoryInverters INSTANCE = new CoreInverters();

    /** How far into arrays and records to look for a part that can differ. */
    private static final int PART_DEPTH = 4;

    private CoreInverters() {}

    @Override
    protected List<Inverter> declare() {
        return List.of(
                Inverter.of("not", site -> through(site, 0, Terms::not), CoreOp.NOT),
                Inverter.of("and-or", CoreInverters::junction, CoreOp.AND, CoreOp.OR),
                Inverter.of("implies", site -> throughFirst(site, Terms::not, FALSE), CoreOp.IMPLIES),
                Inverter.of("xor", CoreInverters::exclusiveOr, CoreOp.XOR),
                Inverter.of("equality", CoreInverters::equality, CoreOp.EQ, CoreOp.DISTINCT),
                Inverter.of("wanted-equality", CoreInverters::wantedEquality, CoreOp.EQ, CoreOp.DISTINCT),
                Inverter.of("ite-branches", CoreInverters::branches, CoreOp.ITE),
                Inverter.of("ite-condition", CoreInverters::conditionAndBranch, CoreOp.ITE),
                Inverter.of("applied-once", CoreInverters::appliedOnce, CoreOp.SYMBOL),
                Inverter.of("pure-constant", CoreInverters::pureConstant, CoreOp.SYMBOL));
    }

    @Override
    public @Nullable Term extreme(Sort sort, boolean largest) {
        return sort.isBool() ? bool(largest) : null;
    }

    @Override
    public boolean hasOtherValues(Sort sort, int depth) {
        // An uninterpreted sort may have a single element.
        return sort.isBool();
    }

    @Override
    public Term otherThan(Term term, Site site, int depth) {
        return Terms.not(term);
    }

    private static Option<Inversion> junction(Site site) {
        return throughFirst(site, result -> result, bool(site.term().is(CoreOp.AND)));
    }

    private static Option<Inversion> exclusiveOr(Site site) {
        int free = site.firstFree();
        return through(site, free, result -> xor(result, site.term().argument(1 - free)));
    }

    private static Option<Inversion> equality(Site site) {
        Term term = site.term();
        int free = term.arity() == 2 ? site.firstFree() : -1;
        if (free < 0
                || !BuiltInInverters.of(term.argument(0).sort())
                        .hasOtherValues(term.argument(0).sort(), PART_DEPTH)) {
            return Option.none();
        }
        Term same = term.argument(1 - free);
        Term other = BuiltInInverters.of(same.sort()).otherThan(same, site, PART_DEPTH);
        return through(site, free, holds -> term.is(CoreOp.EQ) ? ite(holds, same, other) : ite(holds, other, same));
    }

    // Two things can be made equal in any sort, even in one that may have a single element.
    private static Option<Inversion> wantedEquality(Site site) {
        Term term = site.term();
        int free = term.arity() == 2 ? site.firstFree() : -1;
        if (free < 0 || site.polarity() != (term.is(CoreOp.EQ) ? Polarity.POSITIVE : Polarity.NEGATIVE)) {
            return Option.none();
        }
        return Option.some(
                Inversion.to(bool(term.is(CoreOp.EQ))).defining(term.argument(free), term.argument(1 - free)));
    }

    private static Option<Inversion> branches(Site site) {
        Term otherwise = site.term().argument(2);
        return site.isFree(otherwise)
                ? through(site, 1, result -> result).map(it -> it.defining(otherwise, it.replacement()))
                : Option.none();
    }

    private static Option<Inversion> conditionAndBranch(Site site) {
        Term condition = site.term().argument(0);
        boolean first = site.isFree(site.term().argument(1));
        return site.isFree(condition)
                ? through(site, first ? 1 : 2, result -> result).map(it -> it.defining(condition, bool(first)))
                : Option.none();
    }

    private static Option<Inversion> appliedOnce(Site site) {
        if (site.term().arity() == 0 || !site.headIsFree()) {
            return Option.none();
        }
        Term result = site.fresh();
        return Option.some(Inversion.to(result).defining(site.term(), result));
    }

    // However often it occurs, a constant that is only ever wanted larger can take the largest value of its sort.
    private static Option<Inversion> pureConstant(Site site) {
        Term term = site.term();
        if (term.arity() > 0 || site.polarity() == Polarity.MIXED || !site.headIsFree()) {
            return Option.none();
        }
        Term extreme = BuiltInInverters.of(term.sort()).extreme(term.sort(), site.polarity() == Polarity.POSITIVE);
        return extreme == null
                ? Option.none()
                : Option.some(Inversion.to(extreme).defining(term, extreme));
    }
}
