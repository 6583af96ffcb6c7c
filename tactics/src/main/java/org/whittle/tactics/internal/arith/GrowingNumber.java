package org.whittle.tactics.internal.arith;

import static org.whittle.tactics.internal.unconstrained.OccurrenceGraph.NONE;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Definition;
import org.whittle.conversion.internal.arith.LinearTerms;
import org.whittle.tactics.internal.unconstrained.Elimination;
import org.whittle.tactics.internal.unconstrained.Monotonicity;
import org.whittle.tactics.internal.unconstrained.OccurrenceGraph;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.arith.ArithOp;

/**
 * A number that the goal only ever wants larger, or only smaller, and that occurs only in linear comparisons, can go
 * past all of its bounds at once. From {@code x > y} and {@code 2 x > z}, both become true and {@code x} is the greater
 * of {@code y + 1} and {@code z / 2 + 1}.
 */
final class GrowingNumber {
    /** The most sums and products between the constant and a comparison. Normal forms have two. */
    private static final int DEPTH = 4;

    private final OccurrenceGraph graph;
    private final int constant;
    private final Budget budget;
    // For each comparison, the constant's coefficient in its left side minus its right.
    private final Map<Integer, Rational> coefficients = new LinkedHashMap<>();
    private final IntList between = new IntList();
    private long stepsLeft;

    private GrowingNumber(OccurrenceGraph graph, int constant, Budget budget) {
        this.graph = graph;
        this.constant = constant;
        this.budget = budget;
        // Shared sums can multiply the paths, and these are not worth following.
        this.stepsLeft = 64L * graph.uses(constant);
    }

    /** Gives the constant a value past all its bounds, and decides each of them the way that the goal wants. */
    static void remove(int constant, OccurrenceGraph graph, Elimination run) {
        GrowingNumber number = new GrowingNumber(graph, constant, run.budget());
        Definition definition = number.definition();
        if (definition == null) {
            return;
        }
        run.improve(definition);
        for (int atom : number.coefficients.keySet()) {
            if (graph.isTerm(atom)) {
                run.replace(atom, Terms.bool(graph.wanted(atom) == Monotonicity.UP));
            }
        }
    }

    /** A value past all the bounds; null if the constant occurs in anything else. */
    private @Nullable Definition definition() {
        if (!climb(constant, Rational.ONE, DEPTH)) {
            return null;
        }
        Transformer withoutConstant = withoutConstant();
        boolean upwards = graph.wanted(constant) == Monotonicity.UP;
        Term extreme = null;
        for (Map.Entry<Integer, Rational> bound : coefficients.entrySet()) {
            Term atom = graph.current(bound.getKey());
            if (!Definition.admits(atom)) {
                return null;
            }
            Term rest =
                    Terms.sub(withoutConstant.transform(atom.argument(0)), withoutConstant.transform(atom.argument(1)));
            Term value = LinearTerms.beyond(
                    bound.getValue(), rest, upwards == (bound.getValue().signum() > 0));
            extreme = extreme == null
                    ? value
                    : Terms.ite(upwards ? Terms.lt(extreme, value) : Terms.lt(value, extreme), value, extreme);
        }
        return extreme == null
                ? null
                : Definition.of((Symbol) graph.shape(constant).operator(), extreme);
    }

    private boolean climb(int node, Rational coefficient, int levels) {
        for (int edge = graph.firstUse(node); edge != NONE; edge = graph.nextUse(edge)) {
            budget.spend(1);
            int parent = graph.parentAt(edge);
            Rational factor = factorOf(graph.shape(parent), graph.positionAt(edge));
            if (factor == null || stepsLeft-- == 0) {
                return false;
            }
            Rational scaled = coefficient.multiply(factor);
            if (graph.shape(parent).sort().isBool()) {
                coefficients.put(parent, scaled.add(coefficients.getOrDefault(parent, Rational.ZERO)));
            } else if (levels > 0 && climb(parent, scaled, levels - 1)) {
                between.add(parent);
            } else {
                return false;
            }
        }
        return true;
    }

    private static @Nullable Rational factorOf(Term parent, int position) {
        if (!(parent.family() instanceof ArithOp head)) {
            return null;
        }
        return switch (head) {
            case ADD -> Rational.ONE;
            case NEG -> Rational.MINUS_ONE;
            case SUB, LE, LT, GE, GT -> position == 0 ? Rational.ONE : Rational.MINUS_ONE;
            case MUL -> LinearTerms.scale(parent, position);
            default -> null;
        };
    }

    /** Puts zero in the constant's place, without looking into terms that do not hold it. */
    private Transformer withoutConstant() {
        Term unknown = graph.shape(constant);
        TermSet holders = new TermSet();
        for (int i = 0; i < between.size(); i++) {
            holders.add(graph.current(between.get(i)));
        }
        return new Transformer(budget) {
            @Override
            protected @Nullable Term before(Term term) {
                return term == unknown
                        ? Terms.number(Rational.ZERO, term.sort())
                        : holders.contains(term) ? null : term;
            }
        };
    }
}
