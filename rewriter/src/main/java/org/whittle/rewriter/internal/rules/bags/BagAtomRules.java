package org.whittle.rewriter.internal.rules.bags;

import static org.whittle.rewriter.internal.rules.bags.BagRules.V;
import static org.whittle.rewriter.internal.rules.bags.BagRules.isEmpty;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.rules.core.CoreRules;
import org.whittle.terms.Bags;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.bags.BagFormulas;
import org.whittle.terms.internal.bags.BagOp;
import org.whittle.terms.internal.core.CoreOp;

/** Counts and memberships go down to the bags that no operator gives, where a membership becomes a count. */
final class BagAtomRules {
    private BagAtomRules() {}

    static List<Declaration> forCounts() {
        return List.of(V.code(
                "count-of-operation",
                BagAtomRules::countOfOperation,
                "(bag.count x (bag.union_disjoint a (bag y n)))",
                "(bag.count x (bag.union_max a b (bag.inter_min a b c)))",
                "(bag.count x (bag.difference_subtract a (bag.setof b)))",
                "(bag.count x (bag.difference_remove a b))",
                "(bag.count x (ite p a (as bag.empty (Bag ?T))))"));
    }

    static List<Declaration> forMemberships() {
        return List.of(V.code(
                "member-of-bag-operation",
                BagAtomRules::memberOfOperation,
                "(bag.member x (bag.union_disjoint a (bag y n)))",
                "(bag.member x (bag.union_max a (bag.inter_min b c)))",
                "(bag.member x (bag.difference_subtract a b))",
                "(bag.member x (bag.difference_remove a (bag.setof b)))"));
    }

    static List<Declaration> forSizes() {
        return List.of(
                V.code(
                        "card-of-summands",
                        BagAtomRules::sizeOfSummands,
                        "(bag.card (bag.union_disjoint a (bag x n)))",
                        "(bag.card (as bag.empty (Bag ?T)))"),
                V.code(
                        "card-beside-copies",
                        size -> BagFormulas.sizeBesideCopies(size.argument(0)),
                        "(bag.card (bag.difference_subtract a (bag x n)))",
                        "(bag.card (bag.difference_remove (bag x n) a))",
                        "(bag.card (bag.union_max a (bag x n)))",
                        "(bag.card (bag.inter_min a (bag x n)))"));
    }

    static List<Declaration> forInclusions() {
        return List.of(
                BagRules.foldListed(),
                BagRules.cancelSummands(),
                V.code(
                        "subbag-decided",
                        BagAtomRules::decideInclusion,
                        "(bag.subbag (as bag.empty (Bag ?T)) a)",
                        "(bag.subbag a (as bag.empty (Bag ?T)))",
                        "(bag.subbag (bag x n) a)",
                        "(bag.subbag (bag.inter_min a b) a)",
                        "(bag.subbag (bag.difference_subtract a b) a)",
                        "(bag.subbag (bag.difference_remove a b) b)",
                        "(bag.subbag a (bag.union_max a b))"));
    }

    static List<Declaration> forEquations() {
        return List.of(
                BagRules.foldListed(),
                BagRules.cancelSummands(),
                V.code(
                        "bag-is-empty",
                        BagAtomRules::emptiness,
                        "(= (bag x n) (as bag.empty (Bag ?T)))",
                        "(= (as bag.empty (Bag ?T)) (bag.union_disjoint a (bag.union_max b c)))",
                        "(= (bag.setof (bag.difference_subtract a b)) (as bag.empty (Bag ?T)))"),
                CoreRules.orderEquation());
    }

    private static @Nullable Term countOfOperation(Term count) {
        Term element = count.argument(0);
        Term bag = count.argument(1);
        if (bag.is(CoreOp.ITE)) {
            return Terms.ite(
                    bag.argument(0), Bags.bagCount(element, bag.argument(1)), Bags.bagCount(element, bag.argument(2)));
        }
        return BagFormulas.isOperation(bag)
                ? BagFormulas.countIn(element, bag, part -> Bags.bagCount(element, part))
                : null;
    }

    private static Term memberOfOperation(Term membership) {
        Term element = membership.argument(0);
        Term bag = membership.argument(1);
        if (bag.is(BagOp.BAG_MAKE)) {
            return Terms.and(Terms.eq(element, bag.argument(0)), Terms.ge(bag.argument(1), Terms.integer(1)));
        }
        if (!BagOp.isPointwise(bag) || bag.is(BagOp.BAG_SUBTRACT)) {
            return Terms.ge(Bags.bagCount(element, bag), Terms.integer(1));
        }
        List<Term> inOperands =
                bag.arguments().map(operand -> Bags.bagMember(element, operand)).toJavaList();
        if (bag.is(BagOp.BAG_REMOVE)) {
            return Terms.and(inOperands.get(0), Terms.not(inOperands.get(1)));
        }
        return bag.is(BagOp.BAG_INTER_MIN) ? Terms.and(inOperands) : Terms.or(inOperands);
    }

    private static @Nullable Term sizeOfSummands(Term size) {
        Term bag = size.argument(0);
        if (bag.is(BagOp.BAG_UNION_DISJOINT)) {
            return Terms.add(bag.arguments().map(Bags::bagCardinality));
        }
        return bag.is(BagOp.BAG_MAKE) ? BagFormulas.copies(bag.argument(1)) : isEmpty(bag) ? Terms.integer(0) : null;
    }

    private static @Nullable Term decideInclusion(Term inclusion) {
        Term part = inclusion.argument(0);
        Term whole = inclusion.argument(1);
        if (isEmpty(part)
                || isCutFrom(part, whole)
                || (whole.is(BagOp.BAG_UNION_MAX) && whole.arguments().contains(part))) {
            return Terms.TRUE;
        }
        if (part.is(BagOp.BAG_MAKE)) {
            return Terms.le(BagFormulas.copies(part.argument(1)), Bags.bagCount(part.argument(0), whole));
        }
        return isEmpty(whole) ? BagFormulas.isEmpty(part) : null;
    }

    private static boolean isCutFrom(Term part, Term whole) {
        if (part.is(BagOp.BAG_INTER_MIN)) {
            return part.arguments().contains(whole);
        }
        return (part.is(BagOp.BAG_SUBTRACT) || part.is(BagOp.BAG_REMOVE) || part.is(BagOp.BAG_SETOF))
                && part.argument(0) == whole;
    }

    private static @Nullable Term emptiness(Term equation) {
        Term bag = isEmpty(equation.argument(0))
                ? equation.argument(1)
                : isEmpty(equation.argument(1)) ? equation.argument(0) : null;
        if (bag == null || !(bag.family() instanceof BagOp op)) {
            return null;
        }
        return switch (op) {
            case BAG_MAKE -> Terms.le(bag.argument(1), Terms.integer(0));
            case BAG_SUBTRACT -> Bags.subbag(bag.argument(0), bag.argument(1));
            case BAG_UNION_DISJOINT, BAG_UNION_MAX, BAG_SETOF ->
                Terms.and(bag.arguments().map(BagFormulas::isEmpty));
            default -> null;
        };
    }
}
