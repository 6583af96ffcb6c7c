package org.whittle.tactics.internal.choices;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.Goal;
import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Theory;

/**
 * Intervals, strides and differences of the numbers in a goal, whichever way its choices go.
 *
 * <p>One pass, in {@link ProgramOrder}, reads each term as a sum of quantities. An asserted comparison narrows the
 * interval of a quantity, or is kept with its youngest one. A choice gets the hull of its branches, each bounded under its
 * condition: {@code (ite (< c 9) (+ c 1) c)} stays within 0..9 if {@code c} does. Differences, and any other sums, are
 * bounded on demand by a {@link BackwardSearch}.
 *
 * <p>Every conclusion rests on the premises, and has the dependencies of those that it took. A caller that changes the
 * goal by a conclusion must leave the premises as they are.
 */
public final class ChoiceAnalysis {
    /** The work for a bound that looks one choice back, and the longest sum or condition for which it is tried. */
    private static final int NEARBY_WORK = 64;

    private static final int LONGEST_NEARBY = 8;

    /** A proof along a chain was measured at 10 to 60 units a choice. */
    private static final int WORK_PER_CHOICE = 100;

    /** Each of a quantity's inequalities is one more way to try at each question about it. */
    private static final int MOST_FACTS = 6;

    /** The bits of the longest bound that a choice is given. */
    private static final int LONGEST_LIMIT = 512;

    /** A sum may be this much longer than its term, so that a chain of sums is not quadratic. */
    private static final int LONGEST_COPIED = 256;

    private final Goal goal;
    private final Map<Theory, NumberReader> readers = new EnumMap<>(Theory.class);
    private final ChoiceChains chains;
    private final BackwardSearch search;
    private final TermMap<List<PathFact>> implied = new TermMap<>();
    private final TermIntMap firstTested = new TermIntMap();

    /** The formulas that have been reached, which leaves out those under a binder. */
    private final TermSet visited = new TermSet();

    private int quantities;

    /** The work left for searches that end with nothing. */
    private long patience;

    /** Gives the value of a branch, of which it may ask what holds on the path there. */
    public interface BranchReader {
        Affine read(Term branch, Place place);
    }

    /** What is known at some place in the program. */
    public final class Place {
        private final List<PathFact> facts;

        private Place(List<PathFact> facts) {
            this.facts = facts;
        }

        /** An upper bound there, which is at least as good as that from the intervals. */
        public @Nullable UpperBound upper(Affine sum) {
            UpperBound plain = sum.upper();
            UpperBound found =
                    sum.size() > LONGEST_NEARBY || isPlain(sum) ? null : search.nearby(sum, facts, NEARBY_WORK);
            return found != null && found.isTighterThan(plain) ? found : plain;
        }

        /** Whether the sum is one quantity on a path that says nothing of it, as where a choice only moves values about. */
        private boolean isPlain(Affine sum) {
            for (PathFact fact : facts) {
                if (fact.inequality != null
                        || (sum.size() == 1 && sum.youngest().hasBranchFor(fact.literal))) {
                    return sum.size() == 0;
                }
            }
            return sum.size() <= 1;
        }
    }

    /** Finds the choices. Nothing is known of them until {@link #assume} is called. */
    public ChoiceAnalysis(Goal goal) {
        this.goal = goal;
        this.search = new BackwardSearch(goal.budget());
        this.chains = new ChoiceChains(goal, this);
    }

    /** Whether there is a chain of choices that add or compare, and it is not lost among others. */
    boolean hasComputingChain() {
        return chains.compute();
    }

