package org.whittle.rewriter.internal.rules.bags;

import static org.whittle.terms.internal.bags.BagFormulas.emptyLike;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.rules.RuleRegistry;
import org.whittle.rewriter.internal.rules.TheoryRules;
import org.whittle.rewriter.internal.rules.Vocabulary;
import org.whittle.terms.Bags;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.bags.BagOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.NumberValue;

/**
 * Bags. Operands are sorted, units go, and listed bags are computed; the other laws between operators are {@linkplain
 * MinedBagRules mined}. {@link BagAtomRules} has counts, sizes and comparisons.
 */
public final class BagRules extends TheoryRules {
    public static final TheoryRules INSTANCE = new BagRules();

    static final Vocabulary V = new Vocabulary(
            Theory.BAGS,
            "(a (Bag ?T)) (b (Bag ?T)) (c (Bag ?T)) (x ?T) (y ?T) (k ?T :value) (l ?T :value)"
                    + " (n Int) (i Int :value) (j Int :value) (p Bool) (others (Bag ?T) :rest)");

    private BagRules() {}

    @Override
    protected List<Declaration> forOperator(Op head) {
        List<Declaration> rules = new ArrayList<>(byHand((BagOp) head));
        rules.addAll(MinedBagRules.of(head));
        return rules;
    }

    private static List<Declaration> byHand(BagOp head) {
        return switch (head) {
            case BAG_MAKE, BAG_UNION_DISJOINT ->
                List.of(V.code(
                        "bag-sum-normal",
                        BagRules::normalSum,
                        "(bag x i)",
                        "(bag.union_disjoint b a b others)",
                        "(bag.union_disjoint a (as bag.empty (Bag ?T)) others)",
                        "(bag.union_disjoint (bag x i) (bag y n) (bag x j))"));
            case BAG_UNION_MAX, BAG_INTER_MIN ->
                List.of(
                        V.code(
                                "bag-operands-normal",
                                BagRules::normalOperands,
                                "(bag.union_max a b a others)",
                                "(bag.inter_min a b a others)",
                                "(bag.union_max a (as bag.empty (Bag ?T)) others)",
                                "(bag.inter_min a (as bag.empty (Bag ?T)) others)"),
                        foldListed());
            case BAG_SUBTRACT, BAG_REMOVE ->
                List.of(
                        V.code(
                                "bag-difference-decided",
                                BagRules::decideDifference,
                                "(bag.difference_subtract a a)",
                                "(bag.difference_remove a a)",
                                "(bag.difference_subtract a (as bag.empty (Bag ?T)))",
                                "(bag.difference_remove (as bag.empty (Bag ?T)) a)"),
                        foldListed(),
                        cancelSummands());
            case BAG_SETOF ->
                List.of(
                        foldListed(),
                        V.rule("setof-twice", "(bag.setof (bag.setof a))", "(bag.setof a)"),
                        V.rule("setof-copies", "(bag.setof (bag x n))", "(bag x (ite (<= n 0) 0 1))"));
            case BAG_COUNT -> BagAtomRules.forCounts();
            case BAG_MEMBER -> BagAtomRules.forMemberships();
            case BAG_SUBBAG -> BagAtomRules.forInclusions();
            case BAG_CARD -> BagAtomRules.forSizes();
            case BAG_CHOOSE -> List.of(V.rule("choose-only-element", "(bag.choose (bag x n))", "x", "(> n 0)"));
            case BAG_EMPTY -> List.of();
        };
    }

    @Override
    protected List<Declaration> forEquations() {
        return BagAtomRules.forEquations();
    }

    @Override
    public boolean isLiteral(Op constant) {
        return constant == BagOp.BAG_EMPTY;
    }

    @Override
    public @Nullable Term neutral(Op operator, Sort sort) {
        return operator == BagOp.BAG_INTER_MIN ? null : Bags.emptyBag(sort.element());
    }

    static Declaration foldListed() {
        return V.code(
                "fold-listed-bags",
                BagRules::fold,
                "(bag.union_max (bag k i) (bag l j))",
                "(bag.inter_min (bag.union_disjoint (bag k i) (bag l 2)) (bag l j))",
                "(bag.difference_subtract (bag.union_disjoint (bag k i) (bag l 2)) (bag l j))",
                "(bag.difference_remove (bag k i) (bag l j))",
                "(bag.setof (bag.union_disjoint (bag k i) (bag l j)))",
                "(= (bag k i) (bag l j))");
    }

