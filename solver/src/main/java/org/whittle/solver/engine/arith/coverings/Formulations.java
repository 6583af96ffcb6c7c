package org.whittle.solver.engine.arith.coverings;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.arith.polynomials.FactorTable;

/**
 * The series of ways in which one system is put to the search. They differ in the order of the variables, and in whether
 * nonlinear equations have been substituted: that removes variables, but can tangle a system in which each equation gave
 * one variable in terms of the earlier ones.
 */
final class Formulations {
    private record Variant(ReducedSystem system, VariableOrders orders, Map<List<Integer>, OrderedSystem> ordered) {}

    private final FactorTable table;
    private final RealSystem system;
    private final List<Variant> variants = new ArrayList<>();

    /** The premises of conditions that substitution alone refutes. */
    @Nullable
    BitSet conflict;

    Formulations(FactorTable table, RealSystem system) {
        this.table = table;
        this.system = system;
        ReducedSystem plain = new ReducedSystem(table.ring, system.conditions(), system.whole(), false);
        ReducedSystem substituted = plain.conflict != null
                ? plain
                : new ReducedSystem(table.ring, system.conditions(), system.whole(), true);
        conflict = substituted.conflict;
        add(plain);
        if (substituted.definitions.size() > plain.definitions.size()) {
            add(substituted);
        }
    }

    private void add(ReducedSystem reduced) {
        List<Integer> variables = new ArrayList<>();
        for (int variable = 1; variable <= system.variables(); variable++) {
            variables.add(variable);
        }
        reduced.definitions.forEach(definition -> variables.remove(Integer.valueOf(definition.variable())));
        VariableOrders orders = new VariableOrders(table.ring, reduced.conditions(), variables, system.variables() + 1);
        variants.add(new Variant(reduced, orders, new HashMap<>()));
    }

    OrderedSystem get(int number) {
        table.ring
                .budget()
                .spend((long) system.variables() * system.conditions().size());
        Variant variant = variants.get(number % variants.size());
        return variant.ordered.computeIfAbsent(
                variant.orders.get(number), order -> new OrderedSystem(table, variant.system, order, system.whole()));
    }
}
