package org.whittle.tactics.internal.choices;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;

/**
 * Bounds a sum from above by running the program backwards. It removes the youngest quantity in each way that it can,
 * and takes the best: by its interval, by an inequality that is asserted or holds on the path, or, for a choice, by
 * taking the worse of its branches.
 *
 * <p>Take {@code y - m2} with {@code m2 = (ite (> x m1) x m1)}. One branch gives {@code y - m1}. The other gives
 * {@code y - x} on a path with {@code x > m1}, and so {@code y - m1} again. A fact is dropped from the path once the sum
 * has left its quantities behind, so the branches meet in one question, whose answer is kept. A chain then costs its
 * length, and no invariant has to be guessed.
 */
final class BackwardSearch {
    /** Allows any number of splits in a row. */
    private static final int THROUGHOUT = -1;

    /** The oldest facts of a longer path are forgotten, or each path through a table would be a question of its own. */
    private static final int LONGEST_PATH = 8;

    /** Of a longer inequality, only this many of the youngest quantities are cancelled. */
    private static final int MOST_CANCELLED = 3;

    /** A longer sum is not searched for surplus at each step. */
    private static final int LONGEST_TRIMMED = 8;

    private final Map<Question, Question> asked = new HashMap<>();
    private final Budget budget;
    private long work;

    // A sum that has more choices or greater factors than the first is not split: such sums rarely meet again.
    private Affine firstSum = Affine.of(Rational.ZERO);
    private int mostChoices;
    private Rational greatestFactor = Rational.ONE;

    /** Asks for a bound on a sum with coprime whole factors and no constant. */
    private static final class Question {
        final Affine sum;
        final List<PathFact> path;
        final int splits;

        /** Each way is a list of cases. */
        List<List<Reduced>> ways = List.of();

        int way;
        boolean answered;

        /** The best so far. */
        @Nullable
        UpperBound answer;

        /** The asker is content with an answer below this. Another may take the question up again. */
        @Nullable
        Rational enough;

        Question(Affine sum, List<PathFact> path, int splits) {
            this.sum = sum;
            this.path = path;
            this.splits = splits;
        }

        boolean isOpen() {
            return !answered
                    && (answer == null || enough == null || answer.limit().compareTo(enough) >= 0);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Question question
                    && splits == question.splits
                    && sum.hasSameMultiples(question.sum)
                    && path.equals(question.path);
        }

        @Override
        public int hashCode() {
            int hash = splits;
            for (int i = 0; i < sum.size(); i++) {
                hash = 1_000_003 * hash
                        + 31 * sum.quantity(i).age
                        + sum.factor(i).hashCode();
            }
            for (PathFact fact : path) {
                hash = 31 * hash + fact.literal.hashCode();
            }
            return hash;
        }
    }

    /** A bound: a multiple of the answer to a question, if there is one, plus an offset. */
    private record Reduced(@Nullable Question question, Rational scale, UpperBound offset) {
        /** The question, if it needs more work for this bound to be the best, or below a number. */
        @Nullable
        Question pending(@Nullable Rational enough) {
            if (question == null) {
                return null;
            }
            question.enough =
                    enough == null ? null : enough.subtract(offset.limit()).divide(scale);
            return question.isOpen() ? question : null;
        }

        @Nullable
        UpperBound bound() {
            if (question == null) {
                return offset;
            }
            return question.answer == null ? null : question.answer.times(scale).plus(offset);
        }
    }

    BackwardSearch(Budget budget) {
        this.budget = budget;
    }

    /** The work of all searches so far. */
    long work() {
        return work;
    }

    /** Answers stay true as facts arrive, but may no longer be the best. */
    void forget() {
        asked.clear();
    }

    /** The best bound that splitting at most one choice gives; null if there is none or the work does not suffice. */
    @Nullable
    UpperBound nearby(Affine sum, List<PathFact> path, long allowedWork) {
        return search(reduce(sum, false, path, 1), null, allowedWork);
    }

    /** A bound below zero if there is one to be found with that work; otherwise any, or null. */
    @Nullable
    UpperBound belowZero(Affine sum, long allowedWork) {
        return search(reduce(sum, false, List.of(), THROUGHOUT), Rational.ZERO, allowedWork);
    }

