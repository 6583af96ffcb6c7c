package org.whittle.tactics.internal.slices;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.Goal;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.SymbolCollector;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.theory.Domains;

/**
 * Puts two assertions in one part if they share a <em>link</em>: a symbol, be it declared, implicit or supplied by a
 * theory; a recursive function; or an uninterpreted sort whose size some assertion may limit. Other sorts can grow to
 * suit every part. So {@code x < y} and {@code z = 0} are two parts, and {@code x div 0 = 1} and {@code z div 0 = 2} one.
 */
public final class Partition extends Traversal {
    private static final int UNLINKED = -2;

    private final Set<Sort> limitedSorts;
    private final int[] leaders;
    private final long[] sizes;

    // The first assertion that has a link, and the first that has a term with a link in it.
    private final Map<Object, Integer> firstWithLink = new LinkedHashMap<>();
    private final TermIntMap firstWithTerm = new TermIntMap();
    private final ArrayDeque<Term> pending = new ArrayDeque<>();
    private int assertion;

    private Partition(Goal goal) {
        super(goal.budget());
        this.limitedSorts = LimitedSorts.in(goal);
        this.leaders = IntStream.range(0, goal.size()).toArray();
        this.sizes = new long[goal.size()];
    }

    /** The parts of a goal, smallest first. */
    public static List<IndependentPart> of(Goal goal) {
        Partition partition = new Partition(goal);
        for (int i = 0; i < goal.size(); i++) {
            partition.assertion = i;
            partition.pending.add(goal.formula(i));
            while (!partition.pending.isEmpty()) {
                partition.walk(partition.pending.pop());
            }
        }
        return partition.parts(goal);
    }

    @Override
    protected boolean enter(Term term) {
        int first = firstWithTerm.get(term);
        if (first >= 0) {
            join(first);
        }
        return first == TermIntMap.ABSENT;
    }

    @Override
    protected void leave(Term term) {
        sizes[assertion]++;
        boolean linked = link(SymbolCollector.symbolAt(term));
        if (term.operator() instanceof RecursiveFunction function) {
            if (!firstWithLink.containsKey(function)) {
                pending.add(function.body());
            }
            linked |= link(function);
        }
        if (!limitedSorts.isEmpty()) {
            for (Sort sort : Domains.sortsIn(term.sort())) {
                linked |= limitedSorts.contains(sort) && link(sort);
            }
        }
        for (int i = 0; i < term.arity(); i++) {
            linked |= firstWithTerm.get(term.argument(i)) != UNLINKED;
        }
        firstWithTerm.put(term, linked ? assertion : UNLINKED);
    }

    private boolean link(@Nullable Object link) {
        if (link != null) {
            join(firstWithLink.computeIfAbsent(link, unused -> assertion));
        }
        return link != null;
    }

    private void join(int earlier) {
        leaders[leaderOf(assertion)] = leaderOf(earlier);
    }

    private int leaderOf(int member) {
        int at = member;
        while (leaders[at] != at) {
            leaders[at] = leaders[leaders[at]];
            at = leaders[at];
        }
        return at;
    }

    private List<IndependentPart> parts(Goal goal) {
        for (int i = 0; i < goal.size(); i++) {
            sizes[leaderOf(i)] += leaderOf(i) == i ? 0 : sizes[i];
        }
        Map<Integer, IndependentPart> byLeader = new LinkedHashMap<>();
        for (int i = 0; i < goal.size(); i++) {
            partOf(i, byLeader).assertions().add(goal.assertion(i));
        }
        firstWithLink.forEach((link, first) -> {
            if (link instanceof Symbol symbol) {
                partOf(first, byLeader).symbols().add(symbol);
            }
        });
        List<IndependentPart> parts = new ArrayList<>(byLeader.values());
        parts.sort(Comparator.comparingLong(IndependentPart::size));
        return parts;
    }

    private IndependentPart partOf(int member, Map<Integer, IndependentPart> byLeader) {
        return byLeader.computeIfAbsent(
                leaderOf(member), leader -> new IndependentPart(new ArrayList<>(), new ArrayList<>(), sizes[leader]));
    }
}
