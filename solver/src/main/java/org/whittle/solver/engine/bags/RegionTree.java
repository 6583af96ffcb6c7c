package org.whittle.solver.engine.bags;

import static org.whittle.terms.Terms.add;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.ite;
import static org.whittle.terms.Terms.le;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.backtrack.UndoableMap;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Bags;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.bags.BagOp;
import org.whittle.terms.internal.theory.Domains;

/**
 * How the elements of each sort are divided. A chain of regions leads from all elements to those that no term names, each
 * link taking some named ones out. Under the last link is a tree of splits in two. A bag's size in a region is the sum of
 * its sizes in the parts. When more elements are named, the chain grows and the tree starts afresh.
 */
final class RegionTree {
    /** The most different elements of a model's bags. */
    static final int MOST_LISTED = 100_000;

    private final TheoryContext context;
    private final RegionLaws laws;
    /** The first link by the sort, and each other by the link before it. */
    private final UndoableMap<Object, BagRegion> links;

    private final UndoableMap<BagRegion, List<BagRegion>> halves;
    /** For each sort, literals that its elements are few enough to be listed, the weakest first. */
    private final IntList listable;

    private boolean hasGrown;

    RegionTree(TheoryContext context, RegionLaws laws) {
        this.context = context;
        this.laws = laws;
        this.listable = context.scopes().newIntList();
        this.links = context.scopes().track(new UndoableMap<>());
        this.halves = context.scopes().track(new UndoableMap<>());
    }

    /** The regions that are not split, which have no named element; null if some regions or bags first needed lemmas. */
    @Nullable
    List<BagRegion> leaves(BagFamily family) {
        hasGrown = false;
        BagRegion region = whole(family);
        if (hasGrown) {
            // The laws of whole bags refute most problems, and need no term for each element.
            return null;
        }
        for (BagRegion next = nextLink(region, family); next != null; next = nextLink(region, family)) {
            extendLink(region, next, family);
            region = next;
        }
        List<BagRegion> leaves = new ArrayList<>();
        ArrayDeque<BagRegion> pending = new ArrayDeque<>(List.of(region));
        while (!pending.isEmpty()) {
            BagRegion parent = pending.pop();
            List<BagRegion> parts = halves.get(parent);
            if (parts == null) {
                leaves.add(parent);
            } else {
                extendSplit(parent, parts, family);
                pending.addAll(parts);
            }
        }
        return hasGrown ? null : leaves;
    }

    /** Arithmetic likes to spread its values, so it is asked for a model that can be listed before all else. */
    int nextDecision() {
        for (int i = 0; i < listable.size(); i++) {
            if (!context.isTrue(listable.get(i)) && !context.isFalse(listable.get(i))) {
                return listable.get(i);
            }
        }
        return SatLiterals.NONE;
    }

    /** From now on the search tries so few elements first. False if it does already. */
    boolean askForAtMost(int elements, BagFamily family) {
        int few = context.literal(le(whole(family).elements(), integer(elements)));
        for (int i = 0; i < listable.size(); i++) {
            if (listable.get(i) == few) {
                return false;
            }
        }
        listable.add(few);
        return true;
    }

    private BagRegion whole(BagFamily family) {
        BagRegion all = links.get(family.sort());
        if (all == null) {
            all = newLink(Set.of());
            links.add(family.sort(), all);
            listable.add(context.literal(le(all.elements(), integer(MOST_LISTED))));
            long values = Domains.largest().size(family.sort().element());
            if (values != Domains.MANY) {
                laws.state(le(all.elements(), integer(values)));
            }
        }
        for (Term bag : newIn(all, family)) {
            laws.introduceWhole(all, bag);
        }
        return all;
    }

    private BagRegion newLink(Set<Term> named) {
        return new BagRegion(laws.newQuantity("elements"), named, io.vavr.collection.LinkedHashMap.empty(), 0);
    }

    private List<Term> newIn(BagRegion region, BagFamily family) {
        context.budget().spend(family.sizedBags().size());
        List<Term> bags = family.sizedBags().stream()
                .filter(bag -> !laws.knows(region, bag))
                .toList();
        hasGrown |= !bags.isEmpty();
        return bags;
    }