    static Declaration cancelSummands() {
        return V.code(
                "bag-summands-cancel",
                BagRules::cancel,
                "(bag.difference_subtract (bag.union_disjoint a b a) (bag.union_disjoint c a))",
                "(bag.subbag (bag.union_disjoint a b) (bag.union_disjoint c a a))",
                "(= a (bag.union_disjoint a b))");
    }

    static boolean isEmpty(Term bag) {
        return bag.is(BagOp.BAG_EMPTY);
    }

    private static Term[] summandsOf(Term bag) {
        return bag.is(BagOp.BAG_UNION_DISJOINT) ? bag.argumentArray() : new Term[] {bag};
    }

    private static Term sum(List<Term> summands, Term like) {
        return summands.isEmpty() ? emptyLike(like) : Bags.bagSum(summands.toArray(new Term[0]));
    }

    /** The count of a {@code (bag element literal)}; null for any other term. */
    private static @Nullable BigInteger literalCount(Term bag) {
        return bag.is(BagOp.BAG_MAKE) && bag.argument(1).operator() instanceof NumberValue count
                ? count.integer()
                : null;
    }

    private static Term normalSum(Term sum) {
        List<Term> summands = new ArrayList<>();
        Map<Term, BigInteger> copies = new LinkedHashMap<>();
        for (Term summand : summandsOf(sum)) {
            BigInteger count = literalCount(summand);
            if (count != null) {
                copies.merge(summand.argument(0), count.max(BigInteger.ZERO), BigInteger::add);
            } else if (!isEmpty(summand)) {
                summands.add(summand);
            }
        }
        copies.values().removeIf(count -> count.signum() == 0);
        copies.forEach((element, count) -> summands.add(Bags.bag(element, Terms.integer(count))));
        Collections.sort(summands);
        return sum(summands, sum);
    }

    private static Term normalOperands(Term operation) {
        TreeSet<Term> bags = new TreeSet<>(Arrays.asList(operation.argumentArray()));
        Term empty = emptyLike(operation);
        boolean hadEmpty = bags.remove(empty);
        return bags.isEmpty() || (hadEmpty && operation.is(BagOp.BAG_INTER_MIN))
                ? empty
                : operation.withArguments(bags.toArray(new Term[0]));
    }

    private static @Nullable Term decideDifference(Term difference) {
        Term bag = difference.argument(0);
        Term taken = difference.argument(1);
        return bag == taken ? emptyLike(bag) : isEmpty(bag) || isEmpty(taken) ? bag : null;
    }

    private static @Nullable Term fold(Term term) {
        for (int i = 0; i < term.arity(); i++) {
            for (Term part : summandsOf(term.argument(i))) {
                if (!isEmpty(part) && (literalCount(part) == null || !RuleRegistry.isLiteral(part.argument(0)))) {
                    return null;
                }
            }
        }
        return Model.empty().evaluate(term).get().term();
    }

    /** What both sides hold makes no difference to a subtraction, an inclusion or an equation. */
    private static @Nullable Term cancel(Term term) {
        if (term.is(BagOp.BAG_REMOVE) || isEmpty(term.argument(0))) {
            return null;
        }
        Map<Term, Integer> unmatched = new LinkedHashMap<>();
        for (Term summand : summandsOf(term.argument(1))) {
            unmatched.merge(summand, 1, Integer::sum);
        }
        Term[] summands = summandsOf(term.argument(0));
        List<Term> left = new ArrayList<>();
        for (Term summand : summands) {
            if (unmatched.merge(summand, -1, Integer::sum) < 0) {
                left.add(summand);
            }
        }
        if (left.size() == summands.length) {
            return null;
        }
        List<Term> right = new ArrayList<>();
        unmatched.forEach((summand, times) -> right.addAll(Collections.nCopies(Math.max(times, 0), summand)));
        return term.withArguments(sum(left, summands[0]), sum(right, summands[0]));
    }
}