    /** Reads the goal, once. The premises are positions of its assertions; those that are no comparisons are ignored. */
    public void assume(BitSet premises) {
        TermMap<Assertion> byAtom = new TermMap<>();
        for (int i = premises.nextSetBit(0); i >= 0; i = premises.nextSetBit(i + 1)) {
            byAtom.put(Connectives.atom(goal.formula(i)), goal.assertion(i));
        }
        patience = (long) WORK_PER_CHOICE * chains.size();
        for (Term term : ProgramOrder.of(goal, chains)) {
            goal.budget().spend(1 + term.arity());
            if (term.sort().isBool()) {
                visited.add(term);
            }
            NumberReader reader = readerOf(term.sort());
            Assertion premise = term.sort().isBool() ? byAtom.get(term) : null;
            if (reader != null) {
                reader.visit(term);
            } else if (premise != null) {
                for (Inequality inequality : inequalitiesOf(premise.formula())) {
                    require(inequality.sum().because(premise.dependencies()), inequality.strict());
                }
            }
        }
        search.forget();
        patience = (long) WORK_PER_CHOICE * (chains.size() + 10);
    }

    /** What it takes for a literal of the goal, or its negation, to be false; null if that cannot be shown. */
    public @Nullable Dependencies refute(Term literal) {
        NumberReader.Reading reading = read(Connectives.atom(literal));
        if (reading == null) {
            return null;
        }
        Affine sum = reading.sum();
        if (!literal.is(CoreOp.NOT)) {
            Congruence congruence = reading.equation() ? Congruence.of(sum) : Congruence.ANY;
            if (congruence.excludesZero()) {
                return congruence.reasons();
            }
            Dependencies above = refute(Inequality.of(sum, false));
            return above != null || !reading.equation() ? above : refute(Inequality.of(sum.negate(), false));
        }
        Dependencies notAbove = refute(Inequality.of(sum.negate(), true));
        if (notAbove == null || !reading.equation()) {
            return notAbove;
        }
        Dependencies notBelow = refute(Inequality.of(sum, true));
        return notBelow == null ? null : notAbove.join(notBelow);
    }

    private @Nullable Dependencies refute(Inequality claim) {
        Dependencies reasons = claim.refutedBy(claim.sum().lower());
        if (reasons != null || patience <= 0) {
            return reasons;
        }
        long before = search.work();
        reasons = claim.refutedBy(search.belowZero(claim.sum().negate(), patience));
        patience -= reasons == null ? search.work() - before : 0;
        return reasons;
    }

    /** Of an integer term of the goal; null if it has no bounds, or occurs only under a binder. */
    public @Nullable IntegerInterval intervalOf(Term integer) {
        Affine value = Objects.requireNonNull(readerOf(Sort.INT)).valueOf(integer);
        return value == null ? null : value.interval();
    }

    /** The reader of a sort's terms; null if they are no numbers. */
    public @Nullable NumberReader readerOf(Sort sort) {
        return sort.isBool() ? null : readerOf(Theory.of(sort));
    }

    public @Nullable NumberReader readerOf(Theory theory) {
        if (!readers.containsKey(theory)) {
            readers.put(theory, BuiltInTactics.of(theory).numberReader(this));
        }
        return readers.get(theory);
    }

    public Budget budget() {
        return goal.budget();
    }

    /** The place before any choice. */
    public Place start() {
        return new Place(List.of());
    }

    /** A new quantity, of which nothing is known. */
    public Affine unknown(boolean integer) {
        return new Quantity(quantities++, integer, List.of()).value;
    }

    public Affine integerWithin(Rational least, Rational greatest) {
        Quantity quantity = new Quantity(quantities++, true, List.of());
        quantity.tighten(true, new UpperBound(greatest, false, Dependencies.NONE));
        quantity.tighten(false, new UpperBound(least.negate(), false, Dependencies.NONE));
        return quantity.value;
    }

    /** The sum that a term was read as, or a quantity with its interval if it is too long. */
    public Affine shortened(Affine sum, Term term) {
        goal.budget().spend(sum.size() / 8);
        if (sum.size() <= LONGEST_COPIED + term.arity()) {
            return sum;
        }
        Quantity name = new Quantity(quantities++, term.sort() != Sort.REAL, List.of());
        name.tighten(true, sum.upper());
        name.tighten(false, sum.lower());
        return name.value;
    }