    /** Even with no named element there is a second link, since only that of all elements has terms for its sizes. */
    private @Nullable BagRegion nextLink(BagRegion last, BagFamily family) {
        BagRegion next = links.get(last);
        if (next == null && (last.named().size() < family.elements().size() || last.equals(links.get(family.sort())))) {
            next = newLink(new LinkedHashSet<>(family.elements()));
            links.add(last, next);
            List<Term> parts = new ArrayList<>(List.of(next.elements()));
            takenOut(last, next).values().forEach(isNew -> parts.add(ite(isNew, integer(1), integer(0))));
            laws.state(eq(last.elements(), add(parts)));
        }
        return next;
    }

    /** The terms that a link names, each with the condition that no earlier one has its value. */
    private Map<Term, Term> takenOut(BagRegion last, BagRegion next) {
        Map<Term, Term> conditions = new LinkedHashMap<>();
        List<Term> earlier = new ArrayList<>(last.named());
        for (Term element : next.named()) {
            if (!last.named().contains(element)) {
                context.budget().spend(1 + earlier.size());
                conditions.put(
                        element,
                        Terms.and(earlier.stream()
                                .filter(other -> !other.isValue() || !element.isValue())
                                .map(other -> Terms.not(eq(other, element)))
                                .toList()));
                earlier.add(element);
            }
        }
        return conditions;
    }

    private void extendLink(BagRegion last, BagRegion next, BagFamily family) {
        List<Term> bags = newIn(next, family);
        Map<Term, Term> conditions = bags.isEmpty() ? Map.of() : takenOut(last, next);
        for (Term bag : bags) {
            laws.introduce(next, bag);
            // The laws fix these sizes already.
            if (!bag.is(BagOp.BAG_EMPTY) && !bag.is(BagOp.BAG_MAKE) && !bag.is(BagOp.BAG_UNION_DISJOINT)) {
                List<Term> parts = new ArrayList<>(List.of(laws.size(next, bag)));
                conditions.forEach((element, isNew) -> {
                    Term count = Bags.bagCount(element, bag);
                    context.internalize(count);
                    parts.add(ite(isNew, count, integer(0)));
                });
                laws.state(eq(laws.size(last, bag), add(parts)));
            }
        }
    }

    private void extendSplit(BagRegion parent, List<BagRegion> parts, BagFamily family) {
        for (Term bag : newIn(parts.get(0), family)) {
            parts.forEach(part -> laws.introduce(part, bag));
            laws.state(eq(laws.size(parent, bag), add(laws.size(parts.get(0), bag), laws.size(parts.get(1), bag))));
        }
    }

    /** Divides a leaf by the side that its elements take of an operation. */
    void splitBySide(BagRegion leaf, Term operation, BagFamily family) {
        split(
                leaf,
                part(leaf, leaf.sides().put(operation, true), 0),
                part(leaf, leaf.sides().put(operation, false), 0),
                family);
    }

    /** Divides a leaf into one element and the others. */
    void splitOffSingle(BagRegion leaf, BagFamily family) {
        BagRegion single = part(leaf, leaf.sides(), 0);
        laws.state(eq(single.elements(), ite(le(leaf.elements(), integer(0)), integer(0), integer(1))));
        split(leaf, single, part(leaf, leaf.sides(), 1), family);
    }

    private BagRegion part(BagRegion whole, io.vavr.collection.Map<Term, Boolean> sides, int singles) {
        return new BagRegion(laws.newQuantity("elements"), whole.named(), sides, whole.singles() + singles);
    }

    private void split(BagRegion leaf, BagRegion first, BagRegion second, BagFamily family) {
        List<BagRegion> parts = List.of(first, second);
        halves.add(leaf, parts);
        laws.state(eq(leaf.elements(), add(first.elements(), second.elements())));
        extendSplit(leaf, parts, family);
        // Few regions with elements mean few to split further.
        parts.forEach(part -> context.prefer(context.literal(le(part.elements(), integer(0)))));
    }
}
