package org.whittle.solver.engine.sat.sums;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.whittle.solver.engine.sat.clauses.CnfFormula;
import org.whittle.solver.engine.sat.contract.LinearRow;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;

/**
 * Gives each comparison of a sum one literal, which is equivalent to it. The literals of one sum are chained by binary
 * clauses in the order of their bounds, since no propagation sees that 51 of 100 are more than 50.
 */
public final class SumDefinitions {
    /** What a definition needs of the core. */
    public interface Host {
        int newVariable();

        void freeze(int variable);

        void addLemma(int[] literals, boolean lasting);
    }

    private final Host host;
    private final CnfFormula formula;
    private final SumPropagation propagation;
    private final Map<WeightedSum, TreeMap<Long, Integer>> literals = new HashMap<>();
    private final List<SumComparison> defined = new ArrayList<>();
    private final IntList scopes = new IntList();
    private long made;

    public SumDefinitions(Host host, CnfFormula formula, SumPropagation propagation) {
        this.host = host;
        this.formula = formula;
        this.propagation = propagation;
    }

    public int literalOf(LinearRow row) {
        SumComparison comparison = SumComparison.of(row);
        int plain = comparison.asLiteral();
        if (plain != SatLiterals.NONE) {
            return plain;
        }
        TreeMap<Long, Integer> bounds = literals.get(comparison.sum);
        if (bounds == null) {
            bounds = new TreeMap<>();
            literals.put(comparison.sum, bounds);
        }
        Integer known = bounds.get(comparison.least);
        return SatLiterals.negateIf(comparison.negated, known != null ? known : define(comparison, bounds));
    }

    private int define(SumComparison comparison, NavigableMap<Long, Integer> bounds) {
        WeightedSum sum = comparison.sum;
        int literal = SatLiterals.positive(host.newVariable());
        host.freeze(literal >> 1);
        for (int summand : sum.literals) {
            host.freeze(summand >> 1);
        }
        propagation.add(literal, sum, comparison.least);
        propagation.add(literal ^ 1, sum.complement(), sum.total - comparison.least + 1);
        Map.Entry<Long, Integer> weaker = bounds.lowerEntry(comparison.least);
        Map.Entry<Long, Integer> stronger = bounds.higherEntry(comparison.least);
        if (weaker != null) {
            host.addLemma(new int[] {literal ^ 1, weaker.getValue()}, true);
        }
        if (stronger != null) {
            host.addLemma(new int[] {literal, stronger.getValue() ^ 1}, true);
        }
        bounds.put(comparison.least, literal);
        defined.add(comparison);
        scopes.add(formula.scope());
        made++;
        return literal;
    }

    /** Follows the formula's pop. */
    public void pop() {
        while (!scopes.isEmpty() && scopes.last() > formula.scope()) {
            scopes.pop();
            SumComparison comparison = defined.remove(defined.size() - 1);
            TreeMap<Long, Integer> bounds = Objects.requireNonNull(literals.get(comparison.sum));
            bounds.remove(comparison.least);
            if (bounds.isEmpty()) {
                literals.remove(comparison.sum);
            }
        }
        propagation.keepOldest(2 * defined.size());
    }

    public void report(Counters counters) {
        counters.add("sat.sum-constraints", made);
        counters.add("sat.sum-propagations", propagation.implied);
    }
}
