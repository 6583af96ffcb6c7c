package org.whittle.solver.engine.bags;

import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.le;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.model.NumberValue;

/**
 * Checks the sizes that arithmetic has chosen for the bags of one family. What the named elements leave of each size must
 * be made up by anonymous ones. Those are divided into regions ({@link RegionTree}), in each of which a bag has a size
 * ({@link RegionLaws}). If no elements are found that make up the sizes in some region ({@link RegionFilling}), it is split.
 *
 * <p>With {@code |A| = |B| = 5} and {@code |A ∩ B| = 0}, one element cannot have those counts. The elements are split into
 * those that are more often in {@code A} and the others, and then one element in each part will do.
 *
 * <p>Without {@code bag.setof} that is complete, since a region that takes one side of every operation behaves as one
 * element. With it, the number of elements matters. Where spreading them evenly fails, they are split off one by one.
 */
final class BagCounting {
    private static final InferenceKind EQUAL_SIZES = InferenceKind.named("bag-equal-sizes", "bag");
    private static final InferenceKind NESTING = InferenceKind.named("bag-nesting", "bag");

    private static final int MOST_SINGLES = 16;
    private static final int FEW_ELEMENTS = 32;
    private static final int MANY_ELEMENTS = 256;

    private static final Reason UNEVEN =
            Reason.incomplete("no way was found to spread the sizes of bags over their many different elements");
    private static final Reason TOO_LARGE =
            Reason.incomplete("the model would need bags with over " + RegionTree.MOST_LISTED + " different elements");

    private final TheoryContext context;
    private final CandidateModel candidate;
    private final RegionLaws laws;
    private final RegionTree tree;
    private final TermSet nested;
    private final TermSet triedFew;
    private long splits;

    BagCounting(TheoryContext context, CandidateModel candidate) {
        this.context = context;
        this.candidate = candidate;
        this.laws = new RegionLaws(context);
        this.tree = new RegionTree(context, laws);
        this.nested = context.scopes().terms(new TermSet());
        this.triedFew = context.scopes().terms(new TermSet());
    }

    long splitCount() {
        return splits;
    }

    /** The anonymous elements; null if something has been added that rules these sizes out. */
    @Nullable
    List<AnonymousBlock> check(BagFamily family) {
        List<BagRegion> leaves = tree.leaves(family);
        if (leaves == null) {
            return null;
        }
        List<AnonymousBlock> blocks = new ArrayList<>();
        for (BagRegion leaf : leaves) {
            List<AnonymousBlock> found = fill(leaf, family);
            if (found == null) {
                return null;
            }
            blocks.addAll(found);
        }
        BigInteger elements = blocks.stream().map(AnonymousBlock::elements).reduce(BigInteger.ZERO, BigInteger::add);
        // Nothing else keeps a size that is free from taking any value up to the limit, and every element is listed.
        if (elements.compareTo(BigInteger.valueOf(MANY_ELEMENTS)) > 0 && tree.askForAtMost(MANY_ELEMENTS, family)) {
            return null;
        }
        if (elements.compareTo(BigInteger.valueOf(RegionTree.MOST_LISTED)) <= 0) {
            return blocks;
        }
        context.giveUp(TOO_LARGE);
        return List.of();
    }

    int nextDecision() {
        return tree.nextDecision();
    }

    private @Nullable List<AnonymousBlock> fill(BagRegion leaf, BagFamily family) {
        BigInteger elements = valueOf(leaf.elements());
        Map<Term, BigInteger> sizes = new HashMap<>();
        family.sizedBags().forEach(bag -> sizes.put(bag, valueOf(laws.size(leaf, bag))));
        if (sizes.values().stream().allMatch(size -> size.signum() == 0)) {
            return List.of();
        }
        if (!agreeInClasses(leaf, family, sizes)) {
            return null;
        }
        RegionFilling filling = new RegionFilling(family, sizes, context.budget());
        List<AnonymousBlock> blocks = filling.spreadOver(BigInteger.ONE);
        if (blocks != null) {
            return blocks;
        }
        if (tryFewElements(leaf, elements, family)) {
            return null;
        }
        blocks = filling.spreadOver(elements);
        if (blocks != null || refine(leaf, filling.suspects(), family)) {
            return blocks;
        }
        context.giveUp(UNEVEN);
        return List.of();
    }

    /** Most models need one element in a region or a few, and looking for them is cheaper than splitting it. */
    private boolean tryFewElements(BagRegion leaf, BigInteger elements, BagFamily family) {
        boolean isNew = false;
        for (Term bag : family.sizedBags()) {
            isNew |= laws.stateForOneElement(leaf, bag);
        }
        for (int most : new int[] {FEW_ELEMENTS, 1}) {
            Term few = le(leaf.elements(), integer(most));
            if (elements.compareTo(BigInteger.valueOf(most)) > 0 && triedFew.add(few)) {
                context.prefer(context.literal(few));
                isNew = true;
            }
        }
        return isNew;
    }

    private BigInteger valueOf(Term quantity) {
        return ((NumberValue) (quantity.isValue() ? quantity.operator() : context.valueOf(quantity))).integer();
    }

    private boolean agreeInClasses(BagRegion leaf, BagFamily family, Map<Term, BigInteger> sizes) {
        boolean agree = true;
        for (Term bag : family.sizedBags()) {
            int neighbour =
                    candidate.equality().graph().neighbour(candidate.nodes().of(bag));
            Term other = neighbour == Nodes.NONE ? bag : candidate.nodes().term(neighbour);
            if (!Objects.equals(sizes.get(bag), sizes.get(other))) {
                agree = false;
                int differ = SatLiterals.negate(context.equality(bag, other));
                context.lemma(EQUAL_SIZES, differ, context.literal(le(laws.size(leaf, bag), laws.size(leaf, other))));
                context.lemma(EQUAL_SIZES, differ, context.literal(le(laws.size(leaf, other), laws.size(leaf, bag))));
            }
        }
        return agree;
    }

    /** False if the region can be split no further. */
    private boolean refine(BagRegion leaf, Set<Term> suspects, BagFamily family) {
        for (Term operation : suspects) {
            if (RegionLaws.isWideExtreme(operation)) {
                if (nested.add(operation)) {
                    context.lemma(NESTING, context.equality(operation, inHalves(operation)));
                    return true;
                }
            } else if (!leaf.sides().containsKey(operation)) {
                splits++;
                tree.splitBySide(leaf, operation, family);
                return true;
            }
        }
        if (leaf.singles() == MOST_SINGLES) {
            return false;
        }
        splits++;
        tree.splitOffSingle(leaf, family);
        return true;
    }

    private static Term inHalves(Term operation) {
        Term[] operands = operation.argumentArray();
        int middle = operands.length / 2;
        return operation.withArguments(
                operation.operator().apply(Arrays.copyOfRange(operands, 0, middle)),
                operation.operator().apply(Arrays.copyOfRange(operands, middle, operands.length)));
    }
}
