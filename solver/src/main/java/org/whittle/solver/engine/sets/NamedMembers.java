package org.whittle.solver.engine.sets;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.equality.EGraph;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.terms.Budget;
import org.whittle.terms.Sets;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.ValueOrder;
import org.whittle.terms.internal.sets.SetOp;
import org.whittle.terms.internal.theory.Op;

/**
 * Which named elements each class of sets holds in a candidate model: those that a true membership puts there, and no
 * others. Where that breaks an operator's meaning, the membership that would settle it is not an atom yet.
 */
final class NamedMembers {
    private static final BitSet NOTHING = new BitSet();

    private final CandidateModel candidate;
    private final EGraph graph;
    private final Nodes nodes;
    private final SetFamily family;
    /** Every node that is an element, and one of them for each value. Bits are positions in the latter. */
    private final Set<Integer> all = new LinkedHashSet<>();

    private final IntList distinct = new IntList();
    private final Map<Integer, Integer> positionsByKey = new HashMap<>();
    private final Map<Integer, BitSet> contents = new HashMap<>();

    NamedMembers(CandidateModel candidate, SetFamily family) {
        this.candidate = candidate;
        this.graph = candidate.equality().graph();
        this.nodes = graph.nodes();
        this.family = family;
        for (int i = 0; i < family.memberships().size(); i++) {
            int membership = family.memberships().get(i);
            int position = positionOf(nodes.arguments(membership)[0]);
            if (graph.root(membership) == Nodes.TRUE) {
                contents.computeIfAbsent(graph.root(nodes.arguments(membership)[1]), unused -> new BitSet())
                        .set(position);
            }
        }
        for (int i = 0; i < family.sets().size(); i++) {
            if (nodes.term(family.sets().get(i)).is(SetOp.SET_SINGLETON)) {
                positionOf(nodes.arguments(family.sets().get(i))[0]);
            }
        }
    }

    private int positionOf(int element) {
        all.add(element);
        return positionsByKey.computeIfAbsent(candidate.key(element), unused -> {
            distinct.add(element);
            return distinct.size() - 1;
        });
    }

    Set<Integer> all() {
        return all;
    }

    IntList distinct() {
        return distinct;
    }

    /** Positions in {@link #distinct}. Not to be changed. */
    BitSet in(int set) {
        return contents.getOrDefault(graph.root(set), NOTHING);
    }

    /** Appends the memberships on which an operator and its class disagree. */
    void findUndecided(List<Term> memberships, Budget budget) {
        for (int i = 0; i < family.sets().size(); i++) {
            int set = family.sets().get(i);
            BitSet wrong = meaningOf(set);
            wrong.xor(in(set));
            budget.spend(wrong.cardinality() + distinct.size() / Long.SIZE);
            for (int position = wrong.nextSetBit(0); position >= 0; position = wrong.nextSetBit(position + 1)) {
                memberships.add(Sets.member(nodes.term(distinct.get(position)), nodes.term(set)));
            }
        }
    }

    private BitSet meaningOf(int set) {
        int[] operands = nodes.arguments(set);
        Op op = Op.of(nodes.term(set));
        BitSet meaning = new BitSet();
        if (!(op instanceof SetOp head)) {
            meaning.or(in(set));
            return meaning;
        }
        switch (head) {
            case SET_EMPTY -> {}
            case SET_SINGLETON -> meaning.set(positionOf(operands[0]));
            case SET_RANGE ->
                meaning.or(family.sort().element() == Sort.INT ? between(operands[0], operands[1]) : in(set));
            case SET_UNION, SET_INTER, SET_MINUS -> {
                meaning.or(in(operands[0]));
                for (int i = 1; i < operands.length; i++) {
                    combine(op, meaning, in(operands[i]));
                }
            }
            default -> meaning.or(in(set));
        }
        return meaning;
    }

    private static void combine(Op op, BitSet result, BitSet operand) {
        switch ((SetOp) op) {
            case SET_UNION -> result.or(operand);
            case SET_INTER -> result.and(operand);
            default -> result.andNot(operand);
        }
    }

    private BitSet between(int low, int high) {
        BitSet inside = new BitSet();
        for (int position = 0; position < distinct.size(); position++) {
            inside.set(position, isAtMost(low, distinct.get(position)) && isAtMost(distinct.get(position), high));
        }
        return inside;
    }

    private boolean isAtMost(int left, int right) {
        return ValueOrder.compare(candidate.theoryValue(left), candidate.theoryValue(right)) <= 0;
    }
}
