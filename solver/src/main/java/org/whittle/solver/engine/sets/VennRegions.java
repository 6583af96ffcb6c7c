package org.whittle.solver.engine.sets;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.equality.EGraph;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.sat.SatCore;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.sets.SetOp;

/**
 * The Venn regions in which an anonymous element can be, as the models of a small SAT problem: a variable for each set
 * term, the operators as gates, and an equivalence for each equality that holds. A region is the set of nodes that
 * contain the element.
 */
final class VennRegions {
    private final EGraph graph;
    private final IntList sets;
    private final Budget budget;
    private final SatCore core = new SatCore(0);
    private final Map<Integer, Integer> literals = new HashMap<>();
    private final List<Dependencies> refutations = new ArrayList<>();

    VennRegions(CandidateModel candidate, SetFamily family, Budget budget) {
        this.graph = candidate.equality().graph();
        this.sets = family.sets();
        this.budget = budget;
        for (int i = 0; i < sets.size(); i++) {
            literals.put(sets.get(i), SatLiterals.positive(core.newVariable()));
            core.freeze(SatLiterals.variable(literal(sets.get(i))));
        }
        for (int i = 0; i < sets.size(); i++) {
            define(sets.get(i));
        }
    }

    /** The literal that the element is in a set; {@link Nodes#NONE} stands for the set of all elements. */
    private int literal(int set) {
        return set == Nodes.NONE ? SatLiterals.TRUE : Objects.requireNonNull(literals.get(set));
    }

    private void define(int set) {
        Term term = graph.nodes().term(set);
        if (term.is(SetOp.SET_EMPTY) || term.is(SetOp.SET_SINGLETON)) {
            core.addClause(IntList.of(SatLiterals.negate(literal(set))), Dependencies.NONE);
        } else if (term.is(SetOp.SET_UNION) || term.is(SetOp.SET_INTER) || term.is(SetOp.SET_MINUS)) {
            int conjunction = SatLiterals.negateIf(term.is(SetOp.SET_UNION), literal(set));
            IntList converse = IntList.of(conjunction);
            int[] operands = graph.nodes().arguments(set);
            for (int i = 0; i < operands.length; i++) {
                boolean negated = term.is(SetOp.SET_UNION) || (term.is(SetOp.SET_MINUS) && i == 1);
                int conjunct = SatLiterals.negateIf(negated, literal(operands[i]));
                core.addClause(IntList.of(SatLiterals.negate(conjunction), conjunct), Dependencies.NONE);
                converse.add(SatLiterals.negate(conjunct));
            }
            core.addClause(converse, Dependencies.NONE);
        }
        if (graph.neighbour(set) != Nodes.NONE) {
            Dependencies edge = Dependencies.on(set);
            core.addClause(IntList.of(SatLiterals.negate(literal(set)), literal(graph.neighbour(set))), edge);
            core.addClause(IntList.of(literal(set), SatLiterals.negate(literal(graph.neighbour(set)))), edge);
        }
    }

    /**
     * A region in which the weights of the sets that hold it add up to more than zero, or null if there is none. It is
     * found by branch and bound: heaviest set first, and on the side that gains first.
     */
    @Nullable
    BitSet findHeavy(int[] weighted, Rational[] weights) {
        refutations.clear();
        List<Integer> order = new ArrayList<>();
        Rational slack = Rational.ZERO;
        for (int i = 0; i < weighted.length; i++) {
            if (!weights[i].isZero()) {
                order.add(i);
                slack = weights[i].signum() > 0 ? slack.add(weights[i]) : slack;
            }
        }
        order.sort(Comparator.comparing((Integer i) -> weights[i].abs()).reversed());
        int[] gaining = new int[order.size()];
        Rational[] losses = new Rational[order.size()];
        for (int i = 0; i < gaining.length; i++) {
            gaining[i] = SatLiterals.negateIf(weights[order.get(i)].signum() < 0, literal(weighted[order.get(i)]));
            losses[i] = weights[order.get(i)].abs();
        }
        return slack.signum() > 0 && search(gaining, losses, slack) ? currentRegion() : null;
    }

    /** Looks for a model in which the losses of the false literals add up to less than the slack. */
    private boolean search(int[] gaining, Rational[] losses, Rational fullSlack) {
        IntList path = new IntList();
        Rational slack = fullSlack;
        boolean feasible = solve(path);
        while (!feasible || path.size() < gaining.length) {
            if (feasible) {
                path.add(gaining[path.size()]);
                feasible = core.isTrue(path.last()) || solve(path);
                continue;
            }
            while (!path.isEmpty()
                    && (path.last() != gaining[path.size() - 1] || losses[path.size() - 1].compareTo(slack) >= 0)) {
                slack = path.last() == gaining[path.size() - 1] ? slack : slack.add(losses[path.size() - 1]);
                path.pop();
            }
            if (path.isEmpty()) {
                return false;
            }
            slack = slack.subtract(losses[path.size() - 1]);
            path.add(SatLiterals.negate(path.pop()));
            feasible = solve(path);
        }
        return true;
    }

    private boolean solve(IntList assumptions) {
        core.backtrackToRoot();
        SatCore.Status status = core.solve(assumptions.toArray(), budget);
        if (status == SatCore.Status.UNKNOWN) {
            throw budget.exhausted();
        }
        if (status == SatCore.Status.UNSAT) {
            refutations.add(core.refutation());
        }
        return status == SatCore.Status.SAT;
    }

    private BitSet currentRegion() {
        BitSet region = new BitSet();
        for (int i = 0; i < sets.size(); i++) {
            region.set(sets.get(i), core.isTrue(literal(sets.get(i))));
        }
        return region;
    }

    /** After a search that found nothing: the nodes whose equality with their neighbour it relied on. */
    IntList equalitiesUsed() {
        IntList used = new IntList();
        for (Object set :
                Dependencies.joinAll(refutations.toArray(new Dependencies[0])).labels()) {
            used.add((Integer) set);
        }
        return used;
    }
}
