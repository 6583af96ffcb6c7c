package org.whittle.rewriter.internal.rules.sets;

import static org.whittle.rewriter.internal.rules.sets.SetRules.V;
import static org.whittle.rewriter.internal.rules.sets.SetRules.isEmpty;
import static org.whittle.rewriter.internal.rules.sets.SetRules.partsOf;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.rules.core.CoreRules;
import org.whittle.terms.Sets;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.sets.SetOp;
import org.whittle.terms.internal.theory.Op;

/**
 * Comparisons and sizes of sets. An inclusion, and an equation of which one direction always holds, says that some set
 * is empty. That has one form: {@code (set.subset a b)} if the set's normal form is {@code a \ b}, and otherwise its
 * equation with the empty set. So {@code a ∪ b = b}, {@code a ∩ b = a} and {@code a \ b = ∅} all become {@code a ⊆ b}.
 */
final class SetAtomRules {
    private SetAtomRules() {}

    static List<Declaration> forEquations() {
        return List.of(
                SetRules.foldListed(),
                V.code(
                        "eq-of-singleton",
                        SetAtomRules::equateSingleton,
                        "(= (set.singleton x) (set.singleton y))",
                        "(= (as set.empty (Set ?T)) (set.union a (set.singleton x)))",
                        "(= (set.inter a b (set.singleton x)) (as set.empty (Set ?T)))"),
                V.code(
                        "eq-as-inclusion",
                        SetAtomRules::equationAsInclusion,
                        "(= (set.union a b) b)",
                        "(= (set.inter a b) (set.union a c))",
                        "(= (set.minus a b) (as set.empty (Set ?T)))"),
                CoreRules.orderEquation());
    }

    static List<Declaration> forInclusions() {
        return List.of(
                SetRules.foldListed(),
                V.code(
                        "subset-of-singletons",
                        SetAtomRules::includeSingletons,
                        "(set.subset (set.union (set.singleton x) (set.singleton y)) a)"),
                V.code(
                        "subset-normal",
                        SetAtomRules::normalInclusion,
                        "(set.subset (set.minus a b) (set.union c d))",
                        "(set.subset a (set.minus a b))",
                        "(set.subset a (as set.empty (Set ?T)))",
                        "(set.subset (set.inter a b) a)"));
    }

    static List<Declaration> forSizes() {
        return List.of(
                SetRules.foldListed(),
                V.code(
                        "card-of-parts",
                        SetAtomRules::sizeOfParts,
                        "(set.card (set.singleton x))",
                        "(set.card (set.range i j))",
                        "(set.card (set.union (set.minus a b) (set.inter b c)))",
                        "(set.card (set.union (set.inter a b) (set.inter b c) (set.inter c a)))"));
    }

    private static @Nullable Term equateSingleton(Term equation) {
        Term left = equation.argument(0);
        Term right = equation.argument(1);
        if (Op.of(left) == SetOp.SET_SINGLETON && Op.of(right) == SetOp.SET_SINGLETON) {
            return Terms.eq(left.argument(0), right.argument(0));
        }
        Term empty = isEmpty(left) ? right : isEmpty(right) ? left : null;
        if (empty == null) {
            return null;
        }
        for (Term part : Op.of(empty) == SetOp.SET_INTER ? empty.argumentArray() : partsOf(empty)) {
            if (Op.of(part) == SetOp.SET_SINGLETON) {
                return Terms.not(Sets.member(part.argument(0), empty));
            }
        }
        return null;
    }

    private static @Nullable Term equationAsInclusion(Term equation) {
        Term left = equation.argument(0);
        Term right = equation.argument(1);
        if (isEmpty(left) || isEmpty(right)) {
            Term empty = isEmpty(left) ? right : left;
            return Op.of(empty) == SetOp.SET_MINUS ? emptiness(empty) : null;
        }
        Venn diagram = Venn.of(left, right);
        if (diagram == null) {
            return null;
        }
        boolean leftIsInside =
                diagram.regions(left).andNot(diagram.regions(right)).signum() == 0;
        boolean rightIsInside =
                diagram.regions(right).andNot(diagram.regions(left)).signum() == 0;
        if (leftIsInside && rightIsInside) {
            return Terms.TRUE;
        }
        return leftIsInside ? Sets.subset(right, left) : rightIsInside ? Sets.subset(left, right) : null;
    }

    private static Term emptiness(Term set) {
        return Op.of(set) == SetOp.SET_MINUS ? Sets.subset(set.argument(0), set.argument(1)) : Sets.isEmpty(set);
    }

    private static @Nullable Term includeSingletons(Term inclusion) {
        Term[] parts = partsOf(inclusion.argument(0));
        for (int i = 0; i < parts.length; i++) {
            if (Op.of(parts[i]) != SetOp.SET_SINGLETON) {
                return null;
            }
            parts[i] = Sets.member(parts[i].argument(0), inclusion.argument(1));
        }
        return Terms.and(parts);
    }

    private static @Nullable Term normalInclusion(Term inclusion) {
        Term part = inclusion.argument(0);
        Term whole = inclusion.argument(1);
        if (part == whole || isEmpty(part)) {
            return Terms.TRUE;
        }
        Term excess = isEmpty(whole) ? part : Venn.normalForm(Sets.difference(part, whole));
        return excess == null ? null : emptiness(excess);
    }

    private static @Nullable Term sizeOfParts(Term size) {
        Term set = size.argument(0);
        if (Op.of(set) == SetOp.SET_SINGLETON) {
            return Terms.integer(1);
        }
        if (Op.of(set) == SetOp.SET_RANGE && set.argument(0).sort() == Sort.INT) {
            Term length = Terms.add(Terms.sub(set.argument(1), set.argument(0)), Terms.integer(1));
            return Terms.ite(Terms.le(set.argument(0), set.argument(1)), length, Terms.integer(0));
        }
        Venn diagram = Op.of(set) == SetOp.SET_UNION ? Venn.of(set) : null;
        if (diagram == null) {
            return null;
        }
        Term[] parts = set.argumentArray();
        BigInteger covered = BigInteger.ZERO;
        for (int i = 0; i < parts.length; i++) {
            BigInteger regions = diagram.regions(parts[i]);
            if (covered.and(regions).signum() != 0) {
                return null;
            }
            covered = covered.or(regions);
            parts[i] = Sets.cardinality(parts[i]);
        }
        return Terms.add(parts);
    }
}