    /** Records that a sum is at most zero, or below it, for its reasons. */
    public void require(Affine sum, boolean strict) {
        Inequality fact = Inequality.of(sum, strict);
        while (fact != null && fact.sum().size() > 0) {
            Affine excess = fact.sum();
            Quantity youngest = excess.youngest();
            UpperBound rest = excess.replacing(excess.size() - 1, Affine.of(Rational.ZERO))
                    .lower();
            if (rest != null) {
                UpperBound own = rest.plus(new UpperBound(Rational.ZERO, fact.strict(), Dependencies.NONE));
                youngest.tighten(
                        excess.youngestFactor().signum() > 0,
                        own.times(excess.youngestFactor().abs().reciprocal()));
            }
            if (excess.size() > 1 && youngest.facts.size() < MOST_FACTS) {
                youngest.facts.add(fact);
            }
            fact = excess.size() == 2 ? fact.withoutYoungest() : null;
        }
    }

    /** The floor of an integer sum over a positive whole number. */
    public Affine quotient(Affine dividend, Rational divisor) {
        IntegerInterval range = dividend.interval();
        Rational fixed = range == null ? null : range.quotient(divisor);
        if (range != null && fixed != null) {
            return Affine.of(fixed).because(range.reasons());
        }
        Affine quotient = unknown(true);
        Affine remainder = dividend.plus(quotient, divisor.negate());
        require(remainder.negate(), false);
        require(remainder.plus(divisor.negate()), true);
        return quotient;
    }

    /** What {@link #quotient} leaves. */
    public Affine remainder(Affine dividend, Rational divisor) {
        Affine fixed = Congruence.of(dividend).remainder(divisor);
        if (fixed != null) {
            return fixed;
        }
        Affine quotient = quotient(dividend, divisor);
        return quotient.size() == 0
                ? dividend.plus(quotient, divisor.negate())
                : integerWithin(Rational.ZERO, divisor.add(Rational.MINUS_ONE));
    }

    /** The value of an {@code ite}. */
    public Affine choose(Term choice, boolean integer, BranchReader reader) {
        List<Quantity.GuardedValue> branches = new ArrayList<>(2);
        Dependencies excluded = Dependencies.NONE;
        for (int side = 1; side <= 2; side++) {
            Term condition = side == 1 ? choice.argument(0) : Connectives.negate(choice.argument(0));
            List<PathFact> path = pathOf(condition);
            Dependencies impossible = branches.isEmpty() && side == 2 ? null : refutedByIntervals(path);
            if (impossible == null) {
                Affine value = reader.read(choice.argument(side), new Place(path));
                branches.add(new Quantity.GuardedValue(withProjections(path, value), value));
            } else {
                excluded = impossible;
            }
        }
        Quantity.GuardedValue first = branches.get(0);
        if (branches.size() == 1) {
            return first.value().because(excluded);
        }
        Quantity.GuardedValue second = branches.get(1);
        if (first.value().hasSameMultiples(second.value())
                && first.value().constant().equals(second.value().constant())) {
            return first.value().because(second.value().reasons());
        }
        Quantity result = new Quantity(quantities++, integer, branches);
        result.congruence = integer ? Congruence.of(first.value()).hull(Congruence.of(second.value())) : Congruence.ANY;
        for (Rational sign : new Rational[] {Rational.ONE, Rational.MINUS_ONE}) {
            UpperBound one = new Place(first.path()).upper(first.value().times(sign));
            UpperBound other = one == null
                    ? null
                    : new Place(second.path()).upper(second.value().times(sign));
            // A chain that multiplies would otherwise give ever longer numbers.
            if (one != null
                    && other != null
                    && one.hull(other).limit().numerator().bitLength() <= LONGEST_LIMIT) {
                result.tighten(sign.isOne(), one.hull(other));
            }
        }
        learnOrder(result, first, second.value());
        learnOrder(result, second, first.value());
        return result.value;
    }