    private @Nullable UpperBound search(Reduced root, @Nullable Rational enough, long allowedWork) {
        Question first = root.pending(enough);
        if (first == null) {
            return root.bound();
        }
        firstSum = first.sum;
        mostChoices = Math.max(1, choicesIn(first.sum));
        greatestFactor = greatestFactorIn(first.sum);
        long limit = work + allowedWork;
        List<Question> open = new ArrayList<>(List.of(first));
        while (!open.isEmpty() && work <= limit) {
            Question needed = advance(open.get(open.size() - 1));
            if (needed == null) {
                open.remove(open.size() - 1);
            } else {
                open.add(needed);
            }
        }
        return root.bound();
    }

    /** Works on a question until it is answered or needs the answer to another, which has older quantities, lesser factors or a shorter path. */
    private @Nullable Question advance(Question question) {
        if (question.ways.isEmpty()) {
            question.ways = waysFor(question);
        }
        for (; question.way < question.ways.size(); question.way++) {
            if (!question.isOpen()) {
                return null;
            }
            UpperBound worst = null;
            for (Reduced reduced : question.ways.get(question.way)) {
                Question needed = reduced.pending(question.enough);
                if (needed != null) {
                    return needed;
                }
                UpperBound bound = reduced.bound();
                worst = bound == null || worst == null ? bound : worst.hull(bound);
                if (worst == null) {
                    break;
                }
            }
            if (worst != null && worst.isTighterThan(question.answer)) {
                question.answer = question.sum.hasOnlyIntegers() ? worst.roundedFor(Sort.INT) : worst;
            }
        }
        question.ways = List.of();
        question.answered = true;
        return null;
    }

    private List<List<Reduced>> waysFor(Question question) {
        Affine sum = question.sum;
        Quantity youngest = sum.youngest();
        List<List<Reduced>> ways = new ArrayList<>();
        if (question.path.isEmpty() && hasOnlyInputs(sum)) {
            UpperBound plain = sum.upper();
            return plain == null ? ways : List.of(List.of(new Reduced(null, Rational.ONE, plain)));
        }
        boolean rising = sum.youngestFactor().signum() > 0;
        UpperBound interval = youngest.bound(rising);
        if (interval != null) {
            Affine extreme =
                    Affine.of(rising ? interval.limit() : interval.limit().negate());
            Affine rest = sum.replacing(sum.size() - 1, extreme.because(interval.dependencies()));
            ways.add(List.of(reduce(rest, interval.strict(), question.path, question.splits)));
        }
        for (PathFact fact : question.path) {
            addGuarded(fact, question, ways);
        }
        for (Inequality fact : youngest.facts) {
            addCancelling(fact, youngest, question, question.path, ways);
        }
        if (!youngest.branches.isEmpty()) {
            addWithoutSurplus(question, ways);
        }
        if (!addDecided(question, ways) && isWorthSplitting(question)) {
            List<Reduced> cases = new ArrayList<>(2);
            for (Quantity.GuardedValue branch : youngest.branches) {
                cases.add(inBranch(branch, question));
            }
            ways.add(cases);
        }
        return ways;
    }

    private Reduced inBranch(Quantity.GuardedValue branch, Question question) {
        Affine sum = question.sum.replacing(question.sum.size() - 1, branch.value());
        List<PathFact> path = new ArrayList<>();
        // Facts about an old input would otherwise pile up, and keep the branches from meeting.
        for (PathFact fact : question.path) {
            if ((fact.tested <= question.sum.youngest().age || fact.isAbout(sum))
                    && !branch.path().contains(fact)) {
                path.add(fact);
            }
        }
        path.addAll(branch.path());
        return reduce(sum, false, path, question.splits == THROUGHOUT ? THROUGHOUT : question.splits - 1);
    }

    /** A fact about the youngest quantity is about to be dropped. It is used up on any quantity that it cancels. */
    private void addGuarded(PathFact fact, Question question, List<List<Reduced>> ways) {
        Inequality guard = fact.inequality;
        if (guard != null && guard.sum().youngest() == question.sum.youngest()) {
            List<PathFact> others = new ArrayList<>(question.path);
            others.remove(fact);
            for (int i = Math.max(0, guard.sum().size() - MOST_CANCELLED);
                    i < guard.sum().size();
                    i++) {
                addCancelling(guard, guard.sum().quantity(i), question, others, ways);
            }
        }
    }

