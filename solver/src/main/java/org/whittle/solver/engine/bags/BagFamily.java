package org.whittle.solver.engine.bags;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.terms.Bags;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.bags.BagFormulas;
import org.whittle.terms.internal.bags.BagOp;
import org.whittle.terms.model.NumberValue;

/**
 * The bags of one sort in a candidate model, and how often each class holds each named element: as a count says, and
 * otherwise not at all. Where that breaks an operator's meaning, the count that would settle it is not a term yet.
 */
final class BagFamily {
    private final CandidateModel candidate;
    private final Nodes nodes;
    private final Sort sort;
    private final List<Term> bags = new ArrayList<>();
    private final Set<Term> elements = new LinkedHashSet<>();
    /** A node for each value of an element, by its key. */
    private final Map<Integer, Integer> distinct = new LinkedHashMap<>();
    /** For each class, the counts that are not zero, by the nodes in {@link #distinct}. */
    private final Map<Integer, Map<Integer, BigInteger>> contents = new HashMap<>();

    private final List<Term> measured = new ArrayList<>();
    private @Nullable List<Term> sized;

    BagFamily(CandidateModel candidate, Sort sort) {
        this.candidate = candidate;
        this.nodes = candidate.nodes();
        this.sort = sort;
    }

    /** Takes a bag, a count or a size. */
    void add(int node) {
        Term term = nodes.term(node);
        if (term.is(BagOp.BAG_CARD)) {
            measured.add(term.argument(0));
        } else if (term.is(BagOp.BAG_COUNT)) {
            int element = nodes.arguments(node)[0];
            elements.add(term.argument(0));
            int first = distinct.computeIfAbsent(candidate.key(element), key -> element);
            BigInteger count = ((NumberValue) candidate.theoryValue(node)).integer();
            if (count.signum() != 0) {
                contents.computeIfAbsent(classOf(term.argument(1)), root -> new LinkedHashMap<>())
                        .put(first, count);
            }
        } else {
            bags.add(term);
        }
    }

    Sort sort() {
        return sort;
    }

    /** Operands come before their operations. */
    List<Term> bags() {
        return bags;
    }

    /** The terms that are elements, in the order in which they came. */
    Set<Term> elements() {
        return elements;
    }

    /** A node for each value that an element has. */
    Collection<Integer> distinctElements() {
        return distinct.values();
    }

    /** Whether the size of some bag is asked for. */
    boolean isCounted() {
        return !measured.isEmpty();
    }

    /**
     * The bags that need sizes, operands first: those whose size is asked for or that equal another, and what they are made
     * of. Nothing constrains how often any other bag holds an anonymous element, so that is computed.
     */
    List<Term> sizedBags() {
        if (sized == null) {
            Set<Term> needed = new HashSet<>(measured);
            for (int i = bags.size() - 1; i >= 0; i--) {
                Term bag = bags.get(i);
                if (candidate.equality().graph().next(nodes.of(bag)) != nodes.of(bag)) {
                    needed.add(bag);
                }
                if (needed.contains(bag) && BagOp.isPointwise(bag)) {
                    bag.arguments().forEach(needed::add);
                }
            }
            sized = bags.stream().filter(needed::contains).toList();
        }
        return sized;
    }

    int classOf(Term bag) {
        return candidate.equality().graph().root(nodes.of(bag));
    }

    /** The counts of a class, by the nodes of {@link #distinctElements}. */
    Map<Integer, BigInteger> contentsOf(int root) {
        return contents.getOrDefault(root, Map.of());
    }

    /** Appends the counts on which an operator and its class disagree. */
    void findUndecided(List<Term> counts, Budget budget) {
        for (Term bag : bags) {
            if (!BagFormulas.isOperation(bag)) {
                continue;
            }
            Map<Integer, BigInteger> actual = contentsOf(classOf(bag));
            Map<Integer, BigInteger> meant = meaningOf(bag, budget);
            Set<Integer> either = new LinkedHashSet<>(actual.keySet());
            either.addAll(meant.keySet());
            for (int element : either) {
                budget.spend(1);
                if (!actual.getOrDefault(element, BigInteger.ZERO)
                        .equals(meant.getOrDefault(element, BigInteger.ZERO))) {
                    counts.add(Bags.bagCount(nodes.term(element), bag));
                }
            }
        }
    }

    private Map<Integer, BigInteger> meaningOf(Term operation, Budget budget) {
        if (operation.is(BagOp.BAG_MAKE)) {
            int[] arguments = nodes.arguments(nodes.of(operation));
            BigInteger copies = ((NumberValue) candidate.theoryValue(arguments[1])).integer();
            return Map.of(
                    distinct.getOrDefault(candidate.key(arguments[0]), arguments[0]), copies.max(BigInteger.ZERO));
        }
        List<Map<Integer, BigInteger>> operands = new ArrayList<>();
        for (Term operand : operation.arguments()) {
            operands.add(contentsOf(classOf(operand)));
        }
        return operands.isEmpty() ? Map.of() : ((BagOp) operation.family()).countsFrom(operands, budget);
    }
}