    /**
     * If a branch is taken only when it is the greater, the choice is at least the other; likewise for the lesser. A
     * split does not show that, as the other branch need not be in the sum then.
     */
    private void learnOrder(Quantity choice, Quantity.GuardedValue branch, Affine other) {
        Affine gain = branch.value().minus(other);
        for (PathFact fact : branch.path()) {
            Affine guard = fact.inequality == null ? gain : fact.inequality.sum();
            if (guard != gain && guard.size() == gain.size() && guard.youngest() == gain.youngest()) {
                Rational weight = gain.youngestFactor().divide(guard.youngestFactor());
                Rational sign = Rational.of(weight.signum());
                Affine rest = gain.plus(guard, weight.negate()).times(sign);
                if (rest.size() == 0 && rest.constant().signum() <= 0 && choice.facts.size() < MOST_FACTS) {
                    choice.facts.add(
                            new Inequality(choice.value.minus(other).times(sign).because(rest.reasons()), false));
                }
            }
        }
    }

    /** The search uses {@code c < limit} on the younger side only, so a branch over the older gets that side's bound. */
    private static List<PathFact> withProjections(List<PathFact> path, Affine value) {
        List<PathFact> all = new ArrayList<>(path);
        for (PathFact fact : path) {
            Inequality guard = fact.inequality;
            if (guard != null
                    && guard.sum().size() == 2
                    && !fact.isAbout(value)
                    && !value.factorOf(guard.sum().quantity(0)).isZero()) {
                Inequality older = guard.withoutYoungest();
                if (older != null) {
                    all.add(new PathFact(fact.literal, older, fact.tested));
                }
            }
        }
        return all;
    }

    private static @Nullable Dependencies refutedByIntervals(List<PathFact> path) {
        for (PathFact fact : path) {
            Inequality claim = fact.inequality;
            Dependencies reasons =
                    claim == null ? null : claim.refutedBy(claim.sum().lower());
            if (reasons != null) {
                return reasons;
            }
        }
        return null;
    }

    private List<PathFact> pathOf(Term condition) {
        if (!Connectives.isConjunction(condition) || Connectives.atom(condition).arity() > LONGEST_NEARBY) {
            return factsOf(condition);
        }
        List<PathFact> path = new ArrayList<>(factsOf(condition));
        for (Term part : Connectives.parts(condition)) {
            path.addAll(factsOf(part));
        }
        return path;
    }

    private List<PathFact> factsOf(Term literal) {
        List<PathFact> facts = implied.get(literal);
        if (facts != null) {
            return facts;
        }
        Term atom = Connectives.atom(literal);
        int tested = firstTested.getOrDefault(atom, quantities);
        firstTested.put(atom, tested);
        facts = new ArrayList<>(2);
        for (Inequality inequality : inequalitiesOf(literal)) {
            if (inequality.sum().size() > 0) {
                facts.add(new PathFact(literal, inequality, tested));
            }
        }
        if (facts.isEmpty()) {
            facts.add(new PathFact(literal, null, tested));
        }
        implied.put(literal, facts);
        return facts;
    }

    private List<Inequality> inequalitiesOf(Term literal) {
        NumberReader.Reading reading = read(Connectives.atom(literal));
        if (reading == null) {
            return List.of();
        }
        Affine sum = reading.sum();
        if (!literal.is(CoreOp.NOT)) {
            Inequality atMost = Inequality.of(sum, false);
            return reading.equation() ? List.of(atMost, Inequality.of(sum.negate(), false)) : List.of(atMost);
        }
        if (!reading.equation()) {
            return List.of(Inequality.of(sum.negate(), true));
        }
        // A counter that cannot exceed its limit, and differs from it, is below it.
        for (Affine side : List.of(sum, sum.negate())) {
            Inequality above = Inequality.of(side.negate(), true);
            Dependencies notAbove =
                    sum.size() > 1 ? refute(above) : above.refutedBy(above.sum().lower());
            if (notAbove != null) {
                return List.of(Inequality.of(side.because(notAbove), true));
            }
        }
        return List.of();
    }

    private NumberReader.@Nullable Reading read(Term atom) {
        NumberReader reader = atom.arity() == 2 && visited.contains(atom)
                ? readerOf(atom.argument(0).sort())
                : null;
        return reader == null ? null : reader.read(atom);
    }
}