    private void addCancelling(
            Inequality fact, Quantity quantity, Question question, List<PathFact> path, List<List<Reduced>> ways) {
        Rational weight = question.sum.factorOf(quantity).divide(fact.sum().factorOf(quantity));
        if (weight.signum() > 0) {
            ways.add(List.of(
                    reduce(question.sum.plus(fact.sum(), weight.negate()), fact.strict(), path, question.splits)));
        }
    }

    /** An old input that each step adds would pile up, so all of it that the first sum lacks goes by its interval. */
    private void addWithoutSurplus(Question question, List<List<Reduced>> ways) {
        Affine rest = question.sum;
        boolean strict = false;
        for (int i = 0; i < question.sum.size() && question.sum.size() <= LONGEST_TRIMMED; i++) {
            Quantity input = question.sum.quantity(i);
            Rational factor = question.sum.factor(i);
            Rational kept = firstSum.factorOf(input);
            Rational surplus = kept.signum() == factor.signum() ? factor.subtract(kept) : factor;
            UpperBound bound = input.bound(factor.signum() > 0);
            if (input.branches.isEmpty() && surplus.signum() == factor.signum() && bound != null) {
                rest = rest.plus(input.value, surplus.negate())
                        .plus(bound.limit().multiply(surplus.abs()))
                        .because(bound.dependencies());
                strict |= bound.strict();
            }
        }
        if (rest != question.sum) {
            ways.add(List.of(reduce(rest, strict, question.path, question.splits)));
        }
    }

    /** Puts in the branch of the youngest choice that the path decides, as when one condition moves two variables. */
    private boolean addDecided(Question question, List<List<Reduced>> ways) {
        for (int i = question.sum.size() - 1; i >= 0 && !question.path.isEmpty(); i--) {
            List<Quantity.GuardedValue> branches = question.sum.quantity(i).branches;
            for (int side = 0; side < branches.size(); side++) {
                if (excludes(question.path, branches.get(1 - side).path())) {
                    Affine rest = question.sum.replacing(i, branches.get(side).value());
                    ways.add(List.of(reduce(rest, false, question.path, question.splits)));
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean excludes(List<PathFact> path, List<PathFact> other) {
        for (PathFact fact : path) {
            for (PathFact opposite : other) {
                if (fact.literal != opposite.literal
                        && Connectives.atom(fact.literal) == Connectives.atom(opposite.literal)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The interval of a choice is what one split of it alone gave. */
    private boolean isWorthSplitting(Question question) {
        Affine sum = question.sum;
        return question.splits != 0
                && !sum.youngest().branches.isEmpty()
                && (sum.size() > 1 || !question.path.isEmpty() || question.splits == THROUGHOUT)
                && choicesIn(sum) <= mostChoices
                && greatestFactorIn(sum).compareTo(greatestFactor) <= 0;
    }

    private static boolean hasOnlyInputs(Affine sum) {
        for (int i = 0; i < sum.size(); i++) {
            if (!sum.quantity(i).branches.isEmpty() || !sum.quantity(i).facts.isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private static int choicesIn(Affine sum) {
        int count = 0;
        for (int i = 0; i < sum.size(); i++) {
            count += sum.quantity(i).branches.isEmpty() ? 0 : 1;
        }
        return count;
    }

    private static Rational greatestFactorIn(Affine sum) {
        Rational greatest = Rational.ONE;
        for (int i = 0; i < sum.size(); i++) {
            Rational factor = sum.factor(i).abs();
            greatest = factor.compareTo(greatest) > 0 ? factor : greatest;
        }
        return greatest;
    }

    private Reduced reduce(Affine sum, boolean strict, List<PathFact> path, int splits) {
        int cost = 1 + sum.size() / 32;
        budget.spend(cost);
        work += cost;
        UpperBound offset = new UpperBound(sum.constant(), strict, sum.reasons());
        if (sum.size() == 0) {
            return new Reduced(null, Rational.ONE, offset);
        }
        List<PathFact> relevant = new ArrayList<>(0);
        for (PathFact fact : path) {
            if (fact.bearsOn(sum)) {
                relevant.add(fact);
            }
        }
        if (relevant.size() > LONGEST_PATH) {
            relevant.subList(0, relevant.size() - LONGEST_PATH).clear();
        }
        Rational scale = sum.content();
        Question question = new Question(sum.direction(scale), relevant, splits);
        Question earlier = asked.putIfAbsent(question, question);
        return new Reduced(earlier != null ? earlier : question, scale, offset);
    }
}
