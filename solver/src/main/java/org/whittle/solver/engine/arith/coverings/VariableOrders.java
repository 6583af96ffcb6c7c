package org.whittle.solver.engine.arith.coverings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.arith.polynomials.NestedPolynomial;
import org.whittle.tactics.internal.arith.polynomials.PolynomialRing;
import org.whittle.tactics.internal.arith.samples.SignCondition;

/**
 * Orders in which to give the variables their values. The work of a search differs between orders by factors of
 * millions, and no rule foresees the best, so there is a series of them: some rules, and then random variations.
 */
final class VariableOrders {
    private static final int RULES = 5;

    private static final double DETERMINED_MERIT = 1e6;
    private static final double INEQUALITY_MERIT = 0.25;

    private final PolynomialRing ring;
    private final List<SignCondition> conditions;
    private final List<Integer> variables;

    // For each variable.
    private final int[] degree;
    private final int[] termDegree;
    private final int[] terms;
    private final int[] occurrences;

    VariableOrders(PolynomialRing ring, List<SignCondition> conditions, List<Integer> variables, int limit) {
        this.ring = ring;
        this.conditions = conditions;
        this.variables = variables;
        degree = new int[limit];
        termDegree = new int[limit];
        terms = new int[limit];
        occurrences = new int[limit];
        for (SignCondition condition : conditions) {
            int[] mentioned = condition.polynomial().variables();
            // A condition on one variable adds only points to a line, wherever that variable comes.
            for (int i = 0; mentioned.length > 1 && i < mentioned.length; i++) {
                measure(mentioned[i], ring.coefficientsIn(condition.polynomial(), mentioned[i]));
            }
        }
    }

    private void measure(int variable, NestedPolynomial[] coefficients) {
        occurrences[variable]++;
        degree[variable] = Math.max(degree[variable], coefficients.length - 1);
        for (int power = 1; power < coefficients.length; power++) {
            terms[variable] += coefficients[power].size;
            if (!coefficients[power].isZero()) {
                termDegree[variable] = Math.max(termDegree[variable], power + coefficients[power].totalDegree());
            }
        }
    }

    /** The order with this number, from the variable that is projected away first to the one that gets its value first. */
    List<Integer> get(int number) {
        Comparator<Integer> byDegree = Comparator.comparingInt(variable -> degree[variable]);
        Comparator<Integer> brown = byDegree.thenComparingInt(variable -> termDegree[variable])
                .thenComparingInt(variable -> terms[variable]);
        return switch (number) {
            case 0 -> constructed(null);
            case 1 -> peeled(brown);
            case 2 -> sorted(brown);
            case 3 ->
                sorted(byDegree.thenComparingInt(variable -> occurrences[variable])
                        .thenComparing(Comparator.reverseOrder()));
            case 4 ->
                sorted(Comparator.<Integer>comparingInt(variable -> terms[variable])
                        .thenComparing(brown));
            default -> varied(number);
        };
    }

    private List<Integer> sorted(Comparator<Integer> comparator) {
        List<Integer> order = new ArrayList<>(variables);
        order.sort(comparator);
        return order;
    }

    private List<Integer> varied(int number) {
        SplittableRandom random = new SplittableRandom(number - RULES);
        if (number % 3 == 0 && conditions.stream().anyMatch(SignCondition::isEquation)) {
            return constructed(random);
        }
        double[] weight = new double[degree.length];
        for (int variable : variables) {
            weight[variable] = (1.0 + degree[variable]) * (1 + 2 * random.nextDouble());
        }
        Comparator<Integer> byWeight = Comparator.comparingDouble(variable -> weight[variable]);
        return number % 2 == 0 ? peeled(byWeight) : sorted(byWeight);
    }

    /**
     * Takes the variables one by one, each with the conditions that are left on it. It prefers one that has few, and most
     * of all a single equation, since that makes the system triangular.
     */
    private List<Integer> peeled(Comparator<Integer> ties) {
        List<Integer> left = sorted(ties);
        List<Integer> order = new ArrayList<>();
        int[] load = new int[degree.length];
        List<SignCondition> open = new ArrayList<>(conditions);
        open.removeIf(condition -> condition.polynomial().variables().length == 1);
        open.forEach(condition -> count(condition, 1, load));
        while (!left.isEmpty()) {
            int best = left.get(0);
            for (int variable : left) {
                best = rankOf(variable, load) < rankOf(best, load) ? variable : best;
            }
            left.remove(Integer.valueOf(best));
            order.add(best);
            List<SignCondition> rest = new ArrayList<>();
            for (SignCondition condition : open) {
                if (condition.polynomial().degreeIn(best) > 0) {
                    count(condition, -1, load);
                } else {
                    rest.add(condition);
                }
            }
            open = rest;
        }
        return order;
    }

    /**
     * Follows the equations as a geometric construction does. Next to get its value is a variable that is the last one left
     * in an equation, or else the one that brings the most conditions near to that.
     */
    private List<Integer> constructed(@Nullable SplittableRandom noise) {
        BitSet left = new BitSet();
        variables.forEach(left::set);
        List<int[]> mentioned =
                conditions.stream().map(it -> it.polynomial().variables()).toList();
        List<Integer> order = new ArrayList<>();
        while (!left.isEmpty()) {
            ring.budget().spend(conditions.size());
            double[] merit = new double[degree.length];
            for (int i = 0; i < conditions.size(); i++) {
                credit(
                        conditions.get(i),
                        Arrays.stream(mentioned.get(i)).filter(left::get).toArray(),
                        merit);
            }
            int best = left.nextSetBit(0);
            for (int variable = best; variable >= 0; variable = left.nextSetBit(variable + 1)) {
                merit[variable] *= noise == null ? 1 : 1 + 2 * noise.nextDouble();
                best = merit[variable] > merit[best] ? variable : best;
            }
            left.clear(best);
            order.add(best);
        }
        Collections.reverse(order);
        return order;
    }

    private static void credit(SignCondition condition, int[] open, double[] merit) {
        for (int variable : open) {
            double power = condition.polynomial().degreeIn(variable);
            if (open.length > 1) {
                merit[variable] += (condition.isEquation() ? 1 : INEQUALITY_MERIT) * power / (open.length - 1);
            } else if (condition.isEquation()) {
                merit[variable] += DETERMINED_MERIT / power;
            }
        }
    }

    /** A variable with no condition left is a parameter of those taken, and gets its value early. */
    private long rankOf(int variable, int[] load) {
        return load[variable] == 0 ? Long.MAX_VALUE : (long) load[variable] * degree[variable];
    }

    private static void count(SignCondition condition, int direction, int[] load) {
        for (int variable : condition.polynomial().variables()) {
            load[variable] += direction * (condition.isEquation() ? 2 : 3);
        }
    }
}
